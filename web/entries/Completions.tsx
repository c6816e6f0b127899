// What is offered while a club, a nation or the like is typed: values in use, and the register's.

import { useDebouncedValue } from '@mantine/hooks';
import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { labelOf } from '../../src/kernel/fields/field';
import { fold } from '../../src/kernel/names';
import type { EntryView } from '../../src/kernel/views/entries';
import type { Suggestion } from '../../src/server/register/register-use.controller';
import { useApi } from '../api/queries';
import { useEvent } from '../event/context';
import { useWords } from '../kit/words';
import { useLists } from '../register/lists';

/** What the register has that matches what is being typed. */
export function useSuggestions(
  kind: 'people' | 'clubs' | 'terms' | 'animals',
  typed = '',
  within: { readonly listId?: string; readonly limit?: number } = {},
): readonly Suggestion[] {
  const { path, sport } = useEvent();
  const [search] = useDebouncedValue(typed.trim(), 80);
  const wanted =
    useLists().some((list) => list.sport === sport.id) &&
    search.length > 1 &&
    typed.trim().length > 1;
  const { data } = useApi<{ suggestions: Suggestion[] }>(
    wanted ? `${path}/register` : null,
    { search, kind, ...within },
    true,
  );
  return (wanted && data?.suggestions) || [];
}

/** For the `list` attribute of any box for that field. */
export const completionOf = (field: string): string => `known-${field}`;

export function Completions({ entries }: { entries: readonly EntryView[] }): ReactNode {
  const { t } = useWords();
  const { sport } = useEvent();
  const [typed, setTyped] = useState({ list: '', text: '' });
  useEffect(() => {
    const listen = ({ target }: Event): void => {
      if (target instanceof HTMLInputElement && target.list)
        setTyped({ list: target.list.id, text: target.value });
    };
    document.addEventListener('input', listen);
    return () => document.removeEventListener('input', listen);
  }, []);
  const found = useSuggestions(typed.list === completionOf('club') ? 'clubs' : 'terms', typed.text);
  return sport.entryFields
    .filter(({ type, grouping, name }) => type === 'text' && (grouping || name === 'club'))
    .map((field) => {
      const id = completionOf(field.name);
      const headings = ['', field.name, t(labelOf(field))].map(fold);
      const listed =
        id === typed.list
          ? found.filter(({ values }) => headings.includes(fold(String(values.column ?? ''))))
          : [];
      const known = [
        ...entries.map(({ values }) => values[field.name]),
        ...listed.map(({ values }) => values.name),
      ];
      return (
        <datalist key={id} id={id}>
          {[...new Set(known.filter(Boolean).map(String))].map((value) => (
            <option key={value} value={value} />
          ))}
        </datalist>
      );
    });
}
