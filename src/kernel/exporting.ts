// Writes a stage in one of its sport's file formats.

import type { ExportContext, FileFormat } from './contract/file-format';
import type { Sport } from './contract/sport';
import { fieldsOf } from './fields/decorators';
import { validate } from './fields/validate';
import { refuse, refuseErrors } from './messages';
import type { Problem } from './messages';
import type { StageId } from './model';
import { standingsOf } from './ranking/standings';
import { viewStage } from './stage-view';
import type { EventState } from './state';

export interface ExportRequest {
  readonly format: string;
  readonly stageId: StageId;
  readonly now: string;
  readonly options?: unknown;
}

function prepare(
  sport: Sport,
  state: EventState,
  { stageId, now, options = {}, ...request }: ExportRequest,
): { format: FileFormat; context: ExportContext } {
  const writable = (sport.files ?? []).filter((format) => format.write ?? format.sheet);
  const known = writable.map(({ id }) => id);
  const format =
    writable.find(({ id }) => id === request.format) ??
    refuse('file.cannotWrite', { format: request.format, known }, 'missing');
  const context: ExportContext = {
    stage: viewStage(state, stageId),
    now,
    options: validate(fieldsOf(format.options), options),
    standings: (round) => standingsOf(sport, state, stageId, { round }),
  };
  return { format, context };
}

export function checkExport(sport: Sport, state: EventState, request: ExportRequest): Problem[] {
  const { format, context } = prepare(sport, state, request);
  return format.check?.(context) ?? [];
}

export function exportFile(
  sport: Sport,
  state: EventState,
  request: ExportRequest,
  writeSheets?: (sheets: { name: string; rows: (string | number)[][] }[]) => Uint8Array,
): { bytes: Uint8Array; extension: string; problems: Problem[] } {
  const { format, context } = prepare(sport, state, request);
  const problems = format.check?.(context) ?? [];
  refuseErrors(problems);
  const bytes = format.sheet
    ? writeSheets!([{ name: state.event.name, rows: format.sheet(context) }])
    : format.write!(context);
  return { bytes, extension: format.extension, problems };
}
