import { evening, quoits, refused } from '../../../test/support/quoits';
import { copyOperation } from '../copying';
import { LocalEvent } from '../local-event';

it('tidies a name and gives the next number', () => {
  const { event } = evening([{ name: '  Zoe\u0301   Dahl ', number: 7 }, 'Bo']);
  expect(event.stage.entrants.map(({ name, number }) => [name, number])).toEqual([
    ['Zoé Dahl', 7],
    ['Bo', 8],
  ]);
});

it.each([
  [{ name: ' ' }, 'value.required'],
  [{ name: 'x'.repeat(201) }, 'value.tooLong'],
  [{ name: 'E', number: 0 }, 'value.tooSmall'],
  [{ name: 'E', born: '2023-02-29' }, 'value.notDate'],
  [{ name: 'E', shoe: 42 }, 'value.unknown'],
])('refuses %j', (values, key) => {
  expect(refused(() => evening().event.add([values]))).toEqual([key]);
});

it('sees a namesake through case, accents and word order', () => {
  const add = () => {
    const { event } = evening(['Zoé Dahl']);
    event.run(
      'entry.add',
      { competitionId: event.stage.competition.id, entries: [{ name: 'DAHL zoe' }] },
      { confirm: false },
    );
  };
  expect(refused(add)).toEqual(['entry.namesake']);
});

it('draws only those who are checked in, active and not absent', () => {
  const { event, pairs } = evening([
    'A',
    'B',
    { name: 'C', checkedIn: false },
    { name: 'D', status: 'waiting' },
    { name: 'E', absentRounds: [1] },
  ]);
  event.draw();
  expect(pairs(1)[0].split('-').sort()).toEqual(['A', 'B']);
  expect(event.stage.round(1).byes).toEqual([]);
});

it('makes a late entry absent for the rounds that have begun', () => {
  const { event, play, entrant } = evening();
  play(1, 'A-B', '21:0');
  play(2, 'A-C');
  event.add(['Late']);
  expect(entrant('Late').absentRounds).toEqual([1]);
});

it('keeps the results of somebody who withdraws, and counts them absent if they return', () => {
  const { event, play, update, entrant, places } = evening();
  play(1, 'A-B', '21:0');
  update('A', { status: 'withdrawn' });
  expect([1, 2].map((round) => event.stage.attends(entrant('A'), round))).toEqual([true, false]);
  play(2, 'C-D', '21:20');
  expect(places()[0]).toBe('1 A');
  update('A', { status: 'active' });
  expect(entrant('A').absentRounds).toEqual([2]);
});

it('protects an entry that is drawn', () => {
  const { event, play, update, ids } = evening();
  play(1, 'A-B');
  expect(refused(() => event.run('entry.remove', { entryIds: ids('A') }))).toEqual([
    'entry.hasMatch',
  ]);
  expect(refused(() => update('A', { absentRounds: [1] }))).toEqual(['entry.roundLocked']);
  expect(refused(() => update('A', { checkedIn: false }))).toEqual(['entry.alreadyDrawn']);
});

it("protects an entry that one of the sport's lists names", () => {
  const { event, ids } = evening();
  event.run('record.add', { list: 'families', values: { members: ids('A', 'B') } });
  expect(refused(() => event.run('entry.remove', { entryIds: ids('A') }))).toEqual([
    'entry.inRecord',
  ]);
});

it('gives a substitute the results, and each round the name of who played', () => {
  const { event, play, ids, places } = evening();
  const [entryId] = ids('A');
  play(1, 'A-B', '21:0');
  event.run('entry.substitute', { entryId, fromRound: 2, values: { name: 'Sub' } });
  expect(places()[0]).toBe('1 Sub');
  expect([1, 2].map((round) => event.stage.nameIn(entryId, round))).toEqual(['A', 'Sub']);
});

it('numbers by name without touching the draw', () => {
  const { event, pairs } = evening(['D', 'b', 'Á', 'C']);
  event.draw();
  const drawn = pairs(1);
  event.run('entry.number', { competitionId: event.stage.competition.id, by: 'name', first: 11 });
  expect(event.stage.entrants.map(({ number }) => number)).toEqual([14, 12, 11, 13]);
  expect(pairs(1)).toEqual(drawn);
});

it.each([true, false])('copies an event without its games, entries: %s', (withEntries) => {
  const { event, play, update } = evening();
  event.run('settings.update', { values: { target: 15 } });
  play(1, 'A-B', '15:0');
  update('A', { status: 'withdrawn', paid: true });
  const copy = new LocalEvent(quoits);
  copy.perform(copyOperation(event.state, { name: 'Next', date: '2030-06-08', withEntries }));
  expect([copy.stage.settings.target, copy.stage.rounds]).toEqual([15, []]);
  expect(copy.stage.entrants.map(({ status, paid }) => [status, paid])).toEqual(
    Array(withEntries ? 4 : 0).fill(['active', false]),
  );
  copy.add(['E', 'F']);
  expect(copy.draw().entry.type).toBe('draw');
});

it('enters the same person in a second competition, once, with a free number', () => {
  const { event, ids, update } = evening(['A', 'B']);
  event.run('competition.add', { name: 'Veterans' });
  const competitionId = event.stages[1].competition.id;
  event.run('entry.add', { competitionId, entries: [{ name: 'Z' }] });
  for (const names of [['B'], ['A', 'B']])
    event.run('entry.copy', { entryIds: ids(...names), competitionId });
  update('A', { name: 'Ann' });
  expect(event.stages[1].entrants.map(({ number, name }) => `${number} ${name}`)).toEqual([
    '1 Z',
    '2 B',
    '3 Ann',
  ]);
  expect(event.state.count('players')).toBe(3);
});

it.each([
  [{ way: 'capitals' }, "L'HOËST-ÉTÉ $"],
  [{ way: 'initials' }, "L'Hoëst-Été $"],
  [{ way: 'replace', find: '$', replacement: '$&' }, "l'hoËST-été $&"],
])('rewrites a column: %j', (how, expected) => {
  const { event } = evening(["l'hoËST-été $"]);
  event.run('entry.rewrite', { entryIds: [event.stage.entrants[0].id], field: 'name', ...how });
  expect(event.stage.entrants[0].name).toBe(expected);
});
