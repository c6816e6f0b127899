import fs from 'node:fs';
import path from 'node:path';
import { Desk } from '../../test/support/desk';
import { eventually, newFolder, textOfPdf } from '../../test/support/program';
import { Server } from '../../test/support/server';

const server = new Server(['--sports', 'fencing']);
beforeAll(() => server.ready());

const NAMES = ['Abel', 'Brun', 'Cros', 'Dory', 'Even', 'Faye', 'Gall', 'Huet'];

function entryFile() {
  const fencers = NAMES.slice(0, 7).map(
    (name, at) =>
      `<Tireur ID="${at + 1}" Nom="${name}" Prenom="Zoé" Nation="FRA" Club="Salle ${at}" Classement="${at + 1}"/>`,
  );
  const file = path.join(newFolder(), 'engages.xml');
  fs.writeFileSync(
    file,
    `<BaseCompetitionIndividuelle ID="61" Arme="F" Sexe="F" Categorie="S" Date="01.06.2030" TitreLong="Coupe">
      <Tireurs>${fencers.join('')}</Tireurs>
      <Arbitres><Arbitre ID="1" Nom="Roux" Prenom="Luc"/></Arbitres>
    </BaseCompetitionIndividuelle>`,
  );
  return file;
}

/** A sheet on which the better ranked wins, and the worse the loser's rank, the fewer the hits. */
function sheetOf({ rows }) {
  const ranks = rows.map(({ name }) => NAMES.indexOf(name.split(' ')[0]));
  return ranks.flatMap((own) =>
    ranks
      .filter((other) => other !== own)
      .map((other) => (own < other ? 'v' : String(Math.floor((8 - own) / 2)))),
  );
}

it('runs a competition in French, from an empty event to the dossier', async () => {
  const desk = await Desk.signedIn(server, '/', 'fr');
  await desk.click('Nouveau tournoi');
  await desk.focusOn('[role=dialog] [name=name]');
  await desk.type('Coupe\n');
  await desk.focusOn('.add-entry [name=name]');
  await desk.choose(entryFile(), 'Importer');
  await desk.sees('Ajouts : 7', '[role=dialog]');
  await desk.click('Importer');
  await desk.page.waitForSelector('[role=dialog]', { hidden: true });
  await desk.focus('.add-entry [name=name]');
  await desk.type('Huet\tZoé\n');
  await desk.sees('Huet', 'main');
  await desk.show('entries');
  const event = await server.event((await server.get('/events')).events[0].id);

  await desk.press('Alt+1');
  await desk.show('setup');
  await desk.press('Alt+N');
  await desk.sees('2 × 4');
  await desk.focusOn('main [data-next-step]');
  await desk.press('Enter');
  await desk.sees('Poule 2');
  await desk.show('pools');
  await desk.click('Pistes');
  await desk.click('Ajouter');
  await desk.focusOn('[role=dialog] input');
  await desk.press('Control+a');
  await desk.type('2\n');
  await desk.sees('Piste 2');
  await desk.click('Appeler les suivants');
  await desk.sees('Roux Luc', '.station');
  await desk.click('Poule 1');

  const [first, second] = (await event.view('screens/pool-grid')).pools.map(sheetOf);
  await desk.focusOn('.cell');
  await desk.type(`${first.join('\n')}\n`);
  await desk.sees('0 match à saisir');
  await desk.click('Avancer sans Entrée (une victoire sous le maximum se tape alors W3)');
  await desk.press('Alt+ArrowRight');
  await desk.sees('Poule 2', 'h1');
  await desk.focusOn('.cell');
  await desk.type(second.with(-1, second.at(-1) === 'v' ? '0' : 'v').join(''));
  await desk.sees('', '.fencing-sheet .problem.error');
  await desk.show('grid-wrong');
  await desk.type(second.at(-1));
  await desk.sees('12 sur 12 résultats');
  await desk.click('Voir le classement');
  await desk.sees('1.000');
  await desk.show('round-ranking');

  await desk.press('Alt+N');
  await desk.sees('Un tableau de 8');
  await desk.focusOn('main [data-next-step]');
  await desk.press('Enter');
  await desk.sees('Demi-finales');
  await desk.press('Alt+N');
  for (const [at, scores] of ['15-3\n4-15\n15-5\n6-15\n', '15-7\n8-15\n', 'V9-9\n'].entries()) {
    await desk.focus(
      await eventually(async () => {
        const { groups } = await server.get(
          `${event.path}/stages/${(await server.get(event.path)).stages[1].id}/groups`,
        );
        const selector = `[data-match="${groups[0].matches.find(({ round }) => round === at + 1).id}"]`;
        await desk.page.waitForSelector(selector);
        return selector;
      }),
    );
    await desk.type(scores);
    await desk.sees(`${[4, 6, 7][at]} sur 7 résultats`);
  }
  await desk.show('tableau');

  await desk.press('Alt+5');
  await eventually(async () =>
    expect((await desk.rows()).map(([place, name]) => `${place} ${name}`)).toEqual(
      [1, 2, 3, 3, 5, 6, 7, 8].map((place, at) => `${place} ${NAMES[at]} Zoé`),
    ),
  );
  await desk.show('final-ranking');

  expect(textOfPdf(await desk.download('Dossier'))).toMatch(
    /Liste des inscrits[^]*Fleuret Dames S[^]*2 poules de 4[^]*Piste 1[^]*V9-9[^]*Classement général[^]*8 +Huet[^]*Roux Luc +1 /,
  );
  expect(desk.faults).toEqual([]);
});

it('takes a relay leg by leg, and shows its score in the pool', async () => {
  const event = await server.newEvent(3, { sport: 'fencing', preset: 'teams' });
  const desk = await Desk.signedIn(server, event.path);
  const match = async () => (await event.view('screens/relay')).matches[0];
  const [team] = (await match()).teams;
  await desk.click('Entries');
  const row = (await event.entries()).findIndex(({ name }) => name === team.name);
  await desk.clickOn(`[row-index="${row}"] .ag-selection-checkbox input`);
  await desk.click('Team members');
  await desk.click('Add');
  await desk.focusOn('[role=dialog] [name=name]');
  await desk.type('Spare\n');
  await desk.sees('Spare', '[role=dialog] table');
  await desk.show('roster');
  await desk.press('Escape');
  await desk.seesNo('Spare');
  expect((await match()).teams[0].people.at(-1).name).toBe('Spare');
  await desk.click('Relays');
  await desk.clickOn(`input[aria-label="${team.name} 3"]`);
  await desk.click(team.people[1].name);
  await desk.sees(team.people[1].name, '.legs');
  await desk.focus('.legs input');
  await desk.type('5\n3\n4\n');
  await desk.sees('The running score falls in leg 2');
  await desk.press('ArrowLeft');
  await desk.type('8\n10\n15\n12\n20\n14\n25\n20\n30\n28\n33\n35\n40\n38\n45\n41\n');
  await desk.sees('V-41', '.relay-matches');
  await desk.show('relay');
  expect((await match()).legs[1].fencers.map(({ hits }) => hits)).toEqual([3, 7]);

  await desk.press('Alt+4');
  await desk.sees('2 bouts open');
  await desk.clickOn('.cells tbody tr:first-child button');
  await desk.click('Withdraws during this stage');
  await desk.sees('0 bouts open');
  await desk.show('grid-withdrawn');
  expect(desk.faults).toEqual([]);
});

it('accepts a result from a simulated Cyrano apparatus', async () => {
  const event = await server.newEvent(4, { sport: 'fencing' });
  await event.run('station.add', { count: 1 });
  await event.run('slot.fill', {});
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/devices`);
  await desk.click('Connect a device');
  await desk.click('Cyrano apparatus');
  await desk.click('Connected by');
  await desk.click('Simulator');
  await desk.click('Apply');
  await desk.sees('Pool 1, no. 1');
  await desk.show('cyrano');
  await desk.click('Accept');
  await desk.sees('1 of 6 results');
  expect(desk.faults).toEqual([]);
});
