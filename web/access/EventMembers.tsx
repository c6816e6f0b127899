// Who works in one event beyond their role in the organisation.

import { Button, NativeSelect } from '@mantine/core';
import { IconUserPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { EVENT_ROLES, reaches } from '../../src/kernel/roles';
import type { MembersView } from '../../src/server/access/members.controller';
import { api } from '../api/client';
import { refetch, usePolled } from '../api/queries';
import { Dialog, useAsk } from '../kit/dialogs';
import type { Close } from '../kit/dialogs';
import { complain, Pending } from '../kit/feedback';
import { useWords } from '../kit/words';
import { InviteDialog, OpenInvitations } from './Invitations';
import { roleChoices, roleName } from './roles';

export function EventMembers({
  id: eventId,
  name: title,
  close,
}: {
  id: string;
  name: string;
  close: Close<true>;
}): ReactNode {
  const { t } = useWords();
  const ask = useAsk();
  const path = `/events/${eventId}`;
  const { data, error } = usePolled<MembersView>(`${path}/members`, 5000);
  const reread = (): Promise<void> => refetch(`${path}/members`);
  const write = (method: string, route: string, body?: object): void =>
    void api(method, path + route, body)
      .catch(complain)
      .then(reread);
  const invite = (): void =>
    void ask((done) => (
      <InviteDialog path={`${path}/invitations`} roles={EVENT_ROLES} close={done} />
    )).then(reread);
  const row = ({ id, name, role, grants }: MembersView['members'][number]): ReactNode => {
    const granted = grants[eventId];
    const higher = EVENT_ROLES.filter((other) => other === granted || !reaches(role, other));
    const own = role === 'guest' ? t('member.noAccess') : roleName(role, t);
    return (
      <tr key={id}>
        <td className="strong">{name}</td>
        <td colSpan={3}>
          <NativeSelect
            w={240}
            aria-label={`${t('field.role.label')}: ${name}`}
            disabled={higher.length === 0}
            value={granted ?? ''}
            data={[{ value: '', label: own }, ...roleChoices(higher, t)]}
            onChange={({ target }) =>
              write('PUT', `/members/${encodeURIComponent(id)}`, {
                role: target.value || undefined,
              })
            }
          />
        </td>
      </tr>
    );
  };
  return (
    <Dialog title={`${t('member.ofEvent')}: ${title}`} close={close} size={720}>
      <div className="dim">{t('member.ofEventHelp')}</div>
      {!data ? (
        <Pending error={error} />
      ) : (
        <table className="table roomy">
          <tbody>
            {data.members.filter(({ blocked }) => !blocked).map(row)}
            <OpenInvitations
              invitations={data.invitations}
              withdraw={(id) => write('DELETE', `/invitations/${id}`)}
            />
          </tbody>
        </table>
      )}
      <Button
        variant="default"
        leftSection={<IconUserPlus size={16} />}
        style={{ alignSelf: 'start' }}
        onClick={invite}
      >
        {t('invitation.new')}
      </Button>
    </Dialog>
  );
}
