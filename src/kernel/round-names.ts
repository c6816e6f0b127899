// What screens, prints and public pages call a round.

import type { Sport } from './contract/sport';
import type { StageView } from './contract/stage';
import { spell } from './messages';
import type { Translate } from './messages';
import { formatOf } from './stage-view';

export function roundName(sport: Sport, stage: StageView, round: number, t: Translate): string {
  const own = formatOf(sport, stage).roundName?.(stage, round);
  return own ? spell(own, t) : t('round.name', { round });
}

/** The moment of some standings. */
export function afterRound(sport: Sport, stage: StageView, round: number, t: Translate): string {
  if (round === 0) return t('round.beforeFirst');
  const own = formatOf(sport, stage).roundName?.(stage, round);
  return own ? t('round.afterNamed', { name: spell(own, t) }) : t('round.after', { round });
}
