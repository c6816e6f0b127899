// Who is due in a stage, and how that has moved since it was drawn.

import type { Sport } from './contract/sport';
import type { Entrant, StageView } from './contract/stage';
import { error, message, notice } from './messages';
import type { Message, Problem } from './messages';
import type { Change } from './model';
import { rankingsFor } from './ranking/standings';
import type { StandingRow } from './contract/ranking';
import { formatOf } from './stage-view';
import type { EventState } from './state';
import type { Transaction } from './transaction';

function placesBefore(sport: Sport, stage: StageView, previous: StageView): readonly StandingRow[] {
  const ranking = rankingsFor(sport, previous).find(({ overall }) => !overall);
  const rows = ranking ? previous.standings(ranking).rows : [];
  const leftBefore = (entrant: Entrant): boolean =>
    entrant.leftInStage !== stage.id && stage.hasLeft(entrant, 1);
  return rows.filter(({ place, entrant }) => place !== null && !leftBefore(entrant));
}

function dueByDefault(sport: Sport, stage: StageView): readonly Entrant[] {
  const { previous, places } = stage;
  if (previous) {
    const rows = placesBefore(sport, stage, previous);
    return rows.slice(places.first - 1, places.last ?? undefined).map(({ entrant }) => entrant);
  }
  return stage.entrants
    .filter((entrant) => stage.attends(entrant, 1) || entrant.leftInStage !== null)
    .sort((a, b) => (a.number ?? Infinity) - (b.number ?? Infinity) || a.lot - b.lot);
}

export function intakeOf(sport: Sport, stage: StageView): readonly Entrant[] {
  return stage.memo('agon intake', () => {
    const due = sport.intake?.(stage) ?? dueByDefault(sport, stage);
    return formatOf(sport, stage).intake?.(stage, due) ?? due;
  });
}

/** What holds a stage back: open matches before it, or a tie across the edge of its places. */
export function intakeProblems(sport: Sport, stage: StageView): Problem[] {
  const { previous, places } = stage;
  if (!previous) return [];
  if (!previous.isComplete) return [error('stage.previousOpen')];
  const rows = sport.intake ? [] : placesBefore(sport, stage, previous);
  return [places.first - 1, places.last ?? 0]
    .filter((edge) => edge > 0 && edge < rows.length && rows[edge - 1].place === rows[edge].place)
    .map((edge) => {
      const tied = rows.filter(({ place }) => place === rows[edge].place);
      return error('stage.tieAtCut', { names: tied.map(({ entrant }) => entrant.name) });
    });
}

/** Empty while the draw is as it would be now, or the operator has chosen to keep it. */
export function movesIn(sport: Sport, state: EventState, stage: StageView): Message[] {
  const { accepted, field } = state.get('stages', stage.id);
  if (!accepted || !field || !stage.previous?.isComplete) return [];
  const due = intakeOf(sport, stage).map(({ id }) => id);
  if (due.length === accepted.length && due.every((id, at) => id === accepted[at])) return [];
  return [...new Set([...due, ...field])].flatMap((id) => {
    const [from, to] = [field.indexOf(id) + 1, due.indexOf(id) + 1];
    const key = from === 0 ? 'stage.movesIn' : to === 0 ? 'stage.movesOut' : 'stage.moves';
    return from === to ? [] : message(key, { name: stage.entrant(id).name, from, to });
  });
}

/** Says who would move in later stages that are already drawn. */
export function movesCausedBy(tx: Transaction, changes: readonly Change[]): Problem[] {
  const edited = changes.flatMap(({ table, after }) =>
    after && (table === 'matches' || table === 'decisions') ? [after.stageId] : [],
  );
  return [...new Set(edited)]
    .flatMap((id) => tx.state.pointingAt('stages', id))
    .map(({ id }) => movesIn(tx.sport, tx.state, tx.stage(id)))
    .filter((moves) => moves.length > 0)
    .map((moves) => notice('stage.nowDiffers', { count: moves.length, moves: moves.slice(0, 6) }));
}
