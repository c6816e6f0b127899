import { Server } from '../../test/support/server';

it('keeps each horse once in a register of its own, and enters it from there', async () => {
  const server = await new Server(['--sports', 'jumping']).ready();
  const [first, second] = [
    await server.newEvent(0, { sport: 'jumping' }),
    await server.newEvent(0, { sport: 'jumping' }),
  ];
  const pony = { animal: 'Torello', horseNumber: '1A', coat: 'grey', foaled: 2015 };
  await first.add(
    { name: 'Tanne', licence: '7A', ...pony },
    { name: 'Ulme', ...pony },
    { name: 'Birke', animal: 'Torello', horseNumber: '2B' },
  );
  const list = { name: 'Horses', sport: 'jumping', kind: 'animals' };
  const { id } = await server.call('post', '/register', list);
  await server.call('post', `${first.path}/register/${id}/keep`);

  const { suggestions } = await server.get(`${second.path}/register?kind=animals&search=torel`);
  const horses = suggestions.map(({ values }) => values);
  expect(horses).toEqual([
    { name: 'Torello', horseNumber: '1A', coat: 'grey', foaled: 2015 },
    { name: 'Torello', horseNumber: '2B' },
  ]);
  const names = { rider: 'Mia Esche', horse: 'Torello', horseRow: horses[0] };
  await second.run('jumping.enter', { stageId: second.stageId, ...names });
  expect((await second.entries())[0].values).toMatchObject({ name: 'Esche', ...pony });
}, 60_000);
