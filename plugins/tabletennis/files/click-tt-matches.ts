// A click-TT file lists matches and no draw. Whole pools and finished knockouts are rebuilt from them.

import { groupBy, knockout, planBracket, planPools, upTo } from 'agon/sdk';
import type { ImportedStage, XmlElement } from 'agon/sdk';
import type { Result, TableTennis } from '../fields';
import { LARGEST_POOL, MOST_EXITS } from '../formulas/shape';
import { gamesWon } from '../matches/games';
import { problemOf } from '../matches/scoring';
import { BRACKET, POOLS, Settings } from '../settings';

export const MOST_GAMES = 7;
const MOST_LINES = 512;

/** Its players are positions in the file's entries. */
interface Listed {
  readonly group: string;
  readonly sides: readonly (readonly number[])[];
  readonly winner: number;
  readonly loser: number;
  readonly gamesToWin: number;
  readonly result: Result;
}

type Lines = readonly (number | null)[];

interface Rebuilt {
  readonly stage: ImportedStage<TableTennis>;
  readonly matches: readonly Listed[];
}

function listedOf({ attributes }: XmlElement, positions: ReadonlyMap<string, number>): Listed[] {
  const players = ['a', 'b'].flatMap((side) => positions.get(attributes[`player-${side}`]) ?? []);
  const points = upTo(MOST_GAMES)
    .map((at) => ['a', 'b'].map((side) => Number(attributes[`set-${side}-${at + 1}`] ?? 0)))
    .filter((game) => game.some((figure) => figure !== 0));
  const games = gamesWon(points);
  const [gamesToWin, side] = [Math.max(...games), Number(games[1] > games[0])];
  const result: Result = { ending: 'played', winner: side, points };
  const isSound =
    new Set(players).size === 2 &&
    [2, 3, 4].includes(gamesToWin) &&
    !problemOf(result, { ...new Settings(), gamesToWin });
  if (!isSound) return [];
  const [winner, loser] = [players[side], players[1 - side]];
  const sides = players.map((player) => [player]);
  return [{ group: attributes.group?.trim() ?? '', sides, winner, loser, gamesToWin, result }];
}

const playersIn = (matches: readonly Listed[]): number[] => [
  ...new Set(matches.flatMap(({ sides }) => sides.flat())),
];

/** A stage has one length of match. */
const areAlike = (matches: readonly Listed[]): boolean =>
  matches.every(({ gamesToWin }) => gamesToWin === matches[0].gamesToWin);

function isWholePool(matches: readonly Listed[]): boolean {
  const size = playersIn(matches).length;
  const pairs = new Set(matches.map(({ sides }) => sides.flat().sort().join()));
  return (
    size >= 3 &&
    size <= LARGEST_POOL &&
    pairs.size === matches.length &&
    pairs.size === (size * (size - 1)) / 2
  );
}

function poolsIn(listed: readonly Listed[]): Rebuilt | null {
  const pools = [...groupBy(listed, ({ group }) => group).values()].filter(isWholePool);
  const [members, matches] = [pools.map(playersIn), pools.flat()];
  const field = playersIn(matches);
  if (pools.length === 0 || field.length < members.flat().length || !areAlike(matches)) return null;
  const plan = planPools<TableTennis>(members, (at) =>
    pools[at].map(({ sides: [[a], [b]] }) => [members[at].indexOf(a), members[at].indexOf(b)]),
  );
  const settings = { poolCount: pools.length, gamesToWin: matches[0].gamesToWin };
  return {
    matches,
    stage: { format: POOLS, settings, drawn: { ...plan, field, results: matches } },
  };
}

/** Everyone on them gets a bye first. */
const stretched = (lines: Lines, length: number): Lines =>
  lines.length >= length
    ? lines
    : stretched(
        lines.flatMap((line) => [line, null]),
        length,
      );

/** The part of a knockout that somebody won by these victories, which are in playing order. */
function linesWon(player: number, victories: ReadonlyMap<number, readonly Listed[]>): Lines {
  return (victories.get(player) ?? []).reduce<Lines>(
    (own, { loser, result }) => {
      const other = linesWon(loser, victories);
      if (own.length > MOST_LINES) return own;
      const halves = [stretched(own, other.length), stretched(other, own.length)];
      return (result.winner === 0 ? halves : halves.reverse()).flat();
    },
    [player],
  );
}

/** Whoever has lost plays no more in a knockout, but for a match for third place. */
function knockoutsIn(listed: readonly Listed[]): Rebuilt[] {
  const out = new Set<number>();
  const main = listed.filter(
    ({ winner, loser }) => !out.has(winner) && !out.has(loser) && out.add(loser),
  );
  const victories = groupBy(main, ({ winner }) => winner);
  return [...victories.keys()]
    .filter((champion) => !out.has(champion))
    .flatMap((champion) => {
      const lines = linesWon(champion, victories);
      const field = lines.filter((line) => line !== null);
      const wins = victories.get(champion)!;
      const semis = [wins.at(-2), victories.get(wins.at(-1)!.loser)?.at(-1)];
      const third = listed.filter(
        (match) =>
          !main.includes(match) &&
          semis.every((semi) => semi && match.sides.flat().includes(semi.loser)),
      );
      const matches = [...main.filter(({ loser }) => field.includes(loser)), ...third];
      const played = listed.filter(({ sides }) => sides.some(([one]) => field.includes(one)));
      if (lines.length > MOST_LINES || third.length > 1) return [];
      if (played.length > matches.length || !areAlike(matches)) return [];
      const thirdPlace = third.length > 0;
      const plan = planBracket<TableTennis>(knockout(lines.length, { thirdPlace }), lines);
      const { gamesToWin } = matches[0];
      const settings = { takes: field.length, perPool: false, thirdPlace, gamesToWin };
      const drawn = { ...plan, field, results: matches };
      return { matches, stage: { format: BRACKET, settings, drawn } };
    });
}

/** `positions` finds an entry by the file's id. `left` counts the matches that fit no stage. */
export function stagesIn(
  elements: readonly XmlElement[],
  positions: ReadonlyMap<string, number>,
): { stages: ImportedStage<TableTennis>[]; left: number } {
  const listed = elements.flatMap((element) => listedOf(element, positions));
  const pools = poolsIn(listed);
  const found = knockoutsIn(listed.filter((match) => !pools?.matches.includes(match)));
  // A knockout that stopped early falls into several, which share the names of their rounds.
  const names = found.flatMap(({ matches }) => [...new Set(matches.map(({ group }) => group))]);
  const areWhole = new Set(names).size === names.length && found.length <= (pools ? MOST_EXITS : 1);
  const brackets = areWhole ? found : [];
  const taken = [...(pools ? [pools] : []), ...brackets];
  const exits = brackets.map(({ stage }) => ({ ...stage, ...(pools && { after: 0 }) }));
  return {
    stages: pools ? [pools.stage, ...(exits.length > 0 ? exits : [{ format: BRACKET }])] : exits,
    left: elements.length - taken.flatMap(({ matches }) => matches).length,
  };
}
