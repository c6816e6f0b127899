import { askForm, useAsk, useCommands, useEvent, useWords } from 'agon/sdk/ui';
import type { SwimView } from '../../views/times';

type Send = (id: string, input?: object) => Promise<unknown>;
type Form = Parameters<typeof askForm>[1];

interface MeetCommands {
  /** Throws a refusal; `fire` shows it. Both give null where the operator backed out. */
  run: Send;
  fire: Send;
  /** For a command on one swim. */
  onSwim(id: string, matchId: number, input: object): Promise<unknown>;
  /** Enters the notation. With `guarded`, another desk's result is shown before it is replaced. */
  enter(swim: SwimView, text: string, guarded?: boolean): Promise<unknown>;
  form(id: string, form: Pick<Form, 'fields' | 'submit'> & Partial<Form>): Promise<unknown>;
}

const RESULT = { name: 'result', type: 'text' } as const;

export function useMeet(): MeetCommands {
  const { t } = useWords();
  const { stage } = useEvent();
  const { run, fire } = useCommands();
  const ask = useAsk();
  return {
    run: (id, input) => run(`rescue-swim.${id}`, { stageId: stage.id, ...input }),
    fire: (id, input) => fire(`rescue-swim.${id}`, { stageId: stage.id, ...input }),
    onSwim: (id, matchId, input) => run(`rescue-swim.${id}`, { matchId, ...input }),
    enter({ id, version, stored }, text, guarded = true) {
      const edit = { versions: { [id]: version }, field: RESULT, seen: stored, value: text };
      return run('result.enter', { matchId: id, text }, guarded ? { edit } : {});
    },
    form: (id, form) =>
      askForm(ask, {
        title: t(`command.${id}.label`),
        help: t({ key: `command.${id}.help`, fallback: '' }),
        action: t('action.apply'),
        ...form,
      }),
  };
}
