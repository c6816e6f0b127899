// Small controls that many screens have.

import { ActionIcon, Button, Menu, TextInput } from '@mantine/core';
import type { TextInputProps } from '@mantine/core';
import {
  IconCheck,
  IconChevronDown,
  IconDots,
  IconDownload,
  IconSearch,
} from '@tabler/icons-react';
import type { ReactNode, Ref } from 'react';
import { download } from '../api/client';
import { complain } from './feedback';
import { useKeys } from './keys';
import { useWords } from './words';

type SearchProps = Omit<TextInputProps, 'onChange'> & {
  readonly value: string;
  readonly onChange: (text: string) => void;
  readonly ref?: Ref<HTMLInputElement>;
};

/** The key `/` leads here. */
export function SearchBox({ onChange, onKeyDown, ...props }: SearchProps): ReactNode {
  const { t } = useWords();
  const label = props.placeholder ?? t('action.search');
  return (
    <TextInput
      w={220}
      name="search"
      autoComplete="off"
      leftSection={<IconSearch size={15} />}
      {...props}
      placeholder={label}
      aria-label={label}
      data-untouched={props.value === ''}
      onChange={({ target }) => onChange(target.value)}
      onKeyDown={(event) => (event.key === 'Escape' ? onChange('') : onKeyDown?.(event))}
    />
  );
}

/** A row's further actions. */
export function RowMenu({ children }: { children: ReactNode }): ReactNode {
  const { t } = useWords();
  return (
    <Menu>
      <Menu.Target>
        <ActionIcon
          variant="subtle"
          color="gray"
          size="sm"
          display="flex"
          aria-label={t('action.more')}
        >
          <IconDots size={16} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>{children}</Menu.Dropdown>
    </Menu>
  );
}

interface TabsProps {
  readonly label: string;
  readonly tabs: readonly {
    readonly id: number;
    readonly label: string;
    readonly title?: string;
    readonly state?: 'waiting' | 'running' | 'closed';
  }[];
  readonly current: number;
  readonly onChange: (id: number) => void;
}

/** One of several pools or brackets. Alt with the arrow keys turns to the next. */
export function Tabs({ label, tabs, current, onChange }: TabsProps): ReactNode {
  const turn = (by: number) => (): void => {
    const next = tabs[tabs.findIndex(({ id }) => id === current) + by];
    if (next) onChange(next.id);
  };
  useKeys({ 'Alt+ArrowLeft': turn(-1), 'Alt+ArrowRight': turn(1) });
  return (
    <nav className="round-tabs" aria-label={label}>
      {tabs.map((tab) => (
        <button
          key={tab.id}
          type="button"
          className={`plain round-tab${tab.state === 'waiting' ? ' undrawn' : ''}`}
          aria-current={tab.id === current ? 'page' : undefined}
          title={tab.title}
          onClick={() => onChange(tab.id)}
        >
          {tab.label}
          {tab.state === 'closed' && <IconCheck size={12} />}
        </button>
      ))}
    </nav>
  );
}

interface ButtonMenuProps {
  readonly label: string;
  readonly icon?: ReactNode;
  readonly staysOpen?: boolean;
  readonly children: ReactNode;
}

/** A button that opens a menu. */
export function ButtonMenu({ label, icon, staysOpen, children }: ButtonMenuProps): ReactNode {
  return (
    <Menu closeOnItemClick={!staysOpen}>
      <Menu.Target>
        <Button
          variant="default"
          px="sm"
          leftSection={icon}
          rightSection={<IconChevronDown size={14} />}
        >
          {label}
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah="75vh" style={{ overflowY: 'auto' }}>
        {children}
      </Menu.Dropdown>
    </Menu>
  );
}

export interface ShownTable {
  readonly name: string;
  /** The first is the head. */
  readonly rows: readonly (readonly string[])[];
  /** The positions of the columns that hold numbers. */
  readonly figures: readonly number[];
}

export function downloadTable(table: ShownTable, format: string): Promise<void> {
  return download('/tables', { ...table, name: table.name.slice(0, 200), format });
}

export function FormatItems({
  save,
  formats = ['xlsx', 'csv'],
}: {
  save: (format: string) => Promise<void>;
  formats?: readonly string[];
}): ReactNode {
  const { t } = useWords();
  return formats.map((format) => (
    <Menu.Item
      key={format}
      leftSection={<IconDownload size={15} />}
      onClick={() => void save(format).catch(complain)}
    >
      {t(`output.${format}`)}
    </Menu.Item>
  ));
}

export function ExportMenu(props: Parameters<typeof FormatItems>[0]): ReactNode {
  const { t } = useWords();
  return (
    <ButtonMenu label={t('action.export')}>
      <FormatItems {...props} />
    </ButtonMenu>
  );
}

/** Lets the operator pick a file; resolves to nothing if they do not. */
export function pickFile(accept = ''): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept });
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  });
}
