// A competition's chain of stages, and changes by hand to its pools and brackets.

import type { StageView } from '../contract/stage';
import { groupLabel } from '../describe';
import { Int, List, Str } from '../fields/decorators';
import { intakeOf } from '../intake';
import { LIMITS } from '../limits';
import { message, refuse } from '../messages';
import type { Message } from '../messages';
import type { EntryId, Group } from '../model';
import { sameData } from '../same';
import { formatOf, isDrawn, stagesOf } from '../stage-view';
import type { Transaction } from '../transaction';
import { addStage, removeStage } from '../writes/competitions';
import { clearGroups, refillPool } from '../writes/groups';
import { command, OnStage, RowId } from './command';

const PLACE = { min: 1, max: LIMITS.entries };

class NewStage {
  @RowId() competitionId!: number;
  @Str() format!: string;
  /** Puts it into the chain before this stage; by default it follows the last. */
  @RowId({ optional: true }) beforeId?: number;
}

/** What is left out stays as it is. */
class Feed extends OnStage {
  /** 0 for all the entries. */
  @Int({ min: 0, optional: true }) previousId?: number;
  @Int({ ...PLACE, optional: true }) firstPlace?: number;
  /** 0 for all the rest. */
  @Int({ ...PLACE, min: 0, optional: true }) lastPlace?: number;
}

class PoolMove extends OnStage {
  @RowId() entryId!: number;
  /** Left out to take the entry out of the pools. */
  @RowId({ optional: true }) groupId?: number;
}

class Exchange extends OnStage {
  @List(RowId(), { min: 2, max: 2, distinct: true }) entryIds!: number[];
}

const nameOf = ({ format }: Pick<StageView, 'format'>): Message => message(`format.${format}`);

function poolOf(tx: Transaction, stageId: number, entryId: EntryId): Group | undefined {
  return tx.state.pointingAt('groups', entryId).find((group) => group.stageId === stageId);
}

function setField(
  tx: Transaction,
  stageId: number,
  change: (field: readonly EntryId[]) => EntryId[],
): void {
  const stage = tx.state.get('stages', stageId);
  tx.put('stages', { ...stage, field: change(stage.field ?? refuse('stage.notDrawn')) });
}

/** In a bracket, only a line of the first round can change hands; the rest follows. */
function swapLines(tx: Transaction, stage: StageView, other: (id: EntryId) => EntryId): void {
  for (const match of stage.groups.flatMap(({ matches }) => matches)) {
    const sides = match.sides.map((side) =>
      side.source || side.rule ? side : { ...side, entries: side.entries.map(other) },
    );
    if (sides.every((side, at) => String(side.entries) === String(match.sides[at].entries)))
      continue;
    // Two who have played each other only change sides.
    const isTurned = sameData(sides, match.sides.toReversed());
    const result = (isTurned && match.result && tx.sport.scoring.mirror?.(match.result)) || null;
    const endedAt = result && match.endedAt;
    tx.put('matches', { ...match, sides, manual: true, result, partial: null, endedAt });
  }
}

export const stageCommands = [
  command('stage.add', "Adds a stage to a competition's chain.", NewStage, (tx, input) => {
    const { competitionId, format, beforeId } = input;
    const stages = stagesOf(tx.state, tx.state.get('competitions', competitionId).id);
    const at =
      beforeId === undefined ? stages.length : stages.findIndex(({ id }) => id === beforeId);
    if (at < 0 || stages.slice(at).some(isDrawn)) refuse('stage.drawn');
    const previousId = (at < stages.length ? stages[at].previous : stages[at - 1])?.id ?? null;
    const added = addStage(tx, competitionId, { format }, previousId);
    for (const [later, { id }] of stages.slice(at).entries()) {
      const stage = tx.state.get('stages', id);
      tx.put('stages', {
        ...stage,
        position: added.position + 1 + later,
        ...(later === 0 && { previousId: added.id }),
      });
    }
    return message('did.addStage', { format: nameOf(added) });
  }),

  command(
    'stage.feed',
    'Sets which places of which earlier stage a stage takes.',
    Feed,
    (tx, input) => {
      const stage = tx.state.get('stages', input.stageId);
      const previousId = (input.previousId ?? stage.previousId) || null;
      const firstPlace = input.firstPlace ?? stage.firstPlace;
      const lastPlace = (input.lastPlace ?? stage.lastPlace) || null;
      const previous = previousId === null ? null : tx.state.get('stages', previousId);
      if (
        previous &&
        (previous.competitionId !== stage.competitionId || previous.position >= stage.position)
      )
        refuse('stage.notEarlier');
      if (lastPlace !== null && lastPlace < firstPlace) refuse('stage.noPlaces');
      tx.put('stages', { ...stage, previousId, firstPlace, lastPlace });
      return message('did.feedStage', { format: nameOf(stage) });
    },
  ),

  command('stage.remove', 'Removes a stage that is not drawn.', OnStage, (tx, { stageId }) => {
    const stage = tx.stage(stageId);
    if (stage.stages.length === 1) refuse('stage.last');
    removeStage(tx, stageId);
    return message('did.removeStage', { format: nameOf(stage) });
  }),

  command(
    'stage.clear',
    "Removes a stage's pools or bracket, and those of the stages after it.",
    OnStage,
    (tx, { stageId }) => {
      const clear = (id: number): void => {
        for (const next of tx.state.pointingAt('stages', id)) clear(next.id);
        if (!tx.stage(id).field) return;
        tx.warn(message('stage.clears', { format: nameOf(tx.stage(id)) }));
        clearGroups(tx, id);
      };
      clear(stageId);
      return message('did.clearStage', { format: nameOf(tx.stage(stageId)) });
    },
  ),

  command(
    'stage.keep',
    'Keeps a draw although a correction has changed who is due in it.',
    OnStage,
    (tx, { stageId }) => {
      const stage = tx.stage(stageId);
      if (!stage.field) refuse('stage.notDrawn');
      const accepted = intakeOf(tx.sport, stage).map(({ id }) => id);
      tx.put('stages', { ...tx.state.get('stages', stageId), accepted });
      return message('did.keepStage', { format: nameOf(stage) });
    },
  ),

  command(
    'group.move',
    'Moves an entry to another pool, into one, or out of them.',
    PoolMove,
    (tx, { stageId, entryId, groupId }) => {
      const { name } = tx.stage(stageId).entrant(entryId);
      const from = poolOf(tx, stageId, entryId);
      const to = groupId === undefined ? undefined : tx.state.get('groups', groupId);
      if (to && to.stageId !== stageId) refuse('match.stranger', { name });
      if (from?.id !== to?.id) {
        if (from)
          refillPool(
            tx,
            from,
            from.entries.filter((id) => id !== entryId),
          );
        if (to) refillPool(tx, to, [...to.entries, entryId]);
        setField(tx, stageId, (field) =>
          !to ? field.filter((id) => id !== entryId) : from ? [...field] : [...field, entryId],
        );
      }
      return to
        ? message('did.moveToPool', { name, group: groupLabel(to) })
        : message('did.takeOutOfPool', { name });
    },
  ),

  command(
    'group.swap',
    "Two entries take each other's pool or line; one may come from outside.",
    Exchange,
    (tx, { stageId, entryIds }) => {
      const stage = tx.stage(stageId);
      const [first, second] = entryIds;
      const other = (id: EntryId): EntryId => (id === first ? second : id === second ? first : id);
      const names = entryIds.map((id) => stage.entrant(id).name);
      const inside = entryIds.filter((id) => stage.field?.some((entrant) => entrant.id === id));
      if (inside.length === 0) refuse('match.nothingToSwap');
      if (formatOf(tx.sport, stage).draws === 'bracket') swapLines(tx, stage, other);
      for (const pool of new Set(entryIds.flatMap((id) => poolOf(tx, stageId, id) ?? []))) {
        refillPool(tx, pool, pool.entries.map(other));
      }
      if (inside.length === 1) setField(tx, stageId, (field) => field.map(other));
      return message('did.swapInStage', { first: names[0], second: names[1] });
    },
  ),
];
