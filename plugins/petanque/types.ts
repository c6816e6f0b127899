// The sport's fields as one type, which all its rules share.

import type { SportTypes } from 'agon/sdk';
import type { Score } from './score';
import type { Settings } from './settings';

export interface Petanque extends SportTypes {
  settings: Settings;
  result: Score;
}
