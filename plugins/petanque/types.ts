// The sport's fields as one type, which all its rules share.

import type { SportTypes } from 'agon/sdk';
import type { EntryFields, GameFields, PlayerFields } from './fields';
import type { Score } from './score';
import type { Settings } from './settings';

export interface Petanque extends SportTypes {
  settings: Settings;
  player: PlayerFields;
  entry: EntryFields;
  match: GameFields;
  result: Score;
}
