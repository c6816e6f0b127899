import { Desk } from '../../test/support/desk';
import { eventually, textOfPdf } from '../../test/support/program';
import { Server } from '../../test/support/server';

const NAMES = ["L'Hoest", ...[...'ABCDEFGHIJKMNOP'].map((letter) => `${letter}ämmerling`)];

const tablesOn = (desk) =>
  desk.page.$$eval('.doko-tables tbody', (tables) =>
    tables.map((table) =>
      [...table.querySelectorAll('tr:first-child label > span')].map(
        (seat) => seat.firstChild.textContent.split(/\s/)[0],
      ),
    ),
  );

it('runs an event from an empty desk to the printed ranking', async () => {
  const server = await new Server(['--sports', 'doko']).start();
  const desk = await Desk.open(server.link);
  await desk.createAdministrator();
  await desk.click('New event');
  await desk.focusOn('[role=dialog] [name=name]');
  await desk.type('Spring cup\n');
  await desk.sees('Nobody is entered yet');
  await desk.focusOn('.add-entry [name=name]');
  await desk.type(NAMES.map((name, at) => `${name}\t\tClub ${at % 4}\n`).join(''));
  await desk.sees('16 players');
  await desk.click('Draw rounds 1 to 3');
  await desk.sees('4 tables of 4');
  await desk.focusOn('main [data-next-step]');
  await desk.press('Enter');
  await desk.sees('3 of 3 rounds');
  await desk.show('doko-draw');
  await desk.press('Alt+N');

  // Counted here from what the screen shows, apart from the program's own ranking.
  const totals = new Map();
  const playRound = async (round) => {
    await eventually(() => expect(desk.page.url()).toMatch(new RegExp(`/results/${round}$`)));
    await desk.page.waitForSelector('tbody[data-state=open]');
    if (round > 1) await desk.sees('Zander', '.doko-tables');
    await desk.focusOn('[name=search]');
    await desk.press('Enter');
    for (const [at, names] of (await tablesOn(desk)).entries()) {
      const points = [10 * round + at, -3 * at, 0, 2 * at - 10 * round];
      names.forEach((name, seat) => totals.set(name, (totals.get(name) ?? 0) + points[seat]));
      await desk.type(points.map((own) => `${own}\n`).join(''));
    }
    await desk.sees(`${4 * round} of 12 results`);
  };
  await playRound(1);

  await desk.type('2\n30\n-10\n');
  await desk.sees('+12', '[data-state=off] .sum');
  await desk.type('-25\n-5\n');
  await desk.sees('The sum is -10, not 0');
  await desk.show('doko-sum-off');
  await desk.type('Sheet torn\n');
  await desk.sees('Stored with a sum of -10');
  await desk.click('To check');
  await eventually(async () => expect(await tablesOn(desk)).toHaveLength(1));
  await desk.show('doko-check');
  await desk.focusOn('[name=search]');
  await desk.press('Control+z');
  await desk.sees('every table adds up');

  await desk.clickOn('nav a[href$="/entries"]');
  await desk.clickOn('[row-index="0"] .ag-selection-checkbox input');
  await desk.click('More');
  await desk.click('Bring in a substitute');
  await desk.focusOn('[role=dialog] [name=name]');
  await desk.type('Zander');
  await desk.show('doko-substitute');
  await desk.press('Enter');
  await desk.seesNo('Type the substitute');
  for (const round of [2, 3]) {
    await desk.click(`Results of round ${round}`);
    await playRound(round);
    if (round === 2) await desk.show('doko-table-entry');
  }
  expect(totals.size).toBe(17);

  await desk.click('Show the standings');
  await desk.sees('Click a row');
  await desk.show('doko-standings');
  await desk.click('Print the standings');
  const printed = textOfPdf(await desk.download('PDF'));
  const lines = [...printed.matchAll(/^ *(\d+) +(\Sämmerling|L'Hoest|Zander) .* ([+-]?\d+)$/gm)];
  const rankOf = (total) => 1 + [...totals.values()].filter((other) => other > total).length;
  expect(new Map(lines.map(([, rank, name, total]) => [name, [+rank, +total]]))).toEqual(
    new Map([...totals].map(([name, total]) => [name, [rankOf(total), total]])),
  );
  expect(desk.faults).toEqual([]);
});

it('takes five totals at a table of five, in German', async () => {
  const server = await new Server(['--sports', 'doko']).ready();
  const event = await server.newEvent(58, { sport: 'doko', preset: 'private', language: 'de' });
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/results/1`, 'de');
  await desk.focusOn('[name=search]');
  await desk.type('14\n7\n3-\n+2\n0\n-6\n');
  await eventually(async () =>
    expect((await event.games()).at(-1).result).toEqual({ points: [7, -3, 2, 0, -6] }),
  );
  await desk.type('\n12\n-4\n-4\n-4\n20\n-7');
  await desk.sees('+13', '[data-state=typing] .sum');
  await desk.show('doko-fives-de');
  expect(desk.faults).toEqual([]);
});
