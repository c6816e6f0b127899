import type { CommandTargets, Shape, SportCommand } from 'agon/sdk';
import type { DogSport, Editor } from '../fields';

/** A command that one of the sport's screens sends, unless `hidden` is false. */
export function command<On extends keyof CommandTargets<DogSport>, Input extends object>(
  head: { id: string; on: On; input?: Shape<Input>; hidden?: boolean },
  run: (editor: Editor, target: CommandTargets<DogSport>[On], input: Input) => void,
): SportCommand<DogSport> {
  return { hidden: true, ...head, run } as SportCommand<DogSport>;
}
