// What a director checks before posting a round.

import { entriesOf, message, signed, sum } from 'agon/sdk';
import type { DrawReport, Message, RuleReport, Text } from 'agon/sdk';
import { cardsOf } from '../cards';
import type { Card } from '../cards';
import type { GoStage } from '../fields';
import { shownScore } from '../placement/criteria';
import { mainScoreOf } from '../settings';
import { colourBalance, drawGaps, fieldBefore } from './field';
import type { Seat } from './field';
import { Weights } from './weights';

type Case = NonNullable<RuleReport['cases']>[number];

const rule = (id: string, cases: readonly Case[], informative = true): RuleReport => ({
  id,
  violations: cases.length,
  informative,
  cases,
});

function playerCase({ entrant }: Card, key: string, params: Message['params'] = {}): Case {
  return { text: message(key, { name: entrant.name, ...params }), entries: [entrant.id] };
}

function lostByDefault(card: Card, round: number): boolean {
  const turn = card.turns[round - 1];
  return turn?.kind === 'game' && turn.points === 0 && turn.game.result?.byDefault === true;
}

function gameRules(stage: GoStage, round: number): RuleReport[] {
  const { settings } = stage;
  const field = fieldBefore(stage, round);
  const main = mainScoreOf(settings);
  const { games } = stage.round(round);
  /** The games about which `detail` has something to say. */
  const where = (detail: (a: Seat, b: Seat, handicap: number) => Text | false): Case[] =>
    games.flatMap((game) => {
      const entries = entriesOf(game);
      const [a, b] = entries.map(field.seat);
      const found = detail(a, b, game.fields.handicap);
      if (!found) return [];
      const [white, black] = [a.card.entrant.name, b.card.entrant.name];
      const params = { table: game.number ?? '', white, black, detail: found };
      return { text: message('report.game', params), entries };
    });
  const rematches = where((a, b) => {
    const times = a.met.filter((id) => id === b.id).length;
    return times > 0 && `${times + 1}×`;
  });
  const unwanted = where((a, b) => {
    const wish = a.avoids?.get(b.id);
    return wish !== undefined && message(`field.wish.options.${wish}`);
  });
  const hasWishes = stage.entrants.some(({ id }) => field.seat(id).avoids);
  const gaps = where((a, b) => {
    const scores = [a, b].map(({ card }) => card[main][round - 1]);
    const wide = Math.abs(scores[0] - scores[1]) > settings.reportScoreGap;
    return wide && scores.map(shownScore).join(' / ');
  });
  const absentees = games
    .flatMap(entriesOf)
    .map((id) => field.seat(id).card)
    .filter((card) => lostByDefault(card, round - 1))
    .map((card) => playerCase(card, 'report.defaulted', { round: round - 1 }));
  const handicaps = where((_a, _b, stones) => stones > settings.reportHandicap && `${stones}`);
  const clubs = where((a, b) => a.club === b.club && a.card.entrant.club);
  const countries = where(
    (a, b) => a.country === b.country && a.card.entrant.player.fields.country,
  );
  return [
    rule('rematch', rematches, false),
    ...(hasWishes ? [rule('keptApart', unwanted, false)] : []),
    rule('defaulted', absentees),
    rule('scoreGap', gaps),
    rule('handicap', handicaps),
    rule('sameClub', clubs),
    rule('sameCountry', countries),
  ];
}

export function pairingReport(stage: GoStage, round: number): DrawReport {
  const { settings } = stage;
  const field = fieldBefore(stage, round);
  const weights = new Weights(field);
  // A total passes 2^53 from about 19 games, while single units still matter.
  const totalWeight = stage
    .round(round)
    .games.map((game) => entriesOf(game).map(field.seat))
    .reduce((total, [a, b]) => total + BigInt(weights.total(a, b)), 0n);
  const cards = [...cardsOf(stage).values()];
  const drawn = cards
    .map((card) => {
      const gaps = drawGaps(card, round, settings);
      const [up, down] = [gaps.filter((gap) => gap > 0), gaps.filter((gap) => gap < 0)];
      return { card, up, down, plain: up.length - down.length, weighted: sum(gaps) };
    })
    .filter(({ up, down }) => up.length + down.length > 0)
    .sort((first, second) => Math.abs(second.weighted) - Math.abs(first.weighted));
  const draws = drawn.map(({ card, up, down, plain, weighted }) =>
    playerCase(card, 'report.drawn', {
      up: up.length,
      down: down.length,
      balance: signed(plain),
      weightedUp: sum(up),
      weightedDown: Math.abs(sum(down)),
      weightedBalance: signed(weighted),
    }),
  );
  const colours = cards.flatMap((card) => {
    const balance = colourBalance(card, round);
    if (Math.abs(balance) <= settings.reportColourBalance) return [];
    return playerCase(card, 'report.colours', { balance: signed(balance) });
  });
  return {
    rules: [...gameRules(stage, round), rule('drawnUpDown', draws), rule('colours', colours)],
    figures: {
      totalWeight: String(totalWeight),
      drawBalance: sum(drawn.map(({ plain }) => Math.abs(plain))),
      weightedDrawBalance: sum(drawn.map(({ weighted }) => Math.abs(weighted))),
    },
  };
}
