// A JudoShiai team event. Its teams are competitors, and a team's people stand in a category that
// has the team's name. Each match has a row of its own, and one more for each class.

import { upTo } from 'agon/sdk';
import type { ImportedResult } from 'agon/sdk';
import { Bout, NOBODY, UNNAMED } from '../fields';
import type { Judo, TeamSheet } from '../fields';
import type { Settings } from '../settings';
import { boutOf, pointsIn } from './shi-contests';
import type { Row } from './shi-rows';
import type { Info } from './shi-settings';

const EXTRA_CONTEST = 999;
/** A match's points are this times the contests won, and twice their points. */
const ONE_WIN = 10_000;

/** A row's `category` holds the category's index, the match's number and the drawn class. */
export const indexOf = (row: Row): number => row.number('category') & 0xffff;
export const matchNumberOf = (row: Row): number => (row.number('category') >> 16) & 0xff;
const drawnClassOf = (row: Row): number => row.number('category') >> 24;

/** The classes are those of the age group that the event is named after. */
export function teamSettings(
  category: Row,
  classes: readonly Row[],
  contests: readonly Row[],
  info: Info,
): Pick<Settings, 'teams' | 'teamClasses' | 'teamPoints' | 'stopWhenWon'> {
  const [group] = classes
    .filter((row) => category.text('category').startsWith(row.text('agetext')))
    .sort((first, second) => second.text('agetext').length - first.text('agetext').length);
  const named = classes
    .filter((row) => ['agetext', 'flags'].every((key) => row.text(key) === group?.text(key)))
    .map((row) => row.text('weighttext'))
    .filter(Boolean);
  const numbers = contests.filter(matchNumberOf).map((row) => row.number('number'));
  const count = Math.max(named.length, ...numbers.filter((number) => number < EXTRA_CONTEST));
  return {
    teams: 'own',
    teamClasses: upTo(count).map((at) => named[at] ?? String(at + 1)),
    teamPoints: info.get('IgnorePointsInTeamEvent') !== '1',
    stopWhenWon: info.get('SkipUnnecessaryMatches') === '1',
  };
}

/** A class that neither team fills, or that is skipped, is stored as a draw of no length. */
const isUnfought = (bout: Bout | undefined): boolean => bout?.method === 'draw' && !bout.seconds;

function sheetIn(rows: readonly Row[], count: number): TeamSheet {
  const extra = rows.filter((row) => row.number('number') === EXTRA_CONTEST).slice(-1);
  const bouts = upTo(count)
    .map((at) => rows.find((row) => row.number('number') === at + 1))
    .concat(extra)
    .map((row) => row && boutOf(row, true));
  const lineUp = upTo(count).map((at) => (isUnfought(bouts[at]) ? NOBODY : UNNAMED));
  return {
    lineUps: [lineUp, lineUp],
    bouts: bouts.flatMap((bout, slot) => (bout && !isUnfought(bout) ? { slot, bout } : [])),
    drawn: extra.map((row) => Math.min(count, Math.max(1, drawnClassOf(row))) - 1),
  };
}

/** `contests` are all of the event's rows. The match's own row says who has won. */
export function teamMatchOf(
  match: Row,
  contests: readonly Row[],
  classCount: number,
): Pick<ImportedResult<Judo>, 'result' | 'partial'> {
  const own = contests.filter((row) => matchNumberOf(row) === match.number('number'));
  const sheet = sheetIn(own, classCount);
  const isBegun = sheet.bouts.length > 0;
  const [white, blue] = pointsIn(match);
  if (white === blue) return isBegun ? { partial: sheet } : {};
  const wins = [white, blue].map((points) => Math.floor(points / ONE_WIN));
  const verdict = { winner: white > blue ? 0 : 1, method: 'points' } as const;
  return { result: { ...new Bout(), ...verdict, wins, ...(isBegun && { sheet }) } };
}
