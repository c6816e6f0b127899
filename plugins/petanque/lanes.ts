// Lanes: few repeats for the players, and waves where lanes are short.

import { entriesOf, groupBy, heaviestPerfectMatching, message, sum, upTo } from 'agon/sdk';
import type { EntryId, MatchOf, Message, PlannedMatch, RuleReport, StageView } from 'agon/sdk';
import type { GameFields } from './fields';
import { POOLS } from './settings';
import type { Petanque } from './types';

type Stage = StageView<Petanque>;
type Game = PlannedMatch<Petanque>;

/** An earlier wave is filled before a repeat counts, and a repeat counts before who waited. */
const PER_WAVE = 1e7;
const PER_REPEAT = 1e3;
const LANES_OF_A_POOL = 2;
const MOST_PASSES = 6;

const playersOf = ({ sides }: Game): EntryId[] =>
  sides.flatMap((side) => ('takes' in side ? [] : side));

/** The lanes in turn, from 0, wave after wave. */
function slotAt(position: number, lanes: number): GameFields {
  const wave = Math.floor(position / lanes) + 1;
  return { lane: (position % lanes) + 1, ...(wave > 1 && { wave }) };
}

/** The times that a player comes to a lane again. */
function repeatsAmong(games: readonly (readonly [readonly EntryId[], GameFields])[]): number {
  const visits = games.flatMap(([players, { lane }]) => players.map((id) => `${id} ${lane}`));
  return visits.length - new Set(visits).size;
}

class LaneHistory {
  private readonly slots = new Map<EntryId, GameFields[]>();

  add(players: readonly EntryId[], slot: GameFields): void {
    for (const id of players) this.slots.set(id, [...(this.slots.get(id) ?? []), slot]);
  }

  pricesFor(players: readonly EntryId[], free: readonly GameFields[]): number[] {
    const had = players.flatMap((id) => this.slots.get(id) ?? []);
    const byLane = groupBy(had, ({ lane }) => lane);
    const waits = sum(had.map(({ wave = 1 }) => wave - 1));
    return free.map(
      ({ lane, wave = 1 }) =>
        (wave - 1) * (PER_WAVE + waits) + PER_REPEAT * (byLane.get(lane)?.length ?? 0),
    );
  }
}

/** The cheapest slot for each game. Spare slots are matched with stand-ins that cost nothing. */
function cheapestSlots(prices: readonly (readonly number[])[], slots: number): number[] {
  const { pairs } = heaviestPerfectMatching(2 * slots, (first, second) =>
    first < slots && second >= slots ? -(prices[first]?.[second - slots] ?? 0) : null,
  )!;
  return pairs.slice(0, prices.length).map(([, slot]) => slot - slots);
}

/** The round's slots, in as few waves as will do, without those of the games that stay. */
function freeSlots(stage: Stage, round: number, coming: readonly Game[]): GameFields[] {
  const { settings, games: standing } = stage.round(round);
  const players = new Set(coming.flatMap(playersOf));
  const kept = standing.filter((game) => !entriesOf(game).some((id) => players.has(id)));
  const isTaken = ({ lane, wave = 1 }: GameFields): boolean =>
    kept.some(({ fields }) => fields.lane === lane && (fields.wave ?? 1) === wave);
  const waves = Math.ceil((kept.length + coming.length) / settings.lanes);
  return upTo(waves * settings.lanes)
    .map((position) => slotAt(position, settings.lanes))
    .filter((slot) => !isTaken(slot));
}

/**
 * The same matches in the same order, the games with their lanes where the round has any. While a
 * repeat is left, each round in turn is given its lanes again with all the others known.
 */
export function withLanes(stage: Stage, matches: readonly Game[]): Game[] {
  const games = matches.filter(({ bye, round }) => !bye && stage.round(round).settings.lanes > 0);
  const rounds = groupBy(games, (game) => game.round);
  const slots = new Map<Game, GameFields>();
  const assign = (round: number, coming: readonly Game[]): void => {
    const history = new LaneHistory();
    for (const game of stage.rounds.flatMap((standing) => standing.games)) {
      history.add(entriesOf(game), game.fields);
    }
    for (const [game, slot] of slots) if (game.round !== round) history.add(playersOf(game), slot);
    const free = freeSlots(stage, round, coming);
    const prices = coming.map((game) => history.pricesFor(playersOf(game), free));
    for (const [at, slot] of cheapestSlots(prices, free.length).entries()) {
      slots.set(coming[at], free[slot]);
    }
  };
  for (let pass = 0, before = Infinity; pass < MOST_PASSES; pass++) {
    for (const [round, coming] of rounds) assign(round, coming);
    const repeats = repeatsAmong([...slots].map(([game, slot]) => [playersOf(game), slot]));
    if (repeats === 0 || repeats >= before) break;
    before = repeats;
  }
  return matches.map((match) =>
    slots.has(match) ? { ...match, fields: slots.get(match) } : match,
  );
}

/** A pool with a barrage keeps two lanes to itself, so that it waits for no other. */
function slotOf(stage: Stage, match: MatchOf<Petanque>): GameFields {
  const { lanes } = stage.settings;
  if (stage.format !== POOLS || lanes === 0 || match.fields.lane) return match.fields;
  const pool = stage.groups.findIndex(({ id }) => id === match.groupId);
  const usable = lanes - (lanes > 1 ? lanes % LANES_OF_A_POOL : 0);
  return slotAt(pool * LANES_OF_A_POOL + (((match.number ?? 1) - 1) % LANES_OF_A_POOL), usable);
}

/** Where a game is played; empty while that is not known. */
export const laneName = (stage: Stage, match: MatchOf<Petanque>): string =>
  stage.placementOf(match.id).station || String(slotOf(stage, match).lane ?? '');

/** For a column headed "Lane". A call to a station stands before what the draw gave. */
export function laneCell(stage: Stage, match: MatchOf<Petanque>): Message | string {
  const { lane, wave = 1 } = slotOf(stage, match);
  const { station } = stage.placementOf(match.id);
  if (station || !lane) return station;
  return wave > 1 ? message('lane.inWave', { lane, wave }) : String(lane);
}

/** The lane, followed by whatever else there is to say of a game. */
export function remarkWithLane(
  stage: Stage,
  match: MatchOf<Petanque>,
  other: Message | null = null,
): Message | null {
  const name = laneCell(stage, match);
  if (!name) return other;
  const lane = message('station.name', { name });
  return other ? message('remark.withLane', { lane, other }) : lane;
}

/** Each game on a lane that a player has had before. */
export function lanesRule(stage: Stage): RuleReport[] {
  const games = stage.rounds.flatMap((round) => round.games).filter(({ fields }) => fields.lane);
  if (games.length === 0) return [];
  const violations = repeatsAmong(games.map((game) => [entriesOf(game), game.fields]));
  return [{ id: 'lanes', violations, informative: true }];
}
