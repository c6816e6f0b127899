import { defineSport } from 'agon/sdk';
import { checkSettings } from './check-settings';
import { commands } from './commands';
import { gamesByName, gamesList } from './documents/games';
import { playersList } from './documents/players';
import { resultSlips } from './documents/slips';
import { standingsList } from './documents/standings';
import { entries } from './entries';
import { clubGroups, GoEntry, GoGame, GoPlayer, GoResult, teams } from './fields';
import type { Go } from './fields';
import { openGotha } from './files/opengotha';
import { weightedPairing } from './pairing/format';
import { wallList } from './placement/wall-list';
import { presets } from './presets';
import { scoring } from './results';
import { Settings } from './settings';

export default defineSport<Go>({
  id: 'go',
  sdk: '^1',
  fields: { settings: Settings, player: GoPlayer, entry: GoEntry, match: GoGame, result: GoResult },
  presets,
  formats: [weightedPairing],
  scoring,
  rankings: [wallList],
  documents: [playersList, gamesList, gamesByName, resultSlips, standingsList],
  entries,
  files: [openGotha],
  commands,
  records: [clubGroups, teams],
  checkSettings,
});
