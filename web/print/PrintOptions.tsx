// What to print of a document, and on what page.

import { ActionIcon, Checkbox, Group, Input, SegmentedControl, Select } from '@mantine/core';
import { IconArrowUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Values } from '../../src/kernel/model';
import type { SportDeclaration } from '../../src/kernel/views/sport';
import type { Preview } from '../../src/server/printing/printing';
import { useEvent } from '../event/context';
import { complain } from '../kit/feedback';
import { FieldStack } from '../kit/FormDialog';
import { useWords } from '../kit/words';
import { PAGE_FIELDS, useDetails } from '../setup/Details';

/** One desk's choices for a document, kept between events. */
export interface Layout {
  readonly options?: Values;
  readonly columns?: Readonly<Record<string, boolean>>;
  readonly order?: readonly string[];
  readonly landscape?: boolean;
}

interface PrintOptionsProps {
  readonly document: SportDeclaration['documents'][number];
  readonly round?: string;
  readonly onRound: (round: string | null) => void;
  readonly preview?: Preview;
  readonly layout: Layout;
  readonly onLayout: (layout: Layout) => void;
}

const MARGINS = [5, 8, 10, 12, 15, 20, 25, 30];

export function PrintOptions({
  document,
  round,
  onRound,
  preview,
  layout,
  onLayout,
}: PrintOptionsProps): ReactNode {
  const { t } = useWords();
  const { stage, details } = useEvent();
  const { store, choices } = useDetails();
  const { scope } = document;
  const columns = document.bundle ? [] : (preview?.columns ?? []);
  const rounds = stage.rounds.map(({ number }) => ({
    value: String(number),
    label: t(scope === 'standings' ? 'round.after' : 'round.name', { round: number }),
  }));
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
      <FieldStack
        fields={document.options}
        values={layout.options ?? {}}
        onChange={(name, value) =>
          onLayout({ ...layout, options: { ...layout.options, [name]: value } })
        }
      />
      {!document.bundle && (
        <SegmentedControl
          size="xs"
          style={{ flex: 'none' }}
          value={(layout.landscape ?? preview?.landscape) ? 'landscape' : 'portrait'}
          data={['portrait', 'landscape'].map((value) => ({ value, label: t(`print.${value}`) }))}
          onChange={(next) => onLayout({ ...layout, landscape: next === 'landscape' })}
        />
      )}
      <FieldStack
        fields={PAGE_FIELDS}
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
                  onLayout({ ...layout, columns: { ...layout.columns, [id]: target.checked } })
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
                      ...layout,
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
    </aside>
  );
}
