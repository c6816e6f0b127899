// The placement criteria as the ranking takes them: exact, and each with its working.

import { displayValue, fraction, message, sum, toNumber } from 'agon/sdk';
import type { Criterion, Exact, Message, MutualCriterion, OwnCriterion } from 'agon/sdk';
import type { RankingContext, WorkingLine } from 'agon/sdk';
import { cardOf, worthOf } from '../cards';
import type { Card, Turn } from '../cards';
import type { Go, GoEntrant } from '../fields';
import type { CriterionId } from '../settings';
import { rankLabel } from '../strength';
import { decisiveGames, directConfrontation, simpleConfrontation } from './confrontation';
import { MEASURES, orderBy } from './measures';
import type { After, MeasureId } from './measures';

export const exact = (quarters: number): Exact => fraction(quarters * 4, 4);

/** With ½, ¼ and ¾. */
export const shownScore = (score: number): string => displayValue(exact(score));

function describeTurn(turn: Turn, round: number): Message {
  if (turn.kind !== 'game') return message(`working.${turn.kind}`, { round });
  const params = { round, name: turn.opponent.entrant.name, stones: Math.abs(turn.stones) };
  if (turn.stones === 0) return message('working.game', params);
  return message(turn.white ? 'working.gaveStones' : 'working.tookStones', params);
}

function workingOf(id: MeasureId, card: Card, after: After): WorkingLine[] {
  const isScore = id === 'MMS' || id === 'NBW';
  const terms = isScore
    ? card.turns.slice(0, after.round).map((turn) => worthOf(turn, id, after.settings))
    : MEASURES[id].terms?.(card, after);
  if (!terms) return [];
  const start = id === 'MMS' ? card.MMS[0] : 0;
  const rest = MEASURES[id].value(card, after) - start - sum(terms);
  const lines = terms.map((term, at) => ({
    text: describeTurn(card.turns[at], at + 1),
    value: exact(term),
  }));
  if (id === 'MMS') lines.unshift({ text: message('working.start'), value: start });
  if (rest !== 0) {
    const text = isScore ? message('working.rounded') : message('working.dropped');
    lines.push({ text, value: exact(rest) });
  }
  return lines;
}

export function ownCriterion(id: MeasureId, context: RankingContext<Go>): OwnCriterion<Go> {
  const { stage, round } = context;
  const after = { round, settings: stage.settings };
  const card = (entrant: GoEntrant): Card => cardOf(stage, entrant.id);
  if (id === 'CAT') {
    return { id, lowerIsBetter: true, summable: false, value: (e) => card(e).category + 1 };
  }
  return {
    id,
    value: (entrant) => exact(MEASURES[id].value(card(entrant), after)),
    working: (entrant) => workingOf(id, card(entrant), after),
    ...(id === 'Rank' && { summable: false, display: (rank) => rankLabel(Number(toNumber(rank))) }),
  };
}

function confrontation(
  id: 'DC' | 'SDC',
  later: readonly CriterionId[],
  context: RankingContext<Go>,
): MutualCriterion<Go> {
  const { stage, round } = context;
  const { settings } = stage;
  const cards = (tied: readonly GoEntrant[]): Card[] => tied.map((e) => cardOf(stage, e.id));
  return {
    id,
    summable: false,
    among: (tied) =>
      id === 'SDC'
        ? simpleConfrontation(cards(tied), round)
        : directConfrontation(cards(tied), round, orderBy(later, { round, settings })),
    working(entrant, tied) {
      const games = decisiveGames(cardOf(stage, entrant.id), new Set(cards(tied)), round);
      const lines = games.map((turn) => ({
        text: describeTurn(turn, turn.game.round),
        value: turn.points,
      }));
      const usesLater = id === 'DC' && later.length > 0 && tied.length > 1;
      return usesLater ? [...lines, { text: message('working.later') }] : lines;
    },
  };
}

export function criteriaOf(
  context: RankingContext<Go>,
  ids = context.stage.settings.criteria,
): Criterion<Go>[] {
  return ids.map((id, at) =>
    id === 'DC' || id === 'SDC'
      ? confrontation(id, ids.slice(at + 1), context)
      : ownCriterion(id, context),
  );
}
