import { BLANK, pressed, sentOf } from '../screens/parts/ring-draft';
import { Class, judges, refused, t } from '../trial.fixture';
import { ringView } from '../views/ring';

/** As a phone would: each key is pressed on the part of that position, from 1. */
function send(one, who, keys, { query = {}, ...rest } = {} as Record<string, object | string>) {
  const view = ringView(one.stage, t, query as never);
  const draft = keys.reduce((sheet, [at, key]) => pressed(sheet, view.parts[at - 1], key), BLANK);
  const input = JSON.parse(JSON.stringify(sentOf(view, { ...draft, ...rest })));
  one.run('sendSheet', { entryIds: [one.team(who).id], ...input });
}

const waiting = (one) => one.view('marks').fromRing;
const accept = (one, answers?) =>
  one.run('acceptSheets', { sheetIds: waiting(one).map(({ id }) => id) }, answers);
const marks = (...given) => given.map((mark, at) => [at + 1, mark]);

it('takes two judges’ marks exercise by exercise, and their yellow card once', () => {
  const three = Class.of('obedience-fci', 'OB 3', { judges: judges(2) }).start('a');
  const outcome = { yellow: 1 };
  send(three, 'a', marks(10, 9));
  accept(three);
  expect(three.verdict('a').state).toBe('running');
  send(three, 'a', marks(10, 9, 8, 8.5, 7, 9, 8, 7.5, 9, 8), { outcome });
  send(three, 'a', marks(10, 8.5, 8.5, 8, 7.5, 8.5, 8, 7, 9.5, 8), {
    outcome,
    query: { judge: '2' },
  });
  expect(three.verdict('a').state).toBe('running');
  accept(three);
  expect(three.view('marks').rows[0]).toMatchObject({ points: '254.75', grade: 'SG' });
  expect(waiting(three)).toEqual([]);
});

it('adds up Rally deductions, at most 10 a sign, and calls the next team at once', () => {
  const one = Class.of('rally-vdh-2027', 'RO 1').start('a', 'b');
  send(
    one,
    'a',
    [
      [2, 1],
      [2, 3],
      [7, 10],
      [7, 5],
    ],
    { time: '31576' },
  );
  expect(waiting(one)).toMatchObject([{ values: '86 · 3:15.76', detail: '2: −4, 7: −10' }]);
  expect(one.tables('ring')[0].rows.map((row) => row[2])).toEqual(['b']);
  expect(refused(() => one.run('close'))).toEqual(['closing.ringSheets']);
  accept(one);
  expect(one.verdict('a')).toMatchObject({ text: 'SG', time: 19_576 });
});

it('counts Hoopers faults for the chosen run, where no key is a clear round', () => {
  const one = Class.of('hoopers-vdh-2027', 'H1').start('a');
  send(one, 'a', []);
  send(
    one,
    'a',
    [
      [1, 5],
      [1, 5],
    ],
    { query: { run: '2' } },
  );
  accept(one);
  expect([1, 2].map((run) => one.verdict('a', run).text)).toEqual(['V0', 'SG10']);
});

it('asks before it changes the office’s figure, and accepts no sheet that was sent again', () => {
  const one = Class.of('rally-vdh-2027', 'RO 1').start('a').enter('a', '95 20000');
  send(one, 'a', [[1, 3]]);
  const sheetIds = waiting(one).map(({ id }) => id);
  send(one, 'a', [[1, 1]]);
  expect(refused(() => one.run('acceptSheets', { sheetIds }))).toEqual(['ring.gone']);
  expect(refused(() => accept(one, { confirm: false }))).toEqual(['ring.replaces']);
  one.run('discardSheets', { sheetIds: waiting(one).map(({ id }) => id) });
  expect([waiting(one), one.view('marks').rows[0].points]).toEqual([[], '95']);
});

it('refuses what the office could not type, and gives a reserve nothing of the team it replaces', () => {
  const one = Class.of('rally-vdh-2027', 'RO 1').start('a').add({ name: 'r', status: 'waiting' });
  expect(refused(() => send(one, 'a', [], { time: '37500' }))).toEqual(['sheet.seconds']);
  send(one, 'a', [], { outcome: { status: 'dns' } });
  one.run('replace', { entryIds: [one.team('a').id] });
  expect(waiting(one)).toEqual([]);
});
