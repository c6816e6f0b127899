import { entriesOf, readXml, toNumber } from 'agon/sdk';
import { importEvent, referenceFile, writeFormat } from 'agon/sdk/testing';
import { cardOf } from './cards';
import { playerKey } from './files/vocabulary';
import go from './index';
import { fieldBefore } from './pairing/field';
import { gameOf } from './pairing/game';
import { Weights } from './pairing/weights';
import { ownCriterion } from './placement/criteria';
import { MEASURES } from './placement/measures';
import { teamStandings } from './teams/standings';

const PAIRED = [
  'ankara-categories-2020',
  'bogazici-2024-pairgoth',
  'egc-2013',
  'handicap-swiss-2020',
  'juniors-dc-2020',
  'juvisy-2019',
  'puerto-montt-2020',
  'toulouse-2024',
];
const EVENTS = [...PAIRED, 'egc-2013-teams', 'shanghai-class-2021'];

/** OpenGotha gives SOSM-1 = 0 after round 2, and leaves STS out of its half-point mode. */
const OPENGOTHA_FAULTS = { 'bogazici-2024-pairgoth': 'SOSM-1', 'puerto-montt-2020': 'SOSTS' };

const open = (name) => importEvent(go, referenceFile('go', `${name}.xml`));
const expected = (name) => referenceFile('go', 'expected', name).toString();
const keyOf = ({ player }) => playerKey(player.name, player.firstName);

function seatsByKey(stage, round) {
  const field = fieldBefore(stage, round);
  return { field, seats: new Map(stage.entrants.map((e) => [keyOf(e), field.seat(e.id)])) };
}

describe.each(EVENTS)('%s', (name) => {
  it('has the expected order, places, cells and value of every criterion', () => {
    const { afterRound: round, players } = JSON.parse(expected(`${name}.standings.json`));
    const event = open(name);
    event.run('settings.update', { values: { gameFormat: 'full' } });
    const { stage } = event;
    const { rows, columns } = event.standings({ round });
    const cells = columns.filter(({ id }) => id.startsWith('round'));
    const criteria = Object.keys(MEASURES).map((id) => ownCriterion(id, { stage, round }));
    const found = rows.map((row) => ({
      num: row.position,
      place: row.place,
      key: keyOf(row.entrant),
      SMMS: cardOf(stage, row.entrant.id).MMS[0],
      ...Object.fromEntries(criteria.map(({ id, value }) => [id, toNumber(value(row.entrant))])),
      DC: row.values.DC ?? 0,
      SDC: row.values.SDC ?? 0,
      cells: cells.map((column) => column.text(row)).join(' '),
    }));
    const comparable = (row) => ({ ...row, [OPENGOTHA_FAULTS[name] ?? 'none']: null });
    expect(found.map(comparable)).toEqual(players.map(comparable));
  });

  it('has the expected team table', () => {
    const { afterRound, teams } = JSON.parse(expected(`${name}.standings.json`));
    const { stage } = open(name);
    const found = teamStandings(stage, afterRound).map(
      ({ team, position, place, values, cells }) => ({
        num: position,
        place,
        team: team.fields.name,
        ...Object.fromEntries(stage.settings.teamCriteria.map((id, at) => [id, values[at]])),
        cells: cells.join(' '),
      }),
    );
    expect(found).toEqual(teams);
  });

  it.each(['h9', 'tou'])('has the same games after its .%s file is read back', (format) => {
    const event = open(name);
    const options = { encoding: 'utf-8', gamesByDefault: 'kept' };
    const again = importEvent(go, writeFormat(event, format, options));
    const rows = event
      .standings({ round: event.stage.rounds.at(-1).number })
      .rows.map(({ entrant }) => entrant)
      .filter(({ id }) => event.stage.matchesOf(id).length > 0);
    const gamesOf = ({ stage }, listed) =>
      stage.rounds
        .flatMap(({ games }) => games)
        .map((game) => {
          const { round, result, fields } = game;
          const sides = entriesOf(game).map((id) => listed.findIndex((e) => e.id === id));
          const byDefault = format === 'h9' && result?.byDefault;
          return [round, ...sides, result?.verdict, byDefault, fields.handicap].join();
        })
        .sort();
    expect(gamesOf(again, again.stage.entrants)).toEqual(gamesOf(event, rows));
  });

  it('is the same event after an export is read back', () => {
    const event = open(name);
    const written = writeFormat(event, 'opengotha');
    const again = importEvent(go, written);
    const contents = ({ stage, state }) => ({
      event: stage.event,
      entrants: stage.entrants,
      records: state.all('records').map(({ fields }) => fields),
      matches: stage.rounds
        .flatMap(({ games, byes }) => [...games, ...byes])
        .map(({ round, number, sides, result, fields }) => [round, number, sides, result, fields]),
    });
    expect(contents(again)).toEqual(contents(event));
  });

  it('exports every element and attribute that the file had', () => {
    const census = (node, path = '', counts = {}) => {
      const here = `${path}/${node.name === 'ByePlayer' && path === '/Tournament' ? 'ByePlayers' : node.name}`;
      for (const key of Object.keys(node.attributes)) {
        if (key !== 'externalIPAddress')
          counts[`${here}@${key}`] = (counts[`${here}@${key}`] ?? 0) + 1;
      }
      for (const child of node.children) census(child, here, counts);
      return counts;
    };
    const written = readXml(writeFormat(open(name), 'opengotha'));
    expect(census(written)).toMatchObject(census(readXml(referenceFile('go', `${name}.xml`))));
    expect(written.attributes).not.toHaveProperty('externalIPAddress');
  });
});

describe.each(PAIRED)('pairing %s as version 3.51', (name) => {
  it('weighs, colours and handicaps the listed games alike, and reaches every optimum', () => {
    const event = open(name);
    const stageId = event.stage.id;
    event.run('settings.update', { values: { profile: '3.51' } });
    const rounds = JSON.parse(expected(`${name}.pairing.json`)).toReversed();
    expect(rounds.length).toBeGreaterThan(0);
    for (const { round, games, optimalTotal, asPlayedTotal } of rounds) {
      const later = event.stage.rounds.map(({ number }) => number).filter((n) => n > round);
      if (later.length > 0) event.run('round.clear', { stageId, rounds: later });
      expect(event.report(round).figures.totalWeight).toBe(asPlayedTotal);
      const { field, seats } = seatsByKey(event.stage, round);
      const weights = new Weights(field);
      const found = games.map(([white, black]) => {
        const [a, b] = [seats.get(black), seats.get(white)];
        const { sides, fields } = gameOf(a, b, field);
        const keys = sides.map(([id]) => keyOf(event.stage.entrant(id)));
        return [...keys, fields.handicap, String(weights.total(a, b))];
      });
      expect(found).toEqual(games);
      const played = event.stage.round(round).games;
      event.run('match.remove', { matchIds: played.map(({ id }) => id) });
      event.draw({ rounds: [round], entryIds: played.flatMap(entriesOf) });
      expect(event.report(round).figures.totalWeight).toBe(optimalTotal);
    }
  });
});

it.each([1, 2])('gives every published 3.52 term of Toulouse, round %i', (round) => {
  const [head, ...lines] = expected(`toulouse-2024.terms-3.52.r${round}.csv`)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const { field, seats } = seatsByKey(open('toulouse-2024').stage, round);
  const weights = new Weights(field);
  const termsOf = ([a, b]) =>
    head.slice(2).map((term) => String(weights[term](seats.get(a), seats.get(b))));
  expect(lines.length).toBeGreaterThan(500);
  expect(lines.map((line) => [...line.slice(0, 2), ...termsOf(line)])).toEqual(lines);
});

it.each([
  [300, '75016291377517780'],
  [1000, '250054400716814760'],
  [1500, '375081612884973226'],
])('pairs %i players at the optimum of the whole field', (players, optimum) => {
  const event = open(`speed/mcmahon-${players}`);
  event.run('settings.update', { values: { profile: '3.51' } });
  event.draw({ rounds: [4] });
  expect(event.report(4).figures.totalWeight).toBe(optimum);
});
