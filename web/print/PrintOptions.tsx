// What to print of a document, and on what page.

import { ActionIcon, Checkbox, Group, Input, SegmentedControl, Select, Stack } from '@mantine/core';
import { IconArrowUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { fieldsOf } from '../../src/kernel/fields/decorators';
import type { Values } from '../../src/kernel/model';
import { PageStyle } from '../../src/kernel/page-style';

import type { Preview } from '../../src/server/printing/printing';
import { EntryChoosing } from '../entries/EntryChoosing';
import { competitionsIn, useEvent } from '../event/context';
import { complain } from '../kit/feedback';
import { FieldStack } from '../kit/FormDialog';
import { useWords } from '../kit/words';
import { PAGE_FIELDS, useDetails } from '../setup/Details';
import type { Printable } from './documents';

/** One desk's choices for a document, kept between events. */
export interface Layout {
  readonly options?: Values;
  readonly columns?: Readonly<Record<string, boolean>>;
  readonly order?: readonly string[];
  readonly landscape?: boolean;
  readonly style?: Values;
}

interface PrintOptionsProps {
  readonly document: Printable;
  readonly round?: string;
  readonly onRound: (round: string | null) => void;
  readonly preview?: Preview;
  readonly layout: Layout;
  readonly onLayout: (change: Layout) => void;
  readonly onOption: (name: string, value: unknown) => void;
}

const MARGINS = [5, 8, 10, 12, 15, 20, 25, 30];

export function PrintOptions({
  document,
  round,
  onRound,
  preview,
  layout,
  onLayout,
  onOption,
}: PrintOptionsProps): ReactNode {
  const { t } = useWords();
  const { stage, stages, details } = useEvent();
  const { store, choices } = useDetails();
  const { scope } = document;
  const columns = document.bundle ? [] : (preview?.columns ?? []);
  const rounds = stage.rounds.map(({ number, name, after }) => ({
    value: String(number),
    label: scope === 'standings' ? after : name,
  }));
  const isPage = !document.bundle && !document.designed;
  const rankings = stage.rankings.map((value) => ({ value, label: t(`ranking.${value}`) }));
  const pointless = [
    competitionsIn(stages).length === 1 && 'everyCompetition',
    rankings.length === 1 && 'ranking',
    document.perSheet === 1 && 'startAt',
  ];
  const options = document.options.filter(
    ({ name }) => !document.designed || !pointless.includes(name),
  );
  const page = { ...details } as Values;
  const marginMm = [...new Set([...MARGINS, details.marginMm])]
    .map(String)
    .map((value) => ({ value, label: value }));
  const setPage = (name: string, value: unknown): void =>
    void store(
      PAGE_FIELDS.find((field) => field.name === name)!,
      value,
      page[name],
    ).catch(complain);
  return (
    <aside className="panel padded aside" style={{ width: 220 }}>
      {scope !== 'stage' && stage.byRounds && (
        <Select
          label={t('field.round.label')}
          value={round ?? 'default'}
          data={[{ value: 'default', label: t(`print.default.${scope}`) }, ...rounds]}
          onChange={(next) => onRound(next === 'default' ? null : next)}
        />
      )}
      {options.length > 0 && (
        <EntryChoosing>
          <FieldStack
            fields={options}
            values={layout.options ?? {}}
            choices={document.designed ? { ranking: rankings } : {}}
            onChange={onOption}
          />
        </EntryChoosing>
      )}
      {isPage && (
        <SegmentedControl
          size="xs"
          style={{ flex: 'none' }}
          value={(layout.landscape ?? preview?.landscape) ? 'landscape' : 'portrait'}
          data={['portrait', 'landscape'].map((value) => ({ value, label: t(`print.${value}`) }))}
          onChange={(next) => onLayout({ landscape: next === 'landscape' })}
        />
      )}
      <FieldStack
        fields={PAGE_FIELDS.filter(({ name }) => !document.designed || name === 'language')}
        values={page}
        choices={{ ...choices, marginMm }}
        onChange={setPage}
      />
      {columns.length > 0 && (
        <Input.Wrapper label={t('action.columns')}>
          {columns.map(({ id, label, shown }, at) => (
            <Group key={id} gap={4} wrap="nowrap" mih={22}>
              <Checkbox
                size="xs"
                flex={1}
                label={label}
                checked={layout.columns?.[id] ?? shown}
                onChange={({ target }) =>
                  onLayout({ columns: { ...layout.columns, [id]: target.checked } })
                }
              />
              {at > 0 && (
                <ActionIcon
                  size="xs"
                  variant="subtle"
                  color="gray"
                  aria-label={`${t('action.moveUp')}: ${label}`}
                  onClick={() =>
                    onLayout({
                      order: columns
                        .map((column) => column.id)
                        .with(at, columns[at - 1].id)
                        .with(at - 1, id),
                    })
                  }
                >
                  <IconArrowUp size={13} />
                </ActionIcon>
              )}
            </Group>
          ))}
        </Input.Wrapper>
      )}
      {isPage && (
        <details>
          <summary className="strong">{t('print.style')}</summary>
          <Stack gap={10} pt={8}>
            <FieldStack
              fields={fieldsOf(PageStyle).filter(
                ({ name }) => document.tabular || ['serif', 'note', 'signatures'].includes(name),
              )}
              values={layout.style ?? {}}
              onChange={(name, value) => onLayout({ style: { ...layout.style, [name]: value } })}
            />
          </Stack>
        </details>
      )}
    </aside>
  );
}
