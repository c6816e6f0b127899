// A stage's entries as flat rows.

import { columnValue, entryValuesOf } from '../entry-fields';
import type { StageId, Values } from '../model';
import { fullName } from '../names';
import { playerValues } from '../people';
import { viewStage } from '../stage-view';
import type { ViewContext } from './context';

export interface EntryView {
  readonly id: number;
  readonly name: string;
  /** The rows behind it and their versions: send these as `expect` with an edit. */
  readonly versions: Readonly<Record<number, number>>;
  readonly values: Values;
  readonly derived: Readonly<Record<string, string | number | null>>;
  /** The rounds in which it has a match. */
  readonly drawnRounds: readonly number[];
  readonly leftInRound: number | null;
  /** Those whom a substitute has replaced. */
  readonly replaced: readonly string[];
  /** A team's people. */
  readonly roster: readonly { readonly id: number; readonly values: Values }[];
}

export function entryViews({ sport, state, t }: ViewContext, stageId: StageId): EntryView[] {
  const stage = viewStage(state, stageId);
  const columns = sport.entries?.columns ?? [];
  return stage.entrants.map((entrant) => ({
    id: entrant.id,
    name: entrant.name,
    versions: { [entrant.id]: entrant.version, [entrant.player.id]: entrant.player.version },
    values: entryValuesOf(entrant),
    derived: Object.fromEntries(
      columns.map((column) => [column.id, columnValue(column, entrant, stage, t)]),
    ),
    drawnRounds: stage.matchesOf(entrant.id).map((match) => match.round),
    leftInRound: entrant.leftInRound,
    roster: entrant.people.map((person) => ({ id: person.id, values: playerValues(person) })),
    replaced: entrant.members
      .slice(0, -1)
      .map(({ playerId }) => fullName(state.get('players', playerId))),
  }));
}
