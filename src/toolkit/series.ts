// One ranking over several events or competitions, with carried-in points and dropped results.

import type { Criterion, StandingRow, Standings } from '../kernel/contract/ranking';
import type { SeriesPerson } from '../kernel/contract/series';
import type { Sport } from '../kernel/contract/sport';
import { fieldsOf } from '../kernel/fields/decorators';
import type { Values } from '../kernel/model';
import { fullName } from '../kernel/names';
import { People, playerValues } from '../kernel/people';
import { addExact, fraction } from '../kernel/ranking/exact';
import type { Exact } from '../kernel/ranking/exact';
import { compareSums, placeBy, summableCriteria } from '../kernel/ranking/groups';
import type { SeriesRules } from '../kernel/series-rules';

export interface SeriesResult {
  readonly place: number;
  readonly values: readonly Exact[];
}

export interface SeriesRow {
  readonly name: string;
  readonly club: string;
  /** Null for somebody who took part too seldom. */
  readonly place: number | null;
  readonly carried: Exact;
  /** One for each part; `result` is null where the person was not ranked. */
  readonly parts: readonly { readonly result: SeriesResult | null; readonly dropped: boolean }[];
  readonly sums: readonly Exact[];
}

export interface SeriesStandings {
  readonly criteria: readonly Pick<Criterion, 'id' | 'lowerIsBetter' | 'display'>[];
  readonly rows: readonly SeriesRow[];
}

interface Person {
  values: Values;
  carried: Exact;
  readonly rows: (StandingRow | undefined)[];
}

/** All that a series needs of a sport: the fields by which it knows a person again. */
interface WithPlayers {
  readonly fields: Pick<Sport['fields'], 'player'>;
}

function gather(
  sport: WithPlayers,
  parts: readonly Pick<Standings, 'rows'>[],
  carried: SeriesRules['carried'],
): Person[] {
  const all: Person[] = [];
  const people = new People<Person>(fieldsOf(sport.fields.player), [], (person) => person.values);
  const find = (values: Values, free: (person: Person) => boolean): Person => {
    const known = people.candidates(values).find(free);
    if (known) return known;
    const person = { values, carried: 0, rows: [] };
    all.push(person);
    people.add(person);
    return person;
  };
  for (const [at, { rows }] of parts.entries()) {
    for (const row of rows) {
      find(playerValues(row.entrant.player), (person) => !person.rows[at]).rows[at] = row;
    }
  }
  for (const { name, points } of carried) {
    const person = find({ name }, () => true);
    person.carried = addExact(person.carried, fraction(Math.round(points * 1000), 1000));
  }
  return all;
}

function nameAndClub({ values, rows }: Person): Omit<SeriesPerson, 'rows'> {
  return {
    name: fullName({ name: String(values.name), firstName: String(values.firstName ?? '') }),
    club: rows.findLast((row) => row?.entrant.club)?.entrant.club ?? '',
  };
}

export function peopleInSeries(sport: Sport, parts: readonly Standings[]): SeriesPerson[] {
  return gather(sport, parts, []).map((person) => ({
    ...nameAndClub(person),
    rows: parts.map((_, at) => person.rows[at]),
  }));
}

/** Those that every part ranks by and that can be added up, in the order of the first. */
function sharedCriteria(parts: readonly Standings[]): SeriesStandings['criteria'] {
  const [first = [], ...others] = parts.map(summableCriteria);
  return first.filter(({ id }) => others.every((list) => list.some((other) => other.id === id)));
}

/**
 * A part that nobody has played yet counts for nothing. A part missed is the worst, and so the
 * first to be dropped; one result always counts. Carried-in points add to the first criterion.
 */
export function rankSeries(
  sport: WithPlayers,
  all: readonly Standings[],
  rules: SeriesRules,
): SeriesStandings {
  const parts = all.map((part) => (part.round === 0 ? { ...part, rows: [] } : part));
  const held = parts.flatMap((part, at) => (part.round === 0 ? [] : [at]));
  const shared = rules.method === 'totals' ? sharedCriteria(held.map((at) => parts[at])) : [];
  const criteria = shared.length > 0 ? shared : [{ id: 'seriesPoints' }];
  const resultOf = (row: StandingRow | undefined): SeriesResult | null => {
    if (!row?.place) return null;
    const byPlace = [rules.placePoints[row.place - 1] ?? 0];
    return {
      place: row.place,
      values: shared.length > 0 ? shared.map(({ id }) => row.values[id] as Exact) : byPlace,
    };
  };
  const counting = Math.max(1, held.length - rules.dropped);
  const placed = parts.map(({ rows }) => ({ rows: rows.filter(({ place }) => place !== null) }));
  const totals = gather(sport, placed, rules.carried).map((person) => {
    const { carried, rows } = person;
    const results = parts.map((_, at) => resultOf(rows[at]));
    const bestFirst = held.toSorted((first, second) => {
      const [a, b] = [results[first], results[second]];
      return a && b ? compareSums(criteria, a.values, b.values) : Number(!a) - Number(!b);
    });
    const counted = bestFirst.slice(0, counting).flatMap((at) => results[at] ?? []);
    return {
      ...nameAndClub(person),
      carried,
      parts: results.map((result, at) => ({ result, dropped: bestFirst.indexOf(at) >= counting })),
      sums: criteria.map((_, at) =>
        counted.map((r) => r.values[at]).reduce(addExact, at === 0 ? carried : 0),
      ),
      short: results.filter(Boolean).length < rules.minimumParts,
    };
  });
  return { criteria, rows: placeBy(criteria, totals) };
}
