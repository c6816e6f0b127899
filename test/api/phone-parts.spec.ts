import { newPhone, setHall } from '../support/hall';
import { Server } from '../support/server';

const server = new Server(['--sports', 'rescue-swim']);
beforeAll(() => server.ready());

it.each([
  ['4520', 'V2'],
  ['V2', '4520'],
])('joins %s and %s from two phones, before the desk accepts either', async (...texts) => {
  const event = await server.newEvent(4, { sport: 'rescue-swim' });
  await setHall(event, { confirmPhones: true });
  const phone = await newPhone(event, { competitionId: event.competitionId });
  const [swim] = await event.games();
  for (const text of texts) await phone.send(swim, text).expect(200);
  const { observations } = await server.get(`${event.path}/observations?phones=true&limit=0`);
  expect(observations).toHaveLength(1);
  await event.run('observation.accept', { observationId: observations[0].id });
  expect((await event.games())[0].resultText).toBe('0:45,20 V2');
});

it('refuses to open a broken file in the words of its sport', async () => {
  const { body } = await server.upload('/imports', '{ "registrations": [,] }').expect(422);
  expect(body.detail).toMatch(/^[A-Z].* JSON/);
});
