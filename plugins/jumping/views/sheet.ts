// A class as the console, the scoreboards and the speaker see it. It holds only public fields.

import type { Translate } from 'agon/sdk';
import { isTeamClass, roundOfTeam, totalOfTeam } from '../documents/teams';
import type { Pair, Stage } from '../fields';
import { legName, legOf, legsOf } from '../rules/legs';
import { breedingOf, horseOf, originOf, pairIn, riderOf } from '../rules/pairs';
import { stillToRide, verdictIn } from '../rules/pairs';
import { isFinal, placesOf, rideText } from '../rules/placing';
import { profileOf } from '../rules/profiles';
import { followsAtOnce, isDue, isSpecial, keyIn } from '../rules/qualifying';
import type { Leg } from '../rules/ride';
import { teamRows } from '../rules/teams';
import type { TeamRow } from '../rules/teams';
import { pointsText, secondsText } from '../rules/time';
import type { ClassRules } from '../timing/fold';

const RECENT = 5;

export interface Starter {
  readonly entryId: number;
  readonly number: string;
  readonly rider: string;
  readonly horse: string;
  readonly origin: string;
  readonly team: string;
  readonly breeding: string;
  readonly owner: string;
  /** Has ridden, and is of the category that is shown. */
  readonly isListed: boolean;
  readonly place: number | null;
  /** For each round, such as "4 / 64.82". */
  readonly rides: readonly string[];
  /** The same with the penalties carried from the round before; empty unless it was finished. */
  readonly totals: readonly string[];
}

export interface TeamLine {
  readonly place: number | null;
  readonly name: string;
  /** Its latest round, and how many of its members have ridden in that. */
  readonly round: number;
  readonly ridden: string;
  /** The penalties so far; in a jump-off, those of that. */
  readonly score: string;
}

export interface Turn {
  readonly entryId: number;
  readonly round: number;
}

export interface Sheet extends ClassRules {
  readonly name: string;
  readonly legNames: readonly string[];
  readonly countdown: number;
  readonly isFinal: boolean;
  readonly categories: readonly string[];
  readonly category: string;
  /** In the order of the ranking. */
  readonly starters: readonly Starter[];
  /** In their order; empty unless it is a team class. */
  readonly teams: readonly TeamLine[];
  readonly waiting: readonly Turn[];
  /** The latest first. */
  readonly recent: readonly Turn[];
}

function totalOf(stage: Stage, pair: Pair, leg: Leg): string {
  const key = isDue(stage, pair, leg.round) && keyIn(stage, pair, leg.round);
  if (!key) return '';
  const isSummed = leg.table === 'A' && leg.round > 1 && leg.againstClock;
  return isSummed ? `${pointsText(key[0])} / ${secondsText(key[1])}` : rideText(stage, pair, leg);
}

function startersIn(stage: Stage, category: string): Starter[] {
  const legs = legsOf(stage);
  const places = new Map(placesOf(stage, category).map(({ pair, place }) => [pair, place]));
  return placesOf(stage).map(({ pair }) => ({
    entryId: pair.id,
    number: String(pair.number ?? ''),
    rider: riderOf(pair),
    horse: horseOf(pair),
    origin: originOf(pair),
    team: pair.team,
    breeding: breedingOf(pair),
    owner: pair.player.fields.owner,
    isListed: places.has(pair) && verdictIn(stage, pair, 1) !== undefined,
    place: places.get(pair) ?? null,
    rides: legs.map((leg) => rideText(stage, pair, leg)),
    totals: legs.map((leg) => totalOf(stage, pair, leg)),
  }));
}

function teamLine(stage: Stage, team: TeamRow): TeamLine {
  const round = team.rounds.length;
  const last = team.rounds[round - 1];
  const due = team.members.filter((pair) => isDue(stage, pair, round));
  const done = due.filter((pair) => verdictIn(stage, pair, round));
  return {
    place: team.place,
    name: team.name,
    round,
    ridden: done.length < due.length ? `${done.length}/${due.length}` : '',
    score: legOf(stage, round).role === 'jumpOff' ? roundOfTeam(last) : totalOfTeam(team),
  };
}

export function categoriesOf(stage: Stage): string[] {
  return [...new Set(stage.entrants.map(({ fields }) => fields.category))].filter(Boolean).sort();
}

export function sheetOf(stage: Stage, t: Translate, wanted: string): Sheet {
  const legs = legsOf(stage);
  const categories = categoriesOf(stage);
  const category = categories.includes(wanted) ? wanted : '';
  const rounds = legs.map(({ round }) => round);
  const isUrgent = (round: number): number =>
    Number(round <= legs.length && followsAtOnce(stage, round));
  const ridden = stage.rounds.flatMap(({ games }) => games).filter(({ result }) => result);
  return {
    stageId: stage.id,
    name: stage.competition.name || stage.event.name,
    legs,
    allGoOn: isSpecial(stage),
    legNames: rounds.map((round) => t(legName(stage, round))),
    countdown: profileOf(stage.settings).countdown,
    isFinal: isFinal(stage),
    categories,
    category,
    starters: stage.memo(`starters ${category}`, () => startersIn(stage, category)),
    teams: isTeamClass(stage) ? teamRows(stage).map((team) => teamLine(stage, team)) : [],
    waiting: rounds
      .toSorted((first, second) => isUrgent(second) - isUrgent(first))
      .flatMap((round) => stillToRide(stage, round).map(({ id }) => ({ entryId: id, round }))),
    recent: ridden
      .sort((first, second) => String(first.endedAt).localeCompare(String(second.endedAt)))
      .slice(-RECENT)
      .reverse()
      .map((start) => ({ entryId: pairIn(stage, start).id, round: start.round })),
  };
}
