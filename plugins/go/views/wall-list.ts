// What the wall list's screen shows: any round, by any criteria.

import { displayFigure, spell } from 'agon/sdk';
import type { Translate } from 'agon/sdk';
import { cardOf, gamesOf } from '../cards';
import { criteriaProblems } from '../check-settings';
import type { GoStage } from '../fields';
import { standingsBy } from '../placement/wall-list';
import { CRITERIA, MAX_CRITERIA } from '../settings';
import { numberFrom } from './query';
import type { Query } from './query';

export interface WallRow {
  readonly id: number;
  readonly num: number;
  readonly place: number | null;
  /** By the event's own criteria, while others are tried. */
  readonly officialPlace: number | null;
  readonly name: string;
  readonly club: string;
  readonly category: number;
  /** Games really played and won. */
  readonly wins: number;
  /** For each round the opponent's id, or null. */
  readonly opponents: readonly (number | null)[];
  readonly texts: readonly string[];
}

export interface WallListView {
  readonly round: number;
  readonly lastRound: number;
  readonly criteria: readonly string[];
  readonly isTrial: boolean;
  readonly offered: readonly string[];
  readonly maxCriteria: number;
  readonly categories: number;
  readonly shortCells: boolean;
  readonly listsIdle: boolean;
  readonly problems: readonly {
    readonly severity: 'warning' | 'notice' | 'error';
    readonly text: string;
  }[];
  /** `round` is set for a column of game cells. */
  readonly columns: readonly {
    readonly label: string;
    readonly title?: string;
    readonly round?: number;
  }[];
  readonly rows: readonly WallRow[];
}

export function wallListView(stage: GoStage, t: Translate, query: Query): WallListView {
  const { settings } = stage;
  const lastRound = stage.rounds.at(-1)?.number ?? 0;
  const round = numberFrom(query.round, 0, lastRound) ?? stage.lastPlayedRound;
  const trial = [...new Set(query.criteria?.split(','))]
    .flatMap((name) => CRITERIA.filter((id) => id === name))
    .slice(0, MAX_CRITERIA);
  const criteria = trial.length > 0 ? trial : settings.criteria;
  const isTrial = criteria.join() !== settings.criteria.join();
  const { rows, figures, ...standings } = standingsBy(stage, round, isTrial ? trial : []);
  const official = new Map(standingsBy(stage, round).rows.map((r) => [r.entrant.id, r.place]));
  const columns = standings.columns.filter(({ leading }) => !leading);
  const categories = settings.categoryLimits.length + 1;
  return {
    round,
    lastRound,
    criteria,
    isTrial,
    offered: CRITERIA,
    maxCriteria: MAX_CRITERIA,
    categories,
    shortCells: settings.gameFormat === 'short',
    listsIdle: settings.displayNPPlayers,
    problems: (isTrial ? criteriaProblems(criteria, categories) : []).map(
      ({ severity, message }) => ({ severity, text: t(message) }),
    ),
    columns: [
      ...columns.map(({ id, label }) => ({
        label: spell(label, t),
        round: numberFrom(id.replace('round', ''), 1, round),
      })),
      ...figures.map(({ id }) => ({
        label: t(`criterion.${id}.short`),
        title: t(`criterion.${id}.label`),
      })),
    ],
    rows: rows.map((row) => {
      const { id, name, club } = row.entrant;
      const card = cardOf(stage, id);
      return {
        ...{ id, name, club, num: row.position, place: row.place },
        officialPlace: official.get(id) ?? null,
        category: card.category + 1,
        wins: gamesOf(card, round).filter(({ played, points }) => played && points === 1).length,
        opponents: card.turns
          .slice(0, round)
          .map((turn) => (turn.kind === 'game' ? turn.opponent.entrant.id : null)),
        texts: [
          ...columns.map((column) => column.text(row)),
          ...figures.map((figure) => displayFigure(figure, row.values[figure.id])),
        ],
      };
    }),
  };
}
