// A category's sheet: its pools, its brackets and its places. Screens and paper draw the same model.

import {
  displayValue,
  fraction,
  groupLabel,
  isReady,
  layOutTree,
  message,
  minutesAndSeconds,
  nodeOf,
} from 'agon/sdk';
import { sum, tileTree } from 'agon/sdk';
import type { Side as Seated, SportScreen, Tile, Translate } from 'agon/sdk';
import { subjectOf } from '../contest/console';
import { contestsOf, judokaIn, roundName, winnerOf } from '../contest/contests';
import { resultText, scoreText } from '../contest/notation';
import type { Rules } from '../contest/rules';
import { rulesOf } from '../contest/rules-of';
import type { Technique } from '../contest/score';
import { originOf } from '../entries';
import type { Category, Contest, Judo } from '../fields';
import { workOf } from '../mats/work';
import { placedIn } from '../ranking/places';
import { foughtBy, openTies, poolsOf, rowsOf } from '../ranking/pools';
import type { Fought, Pool } from '../ranking/pools';
import { drawNumbers } from '../systems/choice';
import { linesOf, poolLinesOf, systemOf } from '../systems/drawn';
import { poolLetter } from '../systems/numbering';
import { systemName } from '../systems/systems';
import { hasTeams } from '../teams/classes';

export interface Seat {
  readonly id: number | null;
  readonly number: number | null;
  /** Where nobody stands yet: where they will come from. */
  readonly name: string;
  readonly short: string;
  readonly origin: string;
  readonly won: boolean;
  readonly isOut: boolean;
}

export interface ContestView {
  readonly id: number;
  readonly number: number;
  readonly round: string;
  readonly seats: readonly Seat[];
  readonly score: string;
  readonly time: string;
  /** That it decides a tie, golden score, the way it was won, and injuries. */
  readonly note: string;
  /** The result in the notation. */
  readonly text: string;
  readonly technique?: Technique;
  readonly subject: string;
  readonly isReady: boolean;
  readonly isSkipped: boolean;
}

export interface PoolView {
  readonly title: string;
  readonly rows: readonly {
    readonly seat: Seat;
    readonly grade: string;
    /** Against each member; null against themselves. */
    readonly cells: readonly ({ text: string; won: boolean } | null)[];
    readonly wins: string;
    readonly points: string;
    readonly place: string;
  }[];
  readonly contests: readonly ContestView[];
}

export interface TreeView {
  readonly title: string;
  readonly columns: number;
  readonly rows: number;
  readonly nodes: readonly (ContestView & {
    readonly column: number;
    readonly row: number;
    /** It has the sheet's lines, and so shows clubs. */
    readonly isFirst: boolean;
    /** The letter of the quarter that begins here. */
    readonly quarter: string;
    /** For each contest that feeds it, how many rows below and columns before it stands. */
    readonly joins: readonly { down: number; back: number }[];
  })[];
}

export interface SheetView {
  readonly stageId: number;
  readonly name: string;
  readonly caption: string;
  readonly hasTeams: boolean;
  readonly rules: Rules;
  readonly pools: readonly PoolView[];
  readonly trees: readonly TreeView[];
  readonly places: readonly { place: number; name: string; origin: string }[];
  readonly ties: readonly { ranking: string; judoka: readonly { id: number; name: string }[] }[];
}

export function drawNumberOf(category: Category, id: number): number | null {
  const numbers = category.memo('draw numbers', () => {
    const lines = linesOf(category);
    const table = { lines: lines.length, pools: poolLinesOf(category) };
    const printed = drawNumbers(category, systemOf(category), table);
    return new Map(lines.map((judoka, line) => [judoka?.id, printed[line]]));
  });
  return numbers.get(id) ?? null;
}

function sourceText(category: Category, { source, rule, empty }: Seated, t: Translate): string {
  if (empty) return '–';
  const [, pool, place] = /^G(\d+)\.(\d)$/.exec(rule ?? '') ?? [];
  if (pool) return `${poolLetter(Number(pool) - 1)}${place}`;
  const [, takes, number] = /^([WL])(\d+)$/.exec(rule ?? '') ?? [];
  if (takes) return t(takes === 'W' ? 'sheet.winner' : 'sheet.loser', { number });
  const from = contestsOf(category).find(({ id }) => id === source?.matchId);
  if (!from || !source || source.path) return '';
  return t(`sheet.${source.takes}`, { number: from.number! });
}

function seatOf(category: Category, id: number, won = false): Seat {
  const judoka = category.entrant(id);
  const { name, firstName } = judoka.player;
  return {
    id,
    number: drawNumberOf(category, id),
    name: judoka.name,
    short: firstName ? `${name} ${[...firstName][0]}.` : name,
    origin: originOf(category, judoka),
    won,
    isOut: judoka.leftInRound !== null,
  };
}

function noteOf({ result, fields }: Contest, t: Translate): string {
  const kind = fields.role === 'decider' ? t('round.decider') : '';
  if (!result) return kind;
  const { golden, method, technique, sides } = result;
  const injuries = sides.map((side) => side.injuries ?? 0);
  return [
    kind,
    golden && t('sheet.golden'),
    method === 'hantei' && t('method.hantei'),
    technique && t(`field.technique.options.${technique}`),
    sum(injuries) > 0 && t('sheet.injuries', { counts: injuries.join('-') }),
  ]
    .filter(Boolean)
    .join(', ');
}

export function contestView(category: Category, contest: Contest, t: Translate): ContestView {
  const { result, sides } = contest;
  const rules = rulesOf(category, contest.fields.role);
  const winner = winnerOf(category, contest);
  const isWalkover = contest.skipped && sides.every(({ entries }) => entries.length > 0);
  return {
    id: contest.id,
    number: contest.number!,
    round: t(roundName(contest)),
    seats: sides.map((side, at) => {
      const judoka = judokaIn(category, contest, at);
      if (judoka) return seatOf(category, judoka.id, at === winner);
      const name = sourceText(category, side, t);
      return { id: null, number: null, name, short: name, origin: '', won: false, isOut: false };
    }),
    score: result ? scoreText(result, rules) : isWalkover ? t('sheet.walkover') : '',
    time: result?.seconds === undefined ? '' : minutesAndSeconds(result.seconds),
    note: noteOf(contest, t),
    text: result ? resultText(result, rules) : '',
    technique: result?.technique,
    subject: subjectOf(contest),
    isReady: isReady(contest),
    isSkipped: contest.skipped,
  };
}

function poolView(category: Category, pool: Pool, t: Translate): PoolView {
  const ranked = rowsOf(category, pool);
  const pointsOf = (list: readonly Fought[]): string =>
    hasTeams(category)
      ? String(sum(list.map(({ result, side }) => result.wins?.[side] ?? 0)))
      : displayValue(fraction(sum(list.map(({ halves }) => halves)), 2));
  return {
    title: t(pool.label),
    rows: pool.members.map((judoka) => {
      const fought = foughtBy(category, pool, judoka);
      const place = ranked.find(({ entrant }) => entrant.id === judoka.id)?.place;
      return {
        seat: seatOf(category, judoka.id),
        grade: judoka.player.fields.grade,
        cells: pool.members.map(({ id }) => {
          const against = fought.filter(({ opponent }) => opponent.id === id);
          const text = against.map((each) => pointsOf([each])).join(' ');
          return id === judoka.id
            ? null
            : { text, won: 2 * against.filter(({ won }) => won).length > against.length };
        }),
        wins: fought.length > 0 ? String(fought.filter(({ won }) => won).length) : '',
        points: fought.length > 0 ? pointsOf(fought) : '',
        place: pool.isComplete ? String(place ?? '') : '',
      };
    }),
    contests: [...pool.contests, ...pool.deciders]
      .filter(({ sides }) => sides.every(({ empty }) => !empty))
      .map((contest) => contestView(category, contest, t)),
  };
}

function treeView(category: Category, title: string, tile: Tile, t: Translate): TreeView {
  const contests = new Map(contestsOf(category).map((contest) => [contest.id, contest]));
  const firstRound = poolLinesOf(category).length > 0 ? 0 : linesOf(category).length / 2;
  return {
    title,
    columns: tile.rounds.length,
    rows: tile.rows,
    nodes: tile.nodes.map(({ id, column, row, feeders }) => {
      const contest = contests.get(id)!;
      const isFirst = contest.number! <= firstRound;
      return {
        ...contestView(category, contest, t),
        column,
        row,
        isFirst,
        quarter:
          (isFirst && firstRound >= 4 && 'ABCD'[(4 * (contest.number! - 1)) / firstRound]) || '',
        joins: tile.nodes
          .filter((other) => feeders.includes(other.id))
          .map((other) => ({ down: other.row - row, back: column - other.column })),
      };
    }),
  };
}

/** With `mostRows`, a larger bracket is cut into parts. */
export function sheetView(category: Category, t: Translate, mostRows = Infinity): SheetView {
  const pools = poolsOf(category);
  const brackets = category.groups.filter(
    ({ matches }, at) =>
      !pools.some(({ group }) => group === at) &&
      matches.some(
        ({ sides, places }) => sides.filter(({ empty }) => empty).length < (places ? 2 : 1),
      ),
  );
  const count = category.field?.length ?? 0;
  const placed = placedIn(category);
  // An official's order of the finalists shows in the places, and not in their pool.
  const ties = openTies(category).filter(
    ({ pool, tied }) => !pool.isFinal || !placed.some(({ judoka }) => judoka.id === tied[0].id),
  );
  return {
    stageId: category.id,
    name: category.competition.name,
    caption: category.field
      ? t(message('system.chosen', { system: systemName(systemOf(category)), count }))
      : '',
    hasTeams: hasTeams(category),
    rules: rulesOf(category, 'pool'),
    pools: pools.map((pool) => poolView(category, pool, t)),
    trees: brackets.flatMap((group) => {
      const nodes = group.matches.map(nodeOf);
      const isForPlaces = group.matches.every(({ fields }) => fields.role === 'placing');
      const title = t(isForPlaces ? 'sheet.forPlaces' : groupLabel(group));
      const whole = layOutTree(nodes);
      const tiles = whole.rows > mostRows ? tileTree(nodes, mostRows) : [whole];
      return tiles.map((tile) => treeView(category, title, tile, t));
    }),
    places: placed.map(({ place, judoka }) => ({
      place,
      name: judoka.name,
      origin: originOf(category, judoka),
    })),
    ties: ties.map(({ pool, tied }) => ({
      ranking: pool.isFinal ? 'places' : 'pools',
      judoka: tied.map(({ id, name }) => ({ id, name })),
    })),
  };
}

function lastFought(any: Category): Category | undefined {
  const ended = any.eventStages.filter(({ field }) => field).flatMap((each) => workOf(each).ended);
  return ended.sort((first, second) => second.at - first.at)[0]?.category;
}

export const sheetScreen: SportScreen<Judo> = {
  id: 'sheet',
  replaces: 'results',
  view: (stage, t, { follow }) => sheetView((follow && lastFought(stage)) || stage, t),
};
