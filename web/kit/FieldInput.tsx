// The control for any declared field. Typed text is handed over on Enter or on leaving the box.

import {
  ActionIcon,
  Button,
  Checkbox,
  Group,
  Select,
  Stack,
  Textarea,
  TextInput,
} from '@mantine/core';
import { IconArrowUp, IconPlus, IconX } from '@tabler/icons-react';
import { createContext, useContext, useState } from 'react';
import type { ChangeEvent, KeyboardEvent, ReactNode } from 'react';
import { labelOf } from '../../src/kernel/fields/field';
import type { Field, FieldType } from '../../src/kernel/fields/field';
import type { Values } from '../../src/kernel/model';
import { readValue, showValue } from './field-text';
import { useWords } from './words';

export interface Choice {
  readonly value: string;
  readonly label: string;
}

/** The entries that a field of type `entry` may point at. */
export const EntryChoices = createContext<readonly Choice[]>([]);

export interface FieldInputProps {
  readonly field: Field;
  readonly value: unknown;
  /** `seen` is the value that stood there when the operator began to type. */
  readonly onChange: (value: unknown, seen: unknown) => void;
  /** Offered in place of free text. */
  readonly choices?: readonly Choice[];
  readonly id?: string;
  readonly invalid?: boolean;
  readonly focused?: boolean;
  /** Hands over every keystroke, as a dialog needs. */
  readonly eager?: boolean;
}

function boxType(field: Field): string {
  if (field.type !== 'text') return field.type === 'date' ? 'date' : 'text';
  return field.secret ? 'password' : field.colour ? 'color' : 'text';
}

function TypedInput({
  field,
  value,
  onChange,
  id,
  invalid,
  focused,
  eager,
}: FieldInputProps): ReactNode {
  const speech = useWords();
  const [draft, setDraft] = useState<{ text: string; seen: unknown } | null>(null);
  const isDate = field.type === 'date';
  const shown =
    isDate || typeof value === 'string' ? String(value ?? '') : showValue(field, value, speech);
  const handOver = (text: string, seen: unknown): void => {
    let read: unknown = text;
    try {
      read = readValue(field, text, speech);
    } catch {
      // Text that cannot be read goes on as it is, and the check that follows names it.
    }
    onChange(read ?? (field.type === 'text' && !field.optional ? '' : null), seen);
  };
  const finish = (): void => {
    if (draft && !eager && draft.text !== shown) handOver(draft.text, draft.seen);
    setDraft(null);
  };
  const label = speech.t(labelOf(field));
  const props = {
    id,
    name: field.name,
    value: draft?.text ?? shown,
    error: invalid,
    autoComplete: 'off',
    placeholder: id ? undefined : label,
    'aria-label': id ? undefined : label,
    'data-autofocus': focused || undefined,
    'data-untouched': !draft,
    'data-any-text': true,
    onBlur: finish,
    onChange({
      currentTarget: { value: text },
    }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) {
      setDraft({ text, seen: draft ? draft.seen : value });
      if (eager) handOver(text, value);
    },
  };
  if (field.type === 'text' && field.multiline) return <Textarea {...props} autosize minRows={2} />;
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key === 'Enter') finish();
    if (key === 'Escape') setDraft(null);
  };
  const numeric = field.type === 'int' || field.type === 'decimal';
  return (
    <TextInput
      {...props}
      flex={1}
      type={boxType(field)}
      inputMode={numeric ? 'decimal' : undefined}
      onKeyDown={onKeyDown}
    />
  );
}

function ChoiceInput({
  field,
  value,
  onChange,
  id,
  invalid,
  focused,
  choices,
}: FieldInputProps): ReactNode {
  const speech = useWords();
  const entries = useContext(EntryChoices);
  const options = field.type === 'choice' ? field.options : [];
  const declared = options.map((option) => ({
    value: String(option),
    label: showValue(field, option, speech),
  }));
  const data = choices ?? (field.type === 'entry' ? entries : declared);
  const read = (chosen: string): unknown =>
    field.type === 'entry' || field.type === 'int'
      ? Number(chosen)
      : (options.find((o) => String(o) === chosen) ?? chosen);
  return (
    <Select
      id={id}
      name={field.name}
      flex={1}
      aria-label={id ? undefined : speech.t(labelOf(field))}
      data-autofocus={focused || undefined}
      data={data}
      limit={200}
      value={value === undefined || value === null ? null : String(value)}
      error={invalid}
      searchable={data.length > 12}
      selectFirstOptionOnChange
      clearable={field.optional}
      onChange={(chosen) => onChange(chosen === null ? null : read(chosen), value)}
    />
  );
}

function GroupInput({ field, value, onChange, eager }: FieldInputProps): ReactNode {
  const values = (value ?? {}) as Values;
  const inner = field.type === 'group' ? field.fields.filter(({ hidden }) => !hidden) : [];
  return (
    <Group className="field-group" gap={6} flex={1} wrap="nowrap" align="start">
      {inner.map((part) => (
        <FieldInput
          key={part.name}
          field={part}
          value={values[part.name]}
          eager={eager}
          onChange={(next) => onChange({ ...values, [part.name]: next }, value)}
        />
      ))}
    </Group>
  );
}

type ListProps = FieldInputProps & { readonly list: FieldType & { type: 'list' } };

/** Items in order. A new row counts only once something is chosen or typed in it. */
function ListInput({ field, list, value, onChange, eager }: ListProps): ReactNode {
  const { t } = useWords();
  const [adding, setAdding] = useState(false);
  const items = (value ?? []) as unknown[];
  const rows = adding ? [...items, undefined] : items;
  const itemField = (item: unknown): Field => {
    const { of } = list;
    const isFree = (option: unknown): boolean =>
      !list.distinct || option === item || !items.includes(option);
    const type = of.type === 'choice' ? { ...of, options: of.options.filter(isFree) } : of;
    return { ...type, name: field.name, key: field.key };
  };
  const change = (next: unknown[]): void => {
    setAdding(false);
    onChange(
      next.filter((item) => item !== undefined),
      value,
    );
  };
  return (
    <Stack gap={4} flex={1}>
      {rows.map((item, at) => (
        <Group key={at} gap={2} wrap="nowrap">
          <FieldInput
            field={itemField(item)}
            value={item}
            eager={eager}
            onChange={(next) => change(rows.with(at, next))}
          />
          {list.of.type !== 'group' && (
            <ActionIcon
              variant="subtle"
              color="gray"
              aria-label={t('action.moveUp')}
              style={{ visibility: at === 0 ? 'hidden' : undefined }}
              onClick={() => change(rows.with(at - 1, item).with(at, rows[at - 1]))}
            >
              <IconArrowUp size={15} />
            </ActionIcon>
          )}
          <ActionIcon
            variant="subtle"
            color="gray"
            aria-label={t('action.remove')}
            onClick={() => change(rows.toSpliced(at, 1))}
          >
            <IconX size={15} />
          </ActionIcon>
        </Group>
      ))}
      {!adding && items.length < (list.max ?? Infinity) && (
        <Button
          variant="subtle"
          size="compact-sm"
          w="fit-content"
          leftSection={<IconPlus size={14} />}
          onClick={() => setAdding(true)}
        >
          {t('action.add')}
        </Button>
      )}
    </Stack>
  );
}

export function FieldInput(props: FieldInputProps): ReactNode {
  const { field, value, onChange, id } = props;
  if (field.type === 'flag') {
    return (
      <Checkbox
        id={id}
        name={field.name}
        py={4}
        checked={value === true}
        onChange={({ target }) => onChange(target.checked, value)}
      />
    );
  }
  if (props.choices || field.type === 'choice' || field.type === 'entry')
    return <ChoiceInput {...props} />;
  if (field.type === 'group') return <GroupInput {...props} />;
  const isTypable = field.type !== 'list' || ['int', 'text'].includes(field.of.type);
  return isTypable ? <TypedInput {...props} /> : <ListInput {...props} list={field} />;
}
