import fs from 'node:fs';
import { Desk } from '../../test/support/desk';
import { eventually, fileOf, textOfPdf } from '../../test/support/program';
import { Server } from '../../test/support/server';

const TEAMS = {
  Nancy: ['AUBRAC Zoé', 'BELCOURT Rémi', 'CAZAL Inès'],
  Nantes: ['DORVAL Léon', 'ESTÈVE Maël', 'FAURE Ada'],
  'Saint-Rémy-de-Fontclair-sur-Orge 2': [
    'GAUDRY-DE-LA-TOUR-D’ALDERMOOR Marie-Christine',
    'HALMONT Ugo',
  ],
};

// As a spreadsheet saves it: Windows-1252, semicolons, and a space in the rating.
const LIST = Buffer.from(
  [
    'Licence;Nom;Catégorie;Club;Fédération;Série;Cote;K',
    ...Object.values(TEAMS)
      .flat()
      .map(
        (name, at) => `${1000 + at};${name.replace('’', "'")};S;O11;FR;A;2 ${900 - 100 * at};20`,
      ),
    '2000;AUBRAC Zoé;V;STB;FR;C;1 250;40',
  ].join('\r\n'),
  'latin1',
);

async function drawRound(desk, round) {
  await desk.sees(`Tirer le tour ${round}`);
  await desk.press('Alt+N');
  await desk.focusOn('main [data-next-step]');
  await desk.press('Enter');
}

it('runs an interclub day in French, from the rating list to the result file', async () => {
  const server = await new Server(['--sports', 'scrabble']).ready();
  const list = await server.call('post', '/register', {
    name: 'joueurs.csv',
    sport: 'scrabble',
    kind: 'ratings',
  });
  await server.upload(`/register/${list.id}/imports?asOf=2020-01-06`, LIST).expect(200);
  const desk = await Desk.signedIn(server, '/', 'fr');
  await desk.click('Nouveau tournoi');
  await desk.focusOn('[role=dialog] [name=name]');
  await desk.type('Interclubs de printemps\n');
  await desk.page.waitForSelector('nav a[href$=rosters]');
  await desk.click('Équipes');
  await desk.sees('a plus de 6 jours');

  for (const [team, players] of Object.entries(TEAMS)) {
    await desk.focusOn('[name=team]');
    await desk.type(`${team}\n`);
    const card = `[data-team="${team}"]`;
    for (const name of players.toReversed()) {
      await desk.focusOn(`${card} [name=player]`);
      await desk.type(name.slice(0, 5));
      await desk.sees('O11', `${card} [role=listbox]`);
      if (name.startsWith('AUBRAC')) {
        await desk.sees('STB · C · 1250');
        await desk.show('scrabble-search-fr');
        if ((await desk.text('[aria-selected=true]')).includes('STB'))
          await desk.press('ArrowDown');
      }
      await desk.press('Enter');
      await desk.sees(name.slice(0, 6), `${card} li`);
    }
  }
  await desk.type('NOVICE Pia\n');
  await desk.sees('1400');
  await desk.sees('3 équipes · Toutes rondes, 3 tours');
  expect(await desk.text('[data-team=Nancy] ol')).toMatch(/AUBRAC[^]*2900[^]*BELCOURT[^]*CAZAL/);
  await desk.sees('Nan est pris');
  await desk.clickOn('[data-team^=Saint] li:last-child button');
  await desk.click('Modifier');
  await desk.page.locator('[role=dialog] [name=rating]').fill('1450');
  await desk.press('Enter');
  await desk.sees('1450', '.scrabble-teams');
  await desk.page.waitForSelector('[role=dialog]', { hidden: true });
  await desk.click('Tirage au sort');
  await desk.click('Saisir le tirage au sort');
  await desk.focusOn('[role=dialog] [name=codes]');
  await desk.type('sai nan nat\n');
  await desk.sees('Saint', '.scrabble-teams section:first-child');
  await desk.show('scrabble-teams-fr');

  const event = await server.event((await server.get('/events')).events[0].id);
  const stored = (round, text) =>
    eventually(async () => expect((await event.games(round))[0]?.resultText).toBe(text));
  const openResults = async (round) => {
    await desk.sees(`Résultats du tour ${round}`);
    await desk.press('Alt+N');
    await desk.page.waitForSelector('.scrabble-boards tbody[data-state=open]');
    await desk.focusOn('[name=search]');
  };
  await drawRound(desk, 1);
  await desk.sees('Résultats du tour 1');
  await desk.show('scrabble-draw-fr');
  await openResults(1);
  await desk.type('\n510\n432\n379-415\n428 462');
  await desk.sees('PM 3 : 1');
  await desk.sees('+80 : -80');
  // 2900 against 2600 expects 0.849: 20 x 0.151 is 3.
  await desk.sees('+3 : -3');
  await desk.show('scrabble-boards-fr');
  await desk.press('Enter');
  await stored(1, '510-432 / 415-379 / 428-462');

  await drawRound(desk, 2);
  await openResults(2);
  await desk.type('2\n0\n400\n');
  await desk.sees('Est-ce un forfait ?');
  await desk.show('scrabble-zero-fr');
  await desk.press('Enter');
  await desk.sees('Il manque 2 tables : 1, 3');
  await desk.type('\n400\n400\n300\n450\n');
  await stored(2, '400-400 / W-F / 300-450');

  await desk.click('Équipes');
  await desk.clickOn('[data-team=Nancy] [type=checkbox]');
  await desk.page.waitForSelector('[data-team=Nancy] [type=checkbox]:not(:checked)');
  await drawRound(desk, 3);
  await eventually(async () => expect((await event.view('rounds/3')).byes).toHaveLength(2));

  await desk.sees('3 sur 3 tours');
  await desk.click('Fiche de suivi');
  await desk.sees('Σ PM');
  await desk.show('scrabble-record-fr');
  await desk.page.goto(`${server.url}${event.path}/${event.stageId}/print/standings`);
  const printed = textOfPdf(await desk.download('PDF'));
  // Diff by round: 150 + 0 + 150, then -80 - 50 + 150, then 80 + 150 - 300.
  expect(printed).toMatch(
    /1 +Saint-Rémy\S+ 2 +8 +7,5 +\+300\s+2 +Nantes +6 +5,5 +\+20\s+3 +Nancy +6 +5,0 +-70/,
  );
  await desk.page.goto(`${server.url}${event.path}/${event.stageId}/print/record-sheets`);
  const pages = textOfPdf(await desk.download('PDF'))
    .trim()
    .split('\f');
  expect(pages.map((page) => /^ *(Nancy|Nantes|Saint)/m.exec(page)[1])).toEqual([
    'Nancy',
    'Nantes',
    'Saint',
  ]);
  await desk.click('Exporter');
  await desk.click('Résultats pour la DNSC, selon le modèle');
  await desk.sees('ne publie pas le format');
  expect(fs.readFileSync(await desk.download('Exporter'), 'utf8')).toContain(
    '1;1;1000;AUBRAC Zoé;Nancy;2900;20;510;1;78;3;1003;DORVAL Léon;Nantes;2600;20;432;0;-78;-3',
  );
  expect(desk.faults).toEqual([]);
});

it('takes over a tsh division, and plays its next round in German', async () => {
  const server = await new Server(['--sports', 'scrabble']).ready();
  const event = await server.newEvent(0, { sport: 'scrabble', preset: 'spread', language: 'de' });
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/entries`, 'de');
  const division = [
    'Aster 1700 2; 400',
    'Birk 1600 1; 300',
    'Crane 1500 4; 450',
    'Dahl 1400 3; 440',
  ];
  await desk.choose(fileOf('a.t', division.join('\n')), 'Importieren');
  await desk.page.waitForSelector('[role=dialog]');
  await desk.click('Importieren');
  await eventually(async () => expect(await event.games(1)).toHaveLength(2));
  const { stages } = await server.get(event.path);
  await event.run('settings.update', { values: { rounds: 2 } });
  await event.run('draw', { stageId: stages[0].id });
  await desk.page.goto(`${server.url}${event.path}/${stages[0].id}/results/2`);
  await desk.focusOn('.result-box[data-open=true]');
  await desk.type('400-400\nF-F\n');
  await eventually(async () =>
    expect((await event.games(2)).map(({ resultText }) => resultText)).toEqual(['400-400', 'F-F']),
  );
  await desk.show('scrabble-individual-de');
  await desk.clickOn('nav a[href$="/standings"]');
  await eventually(async () =>
    expect((await desk.rows()).map((row) => row.at(-1))).toEqual(['+100', '+10', '-60', '-150']),
  );
  await desk.page.goto(`${server.url}${event.path}/${stages[0].id}/setup`);
  await desk.click('Wertung');
  await desk.sees('Kappung der Differenz');
  await desk.show('scrabble-setup-de');
  expect(desk.faults).toEqual([]);
});
