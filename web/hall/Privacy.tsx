// What is kept from the public pages and displays.

import { MultiSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Publicity } from '../../src/kernel/public/publicity';
import type { HidingView } from '../../src/server/hall/publishing.controller';
import { useApi } from '../api/queries';
import { useCommands } from '../event/commands';
import { competitionChoices, useEvent } from '../event/context';
import type { Choice } from '../kit/FieldInput';
import { SettingRow } from '../kit/SettingRows';
import { useWords } from '../kit/words';
import { PublicityRows } from './settings';

/** Swedish writes a moment as a `datetime-local` box wants it. */
const localMoment = (iso?: string): string =>
  iso ? new Date(iso).toLocaleString('sv').slice(0, 16).replace(' ', 'T') : '';

export function Privacy(): ReactNode {
  const { t } = useWords();
  const { details, sport, stages, path } = useEvent();
  const { fire } = useCommands();
  const { people = [], groups = [], hidden = 0 } = useApi<HidingView>(`${path}/hiding`).data ?? {};
  const { publicity } = details;
  const set = (name: keyof Publicity, value: unknown): void =>
    void fire('event.publicity', { values: { [name]: value } });
  const choose = (
    name: keyof Publicity,
    data: readonly Choice[],
    read: (value: string) => unknown = String,
  ): ReactNode => (
    <SettingRow label={t(`field.${name}.label`)} help={t(`field.${name}.help`)} htmlFor={name}>
      <MultiSelect
        id={name}
        searchable
        limit={50}
        data={data}
        value={(publicity[name] as unknown[])
          .map(String)
          .filter((value) => data.some((option) => option.value === value))}
        onChange={(values) => set(name, values.map(read))}
      />
    </SettingRow>
  );
  const competitions = competitionChoices(stages, t);
  const documents = sport.documents
    .filter((document) => document.public)
    .map(({ id }) => ({ value: id, label: t(`document.${id}.title`) }));
  return (
    <>
      <div className="setting dim" style={{ display: 'block' }}>
        {t('public.neverShown')}{' '}
        {hidden > 0 && <strong>{t('public.hiddenCount', { count: hidden })}</strong>}
      </div>
      <PublicityRows names={['embargo']} />
      {publicity.embargo && (
        <SettingRow
          label={t('field.embargoUntil.label')}
          help={t('field.embargoUntil.help')}
          htmlFor="until"
        >
          <TextInput
            id="until"
            key={publicity.embargoUntil}
            type="datetime-local"
            defaultValue={localMoment(publicity.embargoUntil)}
            onBlur={({ target: { value } }) =>
              set('embargoUntil', value ? new Date(value).toISOString() : null)
            }
          />
        </SettingRow>
      )}
      {choose('hiddenPlayers', people, Number)}
      {choose('hiddenGroups', groups)}
      {sport.entryFields.some(({ birth }) => birth) && <PublicityRows names={['hiddenBelowAge']} />}
      {competitions.length > 1 && choose('withheldCompetitions', competitions, Number)}
      {choose('withheldDocuments', documents)}
    </>
  );
}
