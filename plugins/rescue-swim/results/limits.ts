// Records broken and qualifying times missed.

import { fold } from 'agon/sdk';
import type { Stage } from '../fields';
import { timeLimits } from '../records';
import type { TimeLimit } from '../records';
import { ageOf, sexOf } from '../rules/competitors';
import { fitsAge } from '../rules/rule-set';
import { readTime } from '../rules/time';
import { hasFinished } from './discipline';
import type { Score } from './discipline';

const squeezed = (name: string): string => fold(name).replace(/ /g, '');

/** A limit for certain ages does not hold for somebody whose age is unknown. */
export function limitsPassed(stage: Stage, score: Score): TimeLimit[] {
  const { who, discipline, time } = score;
  const limits = stage.memo(`limits ${discipline.name} ${who.fields.ageGroup} ${sexOf(who)}`, () =>
    stage
      .records(timeLimits)
      .map(({ fields }) => fields)
      .filter(
        (limit) =>
          limit.sex === sexOf(who) && squeezed(limit.discipline) === squeezed(discipline.name),
      )
      .filter(({ ageGroup }) => !ageGroup || squeezed(ageGroup) === squeezed(who.fields.ageGroup)),
  );
  const age = ageOf(stage, who.player.fields.birthYear);
  return limits
    .filter(
      (limit) =>
        hasFinished(score) &&
        (age === undefined ? limit.minAge + limit.maxAge === 0 : fitsAge(limit, age)),
    )
    .filter((limit) =>
      limit.kind === 'record' ? time < readTime(limit.time)! : time > readTime(limit.time)!,
    );
}

/** Such as `<WR` or `>NEM`. */
export const limitMarks = (stage: Stage, score: Score): string =>
  limitsPassed(stage, score)
    .map(({ kind, name }) => (kind === 'record' ? '<' : '>') + name)
    .join(' ');
