// A competition's chain of stages: their order, who goes on, and what each sets for itself.

import { Anchor, Group, Menu, Stack } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Field } from '../../src/kernel/fields/field';
import type { StageSummary } from '../../src/kernel/views/overview';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { ButtonMenu, RowMenu } from '../kit/controls';
import { SettingRows } from '../kit/SettingRows';
import { useWords } from '../kit/words';

const PREVIOUS: Field = { name: 'previousId', type: 'text' };
const PLACES: readonly Field[] = [
  { name: 'firstPlace', type: 'int', min: 1 },
  { name: 'lastPlace', type: 'int', min: 1, optional: true },
];

function NewStageItems({ beforeId }: { beforeId?: number }): ReactNode {
  const { t } = useWords();
  const { sport, stage } = useEvent();
  const { fire } = useCommands();
  return sport.formats.map((format) => (
    <Menu.Item
      key={format}
      onClick={() =>
        void fire('stage.add', { competitionId: stage.competitionId, format, beforeId })
      }
    >
      {t(`format.${format}`)}
    </Menu.Item>
  ));
}

function Feed({
  stage,
  earlier,
}: {
  stage: StageSummary;
  earlier: readonly StageSummary[];
}): ReactNode {
  const { run } = useCommands();

  return (
    <SettingRows
      fields={earlier.length > 1 ? [PREVIOUS, ...PLACES] : PLACES}
      values={{
        previousId: String(stage.previousId),
        firstPlace: stage.places.first,
        lastPlace: stage.places.last,
      }}
      choices={{ previousId: earlier.map(({ id, name }) => ({ value: String(id), label: name })) }}
      store={({ name }, value) => run('stage.feed', { stageId: stage.id, [name]: Number(value) })}
    />
  );
}

function Stage({ stage, at }: { stage: StageSummary; at: number }): ReactNode {
  const { t } = useWords();
  const { sport, chain } = useEvent();
  const { run, fire } = useCommands();
  const stageId = stage.id;
  const fields = sport.settings.filter(
    ({ hidden, formats, perRound }) => !hidden && (formats?.includes(stage.format) ?? perRound),
  );
  const inherit = ({ name }: Field): ReactNode =>
    name in stage.own && (
      <Anchor
        component="button"
        size="xs"
        underline="always"
        onClick={() => void fire('settings.update', { stageId, values: { [name]: null } })}
      >
        {t('setup.inherit')}
      </Anchor>
    );
  const name = stage.name || t(`format.${stage.format}`);
  return (
    <section
      className="panel padded"
      style={{ alignSelf: 'stretch', paddingBlock: 8 }}
      aria-label={name}
    >
      <Group justify="space-between">
        <strong style={{ color: 'var(--accent)' }}>
          {at + 1}. {name}
        </strong>
        <RowMenu>
          <Menu.Label>{t('setup.insertStage')}</Menu.Label>
          <NewStageItems beforeId={stageId} />
          <Menu.Divider />
          <Menu.Item onClick={() => void fire('stage.remove', { stageId })}>
            {t('action.remove')}
          </Menu.Item>
        </RowMenu>
      </Group>
      {at > 0 && !sport.ownIntake && <Feed stage={stage} earlier={chain.slice(0, at)} />}
      <SettingRows
        fields={fields}
        values={stage.settings}
        note={inherit}
        store={(field, value) =>
          run('settings.update', { stageId, values: { [field.name]: value } })
        }
      />
    </section>
  );
}

export function Stages(): ReactNode {
  const { t } = useWords();
  const { chain } = useEvent();
  return (
    <Stack gap="sm" py="xs" align="start">
      <div className="dim">{t('setup.stagesHelp')}</div>
      {chain.map((stage, at) => (
        <Stage key={stage.id} stage={stage} at={at} />
      ))}
      <ButtonMenu label={t('setup.addStage')} icon={<IconPlus size={16} />}>
        <NewStageItems />
      </ButtonMenu>
    </Stack>
  );
}
