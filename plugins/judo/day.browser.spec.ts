import { SerialCable } from '../../test/support/cable';
import { Desk } from '../../test/support/desk';
import { newLink } from '../../test/support/links';
import { eventually, fileOf, textOfPdf } from '../../test/support/program';
import { Server } from '../../test/support/server';

const server = new Server(['--sports', 'judo']);
beforeAll(() => server.ready());

const ENTRIES = `Nom;Prénom;Club;Année de naissance;Sexe;Catégorie d’inscription;Poids
Abel;Léon;JC Corvale;2000;H;Men-66;
Brun;Hugo;JC Corvale;2000;H;Men-73;
Cros;Maël;Dunmere;2000;H;Men-73;71,2kg
Dory;Rémi;Dunmere;2000;H;Men-73;72kg
Even;Ugo;Fontclair;2000;H;Men-73;70kg
Faye;Sami;Fontclair;2000;H;Men-73;69,9kg
Gall;Ivo;Belcourt;2000;H;Men-73;
Huet;Zoé;Belcourt;2000;F;Women-57;56kg
Isle;Inès;Dunmere;2000;F;Women-63;58kg
`;

it('runs a day in French, from an empty event to the medal table', async () => {
  const desk = await Desk.signedIn(server, '/', 'fr');
  const closed = () => desk.page.waitForSelector('[role=dialog]', { hidden: true });
  await desk.click('Nouveau tournoi');
  await desk.focusOn('[role=dialog] [name=name]');
  await desk.type('Coupe\n');
  await desk.focusOn('.add-entry [name=name]');
  await desk.choose(fileOf('inscrits.csv', ENTRIES), 'Importer');
  await desk.sees('Ajouts : 9', '[role=dialog]');
  await desk.click('Importer');
  await closed();
  await desk.show('entries');
  const event = await server.event((await server.get('/events')).events[0].id);

  const cable = await new SerialCable().plug();
  const link = await newLink(event, {
    sport: 'judo',
    device: 'scale',
    kind: 'serial',
    path: cable.path,
  });
  await link.shows('good');
  await desk.click('Pesée');
  await desk.focusOn('[name=card]');
  await desk.type('0001\n');
  await desk.focusOn('[name=weight]');
  await eventually(async () => {
    cable.write('ST,GS,+  66.45kg\r\n');
    expect(await desk.text('.judo-reading')).toContain('66,45 kg');
  });
  await desk.show('weigh-in');
  await desk.press('Enter');
  await desk.sees('passe de Men-66 à Men-73');
  await desk.click('Continuer');
  await desk.focusOn('[name=card]');
  await desk.type('brun\n');
  await desk.focusOn('[name=weight]');
  await desk.type('72,5\n');
  await desk.sees('8 pesés sur 9');
  expect((await event.entries()).slice(0, 2).map(({ values }) => values.weight)).toEqual([
    66.45, 72.5,
  ]);

  await desk.click('Catégories');
  await desk.click('Former les catégories');
  await desk.sees('Women-63', 'main');
  await desk.click('Plus');
  await desk.click('Retirer les non pesés');
  await desk.click('Appliquer');
  await desk.sees('GALL Ivo');
  await desk.click('Continuer');
  await closed();
  await desk.drag('HUET Zoé', '[data-category="Women-63"]');
  await desk.sees('HUET', '[data-category="Women-63"]');
  await desk.show('categories');

  await desk.click('Tirage');
  await desk.click('Tirer toutes les catégories');
  await desk.sees('Supprimer le tirage');
  await desk.show('draw');
  await desk.click('Tapis');
  await desk.click('Répartir sur les tapis');
  await desk.seesNo('Sans tapis');
  await desk.drag('Women-63', '[data-mat="1"] .judo-group');
  await desk.sees('Women-63', '[data-mat="1"]');
  await desk.show('mats-plan');

  await desk.click('Tableau de marque');
  await desk.click('Tapis 1');
  await desk.sees('Women-63', '.judo-face');
  await desk.press('Space', 'F1', '0');
  // The two women must rest before their second contest.
  await desk.sees('Men-73', '.judo-face');
  await eventually(async () => expect((await event.history())[0].type).toBe('judo.confirm'));

  const { stages } = await server.get(event.path);
  for (const [name, contests, text] of [
    ['Women-63', 1, 'w'],
    ['Men-73', 7, '010s1-001 4:00'],
  ]) {
    const { id } = stages.find(({ competition }) => competition === name);
    await desk.page.goto(`${server.url}${event.path}/${id}/results`);
    for (let fought = 0; fought < contests; fought++) {
      await desk.page.waitForSelector('.judo-box[data-ready=true]');
      await desk.press('n');
      await desk.focusOn('[name=result]');
      await desk.type(`${text}\n`);
      await closed();
    }
    await desk.page.waitForSelector('.judo-box[data-ready=true]', { hidden: true });
  }
  await desk.show('sheet');

  await desk.click('Impression');
  await desk.click('Tableau des médailles');
  await desk.sees('Compter par');
  expect(textOfPdf(await desk.download('PDF'))).toMatch(/Tableau des médailles[^]*Dunmere/);
  expect((await server.get(event.path)).stages.filter(({ complete }) => complete)).toHaveLength(2);
  expect(desk.faults).toEqual([]);
});

it('gives a team its line-up in German, and its contests to the board', async () => {
  const event = await server.newEvent(0, { sport: 'judo', preset: 'teams' });
  await event.run('rehearsal.entries', { competitionId: event.competitionId, count: 4 });
  await event.run('draw', { stageId: event.stageId });
  await event.run('judo.assign', { stageId: event.stageId, mat: 1 });
  const [team] = (await event.view('screens/line-ups')).match.teams;
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/screens/line-ups`, 'de');
  await desk.clickOn('main tbody tr:nth-child(2) input');
  await desk.click(team.people[0].label);
  await eventually(async () =>
    expect((await event.view('screens/line-ups')).match.teams[0].lineUp).toContain(
      team.people[0].id,
    ),
  );
  await desk.focus('[name^=bout]');
  await desk.type('100-000 1:10\n');
  await desk.page.waitForSelector('main tbody input[readonly][data-variant=unstyled]');
  await desk.show('line-ups');
  await desk.page.goto(`${server.url}${event.path}/${event.stageId}/screens/board?mat=1`);
  await desk.sees(team.people[0].label.split(' ')[0], '.judo-half');
  await desk.press('Space', 'F1');
  await desk.show('board-team');
  await desk.press('0');
  await desk.sees('2', '.judo-face .team');
  expect(desk.faults).toEqual([]);
});
