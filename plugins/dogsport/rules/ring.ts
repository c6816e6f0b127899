// What phones in the ring have sent of a team's sheet, and the office has not yet accepted.

import type { ListRecord } from 'agon/sdk';
import type { Sheet, Stage, Team } from '../fields';
import { ringSheets } from '../records';
import type { RingSheet } from '../records';
import { isFinished } from './sheet';
import { verdictOf } from './verdict';

/** Oldest first. One whose team has left the class is of no use any more. */
export function waitingIn(stage: Stage): ListRecord<RingSheet>[] {
  return stage
    .records(ringSheets)
    .filter(
      ({ fields: { stageId, entryId, run } }) =>
        stageId === stage.id && stage.matchesOf(entryId).some(({ round }) => round === run),
    );
}

/** Its boxes are added to the office's. A card stays, and counts once however many judges send it. */
export function merged(stored: Sheet, sent: Sheet): Sheet {
  const kept = stored.status === 'dns' ? { status: undefined, reason: '' } : stored;
  const { status, reason } = sent.status ? sent : kept;
  return {
    boxes: { ...stored.boxes, ...sent.boxes },
    status,
    reason,
    yellow: Math.max(stored.yellow, sent.yellow),
    red: stored.red || sent.red,
    fouled: stored.fouled || sent.fouled,
  };
}

/** Whether the team has had its turn, though the office may not have accepted it yet. */
export function hasLeftRing(stage: Stage, team: Team, run: number): boolean {
  const { sheet, state } = verdictOf(stage, team, run);
  const sent = waitingIn(stage)
    .filter(({ fields }) => fields.entryId === team.id && fields.run === run)
    .map(({ fields }) => fields.sheet);
  return state === 'dis' || isFinished(sent.reduce(merged, sheet), stage.settings);
}
