// The European congress of 2013, through the desk and through the command line.

import path from 'node:path';
import { referenceFile, referencePath } from 'agon/sdk/testing';
import { Desk } from '../../test/support/desk';
import { agon, newFolder, textOfPdf } from '../../test/support/program';
import { Server } from '../../test/support/server';

const file = referencePath('go', 'egc-2013.xml');
const expected = (kind) =>
  JSON.parse(referenceFile('go', 'expected', `egc-2013.${kind}.json`).toString());
const { players } = expected('standings');
const lastRound = expected('pairing').at(-1);
const keyOf = (name) => name.replaceAll(' ', '').toUpperCase();

function expectWallList(pdf) {
  const lines = textOfPdf(pdf)
    .split('\n')
    .map((line) => line.trim().replace(/ +/g, ' '));
  const missing = players.filter(
    ({ num, cells }) => !lines.some((line) => line.startsWith(`${num} `) && line.includes(cells)),
  );
  expect(missing.map(({ num }) => num)).toEqual([]);
}

it('gives its standings, an optimal pairing and its wall list on the command line', () => {
  const [{ rows }] = agon(['standings', file, '--json']).json.rankings;
  expect(
    rows.map(({ place, name, values }) => [place, keyOf(name), values.MMS, values.SOSM]),
  ).toEqual(players.map((p) => [p.place, p.key, p.MMS, p.SOSM]));
  for (const { round, optimalTotal } of expected('pairing')) {
    const { report } = agon([
      'draw',
      file,
      '--round',
      round,
      '--set',
      'profile=3.51',
      '--json',
    ]).json;
    expect(report.totalWeight).toBe(optimalTotal);
  }
  const out = path.join(newFolder(), 'wall-list.pdf');
  expect(agon(['print', file, '--document', 'standings', '--out', out]).status).toBe(0);
  expectWallList(out);
});

it('does the same in the desk', async () => {
  const server = await new Server(['--sports', 'go']).ready();
  const desk = await Desk.signedIn(server);
  await desk.choose(file, 'Open a file');
  await desk.sees('594 players');
  await desk.press('Escape', 'Alt+2');
  await desk.page.waitForSelector('.ag-row');
  await desk.show('congress-entries');

  await desk.press('Alt+5');
  await desk.sees('Click a row');
  expect((await desk.rows()).map(([num, place, name]) => [num, place, keyOf(name)])).toEqual(
    players.map((p) => [String(p.num), String(p.place), p.key]),
  );
  await desk.show('congress-standings');
  await desk.page.locator('main .toolbar a').click();
  expectWallList(await desk.download('PDF'));
  await desk.show('congress-print');

  await desk.press('Alt+1');
  await desk.page.locator('nav.aside ::-p-text(Pairing)').click();
  await desk.click('Pair like OpenGotha');
  await desk.click('3.51');

  // Exactly those who played the round are paired again, as the expected total assumes.
  const event = await server.event((await server.get('/events')).events[0].id);
  const { round, optimalTotal } = lastRound;
  const { games, unplaced } = await event.view(`rounds/${round}`);
  await event.run('match.remove', { matchIds: games.map(({ id }) => id) });
  if (unplaced.length > 0) {
    await event.run('entry.attend', {
      entryIds: unplaced.map(({ entryId }) => entryId),
      rounds: [round],
      absent: true,
    });
  }
  await desk.page.goto(`${server.url}${event.path}/${event.stageId}/draw/${round}`);
  await desk.focusOn('main [data-next-step]');
  await desk.press('Enter');
  await desk.sees(optimalTotal);
  await desk.show('congress-pairing');
  expect(desk.faults).toEqual([]);
});
