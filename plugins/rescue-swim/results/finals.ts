// Who goes on from one round of a discipline to the next, and how that round is seeded.

import { groupBy } from 'agon/sdk';
import type { Random } from 'agon/sdk';
import type { Competitor, Stage, Swim } from '../fields';
import { circleHeats, cutHeats } from '../heats/lanes';
import type { Lanes } from '../heats/lanes';
import { oceanHeats, poolFor } from '../heats/seeding';
import type { Seat } from '../heats/seeding';
import { WITHDRAWN } from '../rules/ils-catalogue';
import { isStarting, swimOf } from '../rules/competitors';
import type { Discipline } from '../rules/rule-set';
import { categoriesOf, isExcluded } from './all-round';
import type { Category } from './all-round';
import { byMeasure, hasFinished, judgedPosition, scoreOf } from './discipline';
import type { Score } from './discipline';

export interface NextRound {
  readonly key: string;
  readonly category: Category;
  readonly discipline: Discipline;
  readonly phase: number;
  readonly places: number;
  /** The round before is drawn. */
  readonly isNext: boolean;
  /** Results that the round before still lacks. */
  readonly missing: number;
  /** Everyone who may go on, best first. */
  readonly candidates: readonly Score[];
  readonly qualified: readonly Competitor[];
  /** Level at the cut, for the places that `qualified` leaves. */
  readonly tied: readonly Competitor[];
  /** Ocean: the places that do not divide among the heats. */
  readonly remainder: number;
  readonly drawn: readonly Swim[];
}

function cutAt(
  stage: Stage,
  sorted: readonly Score[],
  places: number,
): { qualified: Score[]; tied: Score[] } {
  const firstOut = sorted[places];
  const isLevel = (score: Score): boolean =>
    score.time === firstOut?.time &&
    judgedPosition(stage, score.swim) === judgedPosition(stage, firstOut.swim);
  const isTie = places > 0 && places < sorted.length && isLevel(sorted[places - 1]);
  return {
    qualified: sorted.slice(0, places).filter((score) => !isTie || !isLevel(score)),
    tied: isTie ? sorted.filter(isLevel) : [],
  };
}

function nextRound(
  stage: Stage,
  category: Category,
  discipline: Discipline,
  phase: number,
): NextRound {
  const field = category.cards.map(({ who }) => who);
  const swimsIn = (round: number): Swim[] =>
    field.flatMap((who) => swimOf(stage, who, discipline.name, round) ?? []);
  const before = swimsIn(phase - 1);
  const candidates = field
    .filter((who) => !who.unranked && isStarting(stage, who) && !isExcluded(stage, who))
    .map((who) => scoreOf(stage, who, discipline, phase - 1))
    .filter((score) => hasFinished(score) && score.swim?.fields.phase === phase - 1)
    .filter(({ penalties }) => !penalties.some(({ code }) => code === WITHDRAWN))
    .sort(
      (a, b) =>
        byMeasure(a) - byMeasure(b) ||
        judgedPosition(stage, a.swim) - judgedPosition(stage, b.swim),
    );
  const places = discipline.advance[phase - 1];
  const byHeat = discipline.measure === 'place';
  const heats = byHeat ? Math.max(1, new Set(before.map(({ fields }) => fields.heat)).size) : 1;
  const cuts = [
    ...groupBy(candidates, ({ swim }) => (byHeat ? swim!.fields.heat : 0)).values(),
  ].map((own) => cutAt(stage, own, Math.floor(places / heats)));
  return {
    key: `${category.key}|${discipline.name}|${phase}`,
    category,
    discipline,
    phase,
    places,
    isNext: before.length > 0,
    missing: before.filter(({ result }) => !result).length,
    candidates,
    qualified: cuts.flatMap(({ qualified }) => qualified.map(({ who }) => who)),
    tied: cuts.flatMap(({ tied }) => tied.map(({ who }) => who)),
    remainder: places % heats,
    drawn: swimsIn(phase),
  };
}

export const nextRounds = (stage: Stage): readonly NextRound[] =>
  stage.memo('next rounds', () =>
    categoriesOf(stage).flatMap((category) =>
      category.disciplines
        .filter(({ scores }) => scores.length > 0)
        .flatMap(({ discipline }) =>
          discipline.advance.map((_, at) => nextRound(stage, category, discipline, at + 1)),
        ),
    ),
  );

/** How a drawn round differs from who is due now, as after a correction. */
export function changesIn({ drawn, qualified, tied }: NextRound): {
  comes: Competitor[];
  goes: Swim[];
} {
  const idOf = (swim: Swim): number => swim.sides[0].entries[0];
  return {
    comes:
      drawn.length === 0
        ? []
        : qualified.filter(({ id }) => !drawn.some((swim) => idOf(swim) === id)),
    goes: drawn.filter((swim) => ![...qualified, ...tied].some(({ id }) => id === idOf(swim))),
  };
}

/** Seeded by the round before. `field` is best first. */
export function seedRound(
  stage: Stage,
  { discipline, phase }: NextRound,
  field: readonly Competitor[],
  random: Random,
): Lanes<Seat>[] {
  const seats = field.map((who) => ({ who, discipline: discipline.name }));
  const pool = poolFor(stage.settings, [discipline.name]);
  if (discipline.measure === 'place') return oceanHeats(seats, pool, random);
  if (phase < discipline.advance.length) return circleHeats(seats, pool);
  return cutHeats(seats, pool, { balance: false, keepBestHeat: true, rotation: null });
}
