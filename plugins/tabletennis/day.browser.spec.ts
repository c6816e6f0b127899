import fs from 'node:fs';
import path from 'node:path';
import { Desk } from '../../test/support/desk';
import { eventually, newFolder, textOfPdf } from '../../test/support/program';
import { Server } from '../../test/support/server';

const server = new Server(['--sports', 'tabletennis']);
beforeAll(() => server.ready());

const NAMES = ['Abel', 'Brun', 'Cros', 'Dory', 'Even', 'Faye', 'Gall', 'Huet'];

function playerList() {
  const rows = NAMES.map((name, at) => `${name};Zoé;Club ${at};${1500 - 100 * at}`);
  const file = path.join(newFolder(), 'joueurs.csv');
  fs.writeFileSync(file, ['Nom;Prénom;Club;Points', ...rows].join('\n'));
  return file;
}

/** Types a table's number on the hall board, then its scores, each once the one before is stored. */
async function handIn(desk, table, scores) {
  await desk.focus('[name=table]');
  await desk.type(`${table}\n`);
  for (const score of scores) {
    await desk.focusOn('.tt-entry .result-box[data-open=true]');
    await desk.type(`${score}\n`);
  }
  await desk.page.waitForSelector(`[data-table="${table}"].free`);
  await desk.focusOn('[name=table]');
}

it('runs a day in French, from an empty event to the final ranking', async () => {
  const desk = await Desk.signedIn(server, '/', 'fr');
  await desk.click('Nouveau tournoi');
  await desk.focusOn('[role=dialog] [name=name]');
  await desk.type('Tournoi du club\n');
  await desk.focusOn('.add-entry [name=name]');
  await desk.choose(playerList(), 'Importer');
  await desk.sees('Ajouts : 8', '[role=dialog]');
  await desk.click('Importer');
  await desk.sees('HUET', 'main');
  await desk.page.waitForSelector('[role=dialog]', { hidden: true });
  await desk.show('entries');

  await desk.click('Tirer\u00a0: Poules');
  await desk.sees('2 poules de 4');
  await desk.clickOn('input[aria-label=Formule]');
  await desk.click('Poules de 3, puis tableau KO');
  await desk.sees('4 joueurs s’arrêtent après les poules');
  await desk.click('Lancer');
  await desk.sees('Poule 2');

  await desk.click('Tables');
  await desk.click('Ajouter des tables');
  await desk.focusOn('[role=dialog] input');
  await desk.press('Control+a');
  await desk.type('2\n');
  await desk.click('Appeler les suivants');
  await desk.sees('Poule 2', '[data-table="2"]');
  // The order is 1-3, 2-4, 1-2, 3-4, 1-4, 2-3: in pool 1 the first three beat each other.
  await handIn(desk, 1, ['-9 8 -7 9 -9', '-9 -9 4 4 4', '9 -8 7 6', '2 2 2', '3 3 3', '5 5 5']);
  await desk.click('Résultats');
  await desk.sees('Poule 2', 'h1');
  await desk.click('Classer à la main');
  await desk.focusOn('[name=order]');
  await desk.type('1234');
  await desk.show('order-by-hand');
  await desk.type('\n');
  await desk.sees('Classée par le juge-arbitre');
  await desk.click('1');
  await desk.sees('3 ex æquo : les manches entre eux décident');
  await desk.sees('4/3', '.tt-working');
  await desk.show('scores-fr');

  await desk.click('Tables');
  await desk.click('Tirer');
  await desk.sees('Demi-finales', '.tt-queue');
  await desk.click('Appeler les suivants');
  // Table 2 was released last, so it is given first.
  await desk.sees('DORY Zoé\nCROS Zoé', '[data-table="2"]');
  await desk.sees('ABEL Zoé\nBRUN Zoé', '[data-table="1"]');
  await handIn(desk, 1, ['7 -9 5 8']);
  await handIn(desk, 2, ['-7 -9 -5']);
  await desk.click('Appel automatique');
  await desk.sees('Finale', '[data-table="2"]');
  await handIn(desk, 2, ['1-3']);

  await desk.click('Voir le classement');
  await eventually(async () =>
    expect((await desk.rows()).slice(0, 2).map(([place, name]) => `${place} ${name}`)).toEqual([
      '1 ABEL Zoé',
      '2 CROS Zoé',
    ]),
  );
  await desk.press('Alt+N');
  await desk.sees('Les tableaux bout à bout');
  expect(textOfPdf(await desk.download('PDF'))).toMatch(/1 +ABEL Zoé[^]*7 +HUET Zoé/);
  expect(desk.faults).toEqual([]);
});

it('starts a second competition from a range, takes a late player and changes the formula', async () => {
  const event = await server.newEvent(0, { sport: 'tabletennis' });
  await event.add(...NAMES.map((name, at) => ({ name, points: 1500 - 100 * at })));
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/screens/formula`);
  await desk.click('New competition');
  await desk.focusOn('[name=eventName]');
  await desk.type('Under 1400');
  await desk.click('CROS');
  await desk.page.keyboard.down('Shift');
  await desk.click('HUET');
  await desk.page.keyboard.up('Shift');
  await desk.sees('2 pools of 3');
  await desk.click('Start');
  await desk.sees('Pool 2');

  await desk.click('Results');
  await desk.focusOn('.result-box');
  await desk.type('7 -9 5\n');
  await desk.sees('At 2-1 the match is not over');
  await desk.focusOn('.result-box[aria-invalid=true]');
  await desk.press('End');
  await desk.type(' 8\n');
  await desk.sees('3-1', '.tt-cross');

  await desk.click('Entries');
  await desk.clickOn('.add-entry [name=name]');
  await desk.type('Late\n');
  await desk.sees('LATE', 'main');
  await desk.click('Results');
  await desk.click('Add to pool 1');
  await desk.sees('5 matches open');
  await desk.sees('3-1', '.tt-cross');

  await desk.click('Formula');
  await desk.clickOn('input[aria-label="Kind of bracket"]');
  await desk.click('Every place');
  await desk.click('Change the formula');
  await desk.sees('Stored.');
  const { stages } = await server.get(event.path);
  expect(stages.slice(3).map(({ own, rounds }) => [own.kind, rounds[0].results])).toEqual([
    [undefined, 1],
    ['placement', 0],
    ['knockout', 0],
  ]);
  expect(desk.faults).toEqual([]);
});
