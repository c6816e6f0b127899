// Standings as a table of text and numbers: whole, filtered, or summed by club or team.

import type { Criterion, GroupTotals, StandingRow, Standings } from '../contract/ranking';
import { entryFieldsOf } from '../entry-fields';
import { spell } from '../messages';
import type { Translate } from '../messages';
import type { EntryStatus, StageId } from '../model';
import { compareNames, fold } from '../names';
import { toNumber } from '../ranking/exact';
import { filterRows, groupOf, sumGroups } from '../ranking/groups';
import { countedRounds, displayFigure, standingsOf } from '../ranking/standings';
import type { StandingsQuery } from '../ranking/standings';
import { isOpen } from '../references';
import { formatOf, viewStage } from '../stage-view';
import type { ViewContext } from './context';

export interface StandingsFilter extends StandingsQuery {
  /** A field declared `grouping`, and the one value of it to keep. */
  readonly field?: string;
  readonly group?: string;
}

export interface ColumnView {
  readonly id: string;
  readonly label: string;
  readonly title: string;
  readonly align: 'left' | 'centre' | 'right';
  readonly decides: boolean;
  readonly leading?: boolean;
}

export interface StandingRowView {
  readonly entryId: number;
  /** Out of competition. */
  readonly unranked: boolean;
  readonly position: number;
  readonly place: number | null;
  readonly number: number | null;
  readonly name: string;
  readonly club: string;
  readonly status: EntryStatus;
  readonly values: Readonly<Record<string, number | number[]>>;
  /** The text of each column. */
  readonly cells: readonly string[];
  /** The criterion that puts it below the row before; null where they share a place. */
  readonly decidedBy: string | null;
}

export interface StandingsView {
  readonly ranking: string;
  readonly round: number;
  /** Results that these standings still lack. */
  readonly missing: number;
  readonly columns: readonly ColumnView[];
  readonly rows: readonly StandingRowView[];
  /** The values that each grouping field has in this field of entries. */
  readonly groups: Readonly<Record<string, readonly string[]>>;
}

function figureColumn({ id }: Pick<Criterion, 'id'>, decides: boolean, t: Translate): ColumnView {
  const [label, title] = [t(`criterion.${id}.short`), t(`criterion.${id}.label`)];
  return { id, label, title, align: 'right', decides };
}

function groupsIn(rows: readonly StandingRow[], field: string): string[] {
  const names = [...new Set(rows.map((row) => groupOf(row.entrant, field)))].filter(Boolean);
  return [...new Map(names.map((name) => [fold(name), name])).values()].sort(compareNames);
}

export function standingsView(
  context: ViewContext,
  stageId: StageId,
  filter: StandingsFilter = {},
): StandingsView {
  const { sport, state, language, t } = context;
  const { ranking, round, criteria, figures, columns, rows } = standingsOf(
    sport,
    state,
    stageId,
    filter,
  );
  const { field, group } = filter;
  const stage = viewStage(state, stageId);
  const counted = countedRounds(stage, round);
  const groupings = entryFieldsOf(sport).filter(({ grouping }) => grouping);
  return {
    ranking,
    round,
    missing: counted
      .flatMap(({ games }) => games)
      .filter((game) => isOpen(game) && !formatOf(sport, stage).isDone?.(stage, game)).length,
    columns: [
      ...columns.map(({ id, label, align = 'left', leading }) => {
        const text = spell(label, t);
        return { id, label: text, title: text, align, decides: false, leading };
      }),
      ...figures.map((figure) =>
        figureColumn(
          figure,
          criteria.some(({ id }) => id === figure.id),
          t,
        ),
      ),
    ],
    rows: (field && group ? filterRows(rows, field, group) : rows).map((row) => {
      const { id: entryId, number, name, club, status, unranked } = row.entrant;
      const values: Record<string, number | number[]> = {};
      for (const { id } of figures) values[id] = toNumber(row.values[id]);
      return {
        entryId,
        number,
        name,
        club,
        status,
        unranked,
        position: row.position,
        place: row.place,
        values,
        cells: [
          ...columns.map((column) => column.text(row)),
          ...figures.map((figure) => displayFigure(figure, row.values[figure.id], language)),
        ],
        decidedBy: row.separation?.criterion ?? null,
      };
    }),
    groups: Object.fromEntries(groupings.map(({ name }) => [name, groupsIn(rows, name)])),
  };
}

export interface GroupStandingsView {
  readonly columns: readonly ColumnView[];
  readonly rows: readonly {
    readonly name: string;
    readonly place: number | null;
    readonly members: readonly string[];
    readonly cells: readonly string[];
  }[];
}

function plainTotals(standings: Standings, field: string, best?: number): GroupTotals {
  const { criteria, rows } = sumGroups(standings, field, best);
  return {
    figures: criteria,
    rows: rows.map((row) => ({ ...row, members: row.members.map(({ entrant }) => entrant.name) })),
  };
}

export function groupStandingsView(
  { sport, state, language, t }: ViewContext,
  stageId: StageId,
  query: StandingsQuery & { readonly field: string; readonly best?: number },
): GroupStandingsView {
  const standings = standingsOf(sport, state, stageId, query);
  const ranking = sport.rankings.find(({ id }) => id === standings.ranking);
  const context = { stage: viewStage(state, standings.stageId), round: standings.round };
  const { figures, rows } =
    ranking?.totals?.(context, query.field, query.best) ??
    plainTotals(standings, query.field, query.best);
  return {
    columns: figures.map((figure) => figureColumn(figure, true, t)),
    rows: rows.map(({ name, place, members, sums }) => ({
      name,
      place,
      members,
      cells: sums.map((sum, at) => displayFigure(figures[at], sum, language)),
    })),
  };
}
