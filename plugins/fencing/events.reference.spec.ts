// Real events and entry files, against the results that they carry themselves.

import { elementsAt, isReady, readXml } from 'agon/sdk';
import { importEvent, playOut, referenceFile, writeFormat } from 'agon/sdk/testing';
import { boutsOf } from './examples.fixture';
import { engardeRanking } from './files/engarde-ranking';
import fencing from './index';
import { boutOrder } from './pools/bout-order';
import { placesIn } from './pools/grid';
import { entryRanks, intake } from './ranking/progression';
import { cutOf, roundTally } from './ranking/round';

const file = (name) => referenceFile('fencing', name);
const open = (name) => importEvent(fencing, file(name));
const fileId = (entrant) => Number(entrant.player.fields.kept.ID);
const placesById = (rows) =>
  Object.fromEntries(rows.map(({ entrant, place }) => [fileId(entrant), place]));
const column = (elements, name, key = 'REF') =>
  Object.fromEntries(elements.map(({ attributes }) => [attributes[key], Number(attributes[name])]));

describe('Melun 2009', () => {
  const root = readXml(file('melun-2009-foil.xml'));
  const rounds = elementsAt(root, 'Phases/TourDePoules');
  const tableau = elementsAt(root, 'Phases/PhaseDeTableaux/Tireur');
  const event = open('melun-2009-foil.xml');
  const { stages } = event;

  it('holds 157 fencers and 961 bouts', () => {
    expect(event.stage.entrants).toHaveLength(157);
    expect(stages.map((stage) => boutsOf(stage).filter(({ result }) => result).length)).toEqual([
      273, 255, 324, 109,
    ]);
    expect(stages.map(({ isComplete }) => isComplete)).toEqual([true, true, true, true]);
  });

  it.each([0, 1, 2])('gives every figure and place in the pools of round %#', (at) => {
    const stage = stages[at];
    const computed = stage.groups.flatMap((pool) =>
      pool.entrants.map((entrant) => {
        const { victories, bouts, scored, received } = roundTally(stage, entrant.id);
        return [
          fileId(entrant),
          victories,
          bouts,
          scored,
          received,
          placesIn(stage, pool).get(entrant.id),
        ];
      }),
    );
    const published = elementsAt(rounds[at], 'Poule/Tireur').map(({ attributes }) =>
      ['REF', 'NbVictoires', 'NbMatches', 'TD', 'TR', 'RangPoule'].map((name) =>
        Number(attributes[name]),
      ),
    );
    expect(computed).toEqual(published);
  });

  it.each([0, 1, 2])('gives the published ranking and cut of round %#', (at) => {
    expect(placesById(event.standings({ ranking: 'round' }, stages[at].id).rows)).toEqual(
      column(elementsAt(rounds[at], 'Tireur'), 'RangFinal'),
    );
    expect(cutOf(stages[at]).qualified).toHaveLength([70, 85, 110][at]);
  });

  it('needs one decision only: the tie at the first cut', () => {
    expect(
      event.state
        .all('decisions')
        .map(({ order }) => order.map((id) => fileId(event.stage.entrant(id)))),
    ).toEqual([[125, 29]]);
  });

  it.each([1, 2, 3])('sends the same fencers on to the next stage: %#', (at) => {
    expect(intake(stages[at]).map(fileId).sort()).toEqual(stages[at].field.map(fileId).sort());
  });

  it('enters the tableau on the ranking of round 3', () => {
    const ranks = entryRanks(stages[3]).map(({ entrant, rank }) => ({ entrant, place: rank }));
    expect(placesById(ranks)).toEqual(column(tableau, 'RangInitial'));
  });

  it('gives the published final ranking, but leaves two level withdrawals tied', () => {
    const published = column(elementsAt(root, 'Tireurs/Tireur'), 'Classement', 'ID');
    const parted = Object.keys(published).find((id) => published[id] === 116);
    const computed = placesById(event.standings({ ranking: 'final' }).rows);
    expect(computed).toEqual({ ...published, [parted]: 115 });
    expect(computed).toMatchObject({
      ...column(tableau, 'RangFinal'),
      160: 1,
      169: 2,
      167: 3,
      178: 3,
      173: 65,
    });
  });

  it.each(['fie-xml', 'cotcot'])('keeps its final ranking through an export as %s', (format) => {
    const again = importEvent(fencing, writeFormat(event, format));
    expect(placesById(again.standings({ ranking: 'final' }).rows)).toEqual(
      placesById(event.standings({ ranking: 'final' }).rows),
    );
  });
});

it('opens Betton 2010 half-finished, and fences it to the end', () => {
  const event = open('betton-2010-sabre.cotcot');
  const tableau = event.stages[1];
  expect(event.standings({ ranking: 'round' }).rows.map(({ entrant }) => fileId(entrant))).toEqual([
    8, 7, 9, 4, 6, 10, 3, 2, 1, 5,
  ]);
  expect(tableau.settings).toMatchObject({ tableauHits: 10, weapon: 'S', category: 'P' });
  expect(tableau.round(1).games.filter(({ skipped }) => skipped)).toHaveLength(6);
  expect(
    boutsOf(tableau)
      .filter(isReady)
      .map(({ sides }) =>
        sides.map(({ entries }) => fileId(tableau.entrant(entries[0]))).join(' v '),
      ),
  ).toEqual(['1 v 2', '3 v 5', '6 v 4', '9 v 10']);
  playOut(event);
  expect(event.stages[1].isComplete).toBe(true);
  expect(event.standings({ ranking: 'final' }).rows.map(({ place }) => place)).toEqual([
    1, 2, 3, 3, 5, 6, 7, 8, 9, 10,
  ]);
});

it('reads an individual entry file with its referees', () => {
  const { stage, state } = open('entries-individual.xml');
  expect(stage.entrants).toHaveLength(188);
  expect(stage.entrants.filter(({ player }) => !player.fields.ranking)).toHaveLength(2);
  expect(state.all('records')).toHaveLength(56);
  expect(stage.settings).toMatchObject({
    weapon: 'E',
    sex: 'F',
    category: 'M20',
    kept: { ID: '61' },
  });
});

it('reads a team entry file', () => {
  const { stage } = open('entries-team.xml');
  expect(stage.entrants.map(({ people }) => people.length).sort()).toEqual([
    3,
    3,
    ...Array(22).fill(4),
  ]);
  expect(stage.settings).toMatchObject({ weapon: 'S', sex: 'M', teams: true });
});

it('reads an FFF list', () => {
  expect(open('entries.fff').stage.entrants).toHaveLength(22);
});

it('applies an Engarde ranking to an entry file', () => {
  const event = open('entries-u13.xml');
  const ranking = engardeRanking.read(file('ranking-u13-engarde.txt'));
  event.import(ranking);
  const rankings = event.stage.entrants.map(({ player }) => player.fields.ranking);
  expect([ranking.asUpdate.entries.length, rankings.length, Math.max(...rankings)]).toEqual([
    93, 28, 68,
  ]);
  expect(rankings.filter((rank) => rank < 68).length).toBeGreaterThanOrEqual(19);
});

it('calls the bouts in the published orders', () => {
  const teams = {
    '6-pairs': 'abcabc',
    '6-trio': 'aaabcd',
    '6-quartet': 'aaaabc',
    '7-trio': 'aaabcde',
  };
  for (const [name, order] of Object.entries(JSON.parse(file('bout-orders.json').toString()))) {
    const pairs = boutOrder(name in teams ? [...teams[name]] : Array(Number(name)).fill(''));
    expect(pairs.map(([a, b]) => `${a + 1}-${b + 1}`).join(' ')).toBe(order);
  }
});
