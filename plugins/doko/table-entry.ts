// What the table entry and its check view show: every table of every round.

import { entriesOf } from 'agon/sdk';
import type { SportScreen } from 'agon/sdk';
import type { Doko } from './fields';
import { markedName } from './marks';
import { scoring } from './result';
import { misplacedIn } from './seating/by-results';

export interface TableView {
  readonly id: number;
  readonly version: number;
  readonly round: number;
  readonly number: number;
  readonly players: readonly { readonly name: string; readonly number: number | null }[];
  readonly points: readonly number[] | null;
  readonly reason: string;
  /** The result in the sport's notation; empty without one. */
  readonly stored: string;
}

export interface TableEntryView {
  readonly zeroSum: boolean;
  readonly tables: readonly TableView[];
  /** Rounds seated by results that a correction has since changed. */
  readonly outdated: readonly number[];
}

export const tableEntry: SportScreen<Doko> = {
  id: 'table-entry',
  replaces: 'results',
  view: (stage): TableEntryView => ({
    zeroSum: stage.settings.zeroSum,
    outdated: stage.rounds
      .map(({ number }) => number)
      .filter((round) => misplacedIn(stage, round).length > 0),
    tables: stage.rounds.flatMap(({ games, settings }) =>
      games.map((match) => ({
        id: match.id,
        version: match.version,
        round: match.round,
        number: match.number!,
        players: entriesOf(match)
          .map((id) => stage.entrant(id))
          .map((player) => ({ name: markedName(stage, player), number: player.number })),
        points: match.result?.points ?? null,
        reason: match.result?.reason ?? '',
        stored: match.result ? scoring.format(match.result, { stage, match, settings }) : '',
      })),
    ),
  }),
};
