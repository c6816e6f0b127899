// Who starts: the first side of a match. Only earlier rounds count.

import { sameData, seededRandom, sideOf } from 'agon/sdk';
import type { StageEditor } from 'agon/sdk';
import type { Entry, Match, Scrabble, Stage } from '../fields';
import { isMeeting, sidesOf } from '../results/boards';

type Pair = readonly [Entry, Entry];

function earlierGames(stage: Stage, entry: Entry, round: number): Match[] {
  return stage
    .matchesOf(entry.id)
    .filter((match) => match.round < round && !match.bye && !match.fields.startUnknown);
}

function tally(entry: Entry, matches: readonly Match[]): [starts: number, replies: number] {
  const starts = matches.filter((match) => sideOf(match, entry.id) === 0).length;
  return [starts, matches.length - starts];
}

export const startsBefore = (stage: Stage, entry: Entry, round: number): [number, number] =>
  tally(entry, earlierGames(stage, entry, round).filter(isMeeting));

const inOrder = (pair: Pair, lead: number): Pair => (lead > 0 ? [pair[1], pair[0]] : pair);

/**
 * The team first-named less often; then the one second-named in the round before; then the better,
 * which `pair` has first. A return match reverses the last.
 */
export function firstNamed(stage: Stage, round: number, pair: Pair): Pair {
  const [own, other] = pair.map((team) => earlierGames(stage, team, round).filter(isMeeting));
  const last = own.findLast((match) => other.includes(match));
  if (last) return inOrder(pair, sideOf(last, pair[0].id) === 0 ? 1 : -1);
  const [first, second] = [own, other].map((matches, at) => ({
    starts: tally(pair[at], matches)[0],
    replied: matches.some((match) => match.round === round - 1 && sideOf(match, pair[at].id) === 1),
  }));
  return inOrder(pair, first.starts - second.starts || +second.replied - +first.replied);
}

/** Fewer starts so far; then more replies; then lot. */
export function starterFirst(stage: Stage, round: number, given: Pair): Pair {
  const pair = inOrder(given, given[0].id - given[1].id);
  const [first, second] = pair.map((player) => startsBefore(stage, player, round));
  const lot = (): number => seededRandom((pair[0].lot ^ pair[1].lot ^ round) >>> 0).pick([-1, 1]);
  return inOrder(pair, first[0] - second[0] || second[1] - first[1] || lot());
}

/** Changes when an earlier pairing does, and not with a result. */
export function startBasis(stage: Stage, round: number, pair: readonly Entry[]): number[] {
  return pair
    .toSorted((first, second) => first.id - second.id)
    .flatMap((player) => tally(player, earlierGames(stage, player, round)));
}

/** After a pairing was typed into an earlier round, open games get their starter anew. */
export function rebalanceStarts(editor: StageEditor<Scrabble>): void {
  const from = editor.stage.rounds.find(({ games }) => games.some(({ manual }) => manual));
  for (const { number } of from ? editor.stage.rounds : []) {
    const { stage } = editor;
    const changes = stage.round(number).games.flatMap((match) => {
      if (number <= from!.number || match.result || !match.fields.startBasis) return [];
      const [first, second] = sidesOf(stage, match);
      const basis = startBasis(stage, number, [first, second]);
      if (sameData(basis, match.fields.startBasis)) return [];
      const sides = starterFirst(stage, number, [first, second]).map(({ id }) => [id]);
      return { id: match.id, sides, fields: { startBasis: basis } };
    });
    for (const { id, ...patch } of changes) editor.updateMatch(id, patch);
  }
}
