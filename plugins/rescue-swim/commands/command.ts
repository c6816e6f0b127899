import type { CommandTargets, Shape, SportCommand } from 'agon/sdk';
import type { Editor, Lifesaving } from '../fields';

export const HIDDEN = { hidden: true };

type Targets = CommandTargets<Lifesaving>;

type Declare = <On extends keyof Targets, Input extends object>(
  id: string,
  on: On,
  input: Shape<Input> | undefined,
  run: (editor: Editor, input: Input, target: Targets[On]) => void,
) => SportCommand<Lifesaving>;

function commands(hidden: boolean): Declare {
  return (id, on, input, run) => ({
    id,
    on,
    input,
    hidden,
    run: (editor, target, values) => run(editor, values as never, target as never),
  });
}

/** One that a screen of the sport sends. */
export const command = commands(true);

/** One that the desk offers in the menus of the entries. */
export const menuCommand = commands(false);
