import { translatorFor } from 'agon/sdk/testing';
import { documentHtml, LocalEvent, newEvent, problemKeys, refusalOf } from 'agon/sdk/testing';
import { callNext, fullHall, playDay, workIn } from './day.fixture';
import { eventOf, formulaOf, idOf, matchesIn, score, setFormula } from './examples.fixture';
import tabletennis from './index';
import { playedIn } from './matches/list';
import { hallScreen } from './views/hall';
import { eventsOf } from './entries';

const knockout = formulaOf({}, {});
const tablesOf = (event) => workIn(event).map(({ table }) => table);

it('runs 250 players in 16 competitions on 24 tables: nobody twice, no table idle', () => {
  const event = fullHall();
  const seen = { full: 0, heldBack: 0, twice: 0, crowded: 0, idle: 0 };
  playDay(event, (work) => {
    const playing = work.filter(({ table }) => table);
    const busy = new Set(playing.flatMap(({ people }) => people));
    const waiting = work.filter(({ table }) => !table);
    seen.twice += playing.flatMap(({ people }) => people).length - busy.size;
    seen.crowded += playing.length - new Set(playing.map(({ table }) => table)).size;
    const ready = waiting.filter(({ people }) => people.every((id) => !busy.has(id)));
    seen.heldBack += waiting.length - ready.length;
    if (playing.length === 24) seen.full++;
    else seen.idle += ready.length;
  });
  expect(seen).toMatchObject({ twice: 0, crowded: 0, idle: 0 });
  expect(Math.min(seen.full, seen.heldBack)).toBeGreaterThan(100);
  expect(eventsOf(event.stage)).toHaveLength(16);
  expect(event.stages.every(({ isComplete }) => isComplete)).toBe(true);
  const played = eventsOf(event.stage).flatMap(playedIn);
  const people = played.flatMap(({ players }) => players.filter((one) => one.people.length === 0));
  expect(new Set(people.map(({ player }) => player.id)).size).toBe(250);
}, 120_000);

/** Two competitions of one match each, whose players were typed apart. */
function twoMatches(first, second) {
  const event = newEvent(tabletennis);
  setFormula(event, knockout);
  event.add([first, 'Other']);
  event.run('tabletennis.prepare', { stageId: event.stage.id, name: 'B', formula: knockout });
  const competitionId = event.stages[1].competition.id;
  event.run('entry.add', { competitionId, entries: [second, { name: 'Another' }] });
  for (const { id } of event.stages) event.draw({ stageId: id });
  event.run('station.add', { count: 2 });
  callNext(event);
  return event;
}

it.each([
  [{ name: 'Martin' }, { name: 'MARTIN', licence: '1' }, ['1', '']],
  [{ name: 'Martin', licence: '1' }, { name: 'Martin', licence: '2' }, ['1', '2']],
  [{ name: 'Müller', licence: '1' }, { name: 'Mueller', licence: '1' }, ['1', '']],
])('knows by licence, or else by name, whether %j is %j', (first, second, tables) => {
  expect(tablesOf(twoMatches(first, second))).toEqual(tables);
});

it('counts both players of a pair as busy, and calls one only when told to', () => {
  const event = eventOf(8, formulaOf({ poolCount: 2 }));
  const players = [2, 3, 6, 8].map((number) => idOf(event, number));
  const input = { stageId: event.stage.id, formula: knockout, players, name: 'D', doubles: true };
  event.run('tabletennis.prepare', input);
  event.draw({ stageId: event.stages[1].id });
  event.run('station.add', { count: 2 });
  const [first, second] = event.state.all('stations').map(({ id }) => id);
  event.run('slot.call', { unitId: event.stage.groups[0].id, stationId: first });
  const call = { unitId: matchesIn(event.stages[1])[0].id, stationId: second };
  const { problems } = refusalOf(() => event.run('slot.call', call, { confirm: false }));
  expect(problems).toMatchObject([{ message: { key: 'queue.busy', params: { name: 'P8' } } }]);
  event.run('slot.call', call);
  expect(tablesOf(event)).toEqual(['1', '', '2']);
});

it('gives the tables in the order asked for, and lets rest hold no table free', () => {
  const { state } = eventOf(4, knockout);
  const event = new LocalEvent(tabletennis, state, [], { now: () => '2030-06-01T10:00:00.000Z' });
  event.run('station.add', { count: 3 });
  const stationIds = event.state
    .all('stations')
    .map(({ id }) => id)
    .reverse();
  event.run('slot.fill', { stationIds });
  expect(tablesOf(event)).toEqual(['3', '2']);
  score(event, 1, 4, 'A');
  score(event, 2, 3, 'A');
  expect(problemKeys(refusalOf(() => event.run('slot.fill', {})))).toEqual(['queue.nothingToCall']);
  callNext(event);
  expect(tablesOf(event)).toEqual(['1']);
});

it('leaves a pool’s match on its table when a late player joins', () => {
  const event = eventOf(4, formulaOf({ poolCount: 1 }), { settings: { calls: 'match' } });
  event.run('station.add', { count: 3 });
  callNext(event);
  const called = () =>
    workIn(event).flatMap(({ table, people }) => (table ? [[table, people]] : []));
  const before = called();
  const move = { stageId: event.stage.id, groupId: event.stage.groups[0].id };
  event.run('group.move', { ...move, entryId: event.add(['P5'])[0] });
  expect(before).toHaveLength(2);
  expect(called().sort()).toEqual(before);
});

it('does not bring a finished pool back to a table that has other work', () => {
  const event = eventOf(6, formulaOf({ poolCount: 2 }));
  const [first] = event.stage.groups;
  event.run('station.add', { count: 1 });
  callNext(event);
  for (const { id } of first.matches) event.enter(id, 'A');
  callNext(event);
  const [entryId] = event.add(['P7']);
  event.run('group.move', { stageId: event.stage.id, entryId, groupId: first.id });
  expect(tablesOf(event)).toEqual(['', '1']);
});

it('prints slips for the matches of several competitions at once', () => {
  const event = twoMatches({ name: 'Abel' }, { name: 'Brun' });
  const options = { matchIds: event.stages.map((stage) => matchesIn(stage)[0].id) };
  expect(documentHtml(__dirname, event, { document: 'slips', options })).toMatch(
    /<strong>1<\/strong>[^]*ABEL[^]*<strong>2<\/strong>[^]*BRUN/,
  );
});

it('keeps the order of the tables and the automatic call with the tournament', () => {
  const now = '2030-06-01T10:00:00.000Z';
  const event = new LocalEvent(tabletennis, eventOf(4, knockout).state, [], { now: () => now });
  event.run('station.add', { count: 2 });
  const [stageId, stationId] = [event.stage.id, event.state.all('stations')[1].id];
  event.run('tabletennis.giveFirst', { stageId, stationId });
  event.run('tabletennis.callAutomatically', { stageId, automatic: true });
  event.run('tabletennis.giveFirst', { stageId, stationId });
  expect(hallScreen.view(event.stage, translatorFor(__dirname, 'en'), {})).toMatchObject({
    automatic: true,
    putFirst: [{ stationId, at: Date.parse(now) }],
  });
});
