import { defineSport } from 'agon/sdk';
import { checkSettings } from './check-settings';
import { drawList, entryList, tablePlan, wallList } from './documents/lists';
import { combinedList, individualList, interimList } from './documents/rankings';
import { statistics, teamList } from './documents/rankings';
import { reportColumns, resultsReport } from './documents/report';
import { scoreSheets, slips } from './documents/sheets';
import { EntryFields, neverMeet, PlayerFields, teamCarryIns } from './fields';
import type { Doko } from './fields';
import { addFiller } from './filler';
import { marksOf } from './marks';
import { combined, individual } from './ranking/players';
import { season } from './ranking/season';
import { scoring, TableResult } from './result';
import { byLastRound, byTotal } from './seating/by-results';
import { randomDraw } from './seating/random-draw';
import { BY_LAST_ROUND, BY_TOTAL, RANDOM, Settings } from './settings';
import { substitute } from './substitution';
import { tableEntry } from './table-entry';
import { teamsFromClubs } from './teams-from-clubs';

const PRIVATE = {
  federation: false,
  fives: true,
  deals: 12,
  dealsOfFive: 15,
  minutes: 0,
};

export default defineSport<Doko>({
  id: 'doko',
  sdk: '^1',
  fields: { settings: Settings, player: PlayerFields, entry: EntryFields, result: TableResult },
  presets: [
    // The default, because it seats nearly every field without fillers.
    { id: 'private', format: RANDOM, settings: PRIVATE },
    { id: 'ddv', format: RANDOM },
    { id: 'by-total', format: BY_TOTAL, settings: PRIVATE },
    { id: 'by-last-round', format: BY_LAST_ROUND, settings: PRIVATE },
  ],
  formats: [randomDraw, byTotal, byLastRound],
  scoring,
  rankings: [individual, combined],
  series: [season],
  documents: [
    entryList,
    drawList,
    wallList,
    slips,
    tablePlan,
    scoreSheets,
    interimList,
    individualList,
    teamList,
    combinedList,
    statistics,
    resultsReport,
  ],
  entries: {
    firstName: true,
    substitutes: false,
    aliases: { unranked: ['ohne wertung'], team: ['mannschaft'] },
    tag: (player, stage) => `${player.number ?? ''}${marksOf(stage, player)}`,
  },
  commands: [substitute, addFiller, teamsFromClubs],
  records: [neverMeet, teamCarryIns, reportColumns],
  screens: [tableEntry],
  checkSettings,
});
