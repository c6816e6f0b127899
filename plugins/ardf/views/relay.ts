import type { DocumentTable, Translate } from 'agon/sdk';
import { inShownNames } from '../documents/names';
import { teamTables } from '../documents/results';
import type { Stage } from '../fields';

export interface RelayView {
  readonly tables: readonly DocumentTable[];
}

export const relayView = (stage: Stage, t: Translate): RelayView => ({
  tables: teamTables(stage, t).map(inShownNames(stage)),
});
