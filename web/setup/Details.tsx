// What every event has, whatever its sport: name and dates, paper and logo.

import type { ReactNode } from 'react';
import { EventDetails } from '../../src/kernel/event-fields';
import { fieldsOf } from '../../src/kernel/fields/decorators';
import { editOfEvent, useCommands } from '../event/commands';
import { useEvent } from '../event/context';

import type { Choice } from '../kit/FieldInput';
import { SettingRows } from '../kit/SettingRows';
import type { Store } from '../kit/SettingRows';
import { PictureRows } from '../kit/pictures';
import { useWords } from '../kit/words';

export const PAGE_FIELDS = fieldsOf(EventDetails).filter(({ section }) => section === 'page');

export function useDetails(): { store: Store; choices: Record<string, Choice[]> } {
  const { details } = useEvent();
  const { languages } = useWords();
  const { run } = useCommands();
  return {
    store: (field, value, seen) =>
      run(
        'event.update',
        { values: { [field.name]: value } },
        { edit: editOfEvent(details, field, seen, value) },
      ),
    choices: { language: languages.map(({ code, name }) => ({ value: code, label: name })) },
  };
}

export function Details(): ReactNode {
  const fields = fieldsOf(EventDetails).filter(({ section }) => !section);
  const { details } = useEvent();
  return <SettingRows fields={fields} values={details} {...useDetails()} />;
}

export function PageSetup(): ReactNode {
  const { details, pictures, path } = useEvent();
  const { run } = useCommands();
  return (
    <>
      <SettingRows fields={PAGE_FIELDS} values={details} {...useDetails()} />
      <PictureRows
        addressOf={(name) =>
          pictures[name] ? `/api/v1${path}/pictures/${name}?${pictures[name]}` : undefined
        }
        store={(name, base64) => run('event.logo', { name, base64 })}
      />
    </>
  );
}
