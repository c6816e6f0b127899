// Signing in, and creating the administrator at first start.

import { Button, Group, PasswordInput, Stack, TextInput } from '@mantine/core';
import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { api } from '../api/client';
import { refetch } from '../api/queries';
import { useAddress } from '../kit/address';
import { Problems, remarksOf } from '../kit/feedback';
import type { Remark } from '../kit/feedback';
import { useWords } from '../kit/words';
import { Brand, LanguageMenu } from './TopBar';

export function Door({ needsSetup }: { needsSetup: boolean }): ReactNode {
  const { t } = useWords();
  const [{ secret }] = useAddress();
  const followsLink = useLocation().pathname === '/link';
  const [remarks, setRemarks] = useState<readonly Remark[]>([]);
  const [busy, setBusy] = useState(false);

  useEffect(() => {
    if (!followsLink) return;
    api('POST', '/session/link', { secret }).then(
      () => refetch('/session'),
      (thrown: unknown) => setRemarks(remarksOf(thrown, t)),
    );
  }, [followsLink, secret, t]);

  const enter = async (form: HTMLFormElement): Promise<void> => {
    const values = Object.fromEntries(new FormData(form));
    setBusy(true);
    try {
      await (needsSetup
        ? api('POST', '/setup', { ...values, secret })
        : api('POST', '/session', values));
      await refetch('/session');
    } catch (thrown) {
      setRemarks(remarksOf(thrown, t));
    }
    setBusy(false);
  };

  const kind = needsSetup ? 'setup' : 'signIn';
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
          {(secret || !needsSetup) && (
            <>
              <TextInput
                name="name"
                label={t('field.userName.label')}
                autoComplete="username"
                autoFocus
              />
              <PasswordInput
                name="password"
                label={t('field.password.label')}
                description={needsSetup && t('door.passwordHelp')}
                autoComplete={needsSetup ? 'new-password' : 'current-password'}
              />
              <Problems problems={remarks} />
              <Button type="submit" mt={6} loading={busy}>
                {t(`door.${kind}.action`)}
              </Button>
              {!needsSetup && <div className="dim small">{t('door.forgotten')}</div>}
            </>
          )}
        </Stack>
      </form>
    </main>
  );
}
