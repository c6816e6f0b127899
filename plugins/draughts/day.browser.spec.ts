import fs from 'node:fs';
import { Desk } from '../../test/support/desk';
import { eventually, fileOf, textOfPdf } from '../../test/support/program';
import { Server } from '../../test/support/server';

const PLAYERS = ['Gaudry', 'Aubrac', 'Belcourt', 'Cazal', 'Dorval', 'Estève', 'Faure'];
const RATINGS = [1900, 2300, 2250, 2200, 2150, 2100, 2050];

it('runs a Swiss of three rounds in French, from an empty event to the report', async () => {
  const server = await new Server(['--sports', 'draughts']).ready();
  const desk = await Desk.signedIn(server, '/', 'fr');
  await desk.click('Nouveau tournoi');
  await desk.focusOn('[role=dialog] [name=name]');
  await desk.type('Open de printemps\n');
  await desk.focusOn('.add-entry [name=name]');
  await desk.type(PLAYERS.map((name, at) => `${name}\tX\t\t${RATINGS[at]}\n`).join(''));
  const event = await server.event((await server.get('/events')).events[0].id);
  const startNumbers = async () =>
    (await event.entries()).map(({ derived }) => derived.startNumber);
  await eventually(async () => expect(await startNumbers()).toEqual([7, 1, 2, 3, 4, 5, 6]));
  await desk.show('entries-fr');
  await desk.press('Alt+1');
  await desk.page.locator('input#rounds, input[name=rounds]').fill('3');
  await desk.press('Enter');
  await desk.show('setup-fr');

  for (const [at, keys] of ['+-=', '===', '=-='].entries()) {
    await desk.sees(`Apparier la ronde ${at + 1}`);
    await desk.press('Alt+N');
    await desk.focusOn('main [data-next-step]');
    await desk.press('Enter');
    await desk.sees(`Résultats de la ronde ${at + 1}`);
    await desk.show('pairing-fr');
    await desk.press('Alt+N');
    await desk.focusOn('.result-box[data-open=true]');
    await desk.type(keys);
    const expected = [...keys].map((key) => ({ '+': '2-0', '=': '1-1', '-': '0-2' })[key]);
    await eventually(async () =>
      expect((await event.games(at + 1)).map(({ resultText }) => resultText)).toEqual(expected),
    );
  }
  await desk.show('results-fr');

  await desk.click('Feuille d’arbitre');
  await desk.sees('Pourquoi cette table ?');
  await desk.page.locator('input[name=search]').fill('aubr');
  await desk.sees('faire descendre Gaudry X aurait imposé une revanche');
  await desk.seesNo('Table 1');

  await desk.click('Tableaux');
  await desk.sees('ex. 2');
  expect((await desk.rows()).map((row) => row[1]).join('')).toBe('7621354');
  await desk.click('Progression');
  await eventually(async () => expect((await desk.rows())[0].slice(-3)).toEqual(['2', '3', '4']));
  await desk.click('Contrôle');
  await desk.sees('Conforme');

  await desk.click('Parties');
  const pdn = '[Round "3"]\n[White "Gaudry, X."]\n[Black "Belcourt"]\n1. 32-28 1-1\n';
  await desk.choose(
    fileOf('games.pdn', pdn + pdn.replace('Gaudry', 'Godry')),
    'Joindre un fichier PDN',
  );
  await desk.sees('1. 32-28');
  await desk.sees('Ronde 3: Godry, X. – Belcourt');
  await desk.show('games-fr');

  await desk.page.goto(`${server.url}${event.path}/${event.stageId}/print/cross-table`);
  expect(textOfPdf(await desk.download('PDF'))).toMatch(
    /Gaudry X +1900 +ex\. 2 +2b1 +3w1 +4 +8 +20/,
  );
  await desk.click('Exporter');
  await desk.click('Tableau d’homologation (CSV)');
  await desk.sees('il manque l’ID FMJD');
  await desk.show('report-fr');
  expect(fs.readFileSync(await desk.download('Exporter'), 'utf8')).toContain(
    'X Gaudry;;1900;2/8w;1/2b;1/3w;4',
  );

  const settings = { variant: 'russian', ballotTable: 'fmjd' };
  await event.run('settings.update', { values: settings });
  await desk.click('Ouvertures');
  await desk.page.locator('input[name=code]').fill('1 4');
  await desk.press('Enter');
  await desk.sees('1-IV');
  expect(await desk.page.$$('.draughts-diagram circle')).toHaveLength(24);
  await desk.show('ballot-fr');
  await desk.click('2');
  await desk.sees('pour la ronde 2');
  await desk.click('Tirer l’ouverture');
  await desk.sees('734 ouvertures sur 736');
  expect(desk.faults).toEqual([]);
});
