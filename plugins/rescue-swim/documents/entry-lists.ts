// The entries on paper, by club or by age group.

import { compareNames, groupBy } from 'agon/sdk';
import type { TableColumn } from 'agon/sdk';
import type { Competitor, Stage } from '../fields';
import { filterOf } from '../results/all-round';
import {
  byNumber,
  categoryOf,
  chosenBy,
  enteredFor,
  groupOf,
  isInField,
} from '../rules/competitors';
import { pointsText, timeText } from '../rules/time';
import { columnsOf, Filtered, list, whoColumns, whoIs } from './columns';
import type { Row } from './columns';

export const byClub = (field: readonly Competitor[]): [string, Competitor[]][] =>
  [...groupBy(field.toSorted(byNumber), ({ club }) => club)].sort(([a], [b]) => compareNames(a, b));

export const fieldOf = (stage: Stage, filter?: string): Competitor[] =>
  stage.entrants.filter((who) => isInField(stage, who)).filter(filterOf(stage, filter));

export function byCategory(stage: Stage, field: readonly Competitor[]): [string, Competitor[]][] {
  const positionOf = (who: Competitor): number =>
    stage.settings.ageGroups.indexOf(groupOf(stage, who)!);
  const sorted = field.toSorted(
    (a, b) =>
      positionOf(a) - positionOf(b) ||
      compareNames(a.player.fields.sex, b.player.fields.sex) ||
      byNumber(a, b),
  );
  return [...groupBy(sorted, (who) => categoryOf(stage, who))];
}

export const entryPointsText = ({ fields }: Competitor): string =>
  fields.entryPoints ? pointsText(Math.round(100 * fields.entryPoints)) : '';

export const entryList = list({ id: 'entries', public: 'start', options: Filtered }, (context) => {
  const { stage, t, options } = context;
  return byCategory(stage, fieldOf(stage, options.filter)).map(([title, members]) => {
    const names = groupOf(stage, members[0])?.disciplines.map(({ name }) => name) ?? [];
    const timesOf = (who: Competitor): Row =>
      Object.fromEntries(
        chosenBy(stage, who).map(({ name }) => [
          `entry${names.indexOf(name)}`,
          timeText(enteredFor(who, name)?.time) || '×',
        ]),
      );
    return {
      title,
      columns: [
        ...columnsOf(t, 'number'),
        ...whoColumns(context),
        ...columnsOf(t, 'entryPoints'),
        ...names.map((_, at): TableColumn => ({
          id: `entry${at}`,
          label: String(at + 1),
          align: 'right',
        })),
      ],
      rows: members.map((who) => ({
        ...whoIs(stage, who),
        entryPoints: entryPointsText(who),
        ...timesOf(who),
      })),
      notes: [names.map((name, at) => `${at + 1}: ${name}`).join(' · ')],
    };
  });
});
