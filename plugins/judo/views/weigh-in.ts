// Everybody who can come to the scale.

import type { SportScreen } from 'agon/sdk';
import { classFor, classOf, randomLimit } from '../categories/age-groups';
import { isUnclassed } from '../categories/categories';
import type { Judo, JudoEntry } from '../fields';
import { hasTeams } from '../teams/classes';

export interface Weighed extends Pick<JudoEntry, 'entered' | 'weight' | 'weighedAt' | 'control'> {
  readonly id: number;
  readonly stageId: number;
  readonly number: number | null;
  readonly licence: string;
  readonly name: string;
  readonly club: string;
  readonly born?: number;
  /** Their category, or the class that they will be put in. */
  readonly category: string;
  /** In kilograms; null in an open class. */
  readonly limit: number | null;
  readonly randomLimit: number | null;
}

export interface WeighInView {
  readonly judoka: readonly Weighed[];
}

export const weighInScreen: SportScreen<Judo> = {
  id: 'weigh-in',
  after: 'entries',
  appliesTo: (stage) => !hasTeams(stage),
  view: (stage): WeighInView => ({
    judoka: stage.eventStages
      .filter((category) => !hasTeams(category))
      .flatMap((category) =>
        category.memo('weigh-in', () =>
          category.entrants.map((judoka): Weighed => {
            const { id, number, name, club, player } = judoka;
            const { entered, weight, weighedAt, control } = judoka.fields;
            const own = isUnclassed(category)
              ? classFor(category, judoka, entered, weight)
              : classOf(category);
            const hasLimit = own && own.limit < Infinity;
            return {
              ...{ id, number, name, club, entered, weight, weighedAt, control },
              stageId: category.id,
              licence: player.fields.licence,
              born: player.fields.born,
              category: own?.name ?? category.competition.name,
              limit: hasLimit ? own.limit / 1000 : null,
              randomLimit: hasLimit ? randomLimit(own) : null,
            };
          }),
        ),
      ),
  }),
};
