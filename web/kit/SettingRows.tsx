// Declared fields as rows that store themselves: there is no save button.

import { Button } from '@mantine/core';
import { IconChevronDown, IconChevronUp } from '@tabler/icons-react';
import { useId, useState } from 'react';
import type { ReactNode } from 'react';
import { isShown, labelOf, textKey } from '../../src/kernel/fields/field';
import type { Field } from '../../src/kernel/fields/field';
import { validate } from '../../src/kernel/fields/validate';
import type { Values } from '../../src/kernel/model';
import { Problems, remarksOf } from './feedback';
import type { Remark } from './feedback';
import { FieldInput } from './FieldInput';
import type { Choice } from './FieldInput';
import { optionalText, useWords } from './words';

/** Resolves once `values` show the change, or throws why not. */
export type Store = (field: Field, value: unknown, seen: unknown) => Promise<unknown>;

export function SettingRow(props: {
  label: string;
  help?: ReactNode;
  htmlFor?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="setting">
      <div>
        <label className="strong" htmlFor={props.htmlFor}>
          {props.label}
        </label>
        <div className="dim small">{props.help}</div>
      </div>
      <div>{props.children}</div>
    </div>
  );
}

interface FieldRowProps {
  readonly field: Field;
  readonly value: unknown;
  readonly store: Store;
  readonly choices?: readonly Choice[];
  readonly note?: ReactNode;
}

function FieldRow({ field, value, store, choices, note }: FieldRowProps): ReactNode {
  const { t } = useWords();
  const id = useId();
  // What was entered stays in the box while it is on its way, and if it is refused.
  const [entered, setEntered] = useState<{ value: unknown; remarks: readonly Remark[] } | null>(
    null,
  );
  const change = async (next: unknown, seen: unknown): Promise<void> => {
    const attempt = { value: next, remarks: [] };
    setEntered(attempt);
    try {
      validate([field], { [field.name]: next });
      await store(field, next, entered?.remarks.length ? value : seen);
      setEntered((latest) => (latest === attempt ? null : latest));
    } catch (thrown) {
      setEntered({ value: next, remarks: remarksOf(thrown, t) });
    }
  };
  const remarks = entered?.remarks ?? [];
  const help = (
    <>
      {optionalText(t, `${textKey(field)}.help`)} {note}
      <Problems problems={remarks} />
    </>
  );
  return (
    <SettingRow label={t(labelOf(field))} help={help} htmlFor={id}>
      <FieldInput
        id={id}
        field={field}
        choices={choices}
        value={entered ? entered.value : value}
        invalid={remarks.length > 0}
        onChange={(next, seen) => void change(next, seen)}
      />
    </SettingRow>
  );
}

interface SettingRowsProps {
  readonly fields: readonly Field[];
  readonly values: object;
  readonly store: Store;
  readonly choices?: Readonly<Record<string, readonly Choice[]>>;
  readonly note?: (field: Field) => ReactNode;
}

/** Declared fields as rows that store themselves, each with its line of help. */
export function SettingRows({
  fields,
  store,
  choices,
  note,
  ...props
}: SettingRowsProps): ReactNode {
  const { t } = useWords();
  const [unfolded, setUnfolded] = useState(false);
  const values = props.values as Values;
  const shown = fields.filter((field) => isShown(field, values));
  const folded = shown.filter(({ advanced }) => advanced);
  const row = (field: Field): ReactNode => (
    <FieldRow
      key={field.name}
      field={field}
      value={values[field.name]}
      store={store}
      choices={choices?.[field.name]}
      note={note?.(field)}
    />
  );
  return (
    <>
      {shown.filter(({ advanced }) => !advanced).map(row)}
      {unfolded && folded.map(row)}
      {folded.length > 0 && (
        <Button
          variant="subtle"
          size="compact-sm"
          mt={4}
          aria-expanded={unfolded}
          rightSection={unfolded ? <IconChevronUp size={14} /> : <IconChevronDown size={14} />}
          onClick={() => setUnfolded(!unfolded)}
        >
          {unfolded ? t('setup.fewer') : t('setup.more', { count: folded.length })}
        </Button>
      )}
    </>
  );
}
