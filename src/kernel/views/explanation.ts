// Why an entry has its place: what separates it from its neighbours, and each value's working.

import type { Separation, StandingRow, Standings } from '../contract/ranking';
import { abridged, refuse, spell } from '../messages';
import type { StageId } from '../model';
import { decisionFor } from '../ranking/derive';
import { DECISION } from '../ranking/rank';
import { displayFigure, standingsOf } from '../ranking/standings';
import type { StandingsQuery } from '../ranking/standings';
import { displayValue } from '../ranking/exact';
import { viewStage } from '../stage-view';
import type { ViewContext } from './context';

export interface Explanation {
  readonly name: string;
  readonly place: number | null;
  readonly reasons: readonly string[];
  /** Everyone on this place, where it is shared. */
  readonly tied: readonly { readonly entryId: number; readonly name: string }[];
  /** The official's order that gave the place, if one did. */
  readonly decisionId: number | null;
  readonly criteria: readonly {
    readonly id: string;
    readonly label: string;
    readonly value: string;
    readonly decides: boolean;
    readonly working: readonly { readonly text: string; readonly value: string }[];
  }[];
}

function reason(
  { language, t }: ViewContext,
  standings: Standings,
  direction: 'behind' | 'ahead',
  other: StandingRow,
  separation: Separation,
): string {
  const { name } = other.entrant;
  const at = standings.criteria.findIndex(({ id }) => id === separation.criterion);
  if (at < 0) return t(`why.${direction}ByDecision`, { name });
  const values = [separation.above, separation.below].map((value) =>
    displayFigure(standings.criteria[at], value, language),
  );
  const [own, theirs] = direction === 'ahead' ? values : values.toReversed();
  const labels = standings.criteria.map(({ id }) => t(`criterion.${id}.label`));
  const params = { name, own, theirs, criterion: labels[at], level: labels.slice(0, at) };
  return t(at === 0 ? `why.${direction}` : `why.${direction}AfterTie`, params);
}

/** Those who were still level with a row when a criterion's turn came. */
function levelAt(standings: Standings, row: StandingRow, step: number): StandingRow[] {
  const earlier = standings.criteria.slice(0, step).map(({ id }) => id);
  const parted = ({ separation }: StandingRow): boolean =>
    earlier.includes(separation?.criterion ?? '');
  const rows = standings.rows.filter(
    ({ place, within }) => within === row.within && (place === null) === (row.place === null),
  );
  const index = rows.indexOf(row);
  const start = rows.findLastIndex((other, at) => at <= index && parted(other));
  const end = rows.findIndex((other, at) => at > index && parted(other));
  return rows.slice(Math.max(0, start), end < 0 ? undefined : end);
}

export function explainPlace(
  context: ViewContext,
  stageId: StageId,
  entryId: number,
  query: StandingsQuery = {},
): Explanation {
  const { sport, state, language, t } = context;
  const standings = standingsOf(sport, state, stageId, query);
  const { name, status, unranked } = viewStage(state, stageId).entrant(entryId);
  const row =
    standings.rows.find(({ entrant }) => entrant.id === entryId) ??
    refuse('why.notListed', { name }, 'missing');
  const level =
    row.place === null
      ? [row]
      : standings.rows.filter(({ place, within }) => place === row.place && within === row.within);
  const above = level[0].separation;
  const next = standings.rows[level[level.length - 1].position] as StandingRow | undefined;
  const below = next?.separation;
  const others = level.filter((other) => other !== row).map((other) => other.entrant.name);
  const decided = [above, below].find((s) => s?.criterion === DECISION && s.tied.includes(entryId));
  return {
    name,
    place: row.place,
    reasons: [
      row.place === null &&
        t(
          status === 'disqualified'
            ? 'why.disqualified'
            : unranked
              ? 'why.unranked'
              : 'why.unplaced',
        ),
      above && reason(context, standings, 'behind', standings.rows[level[0].position - 2], above),
      others.length > 0 && t('why.shared', { names: abridged(others) }),
      next && below && reason(context, standings, 'ahead', next, below),
    ].filter((sentence) => typeof sentence === 'string'),
    tied:
      others.length > 0
        ? level.map(({ entrant }) => ({ entryId: entrant.id, name: entrant.name }))
        : [],
    decisionId:
      (decided && decisionFor(state, standings.stageId, standings.ranking, decided.tied)?.id) ??
      null,
    criteria: standings.criteria.map((criterion, step) => {
      const tied = levelAt(standings, row, step).map(({ entrant }) => entrant);
      return {
        id: criterion.id,
        label: t(`criterion.${criterion.id}.label`),
        value: displayFigure(criterion, row.values[criterion.id], language),
        decides: [above?.criterion, below?.criterion].includes(criterion.id),
        working: (criterion.working?.(row.entrant, tied) ?? []).map(({ text, value = '' }) => ({
          text: spell(text, t),
          value: typeof value === 'string' ? value : displayValue(value, language),
        })),
      };
    }),
  };
}
