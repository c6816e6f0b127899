import { referencePath } from 'agon/sdk/testing';
import { agon } from '../../../test/support/program';

const run = (command) =>
  agon([command, referencePath('jumping/start-list-80cm.csv'), '--sport', 'jumping', '--json'])
    .json;

it('reads a Spanish club’s start list, and draws it with every rider and horse spaced', () => {
  const { entries } = run('entries');
  const distinct = (of) => new Set(entries.map(of)).size;
  expect([
    entries.length,
    distinct(({ name }) => name.split(' & ')[0]),
    distinct(({ fields }) => fields.animal),
  ]).toEqual([47, 46, 42]);
  const names = run('draw').rounds[0].matches.map(({ sides }) => sides[0][0].split(' & '));
  const tooSoon = names.filter((own, at) =>
    names.slice(Math.max(0, at - 5), at).some((other) => other.some((name) => own.includes(name))),
  );
  expect([names.length, tooSoon]).toEqual([47, []]);
});
