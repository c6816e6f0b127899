// A bracket, drawn from the players' strength or from the pools.

import {
  bracketSize,
  error,
  fold,
  message,
  notice,
  planBracket,
  seedLines,
  warning,
} from 'agon/sdk';
import type { DrawPlan, EntryId, Format, Random, RuleReport } from 'agon/sdk';
import { pairProblems } from '../entries';
import type { Competitor, Stage, TableTennis } from '../fields';
import { underWayRemark } from '../matches/under-way';
import { finishers, tieProblems } from '../pools/exits';
import { poolOf } from '../pools/ranking';
import { BRACKET, POOLS } from '../settings';
import { areClubmates, clubsOf, peopleOf } from '../strength';
import { meetingRound } from './assignment';
import { bracketOf } from './kinds';
import { clubRounds, numbersByTable, placeSeeds } from './lines';
import type { Seed } from './lines';
import { closeNeedlessReplay } from './replay';

/** From the top; null is a bye. */
export type Lines = readonly (EntryId | null)[];

function seedsOf({ previous }: Stage, due: readonly Competitor[]): Seed[] {
  const all = previous?.format === POOLS ? finishers(previous) : [];
  return due.map((entrant) => ({
    from: all.find((finisher) => finisher.entrant.id === entrant.id),
    clubs: clubsOf(entrant),
    federation: fold(peopleOf(entrant)[0].fields.federation),
  }));
}

export function linesOf(stage: Stage, due: readonly Competitor[], random: Random): Lines {
  return placeSeeds(seedsOf(stage, due), stage.settings, random).map((at) =>
    at === null ? null : due[at].id,
  );
}

/** The lines of a drawn bracket as they stand. */
export const linesIn = ({ groups: [main] }: Stage): Lines =>
  main.matches
    .filter(({ round }) => round === 1)
    .flatMap(({ sides }) => sides.map(({ entries }) => entries.at(0) ?? null));

/** Each line has its draw number, whoever the pools or the lot have put on it. */
export function drawOrder(stage: Stage): Lines {
  const lines = linesIn(stage);
  const numbers = seedLines(lines.length);
  return lines.map((_, at) => lines[numbers.indexOf(at + 1)]);
}

export function planOn({ settings }: Stage, lines: Lines): DrawPlan<TableTennis> {
  const taken = lines.map((id) => id !== null);
  return planBracket(bracketOf(settings, taken), lines);
}

/** The pairs of some kind who can meet by a round. */
function earlyMeetings(
  stage: Stage,
  id: string,
  lastRound: number,
  areAlike: (first: Competitor, second: Competitor) => boolean,
): RuleReport {
  const placed = linesIn(stage).flatMap((entry, line) =>
    entry === null ? [] : { entrant: stage.entrant(entry), line },
  );
  const cases = placed.flatMap((first, at) =>
    placed.slice(at + 1, at + 2 ** lastRound).flatMap((second) => {
      const round = meetingRound(first.line, second.line);
      if (round > lastRound || !areAlike(first.entrant, second.entrant)) return [];
      const names = [first.entrant.name, second.entrant.name];
      const entries = [first.entrant.id, second.entrant.id];
      return { text: message('draw.canMeet', { names, round }), entries };
    }),
  );
  return { id, violations: cases.length, cases };
}

export const bracket: Format<TableTennis> = {
  id: BRACKET,
  version: 1,
  draws: 'bracket',
  sides: { count: 2, maxSize: 1 },
  check({ stage, rounds: [{ pool }] }) {
    // The last exit may be left with one player, who then has their place without a match.
    if (pool.length < 2 && !stage.previous) return [error('stage.tooFew')];
    const size = bracketSize(pool.length);
    const { lineTable } = stage.settings;
    const misfits = lineTable !== '' && !numbersByTable(seedsOf(stage, pool), lineTable);
    return [
      ...tieProblems(stage, pool),
      ...(stage.previous ? [] : pairProblems(stage, pool)),
      ...(misfits ? [warning('draw.tableMisfits')] : []),
      notice('bracket.size', { size, count: size - pool.length }),
    ];
  },
  draw: ({ stage, rounds: [{ pool }] }, random) => planOn(stage, linesOf(stage, pool, random)),
  report(stage) {
    const { previous, field, settings } = stage;
    const clubs = earlyMeetings(stage, 'clubsEarly', clubRounds(field!.length), areClubmates);
    const rules = [{ ...clubs, informative: settings.lines === 'fixed' }];
    if (previous?.format !== POOLS) return { rules };
    const sharedPool = (a: Competitor, b: Competitor): boolean =>
      poolOf(previous, a) !== undefined && poolOf(previous, a) === poolOf(previous, b);
    return { rules: [earlyMeetings(stage, 'poolsEarly', 1, sharedPool), ...rules] };
  },
  drawOrder,
  remark: underWayRemark,
  advance: closeNeedlessReplay,
};
