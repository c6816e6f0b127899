import { searchNames, searchText } from './search';

const PEOPLE = [
  'Kleinmüller Eva',
  'Müllerson Jan',
  'Otto Karl Müller',
  'Müller Anna',
  "L'Hoëst Paul",
  'Miller Ann',
  'Strauß Bo',
  '李小龙',
  'Иванов Пётр',
];
const find = (query, limit = 5) =>
  searchNames(
    PEOPLE.map((name) => searchText([name])),
    query,
    limit,
  ).map((at) => PEOPLE[at]);

it('puts a whole word first, then a beginning, then a typo', () => {
  expect(find('muller')).toEqual([
    'Müller Anna',
    'Otto Karl Müller',
    'Müllerson Jan',
    'Miller Ann',
  ]);
  expect(find('muller', 1)).toEqual(['Müller Anna']);
});

it.each(['anna mul', 'Muler Anna', 'Mulller Anna', 'Mluler Anna', 'Mueller Anna'])(
  'finds Anna Müller from %s',
  (query) => {
    expect(find(query)[0]).toBe('Müller Anna');
  },
);

it.each([
  ['lhoest', "L'Hoëst Paul"],
  ['strauss', 'Strauß Bo'],
  ['小龙', '李小龙'],
  ['иванав', 'Иванов Пётр'],
])('finds %s', (query, name) => {
  expect(find(query)).toEqual([name]);
});

it.each(['Mxllxr', '.*', '(', ''])('finds nobody for %j', (query) => {
  expect(find(query)).toEqual([]);
});
