// The field as it stands before a round: score groups, and all that pairing asks of each player.

import { fold, groupBy, sum } from 'agon/sdk';
import type { EntryId } from 'agon/sdk';
import { barScore, cardsOf, gamesOf, nameOrder } from '../cards';
import type { Card } from '../cards';
import { clubGroups, keptApart } from '../fields';
import type { GoStage, Wish } from '../fields';
import { orderBy } from '../placement/measures';
import { mainScoreOf } from '../settings';
import type { Settings } from '../settings';
import { rankNamed } from '../strength';
import { nameSums } from './name-hash';
import type { NameSums } from './name-hash';

export interface Seat {
  readonly card: Card;
  readonly id: EntryId;
  readonly name: NameSums;
  /** 0 is the highest score of the strongest category. */
  readonly group: number;
  readonly groupSize: number;
  /** Within the group, from 0. */
  readonly position: number;
  /** The McMahon score, rounded down. */
  readonly score: number;
  /** The strength that handicaps are reckoned from. */
  readonly level: number;
  readonly colourBalance: number;
  readonly drawnUp: number;
  readonly drawnDown: number;
  /** Strong or successful enough for geography and handicap not to matter. */
  readonly exempt: boolean;
  readonly met: readonly EntryId[];
  /** Equal numbers stand for the same country or club. */
  readonly country: number;
  readonly club: number;
  readonly clubGroups: readonly number[];
  /** Of a club so large that keeping its members apart would spoil the pairing. */
  readonly inLargeClub: boolean;
  /** Whom the player should not or must not meet; null for nobody. */
  readonly avoids: ReadonlyMap<EntryId, Wish> | null;
}

export interface Field {
  readonly settings: Readonly<Settings>;
  readonly round: number;
  /** Whether the round is seeded by the early system. */
  readonly early: boolean;
  /** Empty groups count too. */
  readonly groupCount: number;
  seat(id: EntryId): Seat;
}

export const isForbidden = (a: Seat, b: Seat): boolean => a.avoids?.get(b.id) === 'forbidden';

/** Clubs are told apart by their first four characters, as in the rating lists. */
const clubKey = (club: string): string => club.slice(0, 4).toLowerCase();

/** Whites less Blacks in the even games of rounds 1 to `round`. */
export function colourBalance(card: Card, round: number): number {
  const even = gamesOf(card, round).filter((t) => t.stones === 0 && t.game.fields.knownColor);
  return sum(even.map((turn) => (turn.white ? 1 : -1)));
}

/** By how many groups a player was drawn up in each game; negative where drawn down. */
export function drawGaps(card: Card, round: number, settings: Readonly<Settings>): number[] {
  const main = mainScoreOf(settings);
  return gamesOf(card, round).map(
    ({ opponent, game }) =>
      Math.floor(opponent[main][game.round - 1]) - Math.floor(card[main][game.round - 1]),
  );
}

function isExempt(card: Card, played: number, settings: Readonly<Settings>): boolean {
  const wins = card.NBW[played];
  return (
    2 * wins >= settings.rounds * (settings.paiSeNbWinsThresholdActive ? 1 : 2) ||
    card.rank + wins >= rankNamed(settings.paiSeRankThreshold) ||
    (settings.paiSeBarThresholdActive && card.MMS[0] >= barScore(settings))
  );
}

function numbering(): (text: string) => number {
  const numbers = new Map<string, number>();
  return (text) => numbers.get(text) ?? numbers.set(text, numbers.size).size - 1;
}

const LARGE_CLUB_SHARE = 0.4;

/** The clubs that have more than their share of those who are Final. */
function largeClubs({ settings, entrants }: GoStage): string[] {
  if (!settings.relaxLargeClub) return [];
  const present = entrants.filter(({ checkedIn, status }) => checkedIn && status !== 'waiting');
  return [...groupBy(present, ({ club }) => clubKey(club))]
    .filter(([, members]) => members.length > LARGE_CLUB_SHARE * present.length)
    .map(([club]) => club);
}

/** A family is those of one club who share a surname. Of two wishes the stricter holds. */
function wishesOf(stage: GoStage): Map<EntryId, Map<EntryId, Wish>> {
  const wishes = new Map<EntryId, Map<EntryId, Wish>>();
  const note = (own: EntryId, other: EntryId, wish: Wish): void => {
    const known = wishes.get(own) ?? new Map<EntryId, Wish>();
    if (own !== other && known.get(other) !== 'forbidden') wishes.set(own, known.set(other, wish));
  };
  const members = stage.settings.keepFamiliesApart ? stage.entrants.filter((e) => e.club) : [];
  const families = groupBy(members, (e) => `${clubKey(e.club)}|${fold(e.player.name)}`);
  for (const family of families.values()) {
    for (const own of family) for (const other of family) note(own.id, other.id, 'unwanted');
  }
  for (const { fields } of stage.records(keptApart)) {
    note(fields.first, fields.second, fields.wish);
    note(fields.second, fields.first, fields.wish);
  }
  return wishes;
}

function survey(stage: GoStage, round: number): Field {
  const { settings } = stage;
  const played = round - 1;
  const main = mainScoreOf(settings);
  const highest = main === 'MMS' ? barScore(settings) + 2 + played : played;
  const lowest = main === 'MMS' ? rankNamed(settings.genMMFloor) + 29 : 0;
  const scores = highest - lowest + 1;
  const early = round <= settings.paiMaLastRoundForSeedSystem1;
  const additional = settings[`paiMaAdditionalPlacementCritSystem${early ? 1 : 2}`];
  const byCriteria = orderBy([...settings.criteria, additional], { round: played, settings });
  // A group holds everyone registered with its score, whether or not they play this round.
  const groups = new Map<number, Card[]>();
  for (const card of cardsOf(stage).values()) {
    const group = card.category * scores + highest - Math.floor(card[main][played]);
    groups.set(group, groups.get(group) ?? []);
    groups.get(group)?.push(card);
  }
  const related = stage.records(clubGroups).map(({ fields }) => fields.clubs.map(clubKey));
  const large = largeClubs(stage);
  const wishes = wishesOf(stage);
  const numberOf = numbering();
  const threshold = rankNamed(settings.hdNoHdRankThreshold);
  const seats = new Map<EntryId, Seat>();
  for (const [group, cards] of groups) {
    cards.sort((a, b) => byCriteria(a, b) || nameOrder(a.entrant, b.entrant));
    for (const [position, card] of cards.entries()) {
      const { id, player } = card.entrant;
      const score = Math.floor(card.MMS[played]);
      const gaps = drawGaps(card, played, settings);
      const club = clubKey(player.club);
      seats.set(id, {
        card,
        id,
        name: nameSums(player),
        group,
        groupSize: cards.length,
        position,
        score,
        level: Math.min(threshold, settings.hdBasedOnMMS ? score - 30 : card.rank),
        colourBalance: colourBalance(card, played),
        drawnUp: gaps.filter((gap) => gap > 0).length,
        drawnDown: gaps.filter((gap) => gap < 0).length,
        exempt: isExempt(card, played, settings),
        met: gamesOf(card, played).map(({ opponent }) => opponent.entrant.id),
        country: numberOf(player.fields.country),
        club: numberOf(club),
        clubGroups: related.flatMap((clubs, at) => (clubs.includes(club) ? at : [])),
        inLargeClub: large.includes(club),
        avoids: wishes.get(id) ?? null,
      });
    }
  }
  const groupCount = scores * (settings.categoryLimits.length + 1);
  return { settings, round, early, groupCount, seat: (id) => seats.get(id)! };
}

export function fieldBefore(stage: GoStage, round: number): Field {
  return stage.memo(`field ${round}`, () => survey(stage, round));
}
