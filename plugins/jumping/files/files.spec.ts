import { checkFormat, importEvent, problemKeys, refusalOf, writeFormat } from 'agon/sdk/testing';
import jumping from '..';
import { checkSettings } from '../checks';
import { breedingOf } from '../rules/pairs';
import { newClass } from '../show.fixture';
import { FFE_ENTRIES } from './entries.fixture';
import { ffeEntries } from './ffe-entries';

const imported = (text = FFE_ENTRIES, encoding: BufferEncoding = 'utf8') =>
  importEvent(jumping, Buffer.from(text, encoding));
const names = (event) =>
  event.stages.map(({ competition, entrants }) => [
    competition.name,
    ...entrants.map(({ name }) => name),
  ]);

describe('FFE entries', () => {
  it('give the classes, a rider’s horses, a horse’s riders and an entry under X', () => {
    const event = imported();
    expect(names(event)).toEqual([
      [
        '1 Amateur 2',
        'Aulne Léa & Quinessa',
        'Aulne Léa & Darique',
        'Frêne Léa & Quinessa',
        'X & X',
      ],
      ['2 Amateur 1', 'Aulne Léa & Darique'],
    ]);
    expect(breedingOf(event.stage.entrants[0])).toBe(
      '2016 Bai Jument, SF, Torello × Velina (Galando)',
    );
    expect(event.stage.event).toMatchObject({ name: 'Concours d’été', endDate: '2030-06-22' });
    expect(names(imported(`\ufeff${FFE_ENTRIES.replaceAll('\n', '\r\n')}`, 'utf16le'))).toEqual(
      names(event),
    );
  });

  it('ask once for a code’s format, and add nothing a second time', () => {
    const event = imported();
    const { id: stageId, competition } = event.stage;
    expect(problemKeys({ problems: checkSettings(event.stage) })).toEqual(['check.scale']);
    event.run('settings.update', { competitionId: competition.id, values: { jumpOffs: 1 } });
    event.run('jumping.learnScale', { stageId });
    const before = names(event);
    event.import(
      ffeEntries.read(Buffer.from(FFE_ENTRIES.replace('discipline="02"', 'code_bareme="238"'))),
    );
    expect(names(event)).toEqual([...before, ['3 Dressage']]);
    expect(event.stages.map((stage) => [stage.settings.jumpOffs, checkSettings(stage)])).toEqual(
      Array(3).fill([1, []]),
    );
  });

  it('name a value that cannot be read', () => {
    expect(
      problemKeys(refusalOf(() => imported(FFE_ENTRIES.replace('dossard="2"', 'dossard="deux"')))),
    ).toEqual(['ffe.noNumber']);
  });
});

it('writes FFECompet results in their fixed widths', () => {
  const event = imported();
  expect(problemKeys({ problems: checkFormat(event, 'ffe-results') })).toContain('ffe.noResults');
  const { id: stageId, competition, entrants } = event.stage;
  event.run('settings.update', {
    competitionId: competition.id,
    values: { jumpOffs: 1, prizes: '150 100' },
  });
  for (const [at, round, text] of [
    [0, 1, '70.12'],
    [1, 1, '71'],
    [2, 1, 'RT'],
    [3, 1, 'NS'],
    [0, 2, '35.10 k'],
    [1, 2, '41.77'],
  ] as const)
    event.run('jumping.ride', { stageId, entryIds: [entrants[at].id], round, text });
  const lines = Buffer.from(writeFormat(event, 'ffe-results')).toString().split('\r\n');
  expect(lines.map((line) => line.trimEnd())).toEqual([
    '0001/06/2030 12:00:00V024Agon',
    '01203077001SO01',
    '02  1  4',
    '20PDTJ    0123456  1',
    '21  1  3       10000021600000110000027700001',
    '05002160000021000001FI   0,00   0,00 71,000 41,770          1  150,00',
    '05001160000011000001FI   0,00   4,00 70,120 35,100          2  100,00',
    expect.stringMatching(/^05003160000011000002AB +0,00$/),
    expect.stringMatching(/^05004 {15}NP +0,00$/),
    '9900010',
    '',
  ]);
  expect([lines[0], ...lines.slice(5, 9)].map(({ length }) => length)).toEqual([
    121, 81, 81, 81, 81,
  ]);
});

it('says what the results file has no room for', () => {
  const keys = ({ event }) => problemKeys({ problems: checkFormat(event, 'ffe-results') });
  const puissance = newClass({ jumpOffs: 2, jumpOffClock: false }, 'A B');
  for (const round of [1, 2]) puissance.ride({ A: '0 30', B: '0 31' }, round);
  expect(keys(puissance)).not.toContain('ffe.twoRounds');
  expect(keys(puissance.ride({ A: '4 30' }, 3))).toContain('ffe.twoRounds');
  expect(keys(newClass({ scheme: 'teams' }, 'A B').ride({ A: '0 30' }))).toContain('ffe.noTeams');
});

describe('results by number', () => {
  const load = (show, text, timeFormat = 'SS.dc', answers?) =>
    show.run(
      'importResults',
      { round: 1, timeFormat, base64: Buffer.from(text).toString('base64') },
      answers,
    );

  it.each([
    ['SS.dcm', '1\t15.329', 1532],
    ['SS.dc', '\ufeffResults\r\n\r\nDossard;Cheval;Temps\r\n1;A;"64,82"\r\n', 6482],
    ['SS.d', '1,64.8', 6480],
    ['M:SS.d', '1;1:15.32', 7532],
    ['M:SS', '1;1:15', 7500],
  ])('are read as %s', (format, text, time) => {
    const show = newClass({}, 'A');
    load(show, text, format);
    expect(show.verdict('A').time).toBe(time);
  });

  it('keep keyed faults unless the file has penalties, and report unknown numbers', () => {
    const show = newClass({}, 'A B C').ride({ A: '70 k', B: '70 k' });
    const text = '1;60;\n2;61;8\n3;EL;\n9;60;';
    expect(problemKeys(refusalOf(() => load(show, text, 'SS.dc', { confirm: false })))).toEqual([
      'resultsFile.unknown',
      'resultsFile.replaces',
    ]);
    load(show, text);
    expect([...'ABC'].map((horse) => show.verdict(horse))).toMatchObject([
      { time: 6000, total: 400 },
      { total: 800 },
      { status: 'EL' },
    ]);
  });

  it('warn of a column of figures whose head is not known', () => {
    const refusal = refusalOf(() =>
      load(newClass({}, 'A'), 'Nr;Zeit;Fouten\n1;60;4', 'SS.dc', { confirm: false }),
    );
    expect(problemKeys(refusal)).toEqual(['resultsFile.doubtful']);
  });

  it.each([
    ['1;60\n2;1:15.32', 'resultsFile.noTime'],
    ['1;60\n1;61', 'resultsFile.twice'],
    ['A;60', 'resultsFile.noNumber'],
    ['7;60', 'resultsFile.noneKnown'],
    ['PK\x03\x04', 'resultsFile.isWorkbook'],
  ])('are refused whole for %j', (text, key) => {
    const show = newClass({}, 'A B');
    expect([problemKeys(refusalOf(() => load(show, text))), show.verdict('A')]).toEqual([
      [key],
      undefined,
    ]);
  });
});
