// What the screen of McMahon groups and categories shows.

import { groupBy, upTo } from 'agon/sdk';
import { barScore, cardsOf, strongestFirst } from '../cards';
import type { Card } from '../cards';
import type { GoStage } from '../fields';
import { LOWEST_BAR, suggestedBar, topGroupSize } from '../groups';
import { mainScoreOf } from '../settings';
import { rankLabel, rankLabels, shownRank, STRONGEST } from '../strength';

export interface GroupMember {
  readonly id: number;
  readonly name: string;
  readonly rank: string;
  readonly rating: number;
  readonly final: boolean;
  readonly correction: number;
}

export interface GroupsView {
  readonly byMcMahon: boolean;
  readonly bar: string;
  readonly floor: string;
  /** Each rank that may be the bar, with how many would be at or above it. */
  readonly bars: readonly { readonly rank: string; readonly size: number }[];
  readonly floors: readonly string[];
  readonly ranks: readonly string[];
  readonly advice: { readonly rounds: number; readonly min: number; readonly max: number };
  readonly suggested: string | null;
  readonly topGroup: number;
  readonly preliminary: number;
  /** From bar + 2 down. Those from bar - 1 up are there even when empty. */
  readonly groups: readonly {
    readonly score: number;
    readonly aboveBar: number;
    readonly members: readonly GroupMember[];
  }[];
  readonly limits: readonly string[];
  readonly categories: readonly (readonly GroupMember[])[];
}

function memberOf({ entrant, rating }: Card): GroupMember {
  const { id, name, checkedIn: final, player, fields } = entrant;
  return {
    id,
    name,
    rank: shownRank(player.fields),
    rating,
    final,
    correction: fields.smmsCorrection,
  };
}

export function groupsView(stage: GoStage): GroupsView {
  const { settings } = stage;
  const cards = [...cardsOf(stage).values()]
    .filter(({ entrant }) => entrant.status !== 'waiting')
    .sort(strongestFirst);
  // Ahead of the day nobody is Final, and the advice goes by everyone entered.
  const final = cards.filter(({ entrant }) => entrant.checkedIn);
  const counted = final.length > 0 ? final : cards;
  const ranks = counted.map(({ rank }) => rank);
  const suggested = suggestedBar(ranks, settings.rounds);
  const top = barScore(settings);
  const byScore = groupBy(cards, ({ MMS }) => MMS[0]);
  const scores = new Set([top + 2, top + 1, top, top - 1, ...byScore.keys()]);
  return {
    byMcMahon: mainScoreOf(settings) === 'MMS',
    bar: settings.genMMBar,
    floor: settings.genMMFloor,
    bars: rankLabels(STRONGEST, LOWEST_BAR).map((rank, at) => ({
      rank,
      size: ranks.filter((own) => own >= STRONGEST - at).length,
    })),
    floors: rankLabels(0),
    ranks: rankLabels(),
    advice: { rounds: settings.rounds, ...topGroupSize(settings.rounds) },
    suggested: suggested === null ? null : rankLabel(suggested),
    topGroup: counted.filter(({ MMS }) => MMS[0] >= top).length,
    preliminary: cards.length - counted.length,
    groups: [...scores]
      .sort((a, b) => b - a)
      .map((score) => ({
        score,
        aboveBar: score - top,
        members: (byScore.get(score) ?? []).map(memberOf),
      })),
    limits: rankLabels().filter((rank) => settings.categoryLimits.includes(rank)),
    categories: upTo(settings.categoryLimits.length + 1).map((at) =>
      cards.filter(({ category }) => category === at).map(memberOf),
    ),
  };
}
