import { Button, Group, Menu } from '@mantine/core';
import { IconFileTypePdf, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { PhonePlace } from '../../src/kernel/phones';
import type { StationsView } from '../../src/kernel/views/stations';
import type { ScoreLinkView } from '../../src/server/hall/links.controller';
import { download } from '../api/client';
import { useApi } from '../api/queries';
import { isGrouped, useEvent } from '../event/context';
import { QrCode } from '../kit/QrCode';
import { ButtonMenu } from '../kit/controls';
import { confirmDanger, Dialog, useAsk } from '../kit/dialogs';
import { complain } from '../kit/feedback';
import { askForm } from '../kit/FormDialog';
import { SettingRow } from '../kit/SettingRows';
import { useWords } from '../kit/words';

import { HallRows } from './settings';
import type { Hall } from './status';

export function Phones({ hall }: { hall: Hall }): ReactNode {
  const { t } = useWords();
  const { sport, stage, path } = useEvent();
  const ask = useAsk();
  const links = useApi<{ links: ScoreLinkView[] }>(`${hall.path}/links`).data?.links ?? [];
  const stations = useApi<StationsView>(`${path}/stations`).data?.stations ?? [];
  const { competitionId } = stage;
  const add = (places: PhonePlace[]): Promise<void> => hall.write('POST', '/links', { places });
  const forTables = (): void =>
    void askForm(ask, {
      title: t('phone.forTables', { label: t('match.number') }),
      action: t('action.create'),
      fields: [{ name: 'count', key: 'lastTable', type: 'int', min: 1, max: 1000 }],
      initial: {
        count:
          Math.max(...stage.rounds.map(({ games }) => games)) ||
          Math.ceil(stage.present / stage.sides.count),
      },
      submit: ({ count }) =>
        add(Array.from({ length: Number(count) }, (_, at) => ({ competitionId, table: at + 1 }))),
    });
  const revoke = async (name: string, route: string): Promise<void> => {
    if (await confirmDanger(ask, name, t('phone.revokeHelp'), t('phone.revoke')))
      await hall.write('DELETE', route);
  };
  const show = ({ name, address }: ScoreLinkView): void =>
    void ask((close) => (
      <Dialog title={name} close={close} size={360}>
        <QrCode text={address} size={320} />
        <a
          className="small dim"
          style={{ overflowWrap: 'anywhere' }}
          href={address}
          target="_blank"
        >
          {address}
        </a>
      </Dialog>
    ));
  return (
    <>
      <HallRows hall={hall} names={['confirmPhones']} />
      <SettingRow label={t('phone.links')} help={t('phone.linksHelp')}>
        <Group gap={6}>
          <ButtonMenu label={t('phone.makeLinks')} icon={<IconPlus size={16} />}>
            {(sport.stations || stations.length > 0) && (
              <Menu.Item
                disabled={stations.length === 0}
                onClick={() =>
                  void add(stations.map(({ id }) => ({ stationId: id }))).catch(complain)
                }
              >
                {t('phone.forStations')}
              </Menu.Item>
            )}
            {!isGrouped(stage) && (
              <Menu.Item onClick={forTables}>
                {t('phone.forTables', { label: t('match.number') })}
              </Menu.Item>
            )}
            <Menu.Item onClick={() => void add([{ competitionId }]).catch(complain)}>
              {t('phone.forCompetition')}
            </Menu.Item>
          </ButtonMenu>
          {links.length > 0 && (
            <>
              <Button
                variant="default"
                leftSection={<IconFileTypePdf size={17} />}
                onClick={() => void download(`${hall.path}/links/cards`).catch(complain)}
              >
                {t('phone.cards')}
              </Button>
              <Button
                variant="subtle"
                onClick={() => void revoke(t('phone.revokeAll'), '/links').catch(complain)}
              >
                {t('phone.revokeAll')}
              </Button>
            </>
          )}
        </Group>
      </SettingRow>
      <table className="table">
        <tbody>
          {links.map((link) => (
            <tr key={link.id}>
              <td className="strong">{link.name}</td>
              <td className="right">
                <Button size="compact-sm" variant="subtle" onClick={() => show(link)}>
                  {t('phone.showCode')}
                </Button>
                <Button
                  size="compact-sm"
                  variant="subtle"
                  onClick={() => void revoke(link.name, `/links/${link.id}`).catch(complain)}
                >
                  {t('phone.revoke')}
                </Button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
