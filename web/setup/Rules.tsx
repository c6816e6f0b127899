// One section of the sport's settings, for the event or overridden for a competition or a round.

import { Anchor, Button, Group, Select } from '@mantine/core';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Field } from '../../src/kernel/fields/field';
import type { Values } from '../../src/kernel/model';
import { editOfEvent, useCommands } from '../event/commands';
import { competitionsIn, useEvent } from '../event/context';
import { SettingRow, SettingRows } from '../kit/SettingRows';
import type { Store } from '../kit/SettingRows';
import { useWords } from '../kit/words';

function PresetRow(): ReactNode {
  const { t } = useWords();
  const { sport, details } = useEvent();
  const { fire } = useCommands();
  const apply = (preset: string | null): void => void fire('settings.preset', { preset });
  return (
    <SettingRow
      label={t('field.preset.label')}
      help={t(`preset.${details.preset}.help`)}
      htmlFor="preset"
    >
      <Group gap={6} justify="end">
        <Select
          id="preset"
          w="100%"
          value={details.preset}
          onChange={apply}
          data={sport.presets.map((value) => ({ value, label: t(`preset.${value}.label`) }))}
        />
        <Button variant="subtle" size="compact-xs" onClick={() => apply(details.preset)}>
          {t('setup.reset')}
        </Button>
      </Group>
    </SettingRow>
  );
}

interface Scope {
  readonly value: string;
  readonly label: string;
  readonly target: object;
  readonly values: object;
  /** What it sets itself; null for the event, which sets everything. */
  readonly overrides: Values | null;
}

function useScopes(fields: readonly Field[]): Scope[] {
  const { t } = useWords();
  const { details, stage, stages } = useEvent();
  const event = {
    value: 'event',
    label: t('setup.wholeEvent'),
    target: {},
    values: details.settings,
    overrides: null,
  };
  const competition = {
    value: 'competition',
    label: stage.competition || t('competition.unnamed'),
    target: { competitionId: stage.competitionId },
    values: { ...details.settings, ...stage.overrides },
    overrides: stage.overrides,
  };
  const rounds = stage.rounds.map(({ number: round, name, settings }) => ({
    value: String(round),
    label: name,
    target: { stageId: stage.id, round },
    values: { ...stage.settings, ...settings },
    overrides: settings,
  }));
  const hasOwn = competitionsIn(stages).length > 1 || Object.keys(stage.overrides).length > 0;
  return [
    event,
    ...(hasOwn ? [competition] : []),
    ...(fields.some(({ perRound }) => perRound) && stage.byRounds ? rounds : []),
  ];
}

export function Rules({
  fields,
  withPreset,
}: {
  fields: readonly Field[];
  withPreset: boolean;
}): ReactNode {
  const { t } = useWords();
  const { details } = useEvent();
  const { run, fire } = useCommands();
  const scopes = useScopes(fields);
  const [chosen, choose] = useState<string | null>('event');
  const scope = scopes.find(({ value }) => value === chosen) ?? scopes[0];
  const store: Store = (field, value, seen) => {
    const edit = scope.overrides ? undefined : editOfEvent(details, field, seen, value);
    return run('settings.update', { ...scope.target, values: { [field.name]: value } }, { edit });
  };
  const note = ({ name }: Field): ReactNode => {
    const elsewhere = scopes.filter(({ overrides }) => overrides && name in overrides);
    if (!scope.overrides)
      return (
        elsewhere.length > 0 && (
          <strong>{t('setup.differsIn', { where: elsewhere.map(({ label }) => label) })}</strong>
        )
      );
    const inherit = (): void =>
      void fire('settings.update', { ...scope.target, values: { [name]: null } });
    return (
      elsewhere.includes(scope) && (
        <Anchor component="button" size="xs" underline="always" onClick={inherit}>
          {t('setup.inherit')}
        </Anchor>
      )
    );
  };
  return (
    <>
      {withPreset && <PresetRow />}
      {scopes.length > 1 && (
        <SettingRow label={t('setup.scope')} help={t('setup.scopeHelp')} htmlFor="scope">
          <Select
            id="scope"
            value={scope.value}
            onChange={choose}
            data={scopes.map(({ value, label }) => ({ value, label }))}
          />
        </SettingRow>
      )}
      <SettingRows
        key={scope.value}
        fields={fields.filter(({ perRound }) => perRound || !('round' in scope.target))}
        values={scope.values}
        store={store}
        note={note}
      />
    </>
  );
}
