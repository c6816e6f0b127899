// Contradictions in an event's set-up.

import { error, warning } from 'agon/sdk';
import type { Problem } from 'agon/sdk';
import type { Stage } from './fields';
import { isLeftEmpty } from './pools/exits';
import { POOLS } from './settings';

export function checkSettings(stage: Stage): Problem[] {
  const { format, settings } = stage;
  const { winPoints, lossPoints, unplayedPoints } = settings;
  if (format === POOLS && (winPoints <= lossPoints || lossPoints < unplayedPoints))
    return [error('settings.matchPoints')];
  return isLeftEmpty(stage) ? [warning('settings.emptyExit')] : [];
}
