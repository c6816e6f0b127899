// Storing and mending rides. None changes more than the role `desk` may.

import {
  Choice,
  Data,
  Int,
  List,
  matchIn,
  message,
  refuse,
  Str,
  validateAs,
  within,
} from 'agon/sdk';
import type { SportCommand } from 'agon/sdk';
import { newcomersTo } from '../checks';
import { RideFields } from '../fields';
import type { Editor, Jumping, Stage } from '../fields';
import { readResults } from '../files/results-table';
import { followResults, startFor } from '../order/lists';
import { rulings } from '../records';
import { legOf, legsOf, rulingFor } from '../rules/legs';
import { labelOf, orderOf, stillToRide } from '../rules/pairs';
import { BLANK, STATUSES } from '../rules/ride';
import type { Ride, Status } from '../rules/ride';
import { TIME_FORMATS } from '../rules/time';
import type { TimeFormat } from '../rules/time';
import { parseRide } from '../scoring';

export type Command<On extends SportCommand['on'], Input extends object = object> = SportCommand<
  Jumping,
  On,
  Input
>;

const hidden = true;

export class InRound {
  @Int({ min: 1, hidden }) round!: number;
}

class RideInput extends InRound {
  @Data({ optional: true }) ride?: unknown;
  @Str({ optional: true, maxLength: 2000, hidden }) text?: string;
}

class StatusInput {
  @Choice(STATUSES, { key: 'outcome' }) status!: Status;
}

class Allowance {
  @Int({ min: 5, max: 999, optional: true, key: 'timeAllowed' }) seconds?: number;
}

class Some {
  @List(Int(), { min: 1, hidden }) entryIds!: number[];
}

class ResultsFile {
  @Str({ maxLength: 2_000_000, hidden }) base64!: string;
  @Choice(TIME_FORMATS, { literal: true }) timeFormat: TimeFormat = 'SS.dc';
}

export function requireRound(stage: Stage, round: number): void {
  const count = legsOf(stage).length;
  if (round > count) refuse('round.beyond', { round, count });
}

function store(editor: Editor, id: number, round: number, result: Ride | null): void {
  if (result || matchIn(editor.stage, id, round))
    editor.updateMatch(startFor(editor, id, round), { result });
}

/** Given neither a ride nor its notation, it takes the result away. */
const ride: Command<'entries', RideInput> = {
  id: 'ride',
  on: 'entries',
  input: RideInput,
  hidden,
  run(editor, [{ id }], input) {
    requireRound(editor.stage, input.round);
    const given = input.ride ? validateAs(RideFields, input.ride) : null;
    store(editor, id, input.round, input.text ? parseRide(input.text) : given);
  },
};

const clear: Command<'round', Some> = {
  id: 'clearRides',
  on: 'round',
  input: Some,
  hidden,
  run(editor, round, { entryIds }) {
    const ridden = entryIds.filter((id) => matchIn(editor.stage, id, round)?.result);
    editor.warn(message('rides.clears', { count: ridden.length }));
    for (const id of ridden) store(editor, id, round, null);
  },
};

const settle: Command<'round', StatusInput> = {
  id: 'settle',
  on: 'round',
  input: StatusInput,
  hidden,
  run(editor, round, { status }) {
    requireRound(editor.stage, round);
    const open = stillToRide(editor.stage, round);
    if (open.length === 0) refuse('rides.noneOpen');
    for (const { id } of open) store(editor, id, round, { ...BLANK, status });
  },
};

const admit: Command<'round'> = {
  id: 'admit',
  on: 'round',
  hidden,
  run(editor, round) {
    requireRound(editor.stage, round);
    for (const { id } of newcomersTo(editor.stage, round)) startFor(editor, id, round);
  },
};

/** Without seconds, the course's own time holds again. */
const allow: Command<'round', Allowance> = {
  id: 'allow',
  on: 'round',
  input: Allowance,
  hidden,
  run(editor, round, { seconds }) {
    const { stage } = editor;
    requireRound(stage, round);
    if (legOf(stage, round).allowed === null) refuse('rides.noTimeAllowed');
    const old = rulingFor(stage, round);
    if (seconds) editor.putRecord(rulings, { stageId: stage.id, round, seconds }, old?.id);
    else if (old) editor.removeRecord(old.id);
    followResults(editor);
  },
};

function bytesFrom(base64: string): Uint8Array {
  if (!/^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$/.test(base64))
    refuse('file.unknown');
  return Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0));
}

const importResults: Command<'round', ResultsFile> = {
  id: 'importResults',
  on: 'round',
  input: ResultsFile,
  hidden,
  run(editor, round, { base64, timeFormat }) {
    requireRound(editor.stage, round);
    const pairs = new Map(orderOf(editor.stage, round).map((pair) => [pair.number, pair]));
    const { rows, doubtful } = readResults(bytesFrom(base64), timeFormat);
    if (doubtful.length > 0) editor.warn(message('resultsFile.doubtful', { heads: doubtful }));
    const numbers = rows
      .filter(({ number }) => !pairs.has(number))
      .map(({ number }) => String(number));
    if (numbers.length === rows.length) refuse('resultsFile.noneKnown', { numbers });
    if (numbers.length > 0) editor.warn(message('resultsFile.unknown', { numbers }));
    const names: string[] = [];
    for (const { number, line, read } of rows) {
      const pair = pairs.get(number);
      if (!pair) continue;
      const old = matchIn(editor.stage, pair.id, round)?.result;
      if (old) names.push(labelOf(pair));
      within(message('place.line', { line }), () =>
        store(editor, pair.id, round, read(old ?? BLANK)),
      );
    }
    if (names.length > 0) editor.warn(message('resultsFile.replaces', { names }));
  },
};

export const rideCommands = [ride, clear, settle, admit, allow, importResults];
