// The order of the day: a block of heats for each start group, sex and discipline.

import { groupBy } from 'agon/sdk';
import type { Competitor, Stage } from '../fields';
import { stateOf } from '../records';
import { chosenBy, sexLabel, sexOf } from '../rules/competitors';
import { SEXES } from '../rules/rule-set';
import type { AgeGroup, Discipline, Sex } from '../rules/rule-set';

export interface Block {
  readonly key: string;
  readonly label: string;
  /** The start group's name, and its first age group, whose way of seeding holds. */
  readonly unit: string;
  readonly group: AgeGroup;
  readonly sex: Sex;
  readonly discipline: Discipline;
  /** The discipline is the start group's `number` of `count`. */
  readonly number: number;
  readonly count: number;
  readonly swimmers: readonly Competitor[];
}

export const unitOf = ({ name, startGroup }: AgeGroup): string => startGroup || name;

function blocksOf(
  stage: Stage,
  groups: readonly AgeGroup[],
  field: readonly Competitor[],
): Block[] {
  const [group] = groups;
  const unit = unitOf(group);
  const own = field.filter(({ fields }) => groups.some(({ name }) => name === fields.ageGroup));
  const named = groupBy(
    groups.flatMap(({ disciplines }) => disciplines),
    ({ name }) => name,
  );
  return [...named.values()].flatMap(([discipline], at) =>
    SEXES.map((sex) => ({
      key: `${unit}|${sex}|${discipline.name}`,
      label: `${unit} ${sexLabel(stage.settings, sex)} · ${discipline.name}`,
      unit,
      group,
      sex,
      discipline,
      number: at + 1,
      count: named.size,
      swimmers: own.filter(
        (who) =>
          sexOf(who) === sex && chosenBy(stage, who).some(({ name }) => name === discipline.name),
      ),
    })),
  );
}

/** Groups with fewer disciplines are spread over the day, to keep their rests long. */
export function programmeOf(stage: Stage, field: readonly Competitor[]): Block[] {
  const blocks = [...groupBy(stage.settings.ageGroups, unitOf).values()]
    .flatMap((groups) => blocksOf(stage, groups, field))
    .filter(({ swimmers }) => swimmers.length > 0);
  const most = Math.max(...blocks.map(({ count }) => count));
  const passOf = ({ number, count }: Block): number => Math.floor(((number - 1) * most) / count);
  const usual = blocks.toSorted((a, b) => passOf(a) - passOf(b));
  // Blocks that have come since the order was chosen keep their usual positions.
  const chosen = stateOf(stage).programme.flatMap((key) => usual.find((b) => b.key === key) ?? []);
  const queue = [...new Set(chosen)];
  return usual.map((block) => (chosen.includes(block) ? queue.shift()! : block));
}
