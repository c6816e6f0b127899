// What the rating-list search needs of the event: who is entered already.

import type { GoStage } from '../fields';
import { ratingOf, shownRank } from '../strength';

export interface Entered {
  readonly id: number;
  readonly name: string;
  readonly club: string;
  readonly rank: string;
  readonly rating: number;
  readonly final: boolean;
  readonly egfPin: string;
  readonly ffgLicence: string;
  readonly ffgLicenceStatus: string;
  readonly agaId: string;
}

export interface RatingsView {
  /** The latest first. */
  readonly entered: readonly Entered[];
}

export function ratingsView(stage: GoStage): RatingsView {
  const entered = stage.entrants.toReversed().map(({ id, name, club, checkedIn, player }) => {
    const { egfPin, ffgLicence, ffgLicenceStatus, agaId } = player.fields;
    return {
      ...{ id, name, club, final: checkedIn },
      ...{ rank: shownRank(player.fields), rating: ratingOf(player.fields) },
      ...{ egfPin, ffgLicence, ffgLicenceStatus, agaId },
    };
  });
  return { entered };
}
