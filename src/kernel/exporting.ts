// Writes a stage in one of its sport's file formats.

import type { Sport } from './contract/sport';
import { refuse } from './messages';
import type { StageId } from './model';
import { standingsOf } from './ranking/standings';
import { viewStage } from './stage-view';
import type { EventState } from './state';

export function exportFile(
  sport: Sport,
  state: EventState,
  request: { readonly format: string; readonly stageId: StageId; readonly now: string },
): { bytes: Uint8Array; extension: string } {
  const { stageId, now } = request;
  const writable = (sport.files ?? []).filter((format) => format.write);
  const format = writable.find(({ id }) => id === request.format);
  if (!format?.write) {
    refuse(
      'file.cannotWrite',
      { format: request.format, known: writable.map(({ id }) => id) },
      'missing',
    );
  }
  const bytes = format.write({
    stage: viewStage(state, stageId),
    now,
    standings: (round) => standingsOf(sport, state, stageId, { round }),
  });
  return { bytes, extension: format.extension };
}
