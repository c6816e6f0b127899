// Preparing an event from players and a formula, changing that formula later, and the library.

import { EntryRef, Flag, fold, Group, Int, List, message, refuse, sameData, Str } from 'agon/sdk';
import type { SportCommand, StageEditor } from 'agon/sdk';
import { linesOf, linesIn, planOn } from '../brackets/format';
import type { Competitor, Stage, TableTennis } from '../fields';
import { pools } from '../pools/format';
import { tieProblems } from '../pools/exits';
import { POOLS } from '../settings';
import { isSamePerson, pairValues, presenceOf } from '../entries';
import { checkFormula, exitOf, Formula, NamedFormula, plansOf, savedFormulas } from './formula';
import { hasPools, poolCount } from './shape';

type Editor = StageEditor<TableTennis>;

/** Equal for two brackets that take the same places from the same source. */
function shareOf({ id, stages, previous }: Stage): string {
  const upTo = stages.slice(1, stages.findIndex((stage) => stage.id === id) + 1);
  return JSON.stringify([
    previous?.id,
    upTo.map(({ settings }) => [settings.takes, settings.perPool]),
  ]);
}

/** How many of the event's stages the formula leaves as they are. */
function unchanged([first, ...later]: readonly Stage[], formula: Formula): number {
  if (first.format !== POOLS)
    return Number(!hasPools(formula) && sameData(exitOf(first), plansOf(formula)[0].settings));
  const count = hasPools(formula) ? poolCount(formula, first.field?.length ?? 0) : 0;
  const asBefore =
    formula.poolCount === first.settings.poolCount &&
    (formula.poolCount !== undefined || formula.poolSize === first.settings.poolSize);
  if (count === 0 || (first.field && !asBefore && count !== first.groups.length)) {
    if (first.lastPlayedRound > 0) refuse('formula.poolCount', { count: first.groups.length });
    return 0;
  }
  const isSame = (stage: Stage, at: number): boolean =>
    stage.previous?.id === first.id && sameData(exitOf(stage), formula.exits[at]);
  const changed = later.findIndex((stage, at) => !isSame(stage, at));
  return 1 + (changed < 0 ? later.length : changed);
}

/**
 * A bracket that takes the same places as before, or gets the same players, keeps its lines, and so
 * its results and whatever was changed in it by hand.
 */
function applyFormula(editor: Editor, formula: Formula): void {
  const { stages } = editor.stage;
  const drawn = stages
    .filter(({ format, field }) => field && format !== POOLS)
    .map((stage) => ({
      lines: linesIn(stage),
      table: stage.settings.lineTable,
      share: shareOf(stage),
    }));
  // Settings that a formula does not hold stay with the bracket at that position.
  const plans = plansOf(formula).map((plan, at) => {
    if (stages[at]?.format !== plan.format) return plan;
    const { consoles, replayFinal, calls, separateClubs } = stages[at].settings;
    const own = plan.format === POOLS ? { calls, separateClubs } : { consoles, replayFinal };
    return { ...plan, settings: { ...own, ...plan.settings } };
  });
  editor.setStages(plans, unchanged(stages, formula), (stage, due) => {
    const task = { stage, rounds: [{ number: 1, pool: due }] };
    const problems = stage.format === POOLS ? pools.check!(task) : tieProblems(stage, due);
    if (due.length === 0 || problems.some(({ severity }) => severity === 'error')) return null;
    if (stage.format === POOLS) return pools.draw(task, editor.random, () => undefined);
    const same = drawn.find(
      ({ lines, table, share }) =>
        table === stage.settings.lineTable &&
        (share === shareOf(stage) ||
          (lines.filter((id) => id !== null).length === due.length &&
            due.every(({ id }) => lines.includes(id)))),
    );
    return planOn(stage, same?.lines ?? linesOf(stage, due, editor.random));
  });
}

/** Enters those who are not yet in the event; its others go on the waiting list. */
function enterPlayers(editor: Editor, picked: readonly Competitor[]): void {
  const { entrants } = editor.stage;
  const present = presenceOf(editor.stage, picked);
  const unclaimed = new Set(entrants.filter(({ id }) => picked.every((one) => one.id !== id)));
  // Each entry stands for one of those picked at most, so namesakes of one club stay two.
  const own = picked.map(({ id, player }) => {
    const entrant =
      entrants.find((one) => one.id === id) ??
      [...unclaimed].find((one) => isSamePerson(one.player, player));
    if (entrant) unclaimed.delete(entrant);
    return entrant;
  });
  for (const [at, { id }] of picked.entries()) {
    const entrant = own[at];
    if (!entrant) editor.copyEntry(id, { portalId: '', paid: false, checkedIn: present[at] });
    else if (entrant.status !== 'active') editor.updateEntry(entrant.id, { status: 'active' });
  }
  const dropped = entrants.filter(
    (entrant) => !own.includes(entrant) && entrant.status === 'active',
  );
  for (const { id } of dropped) editor.updateEntry(id, { status: 'waiting' });
  if (dropped.length > 0) editor.warn(message('formula.drops', { count: dropped.length }));
}

/** Pairs each two in the order picked. */
function enterPairs(editor: Editor, picked: readonly Competitor[]): void {
  if (picked.length % 2 === 1) refuse('pair.odd', { name: picked[picked.length - 1].name });
  const paired = editor.stage.entrants.flatMap(({ people }) => people);
  const twice = picked.find(({ player }) => paired.some((other) => isSamePerson(player, other)));
  if (twice) refuse('pair.twice', { name: twice.name });
  const present = presenceOf(editor.stage, picked);
  for (let at = 0; at < picked.length; at += 2) {
    const people = [picked[at].player, picked[at + 1].player];
    editor.addEntry(
      { ...pairValues(people), checkedIn: present[at] && present[at + 1] },
      people.map(({ id }) => id),
    );
  }
}

class Preparation {
  @Group(Formula, { hidden: true }) formula!: Formula;
  /** Entries of any event. Left out, the players stay as they are. */
  @List(EntryRef(), { optional: true, distinct: true, hidden: true }) players?: number[];
  /** Makes it a new event of this name. */
  @Str({ optional: true, key: 'competitionName' }) name?: string;
  /** What an event without a name is called once the new one stands beside it. */
  @Str({ optional: true, hidden: true }) unnamed?: string;
  @Flag() doubles = false;
}

const prepare: SportCommand<TableTennis, 'stage', Preparation> = {
  id: 'prepare',
  on: 'stage',
  hidden: true,
  input: Preparation,
  run(here, _, { formula, players, name, unnamed, doubles }) {
    checkFormula(formula);
    const nameless = here.stage.eventStages.find(({ competition }) => competition.name === '');
    if (name && unnamed && nameless && fold(name) !== fold(unnamed))
      here.of(nameless).updateCompetition({ name: unnamed });
    const settings = doubles === here.stage.event.settings.doubles ? {} : { doubles };
    const editor = name
      ? here.addCompetition({ name, settings, stages: plansOf(formula) }, [])
      : here.of(here.stage.stages[0]);
    if (players) {
      if (editor.stage.field) refuse('stage.isDrawn');
      const picked = players.map((id) => editor.stage.entrant(id));
      (editor.stage.settings.doubles ? enterPairs : enterPlayers)(editor, picked);
    }
    if (!name) applyFormula(editor, formula);
  },
};

/** A formula of the same name is replaced. */
const saveFormula: SportCommand<TableTennis, 'stage', NamedFormula> = {
  id: 'saveFormula',
  on: 'stage',
  hidden: true,
  input: NamedFormula,
  run(editor, _, formula) {
    checkFormula(formula);
    const saved = editor.stage.records(savedFormulas);
    const old = saved.find(({ fields }) => fold(fields.name) === fold(formula.name));
    if (old) {
      editor.warn(message('formula.replaces', { name: old.fields.name }));
      editor.removeRecord(old.id);
    }
    editor.putRecord(savedFormulas, formula);
  },
};

class SavedFormula {
  @Int({ min: 1, hidden: true }) formulaId!: number;
}

const removeFormula: SportCommand<TableTennis, 'stage', SavedFormula> = {
  id: 'removeFormula',
  on: 'stage',
  hidden: true,
  input: SavedFormula,
  run: (editor, _, { formulaId }) => editor.removeRecord(formulaId),
};

export const formulaCommands = [prepare, saveFormula, removeFormula];
