import { Badge, Button, Menu, NativeSelect } from '@mantine/core';
import { IconUserPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { reaches, ROLES } from '../../src/kernel/roles';
import type { MembersView, NewLink } from '../../src/server/access/members.controller';
import type { EventListing } from '../../src/server/storage/event-repository';
import { api } from '../api/client';
import { refetch, useApi, usePolled } from '../api/queries';
import { RowMenu } from '../kit/controls';
import { useAsk } from '../kit/dialogs';
import { complain, Pending } from '../kit/feedback';
import { useWords } from '../kit/words';
import { InviteDialog, LinkDialog, OpenInvitations } from './Invitations';
import { roleChoices, roleName } from './roles';
import { useSession } from './session';

export default function MembersScreen(): ReactNode {
  const { t } = useWords();
  const ask = useAsk();
  const session = useSession();
  const { data, error } = usePolled<MembersView>('/members', 5000);
  const events = useApi<{ events: EventListing[] }>('/events').data?.events ?? [];
  if (!data) return <Pending error={error} />;
  const roles = ROLES.filter((role) => reaches(session.role, role));
  const eventName = (eventId: string): string =>
    events.find(({ id }) => id === eventId)?.name ?? '';
  const write = (method: string, route: string, body?: object): void =>
    void api(method, route, body)
      .catch(complain)
      .then(() => refetch('/members'));
  const invite = (): void =>
    void ask((close) => <InviteDialog path="/invitations" roles={roles} close={close} />).then(() =>
      refetch('/members'),
    );

  const row = ({ id, name, role, grants, blocked }: MembersView['members'][number]): ReactNode => {
    const route = `/members/${encodeURIComponent(id)}`;
    const isFixed = name === session.user || !roles.includes(role);
    const newPassword = async (): Promise<unknown> => {
      const link = await api<NewLink>('POST', `${route}/link`);
      return ask((close) => (
        <LinkDialog title={`${t('member.newPassword')}: ${name}`} link={link} close={close} />
      ));
    };
    return (
      <tr key={id}>
        <td className="strong">
          {name}{' '}
          {blocked && (
            <Badge variant="default" ml={6}>
              {t('member.blocked')}
            </Badge>
          )}
        </td>
        <td>
          <NativeSelect
            w={240}
            aria-label={`${t('field.role.label')}: ${name}`}
            disabled={isFixed || blocked}
            value={role}
            data={roleChoices(isFixed ? [role] : roles, t)}
            onChange={({ target }) => write('PATCH', route, { role: target.value })}
          />
        </td>
        <td className="dim">
          {Object.entries(grants).map(([eventId, granted]) => (
            <div key={eventId}>
              {roleName(granted!, t)} · {eventName(eventId)}
            </div>
          ))}
        </td>
        <td className="right">
          {!isFixed && (
            <RowMenu>
              <Menu.Item disabled={blocked} onClick={() => void newPassword().catch(complain)}>
                {t('member.newPassword')}
              </Menu.Item>
              <Menu.Item onClick={() => write('PATCH', route, { blocked: !blocked })}>
                {t(blocked ? 'member.unblock' : 'member.block')}
              </Menu.Item>
            </RowMenu>
          )}
        </td>
      </tr>
    );
  };
  return (
    <div className="page narrow scrolls">
      <div className="toolbar">
        <h1>{t('place.members')}</h1>
        <span className="spacer" />
        <Button leftSection={<IconUserPlus size={16} />} onClick={invite}>
          {t('invitation.new')}
        </Button>
      </div>
      <div className="panel clips">
        <table className="table roomy">
          <thead>
            <tr>
              <th>{t('field.name.label')}</th>
              <th>{t('member.everyEvent')}</th>
              <th>{t('member.grants')}</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {data.members.map(row)}
            <OpenInvitations
              invitations={data.invitations}
              eventName={eventName}
              withdraw={(id) => write('DELETE', `/invitations/${id}`)}
            />
          </tbody>
        </table>
      </div>
      <dl className="panel padded role-help">
        {roles.map((role) => [
          <dt key={role} className="strong">
            {roleName(role, t)}
          </dt>,
          <dd key={`${role} help`} className="dim">
            {t(`role.help.${role}`)}
          </dd>,
        ])}
      </dl>
    </div>
  );
}
