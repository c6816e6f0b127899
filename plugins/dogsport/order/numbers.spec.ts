import fc from 'fast-check';
import { Class, refused } from '../trial.fixture';

function twoClasses(settings = {}) {
  const one = Class.of('hoopers-vdh-2023', 'H1');
  one.event.run('settings.update', { values: settings });
  const two = one.other('H2').add('x', 'y');
  one.start('a', 'b', 'c');
  two.run('keepOrder');
  return [one, two];
}

it('runs numbers through the classes from an offset, and gives a late entry the next of the event', () => {
  const [one, two] = twoClasses({ numbering: 'running', offset: 30 });
  expect(one.add('d').numbers).toEqual(['a 31', 'b 32', 'c 33', 'd 36']);
  expect(two.numbers).toEqual(['x 34', 'y 35']);
  one.run('renumber');
  expect([one.numbers.at(-1), two.numbers]).toEqual(['d 34', ['x 35', 'y 36']]);
});

it('gives each class a block, and shifts those between when a number is typed', () => {
  const [one, two] = twoClasses();
  expect([one.add('d').numbers, two.numbers]).toEqual([
    ['a 101', 'b 102', 'c 103', 'd 104'],
    ['x 201', 'y 202'],
  ]);
  one.update('d', { number: 102 });
  expect(one.numbers).toEqual(['a 101', 'd 102', 'b 103', 'c 104']);
  one.update('a', { number: 150 });
  expect(one.numbers).toEqual(['a 150', 'd 102', 'b 103', 'c 104']);
  expect(refused(() => one.update('a', { number: 201 }))).toEqual(['entry.numberTaken']);
  one.run('move', { entryIds: [one.team('c').id], position: 1 });
  expect(one.numbers).toEqual(['c 104', 'a 150', 'd 102', 'b 103']);
});

it('refuses a class that outgrows its block', () => {
  const [one] = twoClasses();
  expect(refused(() => one.set({ blockTo: 103 }).add('d'))).toEqual(['order.blockFull']);
});

it("puts a late entry in a placeholder's place, or before the bitches in season", () => {
  const [one] = twoClasses();
  one.run('placeholder', { name: 'Free' });
  one.add({ name: 'hot', inSeason: true }, 'first', 'second');
  expect(one.numbers.slice(3)).toEqual(['first 104', 'second 106', 'hot 105']);
});

it("leaves a gap for a withdrawal, and lets the first reserve inherit a no-show's number", () => {
  const [one] = twoClasses();
  one.add(
    { name: 'r2', status: 'waiting', waitingRank: 2 },
    { name: 'r1', status: 'waiting', waitingRank: 1 },
  );
  one.update('b', { status: 'withdrawn' });
  expect(one.view('order').gaps).toEqual([102]);
  one.run('replace', { entryIds: [one.team('a').id] });
  one.update('r2', { status: 'active' });
  expect(one.numbers).toEqual(['r1 101', 'c 103', 'r2 104']);
});

it('takes a late entry and a class change after results, unless that team has one', () => {
  const [one, two] = twoClasses();
  one.enter('a', '0');
  two.enter('x', '0', '0');
  one.moveTo('b', two);
  expect([one.numbers, two.numbers]).toEqual([
    ['a 101', 'c 103'],
    ['x 201', 'y 202', 'b 203'],
  ]);
  expect([1, 2].map((run) => two.verdict('b', run).state)).toEqual(['dns', 'open']);
  expect(refused(() => one.moveTo('a', two))).toEqual(['entry.hasMatch']);
});

it('sends a bitch that comes into season to the end with her number', () => {
  const [one] = twoClasses();
  one.update('a', { inSeason: true });
  expect(one.numbers).toEqual(['b 102', 'c 103', 'a 101']);
});

it('gives a team that is entered in a second class a number of that class', () => {
  const [one, two] = twoClasses();
  one.event.run('entry.copy', {
    entryIds: [one.team('a').id],
    competitionId: two.stage.competition.id,
  });
  expect([one.numbers[0], two.numbers[2]]).toEqual(['a 101', 'a 203']);
  expect(refused(() => two.add({ name: 'p', number: 250 }, { name: 'q', number: 102 }))).toEqual([
    'entry.numberTaken',
  ]);
});

it('drops the unused placeholders when a class is closed', () => {
  const [one] = twoClasses();
  for (const name of ['Free', 'Free']) one.run('placeholder', { name });
  one.update(105, { name: 'late', animal: 'Nox' });
  one.run('close');
  expect(one.numbers.slice(3)).toEqual(['late 105']);
});

it('keeps the result of a team that withdraws between its runs', () => {
  const [one] = twoClasses();
  one.enter('a', '5').update('a', { status: 'withdrawn' });
  expect([1, 2].map((run) => one.verdict('a', run).text)).toEqual(['V5', 'dns']);
});

it('renumbers and reorders nobody, whoever comes, goes or changes class', () => {
  const steps = fc.array(
    fc.tuple(fc.constantFrom('add', 'import', 'withdraw', 'move'), fc.nat(1), fc.nat()),
    { maxLength: 12 },
  );
  fc.assert(
    fc.property(fc.constantFrom('block', 'running'), steps, (numbering, all) => {
      const classes = twoClasses({ numbering });
      all.forEach(([step, at, pick], count) => {
        const own = classes[at];
        const before = classes.map(({ numbers }) => numbers);
        const who = /add|import/.test(step)
          ? `n${count}`
          : own.order[pick % own.order.length].player.name;
        if (step === 'add') own.add(who);
        else if (step === 'import')
          own.event.import({ entries: [{ values: { name: who }, competition: own.name }] });
        else if (own.order.length === 1) return;
        else if (step === 'move') own.moveTo(who, classes[1 - at]);
        else own.update(who, { status: 'withdrawn' });
        const others = (lines) => lines.filter((line) => !line.startsWith(`${who} `));
        expect(classes.map(({ numbers }) => others(numbers))).toEqual(before.map(others));
        const numbers = classes.flatMap(({ order }) => order.map(({ number }) => number));
        expect(new Set(numbers.filter(Boolean)).size).toBe(
          before.flat().length + ({ withdraw: -1, move: 0 }[step] ?? 1),
        );
      });
    }),
    { numRuns: 40, seed: 1 },
  );
});
