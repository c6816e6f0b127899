import { defineSport } from 'agon/sdk';
import { checkSettings } from './check-settings';
import { gameCommands } from './commands/games';
import { lineUpCommands } from './commands/line-ups';
import { playerCommands } from './commands/players';
import { roundRobinCommands } from './commands/round-robin';
import { teamMatchCommands } from './commands/team-matches';
import { gamesByName, gamesList } from './documents/games';
import { gridSheet } from './documents/grid';
import { playersList } from './documents/players';
import { reportSheet } from './documents/report';
import { settingsSheet } from './documents/settings';
import { resultSlips } from './documents/slips';
import { standingsList } from './documents/standings';
import { matchesList, teamsList, teamStandingsList } from './documents/teams';
import { welcomeSheets } from './documents/welcome';
import { classNotice } from './egf-class';
import { entries } from './entries';
import { clubGroups, GoEntry, GoGame, GoPlayer, GoResult, keptApart, teams } from './fields';
import type { Go } from './fields';
import { agaResults } from './files/aga-results';
import { barSeparated } from './files/bar-separated';
import { egdTable } from './files/egd-table';
import { ffgTable } from './files/ffg-table';
import { openGotha } from './files/opengotha';
import { ratingLists } from './files/rating-lists';
import { tabbedWallList } from './files/tabbed-wall-list';
import { weightedPairing } from './pairing/format';
import { wallList } from './placement/wall-list';
import { presets } from './presets';
import { scoring } from './results';
import { Settings } from './settings';
import { screens } from './views/screens';

export default defineSport<Go>({
  id: 'go',
  sdk: '^1',
  fields: { settings: Settings, player: GoPlayer, entry: GoEntry, match: GoGame, result: GoResult },
  presets,
  formats: [weightedPairing],
  scoring,
  rankings: [wallList],
  documents: [
    ...[playersList, gamesList, gamesByName, resultSlips, standingsList],
    ...[teamsList, matchesList, teamStandingsList],
    ...[gridSheet, reportSheet, settingsSheet, welcomeSheets],
  ],
  entries,
  // The EGD's table is the loosest layout, so it is tried last.
  files: [openGotha, ffgTable, tabbedWallList, barSeparated, egdTable, agaResults],
  lists: ratingLists,
  commands: [
    ...gameCommands,
    ...playerCommands,
    ...lineUpCommands,
    ...teamMatchCommands,
    ...roundRobinCommands,
  ],
  records: [clubGroups, keptApart, teams],
  screens,
  checkSettings: (stage) => [...checkSettings(stage), classNotice(stage.settings)],
});
