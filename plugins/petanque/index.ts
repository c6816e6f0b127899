import { bracketDocument, defineSport, entryListDocument, standingsDocument } from 'agon/sdk';
import { controlScreen, enterOwnScore } from './control-grid';
import { controlGrid } from './documents/control-grid';
import { drawSheet } from './documents/draw-sheet';
import { finder } from './documents/finder';
import { poolSheets } from './documents/pool-sheet';
import { seasonList } from './documents/season';
import { teamList } from './documents/teams';
import { EntryFields, GameFields, PlayerFields } from './fields';
import { gamesFile } from './files/games';
import { refuseNamesakes } from './namesakes';
import { presets } from './presets';
import { Score, scoring } from './score';
import { contradictionsIn, KNOCKOUT, Settings } from './settings';
import { supermelee, supermeleeByRound } from './supermelee/format';
import { playersRanking } from './supermelee/ranking';
import { nextDay } from './supermelee/season';
import { finalRanking, knockout } from './teams/knockout';
import { callToLanes } from './teams/lane-calls';
import { drawTeams } from './teams/melee';
import { poolsRanking } from './teams/pool-ranking';
import { pools, roundRobin } from './teams/pools';
import { formuleX, swiss } from './teams/swiss';
import { teamsRanking } from './teams/swiss-ranking';
import type { Petanque } from './types';

export default defineSport<Petanque>({
  id: 'petanque',
  sdk: '^1',
  fields: {
    settings: Settings,
    player: PlayerFields,
    entry: EntryFields,
    match: GameFields,
    result: Score,
  },
  presets,
  formats: [supermelee, supermeleeByRound, swiss, formuleX, pools, roundRobin, knockout],
  scoring,
  rankings: [playersRanking, teamsRanking, poolsRanking, finalRanking],
  documents: [
    entryListDocument('players'),
    teamList,
    drawSheet,
    ...poolSheets,
    bracketDocument<Petanque>('brackets', [KNOCKOUT]),
    controlGrid,
    standingsDocument(),
    seasonList,
    finder,
  ],
  entries: { hasRoster: ({ teamSize }) => teamSize > 1, rosterSize: 2 },
  files: [gamesFile],
  commands: [drawTeams, nextDay, enterOwnScore],
  screens: [controlScreen],
  stations: true,
  dispatch: callToLanes,
  followUp: refuseNamesakes,
  checkSettings: (stage) => contradictionsIn(stage.settings),
});
