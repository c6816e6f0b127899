import { Desk } from '../../test/support/desk';
import { eventually, textOfPdf } from '../../test/support/program';
import { Server } from '../../test/support/server';

const NAMES = [...'ABCDEFGHIJKLMNOPQRSTUVW'].map((letter) => `${letter}élia ${letter}ubert`);

it('runs an evening of supermêlée from the first start to the printed ranking', async () => {
  const server = await new Server(['--sports', 'petanque']).start();
  const desk = await Desk.open(server.link);
  await desk.sees('Welcome to Agon');
  await desk.show('petanque-welcome');
  await desk.createAdministrator();
  await desk.sees('No event yet');
  await desk.show('petanque-no-events');

  await desk.click('New event');
  await desk.focusOn('[role=dialog] [name=name]');
  await desk.type('Friday evening\n');
  await desk.sees('Nobody is entered yet');
  await desk.show('petanque-no-entries');
  await desk.focusOn('.add-entry [name=name]');
  await desk.type(NAMES.map((name) => `${name}\n`).join(''));
  await desk.sees('23 entries');
  await desk.type('aélia  AUBERT\n');
  await desk.sees('is already entered');
  await desk.show('petanque-entries');

  await desk.click('Draw rounds 1 to 5');
  await desk.sees('3 byes');
  await desk.show('petanque-before-draw');
  await desk.focusOn('main [data-next-step]');
  await desk.press('Enter');
  await desk.sees('5 of 5 rounds');
  await desk.press('Alt+N');

  // Counted here from what the screen shows, apart from the program's own ranking.
  const totals = new Map(NAMES.map((name) => [name, { wins: 0, scored: 0, conceded: 0 }]));
  const credit = (side, scored, conceded) => {
    for (const name of NAMES.filter((candidate) => side.includes(candidate))) {
      const total = totals.get(name);
      Object.assign(total, {
        wins: total.wins + Number(scored > conceded),
        scored: total.scored + scored,
        conceded: total.conceded + conceded,
      });
    }
  };
  for (let round = 1; round <= 5; round++) {
    await desk.focusOn('.result-box[data-open=true]');
    expect(desk.page.url()).toMatch(new RegExp(`/results/${round}$`));
    const rows = await desk.rows();
    expect(rows.map(([number]) => number)).toEqual(['1', '2', '3', '4', '5', 'Bye', 'Bye', 'Bye']);
    for (const [at, [number, first, , second]] of rows.entries()) {
      const [a, b] = number === 'Bye' ? [13, 7] : at % 2 ? [13, round + at] : [2 * round, 13];
      credit(first, a, b);
      credit(second, b, a);
      if (number !== 'Bye') await desk.type(`${a}:${b}\n`);
    }
    await desk.sees(`${5 * round} of 25 results`);
    if (round < 5) await desk.press('Enter', 'Enter');
  }

  const score = async () => (await desk.rows())[1][2];
  await desk.type('2\n14:6\n');
  await desk.sees('13', '.problem.error');
  await desk.focusOn('.result-box[aria-invalid=true]');
  await desk.show('petanque-wrong-score');
  await desk.type('6:13\n');
  await desk.page.waitForSelector('tr:nth-child(2) .result-box.stored');
  expect(await score()).toBe('6:13');
  await desk.press('Control+z');
  await desk.sees('Undone: Corrected 13:6 to 6:13');
  await eventually(async () => expect(await score()).toBe('13:6'));

  await desk.click('Show the standings');
  await desk.sees('Click a row');
  const shown = await desk.rows();
  const key = ({ wins, scored, conceded }) => wins * 1e6 + (scored - conceded) * 1e3 + scored;
  const placeOf = (name) =>
    1 + NAMES.filter((other) => key(totals.get(other)) > key(totals.get(name))).length;
  const expected = NAMES.toSorted((a, b) => placeOf(a) - placeOf(b)).map((name) => {
    const { wins, scored, conceded } = totals.get(name);
    return [placeOf(name), name, wins, scored, conceded].map(String);
  });
  expect(
    shown.map(([place, name, wins, , , scored, conceded]) => [place, name, wins, scored, conceded]),
  ).toEqual(expected);

  await desk.click('Print the standings');
  const printed = textOfPdf(await desk.download('PDF'));
  await desk.show('petanque-print');
  expect(printed).toContain('Friday evening');
  expect(
    [...printed.matchAll(/^ *(\d+) +(\S+ \Subert)/gm)].map(([, place, name]) => [place, name]),
  ).toEqual(expected.map((row) => row.slice(0, 2)));
  expect(desk.faults).toEqual([]);
});

it('lets a player with a bye join a doublette, in French', async () => {
  const server = await new Server(['--sports', 'petanque']).ready();
  const event = await server.newEvent(5, { sport: 'petanque', language: 'fr' });
  const { games, byes } = await event.view('rounds/1');
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/draw/1`, 'fr');
  await desk.clickOn('tbody tr:nth-child(2) .seat');
  await desk.clickOn('tbody tr:nth-child(1) [aria-label=Plus]');
  await desk.show('petanque-join-fr');
  await desk.click(
    `Ajouter la sélection à ${games[0].sides[1].seats.map(({ name }) => name).join(', ')}`,
  );
  await eventually(async () =>
    expect((await event.games())[0].sides[1].seats[2]).toEqual(byes[0].sides[0].seats[0]),
  );
  expect(desk.faults).toEqual([]);
});

it("corrects a score in the control grid, from the second side's view", async () => {
  const server = await new Server(['--sports', 'petanque']).ready();
  const event = await server.newEvent(23, { sport: 'petanque' });
  await event.run('rehearsal.results', { stageId: event.stageId, round: 1 });
  const [{ sides }] = await event.games();
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/results/1`);
  await desk.click('Control grid');
  await desk.sees('20 games open');
  await desk.focusOn('[name=search]');
  await desk.type(`${sides[1].seats[0].name}\n`);
  await desk.press('ArrowLeft');
  await desk.type('13:13\n');
  await desk.sees('A game cannot end level');
  await desk.press('Escape', 'Control+a');
  await desk.type('+4\n');
  await eventually(async () => expect((await event.games())[0].resultText).toBe('4:13'));
  await desk.clickOn('[name=search]');
  await desk.press('Escape');
  await desk.clickOn('tbody tr:nth-child(3) .score');
  await desk.show('petanque-control-grid');
  expect(desk.faults).toEqual([]);
});

it('runs pools with a barrage and then two brackets, for teams drawn from single players', async () => {
  const server = await new Server(['--sports', 'petanque']).ready();
  const event = await server.newEvent(0, { sport: 'petanque', preset: 'pools' });
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/entries`);
  await desk.focusOn('.add-entry [name=name]');
  await desk.type(
    NAMES.slice(0, 22)
      .map((name) => `${name}\n`)
      .join(''),
  );
  await desk.sees('22 entries');
  await desk.click('More');
  await desk.click('Draw fixed teams (mêlée)');
  await desk.click('Apply');
  await desk.sees('11 entries');
  await desk.show('petanque-teams');
  await desk.press('Alt+N');
  await desk.sees('3 pools');
  await desk.focusOn('main [data-next-step]');
  await desk.press('Enter');
  await desk.sees('0 of 13 results');
  await desk.press('Alt+N');
  await desk.focusOn('.result-box');
  await desk.type('+7\n');
  await desk.sees('1 of 13 results');
  await desk.show('petanque-pool');
  await desk.click('Invent results');
  await desk.sees('13 of 13 results');
  await desk.press('Alt+N');
  await desk.sees('Click a row');
  await desk.show('petanque-pool-standings');
  await desk.press('Alt+N');
  await desk.sees('6 teams: 2 games of cadrage, and 2 exempt');
  await desk.focusOn('main [data-next-step]');
  await desk.press('Enter');
  await desk.sees('Bracket B');
  await desk.press('Alt+N');
  await desk.click('Invent results');
  await desk.sees('9 of 9 results');
  await desk.show('petanque-brackets');
  await desk.click('Show the standings');
  await desk.sees('Click a row');
  const places = (await desk.rows()).map(([place]) => Number(place));
  expect(places).toEqual([1, 2, 3, 3, 5, 5, 7, 8, 9, 9, 11]);
  await desk.click('Print the standings');
  expect(textOfPdf(await desk.download('PDF'))).toContain('Aélia');
  expect(desk.faults).toEqual([]);
});
