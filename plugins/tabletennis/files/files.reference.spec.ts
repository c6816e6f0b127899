import { elementsAt, readXml, seededRandom, seedLines } from 'agon/sdk';
import {
  documentHtml,
  documentTables,
  importEvent,
  referenceFile,
  writeFormat,
} from 'agon/sdk/testing';
import path from 'node:path';
import sport from '..';
import { placeSeeds } from '../brackets/lines';
import { eventsOf } from '../entries';
import { eventOf, matchesIn, orderOf, placesOf, score } from '../examples.fixture';
import { savedFormulas } from '../formulas/formula';
import { ownPoints, starters } from '../strength';
import { scoreAttributes } from './click-tt';

const FOLDER = path.join(__dirname, '..');
const file = (name) => referenceFile('tabletennis', name);

describe('pools with a tie of three or more', () => {
  const pools = file('pool-ties.jsonl')
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

  it('are 200, of which TTTM gets 30 wrong', () => {
    expect([pools.length, pools.filter(({ tttmOrder }) => tttmOrder).length]).toEqual([200, 30]);
  });

  it.each(pools)('%#: ranks as $order, and shows its working', ({ size, matches, order }) => {
    const event = eventOf(size, { poolCount: 1 });
    for (const [a, b, games] of matches) score(event, a, b, games);
    expect(orderOf(event, 'pools')).toEqual(order);
    expect(placesOf(event, 'pools').sort()).toEqual(order.toSorted());
    const [, ...working] = documentTables(FOLDER, event, { document: 'pool-results' });
    expect(Math.max(...working.map(({ rows }) => rows.length))).toBeGreaterThanOrEqual(3);
    expect(documentHtml(FOLDER, event, { document: 'pool-sheets' })).toContain('are level');
  });
});

describe('click-TT', () => {
  it('has 288 entries by 281 people in 12 competitions', () => {
    const event = importEvent(sport, file('clicktt-entries.xml'));
    const sizes = eventsOf(event.stage).map(({ entrants }) => entrants.length);
    expect([sizes.length, sizes.filter(Boolean)]).toEqual([12, [60, 56, 6, 58, 60, 48]]);
    expect([event.state.count('entries'), event.state.count('players')]).toEqual([288, 281]);
  });

  it('gets the entries back as they came', () => {
    const tree = ({ name, attributes, children }) => ({
      name,
      attributes,
      children: children.map(tree),
    });
    const written = writeFormat(importEvent(sport, file('clicktt-entries.xml')), 'click-tt');
    expect(tree(readXml(written))).toEqual(tree(readXml(file('clicktt-entries.xml'))));
  });

  it('has 48 real scores accepted, and written with the same totals', () => {
    const real = elementsAt(readXml(file('clicktt-results.xml')), 'competition/matches/match');
    const event = eventOf(2, { exits: [{}] });
    let games = 0;
    for (const { attributes } of real) {
      const { nr, group, 'player-a': a, 'player-b': b, ...scores } = attributes;
      const typed = [1, 2, 3, 4, 5, 6, 7].map(
        (game) => `${scores[`set-a-${game}`]}:${scores[`set-b-${game}`]}`,
      );
      event.enter(matchesIn(event.stage)[0].id, typed.filter((game) => game !== '0:0').join(' '));
      const { points } = matchesIn(event.stage)[0].result;
      expect(scoreAttributes(points)).toEqual(scores);
      games += points.length;
    }
    expect([real.length, games]).toEqual([48, 177]);
    expect(importEvent(sport, file('clicktt-results.xml')).stage.entrants).toHaveLength(16);
  });
});

describe('TTTM', () => {
  it('has its players in order of strength', () => {
    const players = starters(importEvent(sport, file('tttm-players.xml')).stage);
    expect(players.map(({ name, player }) => [name, ownPoints(player)])).toEqual([
      ['LEFÈVRE Noé', undefined],
      ['DU PLESSAC Jean-Loïc', 1727],
      ['KERMAÏC Anaïs', 1100],
      ['ORVAL Tim', undefined],
    ]);
    expect(players.map(({ player }) => player)).toMatchObject([
      { fields: { nationalNumber: 447, licensed: true, sex: 'M', category: 'Sénior' } },
      {},
      { club: 'Ping & Co', fields: { sex: 'F' } },
      { fields: { licensed: false } },
    ]);
  });

  it('has 14 formulas, each of which starts with the players that its name gives', () => {
    const formulas = importEvent(sport, file('tttm-formulas.xml')).stage.records(savedFormulas);
    expect(formulas).toHaveLength(14);
    for (const { name, ...formula } of formulas.map(({ fields }) => fields)) {
      const [, players, pools] = /^(\d+)-\d+_(\d+)P/.exec(name).map(Number);
      expect(eventOf(players, formula).stage.groups).toHaveLength(pools);
      const kind = /INT/i.test(name) ? 'placement' : /DKo/.test(name) ? 'consolation' : 'knockout';
      expect([name, formula.exits[0].kind]).toEqual([name, kind]);
    }
    expect(formulas.at(-2).fields.exits.map(({ takes }) => takes)).toEqual([16, 0]);
  });

  it('has the players of a save', () => {
    const { entrants } = importEvent(sport, file('tttm-save.xml')).stage;
    expect(entrants.map(({ player }) => player.name).sort()).toEqual([
      'P1',
      'P2',
      'P3',
      'P4',
      'P5',
      'P6',
    ]);
  });

  it.each(Object.entries(JSON.parse(file('pool-exit-tables.json').toString())))(
    'has its older table %s carried by a formula',
    (_, table) => {
      const rows = Object.values<number[]>(table);
      const seeds = rows.flatMap((numbers, row) =>
        numbers.map((_, pool) => ({ from: { pool, row }, clubs: [], federation: '' })),
      );
      const lineTable = rows.map((numbers) => numbers.join(' ')).join(' / ');
      const lines = placeSeeds(seeds, { lines: 'fixed', lineTable }, seededRandom(1));
      expect(seeds.map((_, at) => seedLines(lines.length)[lines.indexOf(at)])).toEqual(rows.flat());
    },
  );
});
