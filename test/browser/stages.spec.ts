// Pools, a bracket and stations, as an organiser works them.

import { Desk } from '../support/desk';
import { eventually, textOfPdf } from '../support/program';
import { Server } from '../support/server';

const server = new Server();
beforeAll(() => server.ready());

const pools = async (event) =>
  (await event.view('groups')).groups.map(({ members }) =>
    members.map(({ name }) => name).join(' '),
  );

it('runs pools into a bracket, on stations, and rebuilds it after a correction', async () => {
  const event = await server.newEvent(0, { preset: 'open' });
  await event.add('Ada', 'Bo', 'Cy', 'Di', 'Eve', 'Flo', 'Gus', 'Hal');
  await event.run('record.add', { list: 'judges', values: { name: 'Judge Lind' } });
  const desk = await Desk.signedIn(server, event.path);
  await desk.sees('2 pools: 2 × 4');
  await desk.focusOn('main [data-next-step]');
  await desk.press('Enter');
  await desk.sees('In no pool');
  await desk.drag('Hal', '.pool:nth-child(2) header');
  await desk.sees('The pools are uneven');
  await desk.show('pools-uneven');
  await desk.drag('Gus', '.pool:nth-child(1) header');
  await desk.seesNo('The pools are uneven');
  await desk.drag('Gus', '[data-draggable=Hal]');
  await eventually(async () =>
    expect(await pools(event)).toEqual(['Ada Di Eve Hal', 'Bo Cy Flo Gus']),
  );

  await desk.click('Stations');
  await desk.click('Add');
  await desk.focusOn('[role=dialog] input');
  await desk.press('Control+a');
  await desk.type('3\n');
  await desk.sees('Station 3');
  await desk.drag('Pool 2', '.station:nth-child(3)');
  await desk.sees('Pool 2', '.station:nth-child(3)');
  await desk.click('Call the next');
  await desk.sees('Judge Lind', '.station:nth-child(1)');
  await desk.show('stations');

  // The first-named wins by a margin that leaves no two level.
  const seeds = ['Ada', 'Bo', 'Cy', 'Di', 'Eve', 'Flo', 'Gus', 'Hal'];
  await desk.click('Pool 1');
  for (const [at, { matches }] of (await event.view('groups')).groups.entries()) {
    await desk.focusOn(`[data-match="${matches[0].id}"]`);
    for (const { sides } of matches) {
      const [first, second] = sides.map(({ seats }) => seeds.indexOf(seats[0].name));
      await desk.type(`21:${10 + first - second}\n`);
    }
    await desk.sees(`${6 + 6 * at} of 12 results`);
    await desk.press('Alt+ArrowRight');
  }
  await desk.sees('7:21', '.pool-grid');
  await desk.show('pool-results');
  await desk.click('Show the standings');
  await desk.click('Draw: Cup');
  await desk.focusOn('main [data-next-step]');
  await desk.press('Enter');
  await desk.sees('Semi-finals');
  await desk.click('Enter results');
  await desk.focusOn('.bout .result-box');
  await desk.type('21:1\n21:2\n21:21\n');
  await desk.sees('', '.objections .problem.error');
  await desk.show('bracket-results');
  await desk.focusOn('[aria-invalid=true]');
  await desk.type('21:3\n');
  await desk.sees('3 of 7 results');

  const { matches } = (await event.view('groups')).groups[0];
  const corrected = matches.find(
    ({ sides }) => sides.map(({ seats }) => seats[0].name).join() === 'Di,Hal',
  );
  await event.run('result.enter', { matchId: corrected.id, text: '21:11' });
  await desk.sees('Hal from 8 to 7');
  await desk.show('bracket-moves');
  await desk.click('Rebuild');
  await desk.sees('Results kept: 2');
  await desk.click('Go ahead');
  await desk.sees('2 of 7 results');

  await desk.click('Print');
  await desk.click('Bracket');
  expect(textOfPdf(await desk.download('PDF'))).toMatch(/Ada[^]*Gus[^]*21:2/);
  expect(desk.faults).toEqual([]);
});

it('sets up a second bracket for the lower places', async () => {
  const event = await server.newEvent(0, { preset: 'open' });
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/setup?part=stages`);
  await desk.click('To place');
  await desk.type('16\n');
  await desk.click('Add a stage');
  await desk.click('Cup');
  await desk.click('Takes its entries from');
  await desk.click('Pools');
  await desk.focus('[aria-label="Cup 2"] [name=firstPlace]');
  await desk.press('Control+a');
  await desk.type('17\n');
  await eventually(async () =>
    expect(
      (await server.get(event.path)).stages.map(({ previousId, places }) => [previousId, places]),
    ).toEqual([
      [null, { first: 1, last: null }],
      [event.stageId, { first: 1, last: 16 }],
      [event.stageId, { first: 17, last: null }],
    ]),
  );
  await desk.show('stages');
  expect(desk.faults).toEqual([]);
});

it('completes a team from the register, and prints columns in the order chosen', async () => {
  const list = await server.call('post', '/register', {
    name: 'Teams',
    sport: 'quoits',
    kind: 'terms',
  });
  await server
    .upload(`/register/${list.id}/imports`, 'Name;Column\nRed Lions;Team\nRedland;Nation\n')
    .expect(200);
  const event = await server.newEvent();
  await event.add({ name: 'Ada', club: 'Belcourt' }, { name: 'Bo', team: 'Rovers' });
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/entries`);
  await desk.click('Columns');
  await desk.click('Team');
  await desk.press('Escape');
  await desk.page.locator('.ag-cell[col-id=team]').click({ count: 2 });
  await desk.focusOn('[list=known-team]');
  await desk.type('Red');
  const offered = () =>
    desk.page.$$eval('#known-team option', (options) => options.map(({ value }) => value));
  await eventually(async () => expect(await offered()).toEqual(['Rovers', 'Red Lions']));
  await desk.press('Escape');

  await desk.click('Print');
  await desk.click('Move up: Club');
  await desk.show('print-columns');
  expect(textOfPdf(await desk.download('PDF'))).toMatch(/Belcourt\s+Ada/);
  expect(desk.faults).toEqual([]);
});
