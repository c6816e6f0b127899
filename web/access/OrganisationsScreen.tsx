import { Button, Checkbox, Menu, SimpleGrid, TextInput } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { OrganisationView } from '../../src/server/access/organisations.controller';
import { api, newId } from '../api/client';
import { refetch, useApi } from '../api/queries';
import { useInstalledSports } from '../home/sports';
import { RowMenu } from '../kit/controls';
import { confirmDanger, Dialog, useAsk } from '../kit/dialogs';
import type { Close } from '../kit/dialogs';
import { complain, Pending, Problems, remarksOf } from '../kit/feedback';
import type { Remark } from '../kit/feedback';
import { useWords } from '../kit/words';
import { useSession } from './session';

function OrganisationDialog({
  old,
  close,
}: {
  old?: OrganisationView;
  close: Close<true>;
}): ReactNode {
  const { t } = useWords();
  const installed = useInstalledSports();
  const [id] = useState(newId);
  const [name, setName] = useState(old?.name ?? '');
  const [sports, setSports] = useState(old?.sports ?? []);
  const [remarks, setRemarks] = useState<readonly Remark[]>([]);
  const save = async (): Promise<void> => {
    await (old
      ? api('PUT', `/organisations/${old.id}`, { name, sports })
      : api('POST', '/organisations', { id, name, sports }));
    await refetch();
    close();
  };
  return (
    <Dialog
      title={t(old ? 'action.edit' : 'organisation.new')}
      close={close}
      size={560}
      action={t(old ? 'action.apply' : 'action.create')}
      onAction={() => void save().catch((thrown) => setRemarks(remarksOf(thrown, t)))}
    >
      <TextInput
        name="name"
        label={t('field.organisationName.label')}
        value={name}
        onChange={({ target }) => setName(target.value)}
        data-autofocus
      />
      <Checkbox.Group
        label={t('field.organisationSports.label')}
        description={t('field.organisationSports.help')}
        value={sports}
        onChange={setSports}
      >
        <SimpleGrid cols={3} mt="xs" verticalSpacing="xs">
          {installed.map(({ value, label }) => (
            <Checkbox key={value} value={value} label={label} />
          ))}
        </SimpleGrid>
      </Checkbox.Group>
      <Problems problems={remarks} />
    </Dialog>
  );
}

export default function OrganisationsScreen(): ReactNode {
  const { t } = useWords();
  const ask = useAsk();
  const navigate = useNavigate();
  const installed = useInstalledSports();
  const current = useSession().organisation?.id;
  const { data, error } = useApi<{ organisations: OrganisationView[] }>('/organisations');
  if (!data) return <Pending error={error} />;
  const edit = (old?: OrganisationView): void =>
    void ask((close) => <OrganisationDialog old={old} close={close} />);
  const enter = async ({ id: organisationId, accounts }: OrganisationView): Promise<void> => {
    await api('PUT', '/session/organisation', { organisationId });
    await refetch();
    await navigate(accounts === 0 ? '/members' : '/');
  };
  const remove = async ({ id, name }: OrganisationView): Promise<void> => {
    if (!(await confirmDanger(ask, name, t('organisation.removeHelp'), t('action.delete')))) return;
    await api('DELETE', `/organisations/${id}`);
    await refetch();
  };
  const sportsOf = ({ sports }: OrganisationView): string =>
    sports.map((id) => installed.find((sport) => sport.id === id)?.label ?? id).join(', ') ||
    t('organisation.allSports');
  return (
    <div className="page narrow scrolls">
      <div className="toolbar">
        <h1>{t('place.organisations')}</h1>
        <span className="dim">{t('organisation.help')}</span>
        <span className="spacer" />
        <Button leftSection={<IconPlus size={16} />} onClick={() => edit()}>
          {t('organisation.new')}
        </Button>
      </div>
      <div className="panel clips">
        <table className="table roomy">
          <thead>
            <tr>
              <th>{t('field.organisationName.label')}</th>
              <th>{t('field.organisationSports.label')}</th>
              <th className="right">{t('organisation.accounts')}</th>
              <th className="right">{t('place.events')}</th>
              <td colSpan={2} />
            </tr>
          </thead>
          <tbody>
            {data.organisations.map((one) => (
              <tr key={one.id}>
                <td className="strong">{one.name || t('organisation.unnamed')}</td>
                <td className="dim">{sportsOf(one)}</td>
                <td className="right">{one.accounts}</td>
                <td className="right">{one.events}</td>
                <td className="right tight">
                  {one.id === current ? (
                    <span className="dim">{t('organisation.current')}</span>
                  ) : (
                    <Button
                      variant="default"
                      size="compact-sm"
                      onClick={() => void enter(one).catch(complain)}
                    >
                      {t('organisation.enter')}
                    </Button>
                  )}
                </td>
                <td className="right tight">
                  <RowMenu>
                    <Menu.Item onClick={() => edit(one)}>{t('action.edit')}</Menu.Item>
                    <Menu.Item onClick={() => void remove(one).catch(complain)}>
                      {t('action.delete')}
                    </Menu.Item>
                  </RowMenu>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
