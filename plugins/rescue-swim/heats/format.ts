// The meet as a stage. The platform's round n holds every entry's swim in its n-th discipline, and
// the rounds after those hold the finals.

import { error, message, upTo, warning } from 'agon/sdk';
import type { Format, Problem, Text } from 'agon/sdk';
import type { Competitor, Lifesaving, Stage } from '../fields';
import { stateOf } from '../records';
import { chosenBy, groupOf, isStarting } from '../rules/competitors';
import type { AgeGroup } from '../rules/rule-set';
import { shortRests } from './clock';
import { heatName, nextHeatNumber, phaseName } from './heat-list';
import { usableLanes } from './lanes';
import { poolFor, seedHeats } from './seeding';
import type { Seat } from './seeding';

export function roundFor(
  groups: readonly AgeGroup[],
  group: string,
  discipline: string,
  phase = 0,
): number {
  const own = groups.find(({ name }) => name === group)?.disciplines ?? [];
  const perPhase = phase && Math.max(...groups.map(({ disciplines }) => disciplines.length));
  return phase * perPhase + own.findIndex(({ name }) => name === discipline) + 1;
}

export const roundOf = (stage: Stage, { who, discipline }: Seat, phase = 0): number =>
  roundFor(stage.settings.ageGroups, who.fields.ageGroup, discipline, phase);

function lastRoundOf(stage: Stage, who: Competitor): number {
  const rounds = chosenBy(stage, who).map(({ name, advance }) =>
    roundOf(stage, { who, discipline: name }, advance.length),
  );
  return Math.max(0, ...rounds);
}

export function plannedRounds(stage: Stage): number {
  return stage.memo('rounds', () =>
    stage.entrants
      .filter((who) => isStarting(stage, who))
      .reduce(
        (most, who) => Math.max(most, lastRoundOf(stage, who)),
        stage.rounds.at(-1)?.number ?? 1,
      ),
  );
}

/** A round has a name where it holds the same discipline for everybody. */
function roundName({ settings: { ageGroups } }: Stage, round: number): Text | null {
  const held = ageGroups.flatMap((group) =>
    group.disciplines.flatMap(({ name, advance }) =>
      upTo(advance.length + 1)
        .filter((phase) => roundFor(ageGroups, group.name, name, phase) === round)
        .map((phase) => ({ name, phase, later: advance.length })),
    ),
  );
  const names = new Set(held.map(({ name }) => name));
  if (held.length < ageGroups.length || names.size !== 1) return null;
  const [{ name, phase, later }] = held;
  return phase === 0
    ? message('round.first', { name })
    : message('round.later', { name, phase: phaseName(phase, later) });
}

/** What stands in the way of building heats. */
export function seedingProblems(stage: Stage): Problem[] {
  const { settings } = stage;
  const names = new Set(settings.ageGroups.flatMap((g) => g.disciplines.map(({ name }) => name)));
  const closed = [...names].find((name) => usableLanes(poolFor(settings, [name])).length === 0);
  const idle = stage.entrants.filter(
    (who) => isStarting(stage, who) && chosenBy(stage, who).length === 0,
  );
  const naming = (key: string, some: readonly Competitor[]): Problem[] =>
    some.length === 0
      ? []
      : [warning(key, { count: some.length, names: some.slice(0, 5).map(({ name }) => name) })];
  return [
    ...(stateOf(stage).locked ? [error('heats.isLocked')] : []),
    ...(closed ? [error('heats.noLane', { discipline: closed })] : []),
    ...naming(
      'heats.noGroup',
      idle.filter((who) => !groupOf(stage, who)),
    ),
    ...naming(
      'heats.noChoice',
      idle.filter((who) => groupOf(stage, who)),
    ),
  ];
}

export const heatsFormat: Format<Lifesaving> = {
  id: 'heats',
  version: 1,
  draws: 'all',
  sides: { count: 1, maxSize: 1 },
  plannedRounds,
  roundName,
  takesPart: (stage, who, round) =>
    isStarting(stage, who) &&
    chosenBy(stage, who).some(({ name }) => roundOf(stage, { who, discipline: name }) === round),
  check: ({ stage }) => seedingProblems(stage),
  draw({ stage, rounds }, random) {
    const pools = new Map(
      rounds.map(({ number, pool }) => [number, new Set(pool.map(({ id }) => id))]),
    );
    const seats = seedHeats(stage, stage.entrants, random, {
      first: nextHeatNumber(stage),
      wanted: (seat) => pools.get(roundOf(stage, seat))?.has(seat.who.id) ?? false,
    });
    return {
      matches: seats.map(({ who, ...fields }) => ({
        round: roundOf(stage, { who, ...fields }),
        sides: [[who.id]],
        fields,
      })),
    };
  },
  report(stage, round) {
    const cases = shortRests(stage)
      .filter(({ swim }) => swim.round === round)
      .map(({ who }) => ({ text: who.name, entries: [who.id] }));
    return { rules: [{ id: 'shortRest', violations: cases.length, cases }] };
  },
  remark: (stage, { fields: { heat, lane, discipline } }) =>
    heat === 0 ? null : message('heat.remark', { heat: heatName(stage, heat), lane, discipline }),
};
