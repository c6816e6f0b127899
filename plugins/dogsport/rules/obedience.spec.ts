import { publicTables } from '../documents/public-page';
import { Class, judges, refused, t } from '../trial.fixture';
import { earnsBadge } from './verdict';

const all = (mark, count = 9) => Array(count).fill(mark).join(' ');
const result = (own) => own.columns('standings', 'Points', 'Grade');

it('weights the marks by their coefficients, and gives no badge with a failed exercise', () => {
  const one = Class.of('obedience-tkamo', 'OB 1', { trilingual: false }).start('a');
  one.enter('a', '9 8.5 10 7,5 0 8 9.5 10 9');
  expect(one.columns('standings', 'Points', 'Grade', 'AKZ')).toEqual(['249.00 | sg / tb / mb | ']);
});

it.each(['4.5', '7.25', '11', 'x'])('refuses the mark %s and keeps the old one', (text) => {
  const one = Class.of('obedience-fci', 'OB 1').start('a');
  one.type('a', 'heel.0', '85');
  expect(refused(() => one.type('a', 'heel.0', text))).toEqual([
    text === 'x' ? 'sheet.notNumber' : 'sheet.notMark',
  ]);
  expect(one.verdict('a').sheet.boxes).toEqual({ 'heel.0': 8.5 });
});

it('takes the mean of two judges, and a yellow card once', () => {
  const three = Class.of('obedience-fci', 'OB 3', { judges: judges(2) }).start('a');
  const marks = '10 9 8 8.5 7 9 8 7.5 9 8 / 10 8.5 8.5 8 7.5 8.5 8 7 9.5 8';
  expect(result(three.enter('a', marks))).toEqual(['264.75 | V']);
  expect(result(three.enter('a', `${marks} yellow`))).toEqual(['254.75 | SG']);
  expect(result(three.enter('a', `${marks} yellow yellow`))).toEqual(['0.00 | DIS']);
  expect(result(three.enter('a', `${marks} red`))).toEqual(['0.00 | DIS']);
});

it('has cards only in class 3, and fouling only among Swiss beginners', () => {
  const one = Class.of('obedience-tkamo', 'OB 1').start('a');
  expect(refused(() => one.enter('a', `${all(8)} yellow`))).toEqual(['sheet.noCards']);
  expect(refused(() => one.enter('a', `${all(8)} foul`))).toEqual(['sheet.noFouling']);
});

it('reads each band as a lower bound', () => {
  const one = Class.of('obedience-fci', 'OB 1', { judges: judges(2) }).start('a', 'b', 'c', 'd');
  one.enter('a', all(8, 18)).enter('b', `${all(8, 8)} 7.5 ${all(8)}`);
  one.enter('c', all(6, 18)).enter('d', `${all(6, 17)} 5.5`);
  expect(result(one)).toEqual(['256.00 | V', '255.50 | SG', '192.00 | G', '191.50 | NB']);
  expect(one.places).toEqual(['a 1', 'b 2', 'c 3', 'd 4']);
});

describe('equal totals in class 3', () => {
  const [x, y] = ['8 8 9 8 9 9 8 8 8 8', '10 10 8 9 8 8 8 8 8 8'];

  it("go by heelwork, recall and square, whatever the judge's order", () => {
    const three = Class.of('obedience-fci', 'OB 3').start('y', 'x').enter('x', x).enter('y', y);
    three.run('exercises', { order: '10 9 8 7 6 5 4 3 2 1' });
    const { rows } = three.event.standings({}, three.stage.id);
    expect(rows.map(({ values }) => [values.points, values.tieSum])).toEqual([
      [267, 99],
      [267, 88],
    ]);
    expect(three.places).toEqual(['x 1', 'y 2']);
    expect(three.view('marks').columns[0].title).toBe('Distance control');
  });

  it('are flagged until a run-off orders them', () => {
    const three = Class.of('obedience-fci', 'OB 3').start('a', 'b', 'c');
    three.enter('a', x).enter('b', x).enter('c', y);
    expect(three.places).toEqual(['a 1', 'b 1', 'c 3']);
    expect(three.view('marks').runOffs).toEqual([1]);
    const order = ['b', 'a'].map((who) => three.team(who).id);
    three.event.run('decision.make', { stageId: three.stage.id, ranking: 'class', order });
    expect(three.places).toEqual(['b 1', 'a 2', 'c 3']);
    expect(three.view('marks').runOffs).toEqual([]);
  });
});

it('sets the general impression to 0 for fouling, which also costs the badge', () => {
  const beginners = Class.of('obedience-tkamo', 'OB B', { trilingual: false }).start('a');
  const marks = '8 7 7 8 8 7 7 7 7 9';
  const badge = () => earnsBadge(beginners.stage, beginners.team('a'));
  beginners.update('a', { badgeOrdered: true });
  expect([result(beginners.enter('a', marks)), badge()]).toEqual([['237.00 | sg / tb / mb'], true]);
  expect(beginners.columns('badges', 'Handler')).toEqual(['a']);
  expect([result(beginners.enter('a', `${marks} foul`)), badge()]).toEqual([
    ['219.00 | g / b / b'],
    false,
  ]);
  expect(beginners.columns('badges', 'Handler')).toEqual([]);
});

it('needs a reason to disqualify, and restores the result when that is lifted', () => {
  const one = Class.of('obedience-fci', 'OB 1').start('a').enter('a', all(9));
  const outcome = (values) =>
    one.event.run('dogsport.outcome', { matchId: one.startOf('a'), ...values });
  expect(refused(() => outcome({ status: 'dis' }))).toEqual(['sheet.needsReason']);
  outcome({ status: 'dis', reason: 'Aggression' });
  expect([result(one), one.places]).toEqual([['0.00 | DIS'], ['a -']]);
  outcome({});
  expect([result(one), one.places]).toEqual([['288.00 | V'], ['a 1']]);
});

it('scores a team out of competition or retired, and places neither', () => {
  const one = Class.of('obedience-fci', 'OB 1').start({ name: 'a', unranked: true }, 'b', 'c');
  one.enter('a', all(10)).enter('b', '9 9 ret').enter('c', all(7));
  expect(one.columns('standings', 'Place', 'Handler', 'Points', 'Grade')).toEqual([
    '1 | c | 224.00 | SG',
    '– | a | 320.00 | V',
    '– | b | 63.00 | ret',
  ]);
});

it('keeps an empty mark, a zero and a no-show apart on screen, in the ranking and in print', () => {
  const one = Class.of('obedience-fci', 'OB 1').start('empty', 'zero', 'absent');
  one.enter('empty', all(8)).enter('zero', `0 ${all(8, 8)}`);
  one.type('empty', 'sit.0', '');
  one.type('absent', 'sit.0', 'dns');
  expect(one.view('marks').rows.map(({ lines, state }) => [lines[0][0].text, state])).toEqual([
    ['', 'running'],
    ['0', 'scored'],
    ['dns', 'dns'],
  ]);
  expect(one.columns('details', 'Place', 'Handler', '1\nSit\n×3', 'Points', 'Grade')).toEqual([
    '1 | zero | 0 | 232.00 | SG',
    '– | absent | dns |  | dns',
    '– | empty | … |  | …',
  ]);
  expect(refused(() => one.run('close'))).toEqual(['closing.running']);
  expect(refused(() => one.enter('empty', all(8, 8)))).toEqual(['sheet.incomplete']);
});

it('asks before it replaces what another desk has just typed, or changes the judges under marks', () => {
  const one = Class.of('obedience-fci', 'OB 1').start('a');
  const unconfirmed = { confirm: false };
  one.type('a', 'sit.0', '9', { seen: '' }, unconfirmed);
  expect(refused(() => one.type('a', 'sit.0', '7', { seen: '' }, unconfirmed))).toEqual([
    'sheet.changedMeanwhile',
  ]);
  one.run('officials', { judges: judges(1) }, unconfirmed);
  expect(refused(() => one.run('officials', { judges: judges(2) }, unconfirmed))).toEqual([
    'sheet.rulesChange',
  ]);
});

it('takes the cost of a yellow card and the badge’s lowest mark from the settings', () => {
  const settings = { cards: true, yellowCost: 5, badges: true, passMark: 9.5 };
  const one = Class.of('obedience-fci', 'OB 1').set(settings).start('a');
  one.enter('a', `${all(9)} yellow`);
  expect([result(one), earnsBadge(one.stage, one.team('a'))]).toEqual([['283.00 | V'], false]);
});

it('shows the public a team’s marks, and never why it was disqualified', () => {
  const one = Class.of('obedience-fci', 'OB 1').start('a', 'b', 'c');
  one.enter('a', all(9)).enter('b', 'dis Aggression');
  const [scored, out, open] = ['a', 'b', 'c'].map((who) =>
    publicTables(one.team(who), one.stage, t),
  );
  expect(scored[1].rows.map(({ mark }) => mark).join(' ')).toBe(all(9));
  expect(out).toMatchObject([{ rows: [{ grade: 'DIS' }] }]);
  expect(JSON.stringify(out)).not.toContain('Aggression');
  expect(open).toEqual([]);
});
