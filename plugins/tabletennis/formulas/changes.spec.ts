import { newEvent, problemKeys, refusalOf, translatorFor } from 'agon/sdk/testing';
import { command, eventOf, formulaOf, idOf, linesOf } from '../examples.fixture';
import {
  numberOf,
  orderOf,
  play,
  poolsOf,
  resultsOf,
  score,
  setFormula,
} from '../examples.fixture';
import tabletennis from '../index';
import { pointsOf, starters } from '../strength';
import { formulaScreen } from '../views/formula';
import { nextPool } from '../views/scores';

const t = translatorFor(`${__dirname}/..`);
const firstTwo = { takes: 2, perPool: true };
const twoBrackets = formulaOf({ poolCount: 4 }, firstTwo, {});
const keysOf = (work) => problemKeys(refusalOf(work));

describe('a late entry', () => {
  it('goes to the next slot of the snake, as last of a pool whose results stay', () => {
    const event = eventOf(10, formulaOf({ poolCount: 3 }));
    play(event);
    const before = resultsOf(event.stage);
    const [entryId] = event.add([{ name: 'P11', points: 3000 }]);
    const move = { stageId: event.stage.id, entryId, groupId: nextPool(event.stage).id };
    event.run('group.move', move, { confirm: false });
    expect(poolsOf(event)[1]).toEqual([2, 5, 8, 11]);
    expect(resultsOf(event.stage)).toEqual(before);
    play(event);
    expect(resultsOf(event.stage)).toEqual([...before, '2-11', '5-11', '8-11'].sort());
  });

  it('takes a bye whose holder has not played, and all results stay', () => {
    const event = eventOf(6, formulaOf({}, { kind: 'placement' }));
    play(event, 0, { rounds: 1 });
    score(event, 2, 3, '5 5 5');

    event.add(['P7', 'P8']);
    command(event, 'takeBye', 0, 7);
    expect(linesOf(event.stage)).toEqual([1, 7, 5, 4, 3, 6, 0, 2]);
    expect(resultsOf(event.stage)).toEqual(['2-3', '3-6', '4-5']);
    expect(keysOf(() => command(event, 'takeBye', 0, 7))).toEqual(['late.alreadyIn']);
    expect(keysOf(() => command(event, 'takeBye', 0, 8))).toEqual(['late.noBye']);
  });
});

describe('a changed formula', () => {
  function inBrackets(settings = {}) {
    const event = eventOf(16, twoBrackets, { settings });
    play(event);
    for (const at of [1, 2]) play(event, at, { rounds: 2, upsets: ['8-2', '7-2', '6-2', '5-2'] });
    return event;
  }

  it('warns, and keeps the lines and results of brackets that get the same players', () => {
    const event = inBrackets({ lines: 'federal' });
    const before = event.stages.map(resultsOf);
    const formula = formulaOf({ poolCount: 4 }, { ...firstTwo, kind: 'placement' }, {});
    expect(keysOf(() => setFormula(event, formula, { confirm: false }))).toEqual(['stage.replans']);
    setFormula(event, formula);
    expect(event.stages.map(resultsOf)).toEqual(before);
    play(event, 1);
    expect(resultsOf(event.stages[1])).toHaveLength(12);
  });

  it('keeps a match on its table', () => {
    const event = inBrackets();
    event.run('station.add', { count: 2 });
    event.run('slot.fill', { evenResting: true });
    setFormula(event, formulaOf({ poolCount: 4 }, { ...firstTwo, thirdPlace: true }, {}));
    const tables = event.stages
      .slice(1)
      .map((stage) => stage.placementOf(stage.groups[0].matches.at(-1).id).station);
    expect(tables).toEqual(['1', '2']);
  });

  it('rebuilds a bracket of other players from the pools, and can be undone', () => {
    const event = inBrackets();
    const before = event.stages.map(resultsOf);
    setFormula(event, formulaOf({ poolCount: 4 }, firstTwo, { takes: 1, perPool: true }));
    expect(event.stages[2].field.map(numberOf)).toEqual([9, 10, 11, 12]);
    expect(event.stages.map(resultsOf)).toEqual([before[0], before[1], ['10-11', '9-12']]);
    event.undo();
    expect(event.stages.map(resultsOf)).toEqual(before);
  });

  it('keeps a replacement made by hand', () => {
    const event = eventOf(12, formulaOf({ poolCount: 4 }, firstTwo));
    play(event);
    event.draw({ stageId: event.stages[1].id });
    command(event, 'group.swap', 1, 8, 9);
    play(event, 1);
    const before = resultsOf(event.stages[1]);
    setFormula(event, formulaOf({ poolCount: 4 }, { ...firstTwo, thirdPlace: true }));
    expect(resultsOf(event.stages[1])).toEqual(before);
    expect(event.stages[1].field.map(numberOf).sort()).toEqual([1, 2, 3, 4, 5, 6, 7, 9]);
  });

  it('must keep the number of pools once they have a result', () => {
    const event = eventOf(16, twoBrackets);
    setFormula(event, formulaOf({ poolCount: 2 }, firstTwo));
    expect(poolsOf(event)).toHaveLength(2);
    score(event, 1, 4, 'A');
    expect(keysOf(() => setFormula(event, twoBrackets))).toEqual(['formula.poolCount']);
    expect(keysOf(() => setFormula(event, formulaOf({}, {})))).toEqual(['formula.poolCount']);
    expect(keysOf(() => setFormula(event, formulaOf({ poolCount: 2 }, {}, {})))).toEqual([
      'formula.restNotLast',
    ]);
  });
});

describe('a swapped player', () => {
  it('costs two pools only the matches of those two', () => {
    const event = eventOf(6, formulaOf({ poolCount: 2 }));
    play(event);
    command(event, 'group.swap', 0, 5, 6);
    expect(poolsOf(event)).toEqual([
      [1, 4, 6],
      [2, 3, 5],
    ]);
    expect(resultsOf(event.stage)).toEqual(['1-4', '2-3']);
  });

  it('costs a bracket only what followed from those lines', () => {
    const event = eventOf(8, formulaOf({}, {}));
    play(event);
    const before = resultsOf(event.stage);
    command(event, 'group.swap', 0, 1, 8);
    expect(resultsOf(event.stage)).toEqual(before);
    command(event, 'group.swap', 0, 6, 7);
    expect(resultsOf(event.stage)).toEqual(['1-4', '1-8', '4-5']);
    event.add(['P9']);
    command(event, 'group.swap', 0, 5, 9);
    expect(linesOf(event.stage)).toEqual([8, 1, 9, 4, 3, 7, 6, 2]);
    expect(resultsOf(event.stage)).toEqual(['1-8']);
  });
});

describe('a correction', () => {
  it('in a bracket clears later matches only for a new winner, and asks first', () => {
    const event = eventOf(8, formulaOf({}, {}));
    play(event);
    score(event, 4, 5, '3-2', 0, { confirm: false });
    expect(resultsOf(event.stage)).toHaveLength(7);
    expect(keysOf(() => score(event, 5, 4, '3-2', 0, { confirm: false }))).toEqual([
      'command.clears',
    ]);
    score(event, 5, 4, '3-2');
    expect(resultsOf(event.stage)).toEqual(['1-8', '2-3', '2-7', '3-6', '5-4']);
  });

  it('in a pool says who moves, and swaps only their lines of a drawn bracket', () => {
    const event = eventOf(16, twoBrackets, { settings: { lines: 'federal' } });
    play(event);
    play(event, 1, { rounds: 1 });
    const [lines, results] = [linesOf(event.stages[1]), resultsOf(event.stages[1])];
    const follow = () => event.run('tabletennis.followPools', { stageId: event.stages[1].id });
    expect(keysOf(follow)).toEqual(['correction.nothing']);
    expect(problemKeys(score(event, 9, 8, '5 5 5'))).toEqual(['stage.nowDiffers']);
    follow();
    expect(linesOf(event.stages[1])).toEqual(lines.map((number) => (number === 8 ? 9 : number)));
    expect(resultsOf(event.stages[1])).toEqual(results.filter((text) => !text.endsWith('-8')));
    expect(problemKeys(score(event, 9, 8, '6 6 6'))).toEqual([]);
  });
});

describe('further competitions', () => {
  const knockout = formulaOf({}, {});
  function prepare(event, numbers, input) {
    const players = numbers.map((number) => idOf(event, number));
    event.run('tabletennis.prepare', {
      stageId: event.stage.id,
      formula: knockout,
      players,
      ...input,
    });
    return event.stages.at(-1);
  }

  it('share their people, who can withdraw from all at once', () => {
    const event = eventOf(4, knockout);
    const second = prepare(event, [2, 3, 4], { name: 'B' });
    expect(event.state.all('players')).toHaveLength(4);
    expect(formulaScreen.view(second, t, {})).toMatchObject({
      candidates: [false, true, true, true].map((isIn) => ({ isIn })),
    });
    expect(keysOf(() => prepare(event, [1], { name: 'b' }))).toEqual(['competition.nameTaken']);
    event.draw({ stageId: second.id });
    command(event, 'withdrawEverywhere', 0, 2);
    for (const at of [0, 1]) play(event, at);
    expect(event.stages.map(resultsOf)).toEqual([['1-3', '1-4'], ['3-4']]);
    expect(orderOf(event, 'bracket', 1)).toEqual([3, 2, 4]);
  });

  it('make pairs as strong as the sum of their points', () => {
    const event = eventOf(6, knockout);
    const doubles = prepare(event, [1, 6, 2, 3], { name: 'Doubles', doubles: true });
    expect(starters(doubles).map((pair) => `${pair.name} ${pointsOf(pair)}`)).toEqual([
      'P2 / P3 3997',
      'P1 / P6 3995',
    ]);
    expect(keysOf(() => prepare(event, [4], { stageId: doubles.id }))).toEqual(['pair.odd']);
    expect(keysOf(() => prepare(event, [4, 1], { stageId: doubles.id }))).toEqual(['pair.twice']);
  });

  it('part pairs that have just one of their clubs in common', () => {
    const clubs = { 1: 'Ping', 2: 'Pong', 7: 'Ping', 8: 'Spin' };
    const event = eventOf(12, knockout, { valuesOf: (number) => ({ club: clubs[number] ?? '' }) });
    const players = event.stage.entrants.map(({ id }) => id);
    const formula = formulaOf({ poolCount: 2 });
    const input = { stageId: event.stage.id, formula, players, name: 'Doubles', doubles: true };
    event.run('tabletennis.prepare', input);
    event.draw({ stageId: event.stages.at(-1).id });
    // The snake alone would put the first and the fourth pair together.
    expect(
      event.stages.at(-1).groups.map(({ entrants }) => entrants.map(({ name }) => name)),
    ).toEqual([
      ['P1 / P2', 'P5 / P6', 'P9 / P10'],
      ['P3 / P4', 'P7 / P8', 'P11 / P12'],
    ]);
  });

  it('give the first its name once there is a second, so that their sheets can be told apart', () => {
    const event = eventOf(4, knockout);
    prepare(event, [1, 2], { name: 'B', unnamed: 'Main' });
    prepare(event, [3, 4], { name: 'C', unnamed: 'Other' });
    expect(event.stages.map(({ competition }) => competition.name)).toEqual(['Main', 'B', 'C']);
  });

  it('can be prepared before check-in, and draw only those who came', () => {
    const event = newEvent(tabletennis);
    event.add(['P1', 'P2', 'P3'].map((name) => ({ name, checkedIn: false })));
    const { id } = prepare(event, [1, 2, 3], { name: 'Later' });
    command(event, 'checkInEverywhere', 0, 2, 3);
    event.draw({ stageId: id });
    expect(event.stages.at(-1).field.map(numberOf).sort()).toEqual([2, 3]);
  });

  it('invent pairs for a rehearsal', () => {
    const { stage } = newEvent(tabletennis, { settings: { doubles: true }, entries: 2 });
    expect(stage.entrants.map(({ people }) => people.length)).toEqual([2, 2]);
  });

  it('keep two namesakes of one club apart, and put those not picked on the waiting list', () => {
    const event = newEvent(tabletennis);
    const [first, second] = event.add(['Martin', 'Martin', 'Petit']);
    const input = { stageId: event.stage.id, formula: knockout, players: [second, first] };
    event.run('tabletennis.prepare', input);
    expect(event.stage.entrants.map(({ status }) => status)).toEqual([
      'active',
      'active',
      'waiting',
    ]);
  });
});

it('saves formulas by name, and replaces one of the same name', () => {
  const event = newEvent(tabletennis);
  const stageId = event.stage.id;
  for (const poolCount of [2, 3])
    event.run('tabletennis.saveFormula', {
      stageId,
      name: 'Club',
      ...formulaOf({ poolCount }, {}),
    });
  const [saved, ...others] = event.state.all('records');
  expect([saved.fields, others]).toMatchObject([{ name: 'Club', poolCount: 3 }, []]);
  event.run('tabletennis.removeFormula', { stageId, formulaId: saved.id });
  expect(event.state.all('records')).toEqual([]);
});

it('keeps the length of the final when a bracket is rebuilt at another size', () => {
  const event = eventOf(12, formulaOf({ poolCount: 4 }, { takes: 4 }));
  play(event);
  const stageId = event.stages[1].id;
  event.draw({ stageId });
  event.run('settings.update', { stageId, round: 2, values: { gamesToWin: 4 } });
  setFormula(event, formulaOf({ poolCount: 4 }, { takes: 8 }));
  expect(event.stages[1].rounds.map(({ settings }) => settings.gamesToWin)).toEqual([3, 3, 4]);
});
