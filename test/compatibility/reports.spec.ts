// What programs may rely on, as committed reports. `npm run report` adds what is new; a line that is
// gone is a break, and stays a failure until somebody has judged it and taken it out by hand.

import fs from 'node:fs';
import path from 'node:path';
import supertest from 'supertest';
import { agon, ROOT } from '../support/program';
import { Server } from '../support/server';
import { httpFacts } from './http-facts';
import { sdkFacts } from './sdk-facts';

function expectAsReported(name, facts) {
  const file = path.join(ROOT, 'test/compatibility/reports', name);
  const read = () => fs.readFileSync(file, 'utf8').split('\n').filter(Boolean);
  if (process.env.npm_lifecycle_event === 'report')
    fs.writeFileSync(file, `${[...new Set([...read(), ...facts])].sort().join('\n')}\n`);
  const [now, reported] = [new Set(facts), new Set(read())];
  expect({
    broken: [...reported].filter((fact) => !now.has(fact)),
    unreported: facts.filter((fact) => !reported.has(fact)),
  }).toEqual({ broken: [], unreported: [] });
}

it("keeps the SDK's types, and documents each export", () => {
  const { facts, undocumented } = sdkFacts();
  expect(undocumented).toEqual([]);
  expectAsReported('sdk.txt', facts);
});

it('keeps the routes and their inputs', async () => {
  const { url } = await new Server([]).start();
  expectAsReported('http.txt', httpFacts((await supertest(url).get('/api/openapi.json')).body));
});

it("keeps the command line's flags, and what each sport offers", () => {
  function flagsOf(command) {
    const [own, below = ''] = agon([...command, '--help']).stdout.split('Commands:');
    const parts = [...below.split('Example:')[0].matchAll(/^ {2}(?!help)([\w-]+)/gm)].map(
      ([, part]) => part,
    );
    return [
      ...[...own.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) =>
        ['agon', ...command, flag].join(' '),
      ),
      ...parts.flatMap((part) => flagsOf([...command, part])),
    ];
  }
  const offers = agon(['sports', '--json']).json.sports.flatMap(({ id, ...lists }) =>
    Object.entries(lists).flatMap(([list, ids]) => ids.map((one) => `${id} ${list} ${one}`)),
  );
  expectAsReported('command-line.txt', [...flagsOf([]), ...offers]);
});
