// What the desk does for a runner: a card, a start, a correction.

import { Flag, Int, List, message, refuse, Str } from 'agon/sdk';
import type { MatchPatch, SportCommand, StageEditor } from 'agon/sdk';
import { CARD, Correction, FoxTime, Ruling } from '../fields';
import type { Ardf, Runner } from '../fields';
import { clockText } from '../race/clock';
import { raceOf } from '../race/race';
import { runById, runsOf } from '../race/runs';
import { correctionText } from '../scoring';
import { CLOCK } from '../settings';
import { hasReadOuts, lateStarts } from '../starts/format';

type OnRunners<Input extends object> = SportCommand<Ardf, 'entries', Input>;

/** A runner who was never drawn gets a match without a start. */
function patch(editor: StageEditor<Ardf>, { id }: Runner, values: MatchPatch<Ardf>): void {
  const matchId =
    editor.stage.matchesOf(id).at(0)?.id ?? editor.addMatch({ round: 1, sides: [[id]] });
  editor.updateMatch(matchId, values);
}

function amend(
  editor: StageEditor<Ardf>,
  runner: Runner,
  next: (old: Correction) => Correction,
): void {
  const result = next(editor.stage.matchesOf(runner.id).at(0)?.result ?? new Correction());
  patch(editor, runner, { result: correctionText(result) ? result : null });
}

class CardInput {
  @Int(CARD) card!: number;
  @Flag() loan = false;
}

class Claim {
  @List(Int(), { hidden: true, min: 1 }) observationIds!: number[];
  @Flag({ hidden: true }) counts = true;
}

class FoxInput extends FoxTime {
  @Flag() revoke = false;
}

class StartInput {
  @Str({ ...CLOCK, key: 'listStart' }) start!: string;
}

class Companion {
  @Int({ min: 1 }) companion!: number;
}

class Arrival {
  @Str({ ...CLOCK, key: 'correctedFinish' }) finish!: string;
  @Int({ min: 0, optional: true, key: 'correctedCount' }) foxes?: number;
}

class Delay {
  @Int({ min: -500, max: 500 }) startDelay = 0;
}

class Closing {
  @Flag() closed = true;
}

const giveCard: OnRunners<CardInput> = {
  id: 'giveCard',
  on: 'entries',
  hidden: true,
  input: CardInput,
  run(editor, [runner], { card, loan }) {
    const holder = editor.stage.entrants.find(
      ({ id, fields }) => fields.card === card && id !== runner.id,
    );
    if (holder) editor.warn(message('card.taken', { card: String(card), name: holder.name }));
    if (runById(editor.stage, runner.id)?.cardRead)
      editor.warn(message('card.replacesRead', { name: runner.name }));
    const { cards: own } = runner.player.fields;
    const cards = loan || own.includes(card) ? own : [...own, card];
    editor.updateEntry(runner.id, { card, cards, loan, loanReturned: false });
  },
};

const claimRead: OnRunners<Claim> = {
  id: 'claimRead',
  on: 'entries',
  hidden: true,
  input: Claim,
  run(editor, [{ id, fields }], { observationIds, counts }) {
    const reads = editor.stage.observations(String(fields.card));
    const answered = observationIds.map(
      (wanted) => reads.find((read) => read.id === wanted)?.key ?? refuse('card.readGone'),
    );
    const listed = (keys: readonly string[], holds: boolean): string[] => [
      ...keys.filter((other) => !answered.includes(other)),
      ...(holds ? answered : []),
    ];
    editor.updateEntry(id, {
      ownReads: listed(fields.ownReads, counts),
      otherReads: listed(fields.otherReads, !counts),
    });
  },
};

const correct: OnRunners<Ruling> = {
  id: 'correct',
  on: 'entries',
  hidden: true,
  input: Ruling,
  run(editor, runners, ruling) {
    for (const runner of runners)
      amend(editor, runner, ({ foxTimes }) => ({ ...ruling, foxTimes }));
  },
};

const correctFox: OnRunners<FoxInput> = {
  id: 'correctFox',
  on: 'entries',
  input: FoxInput,
  run(editor, runners, { revoke, ...typed }) {
    for (const runner of runners)
      amend(editor, runner, (old) => {
        const others = old.foxTimes.filter(({ fox }) => fox !== typed.fox);
        return { ...old, foxTimes: revoke ? others : [...others, typed] };
      });
  },
};

const timeByHand: OnRunners<Arrival> = {
  id: 'timeByHand',
  on: 'entries',
  hidden: true,
  input: Arrival,
  run(editor, [runner], { finish, foxes }) {
    const was = runById(editor.stage, runner.id)?.finish ?? null;
    if (was !== null)
      editor.warn(message('correction.hasFinish', { name: runner.name, time: clockText(was) }));
    amend(editor, runner, (old) => ({ ...old, finish, foxes: foxes ?? old.foxes }));
  },
};

const copyTimes: OnRunners<Companion> = {
  id: 'copyTimes',
  on: 'entries',
  input: Companion,
  run(editor, runners, { companion }) {
    const run = runsOf(editor.stage).find(({ entrant }) => entrant.number === companion);
    if (!run) refuse('forest.noBib', { text: String(companion) });
    if (run.finish === null) refuse('correction.noTimes', { name: run.entrant.name });
    const foxTimes = run.route.flatMap(({ control, at }) =>
      control && at !== null ? [{ fox: control.fox, time: clockText(at) }] : [],
    );
    const times = { start: clockText(run.start) || undefined, finish: clockText(run.finish) };
    for (const runner of runners)
      amend(editor, runner, (old) => ({ ...old, ...times, foxes: run.correction.foxes, foxTimes }));
  },
};

const moveStart: OnRunners<StartInput> = {
  id: 'moveStart',
  on: 'entries',
  input: StartInput,
  run(editor, runners, input) {
    if (hasReadOuts(editor.stage)) editor.warn(message('starts.afterReadOut'));
    const start = clockText(raceOf(editor.stage).instant(input.start));
    for (const runner of runners) {
      if (runner.fields.fixedStart) editor.updateEntry(runner.id, { fixedStart: start });
      patch(editor, runner, { fields: { start } });
    }
  },
};

/** `start` is the time of day that the desk's clock shows. */
const startLate: OnRunners<StartInput> = {
  id: 'startLate',
  on: 'entries',
  hidden: true,
  input: StartInput,
  run(editor, runners, input) {
    const now = raceOf(editor.stage).instant(input.start) ?? 0;
    for (const [id, start] of lateStarts(editor.stage, runners, now, editor.random))
      patch(editor, editor.stage.entrant(id), { fields: { start: clockText(start) } });
  },
};

const delayStart: SportCommand<Ardf, 'stage', Delay> = {
  id: 'delayStart',
  on: 'stage',
  input: Delay,
  run(editor, _, { startDelay }) {
    if (hasReadOuts(editor.stage)) editor.warn(message('starts.afterReadOut'));
    editor.updateSettings({ startDelay });
  },
};

const closeRace: SportCommand<Ardf, 'stage', Closing> = {
  id: 'closeRace',
  on: 'stage',
  hidden: true,
  input: Closing,
  run(editor, _, { closed }) {
    const count = runsOf(editor.stage).filter(({ status }) => status === 'OUT').length;
    if (closed && count > 0) editor.warn(message('forest.closeWarning', { count }));
    editor.updateSettings({ closed });
  },
};

export const runnerCommands = [
  giveCard,
  claimRead,
  correct,
  correctFox,
  timeByHand,
  copyTimes,
  moveStart,
  startLate,
  delayStart,
  closeRace,
];
