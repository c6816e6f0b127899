import { referenceFile } from 'agon/sdk/testing';
import { Server } from '../../test/support/server';

const rowsOf = (name) =>
  referenceFile('petanque', name)
    .toString()
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));

it("ranks three days as a series, dropping each player's worst, as Petanque-Turnier-Manager does", async () => {
  const server = await new Server(['--sports', 'petanque']).ready();
  const parts = [];
  for (const day of ['1', '2', '3']) {
    const games = rowsOf('melee-series-games.csv')
      .filter(([of]) => of === day)
      .map((cells) => cells.slice(1).join());
    const { body } = await server
      .upload('/imports', ['round,side_a,side_b,score_a,score_b', ...games].join('\n'))
      .expect(201);
    parts.push({ eventId: body.id, stageId: (await server.event(body.id)).stageId });
  }
  const { id } = await server.call('post', '/series', {
    name: 'Season',
    sport: 'petanque',
    parts,
    rules: { dropped: 1 },
  });
  const { rows } = (await server.get(`/series/${id}`)).tables[0];
  const dropped = (row) => 1 + [0, 1, 2].findIndex((at) => row[`part${at}`].tone === 'faint');
  expect(
    rows.map((row) =>
      [row.place, row.name, row.sum0, row.sum2, row.sum3, dropped(row)].map(Number),
    ),
  ).toEqual(
    rowsOf('melee-series-expected.csv').map(([rank, player, wins, , scored, conceded, day]) =>
      [rank, player, wins, scored - conceded, scored, day].map(Number),
    ),
  );
});
