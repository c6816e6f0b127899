// Making a one-time link, showing it, and listing those that are still open.

import { Button, Code, Group, Radio, Stack, TextInput } from '@mantine/core';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Role } from '../../src/kernel/roles';
import type { MembersView, NewLink } from '../../src/server/access/members.controller';
import { api } from '../api/client';
import { QrCode } from '../kit/QrCode';
import { Dialog } from '../kit/dialogs';
import type { Close } from '../kit/dialogs';
import { complain } from '../kit/feedback';
import { formatMoment, useWords } from '../kit/words';
import { roleName } from './roles';

export function LinkDialog({
  title,
  link,
  close,
}: {
  title: string;
  link: NewLink;
  close: Close<true>;
}): ReactNode {
  const { t } = useWords();
  const address = location.origin + link.path;
  return (
    <Dialog title={title} close={close} size={620}>
      <Group wrap="nowrap" align="start">
        <QrCode text={address} size={150} />
        <Stack gap="xs">
          <div>{t('invitation.pass')}</div>
          <Code fz="sm" p="xs" style={{ userSelect: 'all', overflowWrap: 'anywhere' }}>
            {address}
          </Code>
          {/^(localhost|127\.)/.test(location.hostname) && (
            <div className="dim small">{t('invitation.onlyHere')}</div>
          )}
        </Stack>
      </Group>
    </Dialog>
  );
}

interface InviteProps {
  /** Where invitations are posted. */
  readonly path: string;
  readonly roles: readonly Role[];
  readonly close: Close<true>;
}

export function InviteDialog({ path, roles, close }: InviteProps): ReactNode {
  const { t } = useWords();
  const [role, setRole] = useState('desk');
  const [label, setLabel] = useState('');
  const [link, setLink] = useState<NewLink>();
  if (link) return <LinkDialog title={t('invitation.new')} link={link} close={close} />;
  return (
    <Dialog
      title={t('invitation.new')}
      close={close}
      size={560}
      action={t('invitation.make')}
      onAction={() => void api<NewLink>('POST', path, { role, label }).then(setLink, complain)}
    >
      <TextInput
        name="label"
        label={t('field.invitee.label')}
        description={t('field.invitee.help')}
        value={label}
        onChange={({ target }) => setLabel(target.value)}
        data-autofocus
      />
      <Radio.Group label={t('field.role.label')} value={role} onChange={setRole}>
        <Stack gap="xs" mt={6}>
          {roles.map((value) => (
            <Radio
              key={value}
              value={value}
              label={roleName(value, t)}
              description={t(`role.help.${value}`)}
            />
          ))}
        </Stack>
      </Radio.Group>
    </Dialog>
  );
}

interface OpenProps {
  readonly invitations: MembersView['invitations'];
  readonly withdraw: (id: string) => void;
  readonly eventName?: (eventId: string) => string;
}

/** Rows for the table of accounts. */
export function OpenInvitations({ invitations, withdraw, eventName }: OpenProps): ReactNode {
  const { t, language } = useWords();
  return invitations.map(({ id, label, role, eventId, expiresAt }) => (
    <tr key={id} className="dim">
      <td>{label || t('invitation.unnamed')}</td>
      <td>{[roleName(role, t), eventId && eventName?.(eventId)].filter(Boolean).join(' · ')}</td>
      <td>{t('invitation.until', { at: formatMoment(language, expiresAt) })}</td>
      <td className="right">
        <Button variant="subtle" size="compact-sm" onClick={() => withdraw(id)}>
          {t('invitation.withdraw')}
        </Button>
      </td>
    </tr>
  ));
}
