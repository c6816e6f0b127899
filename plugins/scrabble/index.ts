import { defineSport } from 'agon/sdk';
import { checkSettings } from './check-settings';
import { initialList, playerList, teamList } from './documents/entries';
import { classList, newRatings, playerRanking, ranking } from './documents/rankings';
import { recordSheets, recordTable, scorecards } from './documents/records';
import { gameList, matchList, whereToPlay } from './documents/rounds';
import { slips } from './documents/slips';
import { EntryFields, MatchFields, planTable, PlayerFields, Result } from './fields';
import type { Scrabble } from './fields';
import { dnscFile, ffscFile } from './files/federation';
import { ratingTableFile } from './files/rating-table-file';
import { touFile } from './files/tou';
import { tshArchive, tshDivision } from './files/tsh';
import { tshFeed } from './files/tsh-feed';
import { readLicence } from './licence';
import { individual, interclub } from './pairing/formats';
import { classRanking, mainRanking } from './ranking/rankings';
import { enterBoard } from './results/enter-board';
import { scoring } from './results/scoring';
import { BOARDS, INDIVIDUAL, INTERCLUB, Settings } from './settings';
import { codeOf } from './teams/codes';
import { drawLots, typeOrder } from './teams/draw-order';
import { gatherTeams } from './teams/from-table';
import { guardEntries } from './teams/guards';
import { boardEntry } from './views/board-entry';
import { recordScreen } from './views/record-sheet';
import { rosters } from './views/rosters';
import { prizes } from './documents/prizes';

const SPREAD = { teams: false, scoring: 'spread', cap: 0, forfeitLoss: -50 } as const;

export default defineSport<Scrabble>({
  id: 'scrabble',
  sdk: '^1',
  fields: {
    settings: Settings,
    player: PlayerFields,
    entry: EntryFields,
    match: MatchFields,
    result: Result,
  },
  presets: [
    { id: 'interclub', format: INTERCLUB },
    { id: 'french', format: INDIVIDUAL, settings: { teams: false } },
    { id: 'spread', format: INDIVIDUAL, settings: { ...SPREAD, system: 'swiss' } },
    { id: 'round-robin', format: INDIVIDUAL, settings: { ...SPREAD, system: 'roundRobin' } },
  ],
  formats: [interclub, individual],
  scoring,
  rankings: [mainRanking, classRanking],
  documents: [
    teamList,
    playerList,
    initialList,
    matchList,
    gameList,
    whereToPlay,
    slips,
    ranking,
    classList,
    playerRanking,
    recordSheets,
    scorecards,
    newRatings,
    prizes,
  ],
  entries: {
    substitutes: false,
    // The federation renews its list every week.
    freshDays: 6,
    hasRoster: ({ teams }) => teams,
    rosterSize: BOARDS,
    aliases: { name: ['nom prénom', 'nom et prénom', 'nomprenom'] },
    readCell: (field, text) => (field === 'licence' ? readLicence(text) : text),
    adopt: gatherTeams,
    random(random) {
      const rating = 1200 + random.int(0, 900) + random.int(0, 900);
      const series = ['C', 'B', 'A', 'J'][Math.floor((rating - 1200) / 451)];
      return { rating, series, k: random.pick([20, 30, 40]) };
    },
    publicTables: (entry, stage, t) => [recordTable(stage, entry, t)],
    tag: (entry, stage) =>
      stage.settings.teams ? codeOf(stage, entry) : String(entry.player.fields.rating ?? ''),
  },
  files: [tshArchive, tshFeed, touFile, tshDivision, ratingTableFile, dnscFile, ffscFile],
  commands: [typeOrder, drawLots, enterBoard],
  records: [planTable],
  screens: [rosters, boardEntry, recordScreen],
  caption: ({ settings }, t) => (settings.teams ? t(`field.level.options.${settings.level}`) : ''),
  followUp: guardEntries,
  checkSettings,
});
