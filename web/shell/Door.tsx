// Signing in, following an invitation, and creating the administrator at first start.

import { Button, Group, PasswordInput, Stack, TextInput } from '@mantine/core';
import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { useLocation, useNavigate } from 'react-router';
import type { InvitationView } from '../../src/server/access/access.controller';
import { roleName } from '../access/roles';
import { api } from '../api/client';
import { refetch } from '../api/queries';
import { useAddress } from '../kit/address';
import { Problems, remarksOf } from '../kit/feedback';
import type { Remark } from '../kit/feedback';
import { useWords } from '../kit/words';
import { Brand, LanguageMenu } from './TopBar';

export function Door({ needsSetup }: { needsSetup: boolean }): ReactNode {
  const { t } = useWords();
  const navigate = useNavigate();
  const { pathname, hash } = useLocation();
  const [followsLink, isInvited] = [pathname === '/link', pathname === '/join'];
  const [{ secret = hash.slice(1) }] = useAddress();
  const [invitation, setInvitation] = useState<InvitationView>();
  const [remarks, setRemarks] = useState<readonly Remark[]>([]);
  const [busy, setBusy] = useState(false);

  useEffect(() => {
    if (!followsLink) return;
    api('POST', '/session/link', { secret }).then(
      () => refetch('/session'),
      (thrown: unknown) => setRemarks(remarksOf(thrown, t)),
    );
  }, [followsLink, secret, t]);

  useEffect(() => {
    if (!isInvited) return;
    api<InvitationView>('POST', '/invitation', { secret }).then(setInvitation, (thrown: unknown) =>
      setRemarks(remarksOf(thrown, t)),
    );
  }, [isInvited, secret, t]);

  const isNew = needsSetup || isInvited;
  const enter = async (form: HTMLFormElement): Promise<void> => {
    const values = Object.fromEntries(new FormData(form));
    setBusy(true);
    try {
      await (isNew
        ? api('POST', '/setup', { ...values, secret })
        : api('POST', '/session', values));
      await refetch('/session');
      if (isInvited) await navigate('/', { replace: true });
    } catch (thrown) {
      setRemarks(remarksOf(thrown, t));
    }
    setBusy(false);
  };

  const kind = needsSetup ? 'setup' : !isInvited ? 'signIn' : invitation?.user ? 'reset' : 'join';
  const invitedTo = invitation && [
    invitation.organisation,
    invitation.event,
    roleName(invitation.role, t),
  ];
  return (
    <main className="frame">
      <form
        className="panel door"
        onSubmit={(event) => {
          event.preventDefault();
          void enter(event.currentTarget);
        }}
      >
        <Stack gap="sm">
          <Group justify="space-between" wrap="nowrap">
            <Brand />
            <LanguageMenu />
          </Group>
          <h1>{t(`door.${kind}.title`)}</h1>
          {needsSetup && (
            <div className="dim">{t(secret ? 'door.setup.help' : 'door.setup.needsLink')}</div>
          )}
          {kind === 'join' && invitedTo && (
            <div className="dim">
              {t('door.join.help', { what: invitedTo.filter(Boolean).join(' · ') })}
            </div>
          )}
          {isInvited && !invitation && <Problems problems={remarks} />}
          {(isInvited ? invitation : secret || !needsSetup) && (
            <>
              <TextInput
                name="name"
                label={t('field.userName.label')}
                autoComplete="username"
                defaultValue={invitation?.user ?? undefined}
                readOnly={kind === 'reset'}
                autoFocus
              />
              <PasswordInput
                name="password"
                label={t('field.password.label')}
                description={isNew && t('door.passwordHelp')}
                autoComplete={isNew ? 'new-password' : 'current-password'}
              />
              <Problems problems={remarks} />
              <Button type="submit" mt={6} loading={busy}>
                {t(`door.${kind}.action`)}
              </Button>
              {!isNew && <div className="dim small">{t('door.forgotten')}</div>}
            </>
          )}
        </Stack>
      </form>
    </main>
  );
}
