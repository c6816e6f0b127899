// The second final of a double elimination, played only if the first was the loser's first defeat.

import type { StageEditor } from 'agon/sdk';
import type { Match, Stage, TableTennis } from '../fields';

/** The final that a match replays: both its sides come from there, and it is no first round. */
function finalBefore(stage: Stage, { sides: [first, second] }: Match): Match | undefined {
  const id = first.source?.matchId;
  if (id === undefined || id !== second.source?.matchId) return undefined;
  return stage.groups[0].matches.find((match) => match.id === id && match.round > 1);
}

/** A replay after a final that the unbeaten player, its first side, has won. */
export const isNeedless = (stage: Stage, match: Match): boolean =>
  finalBefore(stage, match)?.result?.winner === 0;

export function closeNeedlessReplay(editor: StageEditor<TableTennis>): void {
  const last = editor.stage.groups.at(0)?.matches.at(-1);
  if (last && isNeedless(editor.stage, last) && last.result?.ending !== 'unscored')
    editor.updateMatch(last.id, { result: { ending: 'unscored' } });
}
