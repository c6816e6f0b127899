import { bracketDocument, defineSport } from 'agon/sdk';
import { followPools } from './brackets/correction';
import { bracket, drawOrder } from './brackets/format';
import { takeBye } from './brackets/late-entry';
import { bracketRanking } from './brackets/ranking';
import { checkSettings } from './check-settings';
import { matchList, playerList, poolOverview } from './documents/lists';
import { bracketResult, eventResult, poolResults } from './documents/rankings';
import { matchSlips, poolSheets } from './documents/sheets';
import { entries, entryCommands } from './entries';
import { EntryFields, MatchFields, PlayerFields, Result } from './fields';
import type { TableTennis } from './fields';
import { clickTt } from './files/click-tt';
import { matchesCsv, rankingsCsv } from './files/csv';
import { tttm, tttmList } from './files/tttm';
import { formulaCommands } from './formulas/commands';
import { savedFormulas } from './formulas/formula';
import { presets } from './formulas/presets';
import { hallCommands, handing } from './hall';
import { noteScore, scoring } from './matches/scoring';
import { overallRanking } from './overall';
import { intake } from './pools/exits';
import { pools } from './pools/format';
import { orderPool, reopenPool } from './pools/manual-order';
import { poolRanking } from './pools/ranking';
import { BRACKET, Settings } from './settings';
import { formulaScreen, startScreen } from './views/formula';
import { hallScreen } from './views/hall';
import { scoresScreen } from './views/scores';

export default defineSport<TableTennis>({
  id: 'tabletennis',
  sdk: '^1',
  fields: {
    settings: Settings,
    player: PlayerFields,
    entry: EntryFields,
    match: MatchFields,
    result: Result,
  },
  presets,
  formats: [pools, bracket],
  scoring,
  rankings: [overallRanking, poolRanking, bracketRanking],
  intake,
  entries,
  checkSettings,
  documents: [
    playerList,
    poolSheets,
    poolOverview,
    poolResults,
    bracketDocument<TableTennis>('bracket', [BRACKET], undefined, drawOrder),
    matchSlips,
    bracketResult,
    eventResult,
    matchList,
  ],
  files: [clickTt, tttm, matchesCsv, rankingsCsv],
  lists: [tttmList],
  commands: [
    ...entryCommands,
    takeBye,
    followPools,
    orderPool,
    reopenPool,
    noteScore,
    ...formulaCommands,
    ...hallCommands,
  ],
  records: [savedFormulas, handing],
  screens: [formulaScreen, scoresScreen, hallScreen, startScreen],
  stations: true,
});
