import { Desk } from '../../test/support/desk';
import { eventually, textOfPdf } from '../../test/support/program';
import { Server } from '../../test/support/server';

const PLAYERS = [
  'Abe\tX\tLyon\t3d',
  'Bo\tX\tNice\t1D',
  'Cy\tX\tBonn\t1k',
  'Di\tX\tKöln\t4K',
  'Ed\tX\tGent\t25k',
];

it('runs a McMahon round in German, from an empty event to the wall list', async () => {
  const server = await new Server(['--sports', 'go']).ready();
  const desk = await Desk.signedIn(server, '/', 'de');
  await desk.click('Neues Turnier');
  await desk.focusOn('[role=dialog] [name=name]');
  await desk.type('Herbstturnier\n');
  await desk.focusOn('.add-entry [name=name]');
  await desk.type(PLAYERS.map((player) => `${player}\n`).join(''));
  await desk.sees('5 Spieler');
  const event = await server.event((await server.get('/events')).events[0].id);
  const startingScores = async () => (await event.entries()).map(({ derived }) => derived.smms);
  expect(await startingScores()).toEqual([32, 30, 29, 26, 10]);

  await desk.press('Alt+1');
  await desk.clickOn('nav.aside button:nth-child(2)');
  await desk.clickOn(
    'input[name=genMMBar]:not([type=hidden]), .setting input[readonly], .setting input[aria-haspopup]',
  );
  await desk.show('go-setup-de');
  await desk.click('1D');
  await eventually(async () => expect(await startingScores()).toEqual([30, 30, 29, 26, 10]));

  await desk.press('Alt+N');
  await desk.focusOn('main [data-next-step]');
  await desk.show('go-before-pairing-de');
  await desk.press('Enter');
  await desk.sees('1 von 5 Runden');
  const { games, byes } = await event.view('rounds/1');
  expect(byes[0].sides[0].seats[0].name).toBe('Ed X');
  expect(
    games.map(({ sides, fields }) => [
      sides.map(({ seats }) => seats[0].name).sort(),
      fields.handicap,
    ]),
  ).toEqual([
    [['Abe X', 'Bo X'], 0],
    [['Cy X', 'Di X'], 2],
  ]);

  await desk.press('Alt+N');
  await desk.focusOn('.result-box[data-open=true]');
  await desk.type('=\n');
  await desk.clickOn('tbody tr:nth-child(2) td:nth-child(4) .seat');
  await eventually(async () =>
    expect((await event.games()).map(({ resultText }) => resultText)).toEqual(['½-½', '0-1']),
  );
  await desk.show('go-results-de');

  await desk.press('Alt+5');
  await desk.sees('30½');
  await desk.click('Cy X');
  await desk.sees('Warum Platz 3?');
  await desk.show('go-standings-de');
  await desk.press('F1');
  await desk.show('go-help-de');
  await desk.press('Escape');
  await desk.click('Drucken');
  await desk.sees('Hoch');
  await desk.clickOn('nav.aside a[href$=standings]');
  expect(textOfPdf(await desk.download('PDF'))).toMatch(
    /Nach Runde 1[^]*Di X +4K +Köln +1 +3\+\/b2 +27/,
  );
  expect(desk.faults).toEqual([]);
});
