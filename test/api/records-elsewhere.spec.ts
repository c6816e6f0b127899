import { Server } from '../support/server';

const server = new Server(['--sports', 'tabletennis']);
beforeAll(() => server.ready());

it('offers the formulas of other tournaments, each once and not from the bin', async () => {
  const saving = async (name, ...formulas) => {
    const event = await server.newEvent(0, { sport: 'tabletennis', name });
    for (const formula of formulas)
      await event.run('tabletennis.saveFormula', {
        stageId: event.stageId,
        name: formula,
        poolSize: 3,
      });
    return event;
  };
  await saving('Spring', 'Youth', 'Open');
  await saving('Summer', 'Open');
  await (await saving('Trial', 'Odd')).run('event.shelve', { shelf: 'bin' });
  const { path } = await saving('Autumn', 'Own');
  const { rows } = await server.get(`${path}/records/formulas/elsewhere`);
  expect(rows.map(({ event, fields }) => `${event} ${fields.name}`)).toEqual([
    'Summer Open',
    'Spring Youth',
  ]);
});
