// The signs after the name of an unranked player or a substitute, in every list.

import type { Entrant, StageView, Translate } from 'agon/sdk';
import type { Doko } from './fields';
import { cameIn } from './substitution';

type Stage = StageView<Doko>;
type Player = Entrant<Doko>;

const SIGNS = { unranked: '*', substitute: '°' };

export function marksOf(stage: Stage, player: Player): string {
  const isUnranked = player.unranked || player.status === 'disqualified';
  return (isUnranked ? SIGNS.unranked : '') + (cameIn(stage, player) ? SIGNS.substitute : '');
}

export const markedName = (stage: Stage, player: Player): string =>
  [player.name, marksOf(stage, player)].filter(Boolean).join('\u00a0');

/** One line for the signs that are in use, or none. */
export function legendOfMarks(stage: Stage, t: Translate): string[] {
  const used = stage.entrants.map((player) => marksOf(stage, player)).join('');
  const parts = Object.entries(SIGNS)
    .filter(([, sign]) => used.includes(sign))
    .map(([mark, sign]) => `${sign} ${t(`mark.${mark}`)}`);
  return parts.length > 0 ? [parts.join(' · ')] : [];
}
