import { documentHtml, documentTables } from 'agon/sdk/testing';
import path from 'node:path';
import { boutsOf, command, eventOf, fence } from '../examples.fixture';

const folder = path.join(__dirname, '..');

it('parts the ranking of a round at the cut', () => {
  const event = eventOf(5, { qualifiedCount: 2, exempt: 1 });
  fence(event, 0);
  command(event, 'withdraw', 0, 5);
  const tables = documentTables(folder, event, { document: 'round' });
  expect(
    tables.map(({ title, rows }) => [title, ...rows.map((row) => row.filter(Boolean).join(' '))]),
  ).toEqual([
    ['Exempt', 'F1 X'],
    ['Qualified', '1 F2 1.000 +10 10 Q', '2 F3 0.500 0 5 Q'],
    ['Not qualified', '3 F4 0.000 -10 0 N', '4 F5 – 0 0 A'],
  ]);
});

it('gives the formula before anything is drawn', () => {
  const [, pools] = documentTables(folder, eventOf(68, { qualifiedPercent: 80 }), {
    document: 'formula',
  });
  expect(Object.fromEntries(pools.rows)).toMatchObject({
    Fencers: '68',
    Pools: '8 pools of 7, 2 pools of 6',
    Qualified: '80 %',
  });
});

it('prints a slip for each waiting bout, once', () => {
  const event = eventOf(6);
  fence(event, 0);
  const stageId = event.stages[1].id;
  event.draw({ stageId });
  const slips = (which) =>
    documentHtml(folder, event, { document: 'slips', stageId, options: { which } }).match(
      /(?<=<h2>).*(?=<\/h2>)/g,
    );
  const [, second] = boutsOf(event.stages[1]);
  event.run('slot.printed', { unitIds: [second.id] });
  expect(slips('unprinted')).toEqual(['Table of 8, no. 3']);
  event.enter(second.id, '15-1');
  expect(slips('waiting')).toEqual(['Table of 8, no. 3', 'Semi-finals, no. 1']);
  expect(slips('all')).toHaveLength(3);
});

it('prints what is chosen after the names of a pool or a tableau, in that order', () => {
  const event = eventOf(
    2,
    {},
    { valuesOf: () => ({ club: 'Salle', nation: 'FRA', league: 'Est' }) },
  );
  event.draw();
  const sheet = (options) => documentHtml(folder, event, { document: 'pool-sheets', options });
  expect(sheet({})).toContain('>Salle · FRA<');
  const options = { afterName: ['league', 'club'] };
  expect(sheet(options)).toContain('>Est · Salle<');
  fence(event, 0);
  const stageId = event.stages[1].id;
  event.draw({ stageId });
  expect(documentHtml(folder, event, { document: 'tableau', stageId, options })).toContain(
    'Est · Salle',
  );
});

it('counts a referee’s pools and finals, and warns of the referee’s own club', () => {
  const event = eventOf(2, {}, { valuesOf: (rank) => ({ club: `Club ${rank}` }) });
  const [{ id }] = event.run('record.add', {
    list: 'referees',
    values: { name: 'Roux', club: 'club 2' },
  }).entry.changes;
  event.draw();
  const staff = (unitId) => event.run('slot.staff', { unitId, officialIds: [id] });
  expect(staff(event.stage.groups[0].id).problems[0].message.key).toBe('referee.sameClub');
  fence(event, 0);
  event.draw({ stageId: event.stages[1].id });
  staff(boutsOf(event.stages[1])[0].id);
  fence(event, 1);
  expect(documentTables(folder, event, { document: 'referees' })[0].rows).toEqual([
    ['Roux', '', '', '1', '0', '0', '1'],
  ]);
});
