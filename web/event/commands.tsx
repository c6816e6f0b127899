// Runs a command to its end: confirming warnings, settling conflicts, and refreshing the screen.

import { useMemo } from 'react';
import { labelOf } from '../../src/kernel/fields/field';
import type { Field } from '../../src/kernel/fields/field';
import type { EventRow, Values } from '../../src/kernel/model';
import { sameData } from '../../src/kernel/same';
import type { CommandOutcome } from '../../src/kernel/views/history';
import { ApiError, newId } from '../api/client';
import { refetchEvent } from '../api/queries';
import { useAsk } from '../kit/dialogs';
import { complain, inform } from '../kit/feedback';
import { showValue } from '../kit/field-text';
import { useWords } from '../kit/words';
import type { Speech } from '../kit/words';
import { useEvent } from './context';
import { ConfirmDialog, ConflictDialog } from './questions';
import type { Clash } from './questions';
import { send } from './send';

/** One field as the operator saw it and wants it. */
export interface Edit {
  readonly versions: Readonly<Record<number, number>>;
  readonly field: Field;
  readonly seen: unknown;
  readonly value: unknown;
}

/** An edit of the event's own row. If the value moved while it was typed, no version is right. */
export function editOfEvent(event: EventRow, field: Field, seen: unknown, value: unknown): Edit {
  const now = ({ ...event, ...event.settings } as Values)[field.name];
  const version = sameData(now ?? null, seen ?? null) ? event.version : 0;
  return { versions: { [event.id]: version }, field, seen, value };
}

export interface RunOptions {
  readonly id?: string;
  readonly edit?: Edit;
  /** True has agreed to any warning; false wants it thrown, not asked. */
  readonly confirm?: boolean;
}

export interface Commands {
  /** Null where the operator backed out. A refusal is thrown. */
  run(type: string, input: object, options?: RunOptions): Promise<CommandOutcome | null>;
  /** The same, for a button: a refusal is shown, and gives null. */
  fire(type: string, input: object, options?: RunOptions): Promise<CommandOutcome | null>;
}

/** Another desk's change to other fields of the row, or to the same value, is no clash. */
function clashesOf({ field, seen, value }: Edit, error: ApiError, speech: Speech): Clash[] {
  const theirs = error.details.current?.[0].values[field.name] ?? null;
  if (sameData(theirs, seen ?? null) || sameData(theirs, value ?? null)) return [];
  const [shownTheirs, mine] = [theirs, value].map((shown) => showValue(field, shown, speech));
  return [{ label: speech.t(labelOf(field)), theirs: shownTheirs, mine }];
}

/** Runs commands on the open event, asking the operator about warnings and conflicts. */
export function useCommands(): Commands {
  const { id: eventId, path } = useEvent();
  const ask = useAsk();
  const speech = useWords();
  return useMemo(() => {
    const run: Commands['run'] = async (type, input, { id = newId(), edit, confirm } = {}) => {
      let body = { id, confirm, input, expect: edit?.versions };
      for (;;) {
        try {
          const outcome = await send(`${path}/commands/${type}`, body);
          await refetchEvent(
            eventId,
            outcome.changes.map(({ table }) => table),
          );
          for (const { code, text } of outcome.problems)
            if (code === 'stage.nowDiffers') inform(text);
          return outcome;
        } catch (error) {
          if (!(error instanceof ApiError)) throw error;
          const { current = [] } = error.details;
          if (error.kind === 'unconfirmed' && confirm === undefined) {
            const answer = await ask<{ reason: string }>((close) => (
              <ConfirmDialog error={error} close={close} />
            ));
            if (!answer) return null;
            body = { ...body, confirm: true, ...answer };
          } else if (
            error.kind === 'stale' &&
            edit &&
            current.every(({ version }) => version !== null)
          ) {
            const clashes = clashesOf(edit, error, speech);
            const insists =
              clashes.length === 0 ||
              (await ask((close) => (
                <ConflictDialog error={error} clashes={clashes} close={close} />
              )));
            if (!insists) return null;
            const theirs = current[0].values[edit.field.name];
            const versions = {
              ...edit.versions,
              ...Object.fromEntries(current.map((row) => [row.id, row.version])),
            };
            return run(type, input, { id, confirm, edit: { ...edit, versions, seen: theirs } });
          } else throw error;
        }
      }
    };
    const fire: Commands['fire'] = (type, input, options) =>
      run(type, input, options).catch((thrown: unknown) => {
        complain(thrown);
        return null;
      });
    return { run, fire };
  }, [eventId, path, ask, speech]);
}
