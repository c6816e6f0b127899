// Several desks on one event, and a server that goes away.

import fs from 'node:fs';
import { Desk } from '../support/desk';
import { eventually } from '../support/program';
import { Server } from '../support/server';

const server = new Server();
beforeAll(() => server.ready());

async function atResults(event) {
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/results/1`);
  await desk.focusOn('.result-box');
  return desk;
}

const stored = async (event) => (await event.games()).map(({ resultText }) => resultText);
const shown = async (desk) => (await desk.rows()).flatMap((cells) => cells[2] ?? []);

it('shows one desk what another enters, wipes no typing, and asks about a conflict', async () => {
  const event = await server.newEvent(6);
  const [first, second] = [await atResults(event), await atResults(event)];
  await first.type('21:');
  await second.type('5:21\n21:6\n');
  await eventually(async () => expect(await shown(first)).toEqual(['21:', '21:6', '']));
  await first.type('4\n');
  await first.sees('Changed at another desk');
  expect(await first.text('[role=dialog] tbody')).toMatch(/5:21\s+21:4/);
  await first.show('conflict');
  await first.click('Store mine');
  await eventually(async () => expect(await shown(second)).toEqual(['21:4', '21:6', '']));

  // Each desk undoes its own last change, not the event's.
  await second.press('Control+z');
  await eventually(async () => expect(await stored(event)).toEqual(['21:4', '', '']));
  await second.press('Control+y');
  await eventually(async () => expect(await stored(event)).toEqual(['21:4', '21:6', '']));
  await second.click('History');
  await second.sees('Redone: 21:6');
  await second.show('history');
  expect([...first.faults, ...second.faults]).toEqual([]);
});

it('checks while typing, and stores a doubtful result on a second Enter', async () => {
  const event = await server.newEvent(4);
  const desk = await atResults(event);
  await desk.type('7:7');
  await desk.sees('A game cannot end level.');
  await desk.press('Backspace');
  await desk.type('5\n');
  await desk.sees('Not stored yet');
  await desk.focusOn('tr:first-child .result-box');
  await desk.show('doubtful-result');
  expect(await stored(event)).toEqual(['', '']);
  await desk.press('Enter');
  await eventually(async () => expect(await stored(event)).toEqual(['7:5', '']));
});

it('keeps results while the server is away, and delivers each once', async () => {
  const event = await server.newEvent(6);
  const desk = await atResults(event);
  await server.stop('SIGKILL');
  await desk.type('21:1\n21:2\n');
  await desk.sees('2 changes are waiting to be sent');
  await desk.show('connection-lost');
  await server.start();
  await desk.seesNo('No connection');
  await desk.sees('2 of 3 results');
  expect(await stored(event)).toEqual(['21:1', '21:2', '']);
  expect((await event.history()).filter(({ type }) => type === 'result.enter')).toHaveLength(2);
});

it('swaps two names, shows what a new draw clears, and keeps a fixed game', async () => {
  const event = await server.newEvent(8);
  const namesOf = ({ sides }) => sides.map(({ seats }) => seats[0].name);
  const [[a, b], [c, d]] = (await event.games()).map(namesOf);
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/draw/1`);
  for (const cell of ['tr:nth-child(1) td:nth-child(3)', 'tr:nth-child(2) td:nth-child(2)'])
    await desk.clickOn(`${cell} .seat`);
  await desk.show('swap');
  await desk.click('Swap');
  await desk.page.waitForSelector('tbody [role=img]');
  expect((await event.games()).slice(0, 2).map(namesOf)).toEqual([
    [a, c],
    [b, d],
  ]);
  await desk.clickOn('tbody [aria-label=More]');
  await desk.click('Fix: keep in a new draw');
  await event.run('rehearsal.results', { stageId: event.stageId, round: 1 });
  await desk.page.waitForSelector('[role=menu]', { hidden: true });
  await desk.click('More');
  await desk.click('Draw this round again');
  await desk.sees('This clears 3 results.');
  await desk.show('clears-results');
  await desk.click('Go ahead');
  await desk.sees('1 of 4 results');
  expect(namesOf((await event.games())[0])).toEqual([a, c]);
  expect(desk.faults).toEqual([]);
});

it('edits entries and settings in place, by keyboard', async () => {
  const event = await server.newEvent();
  await event.add('Zoé Müller', 'Bo Dahl', 'Cy Muller');
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/entries`);
  const values = async (name) => (await event.entries()).map((entry) => entry.values[name]);
  await desk.clickOn('[row-index="0"] [col-id=club]');
  await desk.type('Hill\nDale\n');
  await eventually(async () => expect(await values('club')).toEqual(['Hill', 'Dale', '']));

  await desk.press('/');
  await desk.type('muller\n');
  await desk.seesNo('Bo Dahl');
  await desk.press('Space');
  await eventually(async () => expect(await values('checkedIn')).toEqual([false, true, true]));
  await desk.clickOn('.ag-header-select-all:not(.ag-hidden)');
  await desk.sees('2 selected');
  await desk.clickOn('[row-index="0"] [col-id=round-2]');
  await eventually(async () => expect(await values('absentRounds')).toEqual([[2], [], [2]]));
  await desk.click('Change');
  await desk.show('bulk-edit');
  await desk.click('Weight');
  await desk.focusOn('[role=dialog] input');
  await desk.type('61,5\n');
  await eventually(async () => expect(await values('weight')).toEqual([61.5, undefined, 61.5]));

  expect(await values('club')).toEqual(['Hill', 'Dale', '']);

  await desk.page.waitForSelector('[role=dialog]', { hidden: true });
  await desk.press('Alt+1');
  await desk.page.locator('[name=rounds]').fill('many');
  await desk.press('Enter');
  await desk.sees('Rounds: “many” is not a number.');
  await desk.page.locator('[name=rounds]').fill('7');
  await desk.press('Enter');
  await desk.sees('0 of 7 rounds');
  await desk.click('Families');
  await desk.page.reload();
  await desk.sees('Who belongs together.');
  expect(desk.faults).toEqual([]);
});

it('copies, bins and deletes an event', async () => {
  await server.newEvent(4, { name: 'Latest', date: '2099-01-01' });
  const desk = await Desk.signedIn(server);
  const act = async (action) => {
    await desk.page.waitForSelector('[role=menu]', { hidden: true });
    await desk.clickOn('tbody [aria-label=More]');
    await desk.click(action);
  };
  await act('Copy');
  await desk.focusOn('[role=dialog] [name=name]');
  await desk.press('End');
  await desk.type(' again\n');
  await desk.sees('4 entries');
  await desk.sees('Round 1 is not drawn yet');
  await desk.click('Agon');
  await act('Move to the bin');
  await desk.click('Bin');
  await desk.sees('2099');
  await act('Delete for good');
  await desk.click('Delete');
  await desk.sees('No event here');
  const names = (await server.get('/events')).events.map(({ name }) => name);
  expect(names.filter((name) => name.startsWith('Latest'))).toEqual(['Latest again']);
});

it('keeps columns where they were dragged, and exports the grid as it stands', async () => {
  const event = await server.newEvent();
  await event.add({ name: 'Bo', club: 'Hill' }, { name: 'Ann', club: 'Dale' });
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/entries`);
  const headOf = async (id) =>
    (await desk.page.waitForSelector(`.ag-header-cell[col-id=${id}]`)).boundingBox();
  const [club, name] = [await headOf('club'), await headOf('name')];
  await desk.page.mouse.move(club.x + 20, club.y + 15);
  await desk.page.mouse.down();
  await desk.page.mouse.move(name.x + 10, name.y + 15, { steps: 12 });
  await desk.page.mouse.up();
  await desk.page.waitForFunction(
    'localStorage[\'agon.columnOrder.quoits\']?.includes(\'"club","name"\')',
  );
  await desk.page.reload();
  await desk.clickOn('.ag-header-cell[col-id=name]');
  await desk.page.waitForSelector('[aria-sort=ascending]');
  await desk.click('More');
  const lines = fs
    .readFileSync(await desk.download('Text table (CSV)'), 'utf8')
    .trim()
    .split(/\r?\n/);
  expect(lines.map((line) => line.split(',').slice(1, 3).join())).toEqual([
    'Club,Name',
    'Dale,Ann',
    'Hill,Bo',
  ]);
  expect(desk.faults).toEqual([]);
});
