// The order of a field that nothing has ranked yet.

import type { Entrant, Random, StageView } from 'agon/sdk';
import type { Petanque } from '../types';

/** As the stage before ranked them; otherwise the têtes de série and then the rest, each by lot. */
export function bestFirst(
  stage: StageView<Petanque>,
  teams: readonly Entrant<Petanque>[],
  random: Random,
): Entrant<Petanque>[] {
  if (stage.previous) return [...teams];
  return random
    .shuffle(teams)
    .sort((first, second) => Number(second.fields.seeded) - Number(first.fields.seeded));
}
