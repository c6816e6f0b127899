// Type a name, press Enter, type the next. The register suggests people as the name is typed.

import { Button, Combobox, TextInput, useCombobox } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { labelOf } from '../../src/kernel/fields/field';
import type { Field } from '../../src/kernel/fields/field';
import type { Values } from '../../src/kernel/model';
import { tidy } from '../../src/kernel/names';
import type { EntryView } from '../../src/kernel/views/entries';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { Problems, remarksOf } from '../kit/feedback';
import type { Remark } from '../kit/feedback';
import { readValue, showValue } from '../kit/field-text';
import { useWords } from '../kit/words';
import { listAge } from '../register/lists';
import { completionOf, Completions, useSuggestions } from './Completions';

type Texts = Readonly<Record<string, string>>;

interface AddEntryProps {
  readonly fields: readonly Field[];
  readonly entries: readonly EntryView[];
  readonly onAdded: () => void;
}

export function AddEntry({ fields, entries, onAdded }: AddEntryProps): ReactNode {
  const speech = useWords();
  const { t } = speech;
  const { stage, sport } = useEvent();
  const { run } = useCommands();
  const [texts, setTexts] = useState<Texts>({});
  const [remarks, setRemarks] = useState<readonly Remark[]>([]);
  const nameBox = useRef<HTMLInputElement>(null);
  /** The boxes hold what was last refused, so its message goes when they are sent again. */
  const mending = useRef(false);
  const combobox = useCombobox();
  const people = useSuggestions(stage.hasRoster ? 'clubs' : 'people', texts.name);
  const animals = useSuggestions('animals', texts.animal).map(({ values }) => values);
  /** Somebody from the register who has no animal there, and waits for one. */
  const [person, setPerson] = useState<Values>({});

  /** The boxes empty at once, so that typing goes on; what is refused comes back if they still are. */
  const add = async (read: () => Values): Promise<void> => {
    const typed = texts;
    const restore = (): void => {
      if (nameBox.current?.value) return;
      setTexts(typed);
      mending.current = true;
    };
    if (mending.current) setRemarks((earlier) => earlier.slice(0, -1));
    mending.current = false;
    setTexts({});
    nameBox.current?.focus();
    combobox.resetSelectedOption();
    try {
      if (await run('entry.add', { competitionId: stage.competitionId, entries: [read()] }))
        onAdded();
      else restore();
    } catch (thrown) {
      const named = remarksOf(thrown, t).map((remark) => ({
        ...remark,
        text: remark.text.includes(tidy(typed.name ?? ''))
          ? remark.text
          : t('problem.at', { place: typed.name, problem: remark.text }),
      }));
      setRemarks((earlier) => [...earlier, ...named].slice(-3));
      restore();
    }
  };
  const typedValues = (): Values => {
    const { name, ...animal } = animals.find((row) => row.name === texts.animal) ?? {};
    const isPicked = person.name === texts.name && (person.firstName ?? '') === texts.firstName;
    const known: Values = { ...(isPicked && person), ...animal };
    const typed = fields
      .filter((field) => texts[field.name] || !(field.name in known))
      .map((field) => [field.name, readValue(field, texts[field.name] ?? '', speech)] as const);
    return { ...known, ...Object.fromEntries(typed) };
  };
  const pick = (values: Values): void => {
    const animalBox = nameBox.current?.form?.querySelector<HTMLElement>('[name=animal]');
    if (stage.hasRoster) return void add(() => ({ name: values.name, club: values.name }));
    if (values.animal || !animalBox) return void add(() => values);
    setPerson(values);
    setTexts({ ...texts, name: String(values.name), firstName: String(values.firstName ?? '') });
    animalBox.focus();
  };

  const box = (field: Field): ReactNode => {
    const isName = field.name === 'name';
    const label = t(labelOf(field));
    return (
      <TextInput
        key={field.name}
        ref={isName ? nameBox : undefined}
        name={field.name}
        flex={isName ? 3 : ['firstName', 'animal', 'club'].includes(field.name) ? 2 : 1}
        maw={isName ? 380 : 260}
        aria-label={label}
        placeholder={isName ? t('entries.typeName', { label }) : label}
        autoComplete="off"
        autoFocus={isName}
        list={completionOf(field.name)}
        value={texts[field.name] ?? ''}
        data-untouched={!texts[field.name]}
        onBlur={() => combobox.closeDropdown()}
        onChange={({ target: { value } }) => {
          setTexts((old) => ({ ...old, [field.name]: value }));
          if (isName) combobox.openDropdown();
          combobox.resetSelectedOption();
        }}
      />
    );
  };
  const details = sport.entryFields.filter(
    ({ name, hidden }) => !hidden && name !== 'name' && name !== 'firstName',
  );
  return (
    <>
      <form
        className="add-entry"
        onSubmit={(event) => {
          event.preventDefault();
          if (texts.name?.trim()) void add(typedValues);
        }}
      >
        <Combobox
          store={combobox}
          width={640}
          position="bottom-start"
          shadow="md"
          onOptionSubmit={(at) => pick(people[Number(at)].values)}
        >
          <Combobox.Target>{box(fields[0])}</Combobox.Target>
          <Combobox.Dropdown hidden={people.length === 0}>
            <Combobox.Options>
              {people.map(({ values, list, asOf }, at) => (
                <Combobox.Option key={at} value={String(at)} style={{ display: 'flex', gap: 10 }}>
                  <span className="strong">
                    {[values.name, values.firstName].filter(Boolean).join(' ')}
                  </span>
                  <span className="spacer">
                    {details
                      .map((field) => showValue(field, values[field.name], speech))
                      .filter(Boolean)
                      .join(' · ')}
                  </span>
                  <small>
                    {list}, {listAge(asOf, speech)}
                  </small>
                </Combobox.Option>
              ))}
            </Combobox.Options>
          </Combobox.Dropdown>
        </Combobox>
        {fields.slice(1).map(box)}
        <Completions entries={entries} />
        <datalist id={completionOf('animal')}>
          {animals.map(({ name }, at) => (
            <option key={at} value={String(name)} />
          ))}
        </datalist>
        <Button
          type="submit"
          variant="light"
          leftSection={<IconPlus size={16} />}
          style={{ flex: 'none' }}
        >
          {t('action.add')}
        </Button>
      </form>
      {remarks.length > 0 && (
        <div className="add-entry">
          <div className="spacer">
            <Problems problems={remarks} />
          </div>
          <Button variant="subtle" onClick={() => setRemarks([])}>
            {t('action.close')}
          </Button>
        </div>
      )}
    </>
  );
}
