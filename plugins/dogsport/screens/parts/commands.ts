import { useCommands, useEvent } from 'agon/sdk/ui';

type Send = (id: string, input?: object) => Promise<unknown>;

/** The plugin's commands for the class on screen: `run` throws a refusal, and `fire` shows it. */
export function useClassCommands(): { run: Send; fire: Send } {
  const { stage } = useEvent();
  const commands = useCommands();
  const sender =
    (way: 'run' | 'fire'): Send =>
    (id, input) =>
      commands[way](`dogsport.${id}`, { stageId: stage.id, ...input });
  return { run: sender('run'), fire: sender('fire') };
}
