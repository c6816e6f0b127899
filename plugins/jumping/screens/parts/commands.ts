import { useCommands, useEvent } from 'agon/sdk/ui';

type Commands = ReturnType<typeof useCommands>;
export type Send = (id: string, input?: object) => ReturnType<Commands['run']>;

/** The plugin's commands for the class on screen. `run` throws a refusal; `fire` shows it. */
export function useJumping(): Record<keyof Commands, Send> {
  const stageId = useEvent().stage.id;
  const { run, fire } = useCommands();
  return {
    run: (id, input) => run(`jumping.${id}`, { stageId, ...input }),
    fire: (id, input) => fire(`jumping.${id}`, { stageId, ...input }),
  };
}
