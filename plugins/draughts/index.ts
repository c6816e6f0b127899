import { defineSport } from 'agon/sdk';
import { ballotCommands, ballots } from './ballot/ballot';
import { ownOpenings } from './ballot/tables';
import { checkSettings } from './checks';
import { commands } from './commands';
import { arbiterSheetDocument, reasonsDocument } from './documents/arbiter-sheet';
import { boardResults } from './documents/board-results';
import { checkDocument } from './documents/check';
import { crossTableDocument, gridDocument, progressDocument } from './documents/cross-table';
import { dossier } from './documents/dossier';
import { openingDocument } from './documents/openings';
import { allRounds, pairings, pairingsByName } from './documents/pairings';
import { participants } from './documents/participants';
import { playerCards, resultSlips } from './documents/slips';
import { standingsList, subRankingsDocument, teamsDocument } from './documents/standings';
import { entries } from './entries';
import { Pairing, Participation, Person, Result } from './fields';
import type { Draughts } from './fields';
import { tableFormats } from './files/tables';
import { gameRecords } from './games/attached';
import { gameCommands } from './games/commands';
import { gamesDocument, pdnGames, pdnHeaders } from './games/formats';
import { lineUps, setLineUps } from './line-ups';
import { schedule, subRankings } from './lists';
import { roundRobin } from './pairing/round-robin';
import { swiss } from './pairing/swiss';
import { presets, systemName } from './presets';
import { standings } from './ranking/standings';
import { scoring } from './results';
import { Settings } from './settings';
import { ballotScreen } from './views/ballot';
import { gamesScreen } from './views/games';
import { sheetScreen } from './views/sheet';
import { tablesScreen } from './views/tables';

export default defineSport<Draughts>({
  id: 'draughts',
  sdk: '^1',
  fields: {
    settings: Settings,
    player: Person,
    entry: Participation,
    match: Pairing,
    result: Result,
  },
  presets,
  formats: [swiss, roundRobin],
  scoring,
  rankings: [standings],
  documents: [
    participants,
    pairings,
    pairingsByName,
    openingDocument,
    resultSlips,
    arbiterSheetDocument,
    reasonsDocument,
    allRounds,
    standingsList,
    crossTableDocument('cross-table', 'place'),
    crossTableDocument('cross-table-by-number', 'number'),
    gridDocument,
    progressDocument,
    subRankingsDocument,
    teamsDocument,
    boardResults,
    playerCards,
    gamesDocument,
    checkDocument,
    dossier,
  ],
  entries,
  files: [...tableFormats, pdnGames, pdnHeaders],
  commands: [...commands, setLineUps, ...ballotCommands, ...gameCommands],
  records: [schedule, subRankings, ownOpenings, ballots, lineUps, gameRecords],
  screens: [sheetScreen, ballotScreen, tablesScreen, gamesScreen],
  systemName,
  checkSettings,
});
