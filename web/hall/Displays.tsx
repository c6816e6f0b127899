import '../devices/devices.css';
import { Button, Group, Menu, MultiSelect } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { fieldsOf } from '../../src/kernel/fields/decorators';
import { DisplaySetup } from '../../src/kernel/public/hall-setup';
import type { SlideChoice } from '../../src/kernel/public/hall-setup';
import { Light } from '../devices/status';
import { competitionsIn, useEvent } from '../event/context';
import { RowMenu } from '../kit/controls';
import { useAsk } from '../kit/dialogs';
import { complain } from '../kit/feedback';
import type { Choice } from '../kit/FieldInput';
import { askForm } from '../kit/FormDialog';
import { SettingRow } from '../kit/SettingRows';
import { useWords } from '../kit/words';
import { Clock } from './Clock';
import { HallRows } from './settings';
import type { Hall } from './status';

const keyOf = ({ document, competitionId }: SlideChoice): string =>
  `${document} ${competitionId ?? ''}`;

function slideOf(key: string): SlideChoice {
  const [document, competition] = key.split(' ');
  return { document, competitionId: Number(competition) || undefined };
}

function useSlideChoices({ screens }: Hall): Choice[] {
  const { t } = useWords();
  const { sport, stages } = useEvent();
  const documents = sport.documents.filter(
    ({ id, public: shown }) => shown && stages.some((stage) => stage.documents.includes(id)),
  );
  const competitions = competitionsIn(stages);
  const others = ['clock', 'address', ...(sport.stations ? ['stations'] : [])];
  return [
    ...screens.map(({ key, title }) => ({ value: keyOf({ document: key }), label: title })),
    ...documents.map(({ id }) => ({
      value: keyOf({ document: id }),
      label: t(`document.${id}.title`),
    })),
    ...others.map((id) => ({
      value: keyOf({ document: `@${id}` }),
      label: t(`display.slide.${id}`),
    })),
    ...(competitions.length > 1 ? competitions : []).flatMap(({ competitionId, competition }) =>
      documents.map(({ id }) => ({
        value: keyOf({ document: id, competitionId }),
        label: `${t(`document.${id}.title`)}: ${competition || t('competition.unnamed')}`,
      })),
    ),
  ];
}

export function Displays({ hall }: { hall: Hall }): ReactNode {
  const { t } = useWords();
  const { sport, stage } = useEvent();
  const ask = useAsk();
  const choices = useSlideChoices(hall);
  const address = `${hall.address}/tv`;
  const add = (): void => {
    const first = sport.documents.find(
      ({ id, public: shown }) => shown === 'results' && stage.documents.includes(id),
    );
    void askForm(ask, {
      title: t('display.add'),
      help: t('display.addHelp', { address }),
      action: t('action.add'),
      fields: [{ name: 'code', key: 'displayCode', type: 'text' }, fieldsOf(DisplaySetup)[0]],
      initial: { name: t('display.numbered', { number: hall.displays.length + 1 }) },
      submit: (values) =>
        hall.write('POST', '/displays', {
          ...values,
          slides: first ? [{ document: first.id }] : [],
        }),
    });
  };
  return (
    <>
      <Clock hall={hall} />
      <HallRows hall={hall} names={['message']} />
      <SettingRow label={t('hall.displays')} help={t('display.addHelp', { address })}>
        <Button leftSection={<IconPlus size={16} />} onClick={add}>
          {t('display.add')}
        </Button>
      </SettingRow>
      {hall.displays.map(({ id, setup, connected }) => {
        const steer = (change: object): Promise<void> =>
          hall.write('PUT', `/displays/${id}`, { ...setup, ...change });
        const edit = (): void =>
          void askForm(ask, {
            title: setup.name,
            action: t('action.apply'),
            fields: fieldsOf(DisplaySetup),
            initial: setup,
            submit: steer,
          });
        return (
          <Group key={id} className="setting" display="flex" wrap="nowrap" gap="sm">
            <div style={{ width: 150 }}>
              <div className="strong">{setup.name}</div>
              <Light light={connected ? 'good' : 'bad'} />
            </div>
            <MultiSelect
              flex={1}
              searchable
              limit={100}
              aria-label={t('display.shows', { name: setup.name })}
              placeholder={t('display.more')}
              data={choices}
              value={setup.slides
                .map(keyOf)
                .filter((key) => choices.some(({ value }) => value === key))}
              onChange={(keys) => void steer({ slides: keys.map(slideOf) }).catch(complain)}
            />
            <Button variant="default" onClick={edit}>
              {t('display.look')}
            </Button>
            <RowMenu>
              <Menu.Item
                onClick={() => void hall.write('DELETE', `/displays/${id}`).catch(complain)}
              >
                {t('action.remove')}
              </Menu.Item>
            </RowMenu>
          </Group>
        );
      })}
    </>
  );
}
