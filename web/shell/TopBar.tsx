import {
  ActionIcon,
  Menu,
  Tooltip,
  useComputedColorScheme,
  useMantineColorScheme,
} from '@mantine/core';
import {
  IconAlertTriangle,
  IconBuildingCommunity,
  IconCheck,
  IconHelp,
  IconKey,
  IconLanguage,
  IconLogout,
  IconMoon,
  IconPlugConnectedX,
  IconSun,
  IconUserCircle,
  IconUsersGroup,
} from '@tabler/icons-react';
import type { Icon } from '@tabler/icons-react';
import type { ComponentProps, ReactNode } from 'react';
import { Link } from 'react-router';

import { useIs, useSession } from '../access/session';
import { api } from '../api/client';
import { useLive } from '../api/live';

import { useAsk } from '../kit/dialogs';
import { complain } from '../kit/feedback';
import { useKeys } from '../kit/keys';
import { useWords } from '../kit/words';
import { useBackups } from '../backups/status';
import { HelpDialog } from './HelpDialog';
import mark from './mark.svg';

export function Brand(): ReactNode {
  return (
    <Link to="/" className="brand plain">
      <img src={mark} alt="" width={28} height={28} />
      Agon
    </Link>
  );
}

type BarButtonProps = ComponentProps<'button'> & { readonly icon: Icon; readonly label: string };

export function BarButton({ icon: Mark, label, ...props }: BarButtonProps): ReactNode {
  return (
    <Tooltip label={label}>
      <ActionIcon
        {...props}
        variant="subtle"
        color="gray"
        size="lg"
        bg={props.disabled ? 'none' : undefined}
        aria-label={label}
      >
        <Mark size={19} stroke={1.7} />
      </ActionIcon>
    </Tooltip>
  );
}

export function LanguageMenu(): ReactNode {
  const { t, language, languages, choose } = useWords();
  return (
    <Menu>
      <Menu.Target>
        <BarButton icon={IconLanguage} label={t('bar.language')} />
      </Menu.Target>
      <Menu.Dropdown>
        {languages.map(({ code, name }) => (
          <Menu.Item
            key={code}
            lang={code}
            rightSection={code === language && <IconCheck size={15} />}
            onClick={() => choose(code)}
          >
            {name}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

function AccountMenu(): ReactNode {
  const { t } = useWords();
  const { user } = useSession();
  const [administers, runsServer] = [useIs('administrator'), useIs('server')];
  const { setColorScheme } = useMantineColorScheme();
  const isDark = useComputedColorScheme() === 'dark';
  const signOut = (): void =>
    void api('DELETE', '/session').then(() => location.assign('/'), complain);
  return (
    <Menu>
      <Menu.Target>
        <BarButton icon={IconUserCircle} label={t('account.title')} />
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>{user}</Menu.Label>
        <Menu.Item
          leftSection={isDark ? <IconSun size={16} /> : <IconMoon size={16} />}
          onClick={() => setColorScheme(isDark ? 'light' : 'dark')}
        >
          {t(isDark ? 'bar.light' : 'bar.dark')}
        </Menu.Item>
        <Menu.Item component={Link} to="/account" leftSection={<IconKey size={16} />}>
          {t('account.link')}
        </Menu.Item>
        {administers && (
          <Menu.Item component={Link} to="/members" leftSection={<IconUsersGroup size={16} />}>
            {t('place.members')}
          </Menu.Item>
        )}
        {runsServer && (
          <Menu.Item
            component={Link}
            to="/organisations"
            leftSection={<IconBuildingCommunity size={16} />}
          >
            {t('place.organisations')}
          </Menu.Item>
        )}
        <Menu.Item leftSection={<IconLogout size={16} />} onClick={signOut}>
          {t('bar.signOut')}
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}

function Banners(): ReactNode {
  const { t } = useWords();
  const lost = useLive((live) => live.lost);
  const unsent = useLive((live) => live.unsent);
  const failure = useBackups().data?.failure;
  if (lost || unsent > 0) {
    return (
      <div className="problem error banner" role="alert">
        <IconPlugConnectedX size={17} />
        {t('live.lost')} {unsent > 0 && t('live.unsent', { count: unsent })}
      </div>
    );
  }
  return (
    failure && (
      <Link to="/backups" className="problem warning banner" role="alert">
        <IconAlertTriangle size={17} />
        {t('backup.failing')}
      </Link>
    )
  );
}

export function TopBar({ children }: { children: ReactNode }): ReactNode {
  const { t } = useWords();
  const ask = useAsk();
  const help = (): void => void ask((close) => <HelpDialog close={close} />);
  const find = (): void => document.querySelector<HTMLElement>('input[name=search]')?.focus();
  useKeys({ '?': help, F1: help, '/': find });
  return (
    <>
      <header className="top-bar">
        <Brand />
        {children}
        <BarButton icon={IconHelp} label={t('help.title')} onClick={help} />
        <LanguageMenu />
        <AccountMenu />
      </header>
      <Banners />
    </>
  );
}
