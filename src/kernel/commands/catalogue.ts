// Every command that an event of some sport accepts: the kernel's and the plugin's.

import type { CommandTargets, SportCommand } from '../contract/command';
import type { Sport } from '../contract/sport';
import type { SportTypes, StageView } from '../contract/stage';
import { describeMatch, groupLabel } from '../describe';
import { fieldsOf, List } from '../fields/decorators';
import type { Shape } from '../fields/decorators';
import { pickValues, validate } from '../fields/validate';
import { message, refuse } from '../messages';
import type { Text } from '../messages';
import type { Values } from '../model';
import { stageEditor } from '../stage-editor';
import type { Operation, Transaction } from '../transaction';
import { OnMatch, OnRound, OnStage, RowId } from './command';
import type { Command } from './command';
import { describeEntries, entryCommands } from './entries';
import { eventCommands } from './event';
import { matchCommands } from './matches';
import { observationCommands } from './observations';
import { recordCommands } from './records';
import { rehearsalCommands } from './rehearsal';
import { resultCommands } from './results';
import { stageCommands } from './stages';
import { stationCommands } from './stations';

export const KERNEL_COMMANDS: readonly Command[] = [
  ...eventCommands,
  ...entryCommands,
  ...matchCommands,
  ...stageCommands,
  ...stationCommands,
  ...resultCommands,
  ...observationCommands,
  ...recordCommands,
  ...rehearsalCommands,
];

class OnStageEntries extends OnStage {
  @List(RowId(), { min: 1, distinct: true }) entryIds!: number[];
}

class OnGroup {
  @RowId() groupId!: number;
}

const TARGET_INPUT: Record<SportCommand['on'], Shape> = {
  stage: OnStage,
  entries: OnStageEntries,
  round: OnRound,
  match: OnMatch,
  group: OnGroup,
};

interface Target {
  readonly stage: StageView;
  readonly target: CommandTargets<SportTypes>[SportCommand['on']];
  readonly name: Text;
}

function targetOf(tx: Transaction, on: SportCommand['on'], values: Values): Target {
  const input = values as Values & OnStageEntries & OnRound & OnMatch & OnGroup;
  if (on === 'group') {
    const stage = tx.stage(tx.state.get('groups', input.groupId).stageId);
    const target = stage.groups.find(({ id }) => id === input.groupId)!;
    return { stage, target, name: groupLabel(target) };
  }
  if (on === 'match') {
    const match = tx.state.get('matches', input.matchId);
    return { stage: tx.stage(match.stageId), target: match, name: describeMatch(tx.state, match) };
  }
  const stage = tx.stage(input.stageId);
  if (on === 'round') {
    return { stage, target: input.round, name: message('round.name', { round: input.round }) };
  }
  if (on === 'entries') {
    const target = input.entryIds.map((id) => stage.entrant(id));
    return { stage, target, name: describeEntries(tx, input.entryIds) };
  }
  return { stage, target: null, name: stage.competition.name || stage.event.name };
}

/** A plugin's commands are named `<sport>.<id>`, and take their target beside their own input. */
export function sportCommands(sport: Sport): Command[] {
  return (sport.commands ?? []).map((own) => ({
    type: `${sport.id}.${own.id}`,
    description: `A command of the sport ${sport.id}.`,
    input: [...fieldsOf(TARGET_INPUT[own.on]), ...fieldsOf(own.input)],
    run(tx, values) {
      const { stage, target, name } = targetOf(tx, own.on, values);
      if (own.formats && !own.formats.includes(stage.format)) refuse('command.otherFormat');
      own.run(stageEditor(tx, stage.id, true), target, pickValues(fieldsOf(own.input), values));
      return message('did.sportCommand', { command: message(`command.${own.id}.label`), name });
    },
  }));
}

export function operationOf(sport: Sport, type: string, input: unknown): Operation {
  const isIt = (candidate: Command): boolean => candidate.type === type;
  const found =
    KERNEL_COMMANDS.find(isIt) ??
    sportCommands(sport).find(isIt) ??
    refuse('command.unknown', { type }, 'missing');
  const values = validate(found.input, input);
  return { type, run: (tx) => found.run(tx, values) };
}
