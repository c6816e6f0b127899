// The desk is not told of commands that are in no menu, so a screen's view carries their fields.

import { fieldsOf } from 'agon/sdk';
import type { Field, Shape } from 'agon/sdk';

export type Forms = Readonly<Partial<Record<string, readonly Field[]>>>;

export function formsOf(
  commands: readonly { readonly id: string; readonly input?: Shape }[],
): Forms {
  return Object.fromEntries(commands.map(({ id, input }) => [id, fieldsOf(input)]));
}
