// Shows how a file would be read, lets that be put right, and then imports all of it or nothing.

import { Checkbox, Group, ScrollArea } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { ImportView } from '../../src/server/files/upload';
import { api, newId, withQuery } from '../api/client';
import type { Query } from '../api/client';
import { refetch } from '../api/queries';
import { Dialog } from '../kit/dialogs';
import type { Close } from '../kit/dialogs';
import { complain, inform, Pending, Problems, remarksOf } from '../kit/feedback';
import { optionalText, useWords } from '../kit/words';
import { fits, ReadingControls, useMappings } from './ReadingControls';
import type { Reading } from './ReadingControls';
import { TablePreview } from './TablePreview';

interface ImportWizardProps {
  readonly file: File;
  readonly target: { readonly path: string; readonly sport: string; readonly query?: Query };
  /** What the columns of a table without a header are taken for, in order. */
  readonly order?: readonly string[];
  /** Offers to remove what the file does not have. */
  readonly mayReplace?: boolean;
  readonly close: Close<true>;
}

export function ImportWizard({
  file,
  target,
  order,
  mayReplace,
  close,
}: ImportWizardProps): ReactNode {
  const { t } = useWords();
  const [id] = useState(newId);
  const [reading, setReading] = useState<Reading>({});
  const [parts, setParts] = useState<string[]>();
  const [replace, setReplace] = useState(false);
  const [asUpdate, setAsUpdate] = useState(false);
  const [busy, setBusy] = useState(false);
  const saved = useMappings(target.sport);
  const query = {
    ...target.query,
    ...reading,
    parts,
    name: file.name.slice(-200),
    replace: replace || undefined,
    asUpdate: asUpdate || undefined,
  };
  const upload = (more: Query): Promise<ImportView> =>
    api('POST', withQuery(target.path, { ...query, ...more }), file);
  const {
    data: view,
    error,
    isFetching,
  } = useQuery({
    queryKey: ['import', id, query],
    queryFn: () => upload({ dryRun: true }),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const table = view?.table;

  if (table && saved && !reading.mapping && !isFetching) {
    const hasNames = table.columns.some(({ field }) => field === 'name');
    const inOrder =
      table.headerLine === null &&
      !hasNames &&
      order?.slice(0, table.columns.length).map((field, at) => [at + 1, field]);
    const known =
      table.headerLine !== null && saved.find((mapping) => fits(mapping, table))?.mapping;
    if (known || inOrder)
      setReading({ ...reading, mapping: known || Object.fromEntries(inOrder || []) });
  }

  const map = (column: number, field: string): void => {
    const fields = table!.columns.map((old, at) =>
      at === column ? field : old.field === field ? '' : (old.field ?? ''),
    );
    setReading({
      ...reading,
      headerLine: table!.headerLine ?? 0,
      mapping: Object.fromEntries(fields.map((name, at) => [at + 1, name])),
    });
  };
  const partName = (part: string): string =>
    optionalText(t, `import.part.${part}`) || t(`record.${part}.title`);
  /** Only entries are counted; of a file without any, its parts are named. */
  const counts = ({ added, updated, parts: held }: ImportView): string =>
    held.entries
      ? t('import.counts', { added, updated })
      : (parts ?? Object.keys(held)).map(partName).join(', ');
  const store = async (): Promise<void> => {
    setBusy(true);
    try {
      inform(t('import.done', { counts: counts(await upload({ id, confirm: true })) }));
      await refetch();
      close(true);
    } catch (thrown) {
      complain(thrown);
      setBusy(false);
    }
  };

  const problems = error ? remarksOf(error, t) : (view?.problems ?? []);
  const refused =
    !view || problems.some(({ severity }) => severity === 'error') || parts?.length === 0;

  return (
    <Dialog
      title={t('import.title', { name: file.name })}
      size={table ? 1080 : 620}
      close={close}
      action={t('action.import')}
      onAction={() => void store()}
      busy={busy || isFetching}
      disabled={refused}
      aside={
        view && (
          <span className="strong" role="status">
            {refused ? t('import.nothingYet') : counts(view)}
          </span>
        )
      }
    >
      {!view && !error && <Pending />}
      {view && table && (
        <>
          <ReadingControls
            sport={target.sport}
            table={table}
            codes={view.problems.map(({ code }) => code)}
            reading={reading}
            onChange={setReading}
          />
          <TablePreview table={table} problems={view.problems} onMap={map} />
          <div className="dim small">
            {t('import.rows', { shown: table.rows.length, count: table.count })}
          </div>
        </>
      )}
      {view && !table && (
        <Checkbox.Group
          label={t('import.partsOf', { format: t(`file.${view.format}`) })}
          value={parts ?? Object.keys(view.parts)}
          onChange={setParts}
        >
          <Group mt="xs">
            {Object.entries(view.parts).map(([part, count]) => (
              <Checkbox
                key={part}
                value={part}
                label={part === 'settings' ? partName(part) : `${partName(part)} (${count})`}
              />
            ))}
          </Group>
        </Checkbox.Group>
      )}
      {view?.offersUpdate && (
        <Checkbox
          label={t('import.asUpdate')}
          checked={asUpdate}
          onChange={({ target }) => {
            setAsUpdate(target.checked);
            setParts(undefined);
          }}
        />
      )}
      {mayReplace && (
        <Checkbox
          label={t('import.replace')}
          checked={replace}
          onChange={(event) => setReplace(event.target.checked)}
        />
      )}
      <ScrollArea.Autosize mah="18vh" type="auto">
        <Problems problems={problems} />
      </ScrollArea.Autosize>
    </Dialog>
  );
}
