// A dialog built from declared fields, checked as the server will check them.

import { Checkbox, Input } from '@mantine/core';
import { useId, useState } from 'react';
import type { ReactNode } from 'react';
import { isShown, labelOf, textKey } from '../../src/kernel/fields/field';
import type { Field } from '../../src/kernel/fields/field';
import { pickValues, validate } from '../../src/kernel/fields/validate';
import type { Values } from '../../src/kernel/model';
import { Dialog } from './dialogs';
import type { Ask, Close } from './dialogs';
import { Problems, remarksOf } from './feedback';
import type { Remark } from './feedback';
import { FieldInput } from './FieldInput';
import type { Choice } from './FieldInput';
import { optionalText, useWords } from './words';

interface FieldStackProps {
  readonly fields: readonly Field[];
  readonly values: Values;
  readonly onChange: (name: string, value: unknown) => void;
  readonly choices?: Readonly<Record<string, readonly Choice[]>>;
  readonly remarks?: readonly Remark[];
  readonly focusFirst?: boolean;
}

/** Fields one below the other, each with its label above and its help below. */
export function FieldStack({
  fields,
  values,
  onChange,
  choices,
  remarks = [],
  focusFirst,
}: FieldStackProps): ReactNode {
  const { t } = useWords();
  const prefix = useId();
  const defaults = Object.fromEntries(fields.map((field) => [field.name, field.default]));
  const current = { ...defaults, ...values };
  return fields
    .filter((field) => isShown(field, current))
    .map((field, at) => {
      const { name } = field;
      const texts = {
        label: t(labelOf(field)),
        description: optionalText(t, `${textKey(field)}.help`),
      };
      if (field.type === 'flag') {
        return (
          <Checkbox
            key={name}
            name={name}
            {...texts}
            checked={current[name] === true}
            onChange={({ target }) => onChange(name, target.checked)}
          />
        );
      }
      const error = remarks.find((remark) => remark.field === name)?.text;
      return (
        <Input.Wrapper
          key={name}
          id={prefix + name}
          {...texts}
          error={error}
          inputWrapperOrder={['label', 'input', 'description', 'error']}
        >
          <FieldInput
            eager
            id={prefix + name}
            field={field}
            value={current[name]}
            choices={choices?.[name]}
            invalid={!!error}
            focused={focusFirst && at === 0}
            onChange={(value) => onChange(name, value)}
          />
        </Input.Wrapper>
      );
    });
}

export interface Form {
  readonly title: string;
  readonly help?: string;
  readonly action: string;
  readonly fields: readonly Field[];
  readonly initial?: object;
  readonly choices?: FieldStackProps['choices'];
  /** The dialog stays open, and shows the cause, if this throws. */
  readonly submit: (values: Values) => Promise<unknown>;
}

function FormDialog({ form, close }: { form: Form; close: Close<true> }): ReactNode {
  const { t } = useWords();
  const { fields } = form;
  const [values, setValues] = useState(() => pickValues(fields, form.initial ?? {}));
  const [remarks, setRemarks] = useState<readonly Remark[]>([]);
  const [busy, setBusy] = useState(false);
  const submit = async (): Promise<void> => {
    setBusy(true);
    try {
      await form.submit(validate(fields, values));
      close(true);
    } catch (thrown) {
      setRemarks(remarksOf(thrown, t));
      setBusy(false);
    }
  };
  return (
    <Dialog
      title={form.title}
      close={close}
      action={form.action}
      busy={busy}
      onAction={() => void submit()}
    >
      {form.help && <div className="dim">{form.help}</div>}
      <FieldStack
        focusFirst
        fields={fields}
        values={values}
        choices={form.choices}
        remarks={remarks}
        onChange={(name, value) => setValues((old) => ({ ...old, [name]: value }))}
      />
      <Problems
        problems={remarks.filter(({ field }) => !fields.some(({ name }) => name === field))}
      />
    </Dialog>
  );
}

/** Opens a dialog of declared fields. Resolves to true once it was submitted. */
export function askForm(ask: Ask, form: Form): Promise<true | undefined> {
  return ask((close) => <FormDialog form={form} close={close} />);
}

/** What a form's values are to an update: a field left empty is cleared. */
export function asPatch(fields: readonly Field[], values: Values): Values {
  return Object.fromEntries(fields.map(({ name }) => [name, values[name] ?? null]));
}
