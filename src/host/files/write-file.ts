// An event in one of its sport's formats. The spreadsheet library is loaded only for a sheet.

import type { Sport } from '../../kernel/contract/sport';
import { exportFile } from '../../kernel/exporting';
import type { ExportRequest } from '../../kernel/exporting';
import type { EventState } from '../../kernel/state';

export async function writeSportFile(
  sport: Sport,
  state: EventState,
  request: ExportRequest,
): Promise<ReturnType<typeof exportFile>> {
  const isSheet = sport.files?.some(({ id, sheet }) => id === request.format && sheet);
  const library = isSheet ? await import('./spreadsheet.js') : undefined;
  return exportFile(sport, state, request, library?.writeSheets);
}
