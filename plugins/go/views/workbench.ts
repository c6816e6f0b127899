// What the pairing workbench adds to the desk's draw screen.

import { entriesOf, groupBy } from 'agon/sdk';
import type { Translate } from 'agon/sdk';
import { particularsOf } from '../documents/captions';
import type { GoStage, Wish } from '../fields';
import { alternativeTo, bestAlternatives, opponentOf, termsOf } from '../pairing/explanation';
import type { Alternative } from '../pairing/explanation';
import { fieldBefore } from '../pairing/field';
import type { Field, Seat } from '../pairing/field';
import { handicapOf } from '../pairing/game';
import { TERMS, Weights } from '../pairing/weights';
import { signOf } from '../placement/cells';
import { shownScore } from '../placement/criteria';
import { mainScoreOf } from '../settings';
import { numberFrom } from './query';
import type { Query } from './query';

const ALTERNATIVES = 5;

export interface Profile {
  readonly id: number;
  readonly name: string;
  readonly facts: readonly string[];
  readonly history: readonly {
    readonly round: number;
    readonly text: string;
    readonly sign: string;
  }[];
}

export interface Choice {
  readonly id: number;
  readonly name: string;
  readonly score: string;
  readonly verdict: string;
}

export interface Explanation {
  readonly players: readonly Profile[];
  /** Of the two selected, or of one and their opponent. */
  readonly game: {
    readonly title: string;
    readonly remarks: readonly string[];
    readonly terms: readonly { readonly label: string; readonly value: number }[];
    readonly total: number;
    readonly wish: Wish | null;
    /** The two whose swap makes this game, where it is not yet made and a swap would do. */
    readonly swap: readonly number[] | null;
  } | null;
  readonly alternatives: readonly Choice[];
}

export interface WorkbenchView {
  readonly scoreName: string;
  /** By match id. */
  readonly games: Readonly<Partial<Record<number, { scores: string; flags: readonly string[] }>>>;
  /** Those still to be paired, by score. */
  readonly waiting: readonly { readonly score: string; readonly ids: readonly number[] }[];
  readonly explanation: Explanation | null;
}

const scoreOf = ({ card }: Seat, { settings, round }: Field): string =>
  shownScore(card[mainScoreOf(settings)][round - 1]);

function flagsOf(a: Seat, b: Seat, t: Translate): string[] {
  const wish = a.avoids?.get(b.id);
  return [
    a.met.includes(b.id) && t('workbench.rematch'),
    wish && t(`field.wish.options.${wish}`),
    a.club === b.club && a.card.entrant.club && t('workbench.sameClub'),
  ].filter((flag) => typeof flag === 'string' && flag !== '') as string[];
}

function profileOf(seat: Seat, field: Field, t: Translate): Profile {
  const { card, position, groupSize: size, drawnUp: up, drawnDown: down, colourBalance } = seat;
  const score = `${t(`criterion.${mainScoreOf(field.settings)}.short`)} ${scoreOf(seat, field)}`;
  const balance = colourBalance > 0 ? `+${colourBalance}` : String(colourBalance);
  return {
    id: seat.id,
    name: card.entrant.name,
    facts: [
      particularsOf(card.entrant),
      t('workbench.group', { score, position: position + 1, size }),
      t('workbench.drawn', { up, down }),
      t('workbench.colours', { balance }),
    ],
    history: card.turns.slice(0, field.round - 1).map((turn, at) => {
      if (turn.kind !== 'game') return { round: at + 1, text: t(`reason.${turn.kind}`), sign: '' };
      const { result, fields } = turn.game;
      const stones = fields.handicap > 0 ? ` (${fields.handicap})` : '';
      return {
        round: at + 1,
        text: `${turn.white ? '○' : '●'} ${turn.opponent.entrant.name}${stones}`,
        sign: result ? signOf(turn.points) + (result.byDefault ? '!' : '') : '?',
      };
    }),
  };
}

function verdictOf({ gain, reason }: Alternative, t: Translate): string {
  if (gain === null) return '';
  if (reason) return t('workbench.worse', { term: t(`term.${reason}`) });
  return gain > 0 ? t('workbench.better') : t('workbench.equal');
}

function explain(stage: GoStage, seats: readonly Seat[], field: Field, t: Translate): Explanation {
  const mine = opponentOf(seats[0], field);
  const [own, other = mine] = seats;
  const isOpen = ({ id, card }: Seat): boolean =>
    card.turns[field.round - 1].kind === 'game' || stage.attends(stage.entrant(id), field.round);
  const others = stage.entrants.map(({ id }) => id).filter((id) => isOpen(field.seat(id)));
  const choices = seats.length === 1 ? bestAlternatives(own, others, field, ALTERNATIVES) : [];
  const gameWith = (rival: Seat): Explanation['game'] => {
    const terms = termsOf(own, rival, field);
    const handicap = handicapOf(own, rival, field.settings);
    const verdict = verdictOf(alternativeTo(own, rival, field), t);
    return {
      title: t('workbench.weight', {
        first: own.card.entrant.name,
        second: rival.card.entrant.name,
      }),
      remarks: [
        ...flagsOf(own, rival, t),
        ...(handicap > 0 ? [t('game.handicap', { handicap })] : []),
        ...(verdict ? [t('workbench.ifPaired', { verdict })] : []),
      ],
      terms: TERMS.map((term) => ({ label: t(`term.${term}`), value: terms[term] })),
      total: new Weights(field).total(own, rival),
      wish: own.avoids?.get(rival.id) ?? null,
      swap: mine && mine !== rival ? [mine.id, rival.id] : null,
    };
  };
  return {
    players: seats.map((seat) => profileOf(seat, field, t)),
    game: other && gameWith(other),
    alternatives: choices.map((choice) => ({
      id: choice.opponent.id,
      name: choice.opponent.card.entrant.name,
      score: scoreOf(choice.opponent, field),
      verdict: verdictOf(choice, t),
    })),
  };
}

/** With `selected`, only the explanation for one or two players; without `round`, nothing. */
export function workbenchView(stage: GoStage, t: Translate, query: Query): WorkbenchView {
  const scoreName = t(`criterion.${mainScoreOf(stage.settings)}.short`);
  const blank = { scoreName, games: {}, waiting: [], explanation: null };
  const round = numberFrom(query.round, 1, stage.settings.rounds);
  if (round === undefined) return blank;
  const field = fieldBefore(stage, round);
  if (query.selected) {
    const seats = [...new Set(query.selected.split(','))]
      .flatMap((id) => field.seat(Number(id)) ?? [])
      .slice(0, 2);
    return { ...blank, explanation: seats.length > 0 ? explain(stage, seats, field, t) : null };
  }
  const games = stage.round(round).games.map((game) => {
    const [a, b] = entriesOf(game).map(field.seat);
    // A half point apart, two players are still of one group.
    const level = scoreOf(a, field) === scoreOf(b, field) ? '=' : '≈';
    const between = a.group === b.group ? level : a.group < b.group ? '>' : '<';
    const scores = [a, b].map((seat) => scoreOf(seat, field)).join(` ${between} `);
    return [game.id, { scores, flags: flagsOf(a, b, t) }] as const;
  });
  const free = stage.entrants
    .filter((entrant) => stage.attends(entrant, round))
    .map(({ id }) => field.seat(id))
    .filter(({ card }) => card.turns[round - 1].kind === 'unassigned')
    .sort((a, b) => a.group - b.group);
  const waiting = [...groupBy(free, ({ group }) => group).values()].map((seats) => {
    const { card } = seats[0];
    const category = stage.settings.categoryLimits.length > 0 ? ` (${card.category + 1})` : '';
    const score = Math.floor(card[mainScoreOf(stage.settings)][round - 1]);
    return { score: `${score}${category}`, ids: seats.map(({ id }) => id) };
  });
  return { ...blank, games: Object.fromEntries(games), waiting };
}
