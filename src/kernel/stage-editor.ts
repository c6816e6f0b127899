// The writes that a plugin may make, each through the kernel's own checks.

import type { StageEditor } from './contract/command';
import { drawOperation, planDraw } from './drawing/draw';
import { nextRounds } from './drawing/task';
import type { StageId } from './model';
import { MAX_SEED } from './random';
import { stagesOf } from './stage-view';
import type { Transaction } from './transaction';
import { addCompetition, removeCompetition, renameCompetition } from './writes/competitions';
import {
  addEntries,
  copyEntry,
  moveEntries,
  putRosterMember,
  removeEntry,
  updateEntry,
} from './writes/entries';
import { addMatches, removeMatch, updateMatch } from './writes/matches';

import { putRecord, removeRecord } from './writes/records';
import { redrawStage, replan } from './writes/replanning';
import { overrideSettings, updateEventSettings } from './writes/settings';
import { addStation, findStation, place } from './writes/slots';

export function stageEditor(tx: Transaction, stageId: StageId, manual = false): StageEditor {
  return {
    get stage() {
      return tx.stage(stageId);
    },
    random: tx.random,
    now: Date.parse(tx.now),
    of: ({ id }) => stageEditor(tx, id, manual),
    updateSettings(values) {
      const { competition } = tx.stage(stageId);
      if (tx.state.count('competitions') === 1) updateEventSettings(tx, values);
      else overrideSettings(tx, 'competitions', competition.id, values);
    },
    updateCompetition({ name, settings }) {
      const { id } = tx.stage(stageId).competition;
      if (name !== undefined) renameCompetition(tx, id, name);
      if (settings) overrideSettings(tx, 'competitions', id, settings);
    },
    removeCompetition: () => removeCompetition(tx, tx.stage(stageId).competition.id),
    moveEntry: (id) => moveEntries(tx, [id], tx.stage(stageId).competition.id),
    addEntry(values, people = []) {
      const [entry] = addEntries(tx, tx.stage(stageId).competition.id, [{ values }]);
      return tx.put('entries', { ...entry, roster: [...people] }).id;
    },
    removeEntry: (id) => removeEntry(tx, id),
    updateEntry: (id, values) => updateEntry(tx, id, values),
    putMember: (id, values, person) => putRosterMember(tx, id, values, person).id,
    leave(id, status, round) {
      updateEntry(tx, id, { status });
      tx.put('entries', {
        ...tx.state.get('entries', id),
        leftInRound: round,
        leftInStage: stageId,
      });
    },
    addCompetition(plan, entries) {
      const [first] = stagesOf(tx.state, addCompetition(tx, plan).id);
      const editor = stageEditor(tx, first.id, manual);
      for (const { id, values } of entries) editor.copyEntry(id, values);
      return editor;
    },
    copyEntry: (id, values = {}) => copyEntry(tx, id, tx.stage(stageId).competition.id, values),
    setStages: (plans, kept, redraw) =>
      replan(tx, tx.stage(stageId).competition.id, plans, kept, redraw),
    redraw: (plan, field) => redrawStage(tx, stageId, plan, field),
    draw() {
      const rounds = nextRounds(tx.sport, tx.stage(stageId));
      const request = { stageId, rounds, replace: false, seed: tx.random.int(1, MAX_SEED) };
      drawOperation(request, planDraw(tx.sport, tx.state, request)).run(tx);
    },
    addMatch(match) {
      const groupIds =
        match.group === undefined ? undefined : tx.stage(stageId).groups.map(({ id }) => id);
      return addMatches(tx, stageId, [match], { manual, groupIds })[0].id;
    },
    call(id, name, position) {
      const station = name === null ? null : (findStation(tx, name) ?? addStation(tx, name));
      place(tx, id, {
        stationId: station?.id ?? null,
        ...(position !== undefined && { position }),
      });
    },
    updateMatch(id, patch) {
      if (patch.result === null) tx.clearedOnPurpose.add(id);
      updateMatch(tx, id, patch);
    },
    removeMatch: (id) => removeMatch(tx, id),
    putRecord: (list, values, id) => putRecord(tx, list.id, values, id).id,
    removeRecord: (id) => removeRecord(tx, id),

    warn: (message) => tx.warn(message),
  };
}
