import * as XLSX from '@e965/xlsx';
import { newEvent, problemKeys } from 'agon/sdk/testing';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { FOLDER, quoits, t } from '../../../test/support/quoits';
import { entryValuesOf } from '../../kernel/entry-fields';
import { loadSport } from '../installed-sports';
import { Languages } from '../languages';
import { readFile } from './read-file';
import { sheetOfEntries, writeTables } from './write-table';

const languages = new Languages([loadSport(FOLDER)]);
const read = async (content, options = {}, sport = quoits) =>
  (await readFile(Buffer.from(content), sport, languages, { language: 'en', ...options })).imported;
const valuesIn = async (content, options?, sport?) => {
  const { entries, problems } = await read(content, options, sport);
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  return entries.map(({ values }) => values);
};
const told = async (content, options?) =>
  (await read(content, options)).problems.map(({ message }) => t(message));
const refusal = (content) => read(content).then(() => 'accepted', problemKeys);

const CLEAN =
  'Name,Club,Licence,Born,Weight,Hand\nZoé Müller,Cœur d’Or,00731,1990-03-14,61.5,left\nBo Dahl,"Hill, The",12,2001-11-02,80,right\n';
const EXPECTED = [
  {
    name: 'Zoé Müller',
    club: 'Cœur d’Or',
    licence: '00731',
    born: '1990-03-14',
    weight: 61.5,
    hand: 'left',
  },
  {
    name: 'Bo Dahl',
    club: 'Hill, The',
    licence: '12',
    born: '2001-11-02',
    weight: 80,
    hand: 'right',
  },
];
const GERMAN =
  'Meldeliste 2030;;;;;\r\n\r\nNAME ; Verein;Lizenz;Geburtstag;Gewicht;Hand\r\n Zoé  Müller ;Cœur d’Or;00731;14.03.1990;61,5;Links\r\n;;;;;\r\nBo Dahl;Hill, The;12;2.11.2001;80;Rechts';

function workbook(bookType) {
  const sheet = XLSX.utils.aoa_to_sheet([
    ['Inscriptions'],
    [],
    ['Nom', 'Club', 'Licence', 'Naissance', 'Poids', 'Main'],
    [
      'Zoé Müller',
      'Cœur d’Or',
      { t: 'n', v: 731, z: '00000' },
      { t: 'n', v: 32946, z: 'm/d/yy' },
      61.5,
      'Gauche',
    ],
    ['Bo Dahl', 'Hill, The', 12, '2 novembre 2001', 80, 'droite'],
  ]);
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([['Read me first']]), 'Cover');
  XLSX.utils.book_append_sheet(book, sheet, 'Entries');
  return XLSX.write(book, { type: 'buffer', bookType });
}

it.each([
  ['clean', CLEAN],
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['UTF-16 with tabs', iconv.encode(GERMAN.replaceAll(';', '\t'), 'utf-16le', { addBOM: true })],
  ['UTF-16 without a mark', iconv.encode(CLEAN, 'utf-16be')],
  ['Windows-1252, German, with a title', iconv.encode(GERMAN, 'windows-1252')],
  ['a declared separator', `sep=;\n${GERMAN}`],
  ['decomposed accents', CLEAN.normalize('NFD')],
  ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
  ['spaces before quotes', CLEAN.replaceAll(',"', ', "')],
  ['a repeated header', CLEAN.replace('\nBo', `\n${CLEAN.split('\n')[0]}\nBo`)],
  ['American dates', CLEAN.replace('1990-03-14', '3/14/1990').replace('2001-11-02', '11/2/2001')],
  [
    'spelled dates',
    CLEAN.replace('1990-03-14', '14. März 1990').replace('2001-11-02', '"Nov 2, 2001"'),
  ],
  ['a guarded licence', CLEAN.replace('00731', '"=""00731"""')],
  ['a row of sums', `${CLEAN}Total,,,,141.5,\n`],
  ['XLSX', workbook('xlsx')],
  ['XLS', workbook('biff8')],
])('reads the same entries from %s', async (_, content) => {
  expect(await valuesIn(content)).toEqual(EXPECTED);
});

describe('names', () => {
  const withFirstNames = { ...quoits, entries: { firstName: true } };

  it('come as a plain list', async () => {
    expect(await valuesIn('Zoé Müller\n\nBo Dahl\n')).toEqual([
      { name: 'Zoé Müller' },
      { name: 'Bo Dahl' },
    ]);
  });

  it.each([
    'Müller, Zoé\nDahl, Bo\n',
    'Name\nMüller, Zoé\nDahl, Bo\n',
    'Vorname;Nachname\nZoé;Müller\nBo;Dahl',
    'Name,Surname\nZoé,Müller\nBo,Dahl',
  ])('come in two parts: %j', async (text) => {
    expect(await valuesIn(text, {}, withFirstNames)).toEqual([
      { name: 'Müller', firstName: 'Zoé' },
      { name: 'Dahl', firstName: 'Bo' },
    ]);
  });

  it('are joined where the sport keeps whole names', async () => {
    expect(await valuesIn('Prénom;Nom\nZoé;Müller')).toEqual([{ name: 'Müller Zoé' }]);
  });

  it('are never guessed from an unknown column', async () => {
    const text = 'Who;Where\nBo;Hill';
    expect(problemKeys(await read(text))).toEqual(['table.noNameColumn']);
    expect(await valuesIn(text, { mapping: { who: 'name', 2: 'Verein' } })).toEqual([
      { name: 'Bo', club: 'Hill' },
    ]);
  });
});

it('names the line of a row with too many or too few cells, and of a bad cell', async () => {
  expect(await told('Name,Club,Weight\n\nA,Hill, The,70\n"B\nB",Dale\nC,Dale,heavy\n')).toEqual([
    expect.stringMatching(/^Line 3: The row has 4 cells/),
    expect.stringMatching(/^Line 4: The row has only 2 of 3/),
    'Line 6: Weight: “heavy” is not a number.',
  ]);
});

describe('a date that could be either way round', () => {
  const text = 'Name,Born\nA,01/02/2000\n';

  it.each([
    ['en', '2000-02-01', 'day'],
    ['en-US', '2000-01-02', 'month'],
  ])('follows the language %s, and says so', async (language, born, first) => {
    expect(await valuesIn(text, { language })).toEqual([{ name: 'A', born }]);
    expect(await told(text, { language })).toEqual([
      expect.stringContaining(`with the ${first} first`),
    ]);
  });

  it('is refused in a column that has both orders, or a year of two digits', async () => {
    expect(problemKeys(await read(`${text}B,13/01/2000\nC,01/13/2000`))).toEqual([
      'table.mixedDates',
    ]);
    expect(problemKeys(await read('Name,Born\nA,1.2.03'))).toEqual(['value.shortYear']);
  });
});

it('refuses what is no list', async () => {
  expect(await refusal('')).toEqual(['file.empty']);
  expect(await refusal(Buffer.concat([Buffer.from(CLEAN), Buffer.from([0xeb])]))).toEqual([
    'file.strayByte',
  ]);
  expect(await refusal('Name\n"Bo\nCy')).toEqual(['table.openQuote']);
  expect(await refusal(Buffer.from([0x89, 0x50, 0x4e, 0x47, 1, 2, 3, 4, 5]))).toEqual([
    'file.unknown',
  ]);
  expect(await refusal(workbook('xlsx').subarray(0, 900))).toEqual(['file.brokenSpreadsheet']);
  expect(await refusal(zipSync({ 'notes.txt': Buffer.from('hello') }))).toEqual([
    'file.brokenSpreadsheet',
  ]);
  expect(await refusal(`Name\n${'A\n'.repeat(20_200)}`)).toEqual(['entry.limit']);
});

describe('importing', () => {
  const entriesOf = (event) =>
    event.stages.flatMap((stage) =>
      stage.entrants.map((entrant) => [stage.competition.name, entryValuesOf(entrant)]),
    );

  it('spreads entries over competitions, and adds nobody twice', async () => {
    const event = newEvent(quoits);
    event.import(await read('Name;Klasse;Lizenz\nA;-60 kg;1\nB;+60 kg;2\nC;-60 kg;3'));
    event.import(await read('Name;Klasse;Lizenz\nA Married;-60 kg;1\nB;+60 kg;2\nC;-60 kg;4'));
    expect(entriesOf(event).map(([competition, { name }]) => `${competition}: ${name}`)).toEqual([
      '-60 kg: A Married',
      '-60 kg: C',
      '-60 kg: C',
      '+60 kg: B',
    ]);
  });

  it.each([
    ['csv', 'de'],
    ['csv', 'en'],
    ['xlsx', 'fr'],
  ])('reads back its own %s in %s, with formulas as text', async (format, language) => {
    const [source, copy] = [newEvent(quoits), newEvent(quoits)];
    source.add([
      ...EXPECTED,
      { name: '=1+1', club: '@SUM(A1); "x"', paid: true, status: 'waiting', absentRounds: [1, 3] },
    ]);
    const bytes = await writeTables(
      [sheetOfEntries(quoits, source.stages, languages.translator(language, 'quoits'))],
      format,
      language,
    );
    const cells = Object.values(XLSX.read(bytes).Sheets).flatMap((sheet) => Object.values(sheet));
    expect(cells.filter((cell) => cell.f)).toEqual([]);
    copy.import(await read(bytes));
    expect(entriesOf(copy)).toEqual(entriesOf(source));
  });
});
