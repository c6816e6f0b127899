// The category composer.

import type { SportScreen, Translate } from 'agon/sdk';
import { classOf, groupsOf } from '../categories/age-groups';
import { categoriesOf, dueIn, isDrawnIn, isUnclassed } from '../categories/categories';
import { dataCheck, faultsOf } from '../categories/data-check';
import { spreadOf, WIDE_SPREAD } from '../categories/near-weights';
import type { Category, Judo } from '../fields';
import { ownTables } from '../records';
import { systemFor } from '../systems/choice';
import { systemOf } from '../systems/drawn';
import { systemName } from '../systems/systems';

export interface Composed {
  readonly stageId: number;
  readonly name: string;
  readonly system: string;
  readonly isDrawn: boolean;
  readonly present: number;
  /** In whole percent, for a composed category whose weights lie far apart. */
  readonly spread: number | null;
  readonly setUp: object;
  readonly judoka: readonly {
    readonly id: number;
    readonly name: string;
    readonly club: string;
    readonly born?: number;
    readonly weight?: number;
    readonly isPresent: boolean;
    readonly isDrawn: boolean;
    readonly faults: string;
  }[];
}

export interface CategoriesView {
  readonly categories: readonly Composed[];
  readonly ageGroups: readonly string[];
  readonly ownTables: readonly string[];
  readonly findings: readonly string[];
}

function composed(category: Category, t: Translate): Composed {
  const due = dueIn(category);
  const weights = due.flatMap(({ fields }) => fields.weight ?? []);
  const isComposed = !classOf(category) && !isUnclassed(category) && weights.length > 1;
  const spread = isComposed ? spreadOf(weights) : 0;
  const { ageGroup, system, ownTable, poolCount, afterPools } = category.settings;
  const { name } = category.competition;
  return {
    stageId: category.id,
    name,
    system: t(systemName(category.field ? systemOf(category) : systemFor(category, due.length))),
    isDrawn: !!category.field,
    present: due.length,
    spread: spread > WIDE_SPREAD + 1e-9 ? Math.ceil(100 * spread) : null,
    setUp: { name, ageGroup, system, ownTable, poolCount, afterPools },
    judoka: category.entrants
      .toSorted((first, second) => (first.fields.weight ?? 999) - (second.fields.weight ?? 999))
      .map((judoka) => ({
        id: judoka.id,
        name: judoka.name,
        club: judoka.club,
        born: judoka.player.fields.born,
        weight: judoka.fields.weight,
        isPresent: due.includes(judoka),
        isDrawn: isDrawnIn(category, judoka.id),
        faults: faultsOf(category, judoka)
          .map((fault) => t(fault))
          .join(' '),
      })),
  };
}

export const categoriesScreen: SportScreen<Judo> = {
  id: 'categories',
  after: 'entries',
  view(stage, t): CategoriesView {
    const all = categoriesOf(stage);
    return {
      categories: all.map((category) => composed(category, t)),
      ageGroups: groupsOf(stage).map(({ name }) => name),
      ownTables: [...new Set(stage.records(ownTables).map(({ fields }) => fields.name))],
      findings: dataCheck(all).map((finding) => t(finding)),
    };
  },
};
