import { Anchor, Button, Code, Group, PasswordInput, Stack } from '@mantine/core';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { reaches } from '../../src/kernel/roles';
import type { TokenView } from '../../src/server/access/tokens.controller';
import { useSession } from '../access/session';
import { api } from '../api/client';
import { refetch, useApi } from '../api/queries';
import { useAsk } from '../kit/dialogs';
import { complain, inform } from '../kit/feedback';
import { askForm } from '../kit/FormDialog';
import { formatMoment, useWords } from '../kit/words';

function Password(): ReactNode {
  const { t } = useWords();
  const change = async (form: HTMLFormElement): Promise<void> => {
    await api('POST', '/password', Object.fromEntries(new FormData(form)));
    form.reset();
    inform(t('account.passwordChanged'));
  };
  return (
    <form
      className="panel padded"
      onSubmit={(event) => {
        event.preventDefault();
        change(event.currentTarget).catch(complain);
      }}
    >
      <h2>{t('field.password.label')}</h2>
      <Group align="end">
        <PasswordInput
          w={240}
          name="password"
          label={t('account.currentPassword')}
          autoComplete="current-password"
        />
        <PasswordInput
          w={240}
          name="newPassword"
          label={t('field.newPassword.label')}
          autoComplete="new-password"
        />
        <Button type="submit" variant="default">
          {t('account.changePassword')}
        </Button>
      </Group>
    </form>
  );
}

function Tokens(): ReactNode {
  const { t, language } = useWords();
  const ask = useAsk();
  const tokens = useApi<{ tokens: TokenView[] }>('/tokens').data?.tokens ?? [];
  const [fresh, setFresh] = useState('');
  const { role } = useSession();
  const limits = ['director', 'desk', 'viewer', ...(reaches(role, 'server') ? ['guest'] : [])];
  const make = (): void =>
    void askForm(ask, {
      title: t('account.newToken'),
      action: t('action.create'),
      fields: [
        { name: 'label', key: 'tokenLabel', type: 'text' },
        {
          name: 'limit',
          key: 'tokenLimit',
          type: 'choice',
          options: ['all', ...limits],
          default: 'all',
        },
      ],
      async submit({ label, limit }) {
        const values = { label, limit: limit === 'all' ? undefined : limit };
        setFresh((await api<{ token: string }>('POST', '/tokens', values)).token);
        await refetch('/tokens');
      },
    });
  const revoke = (id: string): void =>
    void api('DELETE', `/tokens/${id}`).then(() => refetch('/tokens'), complain);
  return (
    <section className="panel padded">
      <h2>{t('account.tokens')}</h2>
      <Stack gap="xs" align="start">
        <div className="dim">
          {t('account.tokensHelp')}{' '}
          <Anchor href="/api/docs" underline="always">
            {t('account.apiDocs')}
          </Anchor>
        </div>
        {fresh && (
          <div className="problem">
            {t('account.copyToken')} <Code>{fresh}</Code>
          </div>
        )}
        <table className="table">
          <tbody>
            {tokens.map(({ id, label, limit, createdAt }) => (
              <tr key={id}>
                <td>{label}</td>
                <td className="dim">{t(`field.tokenLimit.options.${limit ?? 'all'}`)}</td>
                <td className="right dim">{formatMoment(language, createdAt)}</td>
                <td className="right">
                  <Button variant="subtle" size="compact-sm" onClick={() => revoke(id)}>
                    {t('account.revoke')}
                  </Button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        <Button variant="default" onClick={make}>
          {t('account.newToken')}
        </Button>
      </Stack>
    </section>
  );
}

export function AccountScreen(): ReactNode {
  const { t } = useWords();
  return (
    <div className="page narrow scrolls">
      <div className="toolbar">
        <h1>{t('account.title')}</h1>
      </div>
      <Password />
      <Tokens />
    </div>
  );
}
