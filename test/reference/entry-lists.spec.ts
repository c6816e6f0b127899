// Real entry lists of two sports, through the one decoding path.

import { referencePath } from 'agon/sdk/testing';
import { agon, quoitsPlugin } from '../support/program';

const read = (file, ...maps) =>
  agon([
    'entries',
    referencePath(file),
    '--json',
    '--plugin',
    quoitsPlugin(),
    ...maps.flatMap((map) => ['--map', map]),
  ]).json.entries;

it('reads 61 starters in four classes and 10 withdrawn from an obedience trial', () => {
  const entries = read('dogsport/interland-2024-entries.csv', 'handler=name', 'nr=licence');
  const count = (start) =>
    entries.filter(({ competition }) => competition.startsWith(start)).length;
  expect([entries.length, ...['OB B', 'OB 1', 'OB 2', 'OB 3', 'XX'].map(count)]).toEqual([
    71, 8, 25, 12, 16, 10,
  ]);
  expect(entries.filter(({ fields }) => fields.licence === '000')).toHaveLength(9);
});

it('reads 47 starts of 46 riders on 42 horses from a jumping class', () => {
  const entries = read(
    'jumping/start-list-80cm.csv',
    'orden=number',
    'jinete=name',
    'caballo=club',
  );
  const distinct = (field) => new Set(entries.map((entry) => entry[field])).size;
  expect([entries.length, distinct('name'), distinct('club')]).toEqual([47, 46, 42]);
});
