// Names a rider and a horse, for a late entry, an entry under X or a change.

import { TextInput, useSuggestions, useWords } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Form } from './Form';

type Row = Readonly<Record<string, unknown>>;

const nameOf = ({ firstName, name }: Row): string => [firstName, name].filter(Boolean).join(' ');

function useName(
  kind: 'people' | 'animals',
  was: string,
  label: string,
): [ReactNode, string | undefined, Row?] {
  const [text, setText] = useState(was);
  const rows = useSuggestions(kind, text).map(({ values }) => values);
  const box = (
    <>
      <TextInput
        name={kind}
        label={label}
        value={text}
        list={`jump-${kind}`}
        autoComplete="off"
        data-autofocus={kind === 'animals' || undefined}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => setText(target.value)}
      />
      <datalist id={`jump-${kind}`}>
        {rows.map((row, at) => (
          <option key={at} value={nameOf(row)} label={String(row.club ?? row.owner ?? '')} />
        ))}
      </datalist>
    </>
  );
  if (text === was) return [box, undefined];
  return [box, text.trim() || 'X', rows.find((row) => nameOf(row) === text)];
}

interface NamesProps {
  readonly pair?: { readonly number: string; readonly rider: string; readonly horse: string };
  readonly close: () => void;
  readonly submit: (names: object) => Promise<unknown>;
}

export function Names({ pair, close, submit }: NamesProps): ReactNode {
  const { t } = useWords();
  const [horseBox, horse, horseRow] = useName(
    'animals',
    pair?.horse ?? '',
    t('field.animal.label'),
  );
  const [riderBox, rider, riderRow] = useName('people', pair?.rider ?? '', t('head.rider'));
  return (
    <Form
      title={pair ? `${pair.number} · ${t('command.change.label')}` : t('command.enter.label')}
      close={close}
      submit={() => submit({ rider, horse, riderRow, horseRow })}
    >
      {horseBox}
      {riderBox}
      <div className="dim small">{t('order.namesHelp')}</div>
    </Form>
  );
}
