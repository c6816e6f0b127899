import type { ReactNode } from 'react';
import type { EntryView } from '../../src/kernel/views/entries';
import { useApi } from '../api/queries';
import { useEvent } from '../event/context';
import type { Ask } from '../kit/dialogs';
import { EntryChoices } from '../kit/FieldInput';

/** Offers the competition's entries to the fields within that point at one. */
export function EntryChoosing({ children }: { children: ReactNode }): ReactNode {
  const entries =
    useApi<{ entries: EntryView[] }>(`${useEvent().stagePath}/entries`).data?.entries ?? [];
  return (
    <EntryChoices value={entries.map(({ id, name }) => ({ value: String(id), label: name }))}>
      {children}
    </EntryChoices>
  );
}

/** For forms that are opened with it. */
export const withEntries =
  (ask: Ask): Ask =>
  (render) =>
    ask((close) => <EntryChoosing>{render(close)}</EntryChoosing>);
