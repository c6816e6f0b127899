import { Button } from '@mantine/core';
import { useElementSize, useLocalStorage } from '@mantine/hooks';
import { IconFileTypePdf, IconPencil, IconPrinter } from '@tabler/icons-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { PIXELS_PER_MM } from '../../src/kernel/designs/layout';
import type { DocumentRequest } from '../../src/kernel/documents';
import type { Values } from '../../src/kernel/model';
import type { Preview } from '../../src/server/printing/printing';
import { useMay } from '../access/session';
import { download, withQuery } from '../api/client';
import { refetch, useApi } from '../api/queries';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { useAddress } from '../kit/address';
import { Pending, Problems, remarksOf } from '../kit/feedback';
import type { Remark } from '../kit/feedback';
import { useKeys } from '../kit/keys';
import { useWords } from '../kit/words';
import { DocumentList, PRINTED } from './DocumentList';
import { usePrintables, usePrints } from './documents';
import type { Printable } from './documents';
import { Exports } from './Exports';
import { Printed } from './Printed';
import { printDocument } from './printer';
import { PrintOptions } from './PrintOptions';
import type { Layout } from './PrintOptions';

function Sheet({
  title,
  preview,
  error,
}: {
  title: string;
  preview?: Preview;
  error: Error | null;
}): ReactNode {
  const { ref, width, height } = useElementSize();
  const scale = Math.min(1, width / ((preview?.widthMm ?? 0) * PIXELS_PER_MM + 48)) || 1;
  return (
    <div ref={ref} className="panel" style={{ flex: 1, overflow: 'hidden', position: 'relative' }}>
      {preview && !error ? (
        <iframe
          title={title}
          sandbox="allow-same-origin"
          srcDoc={preview.html}
          style={{
            position: 'absolute',
            border: 0,
            width: width / scale,
            height: height / scale,
            scale,
            transformOrigin: '0 0',
          }}
        />
      ) : (
        <Pending error={error} />
      )}
    </div>
  );
}

function optionsIn(text = '{}'): Values {
  try {
    return { ...(JSON.parse(text) as Values) };
  } catch {
    return {};
  }
}

/** Whom a print is for holds only this once; how it looks is kept for this desk. */
function isForOnce({ designed, options }: Printable, name: string): boolean {
  const field = options.find((option) => option.name === name);
  return (
    designed || field?.type === 'entry' || (field?.type === 'list' && field.of.type === 'entry')
  );
}

function Printing({ offered }: { offered: readonly Printable[] }): ReactNode {
  const { t } = useWords();
  const { sport, stage, path, link } = useEvent();
  const { document: wanted } = useParams();
  const { fire } = useCommands();
  const works = useMay('desk');
  const prints = usePrints(wanted === PRINTED ? 1000 : 5000);
  const shown = offered.find(({ id }) => id === wanted) ?? offered[0];
  const [{ round, options: addressed }, setAddress] = useAddress();
  const [layouts, setLayouts] = useLocalStorage<Record<string, Layout>>({
    key: `agon.print.${sport.id}`,
    defaultValue: {},
    getInitialValueInEffect: false,
  });
  const [together, setTogether] = useState<string[]>([]);
  const [busy, setBusy] = useState(false);
  const [remarks, setRemarks] = useState<readonly Remark[]>([]);
  const once = optionsIn(addressed);
  const requestFor = (id: string): DocumentRequest & Layout => ({
    ...layouts[id],
    document: id,
    stageId: stage.id,
    round: round === undefined ? undefined : Number(round),
    options: { ...layouts[id]?.options, ...(id === shown.id && once) },
  });
  const { document, ...query } = requestFor(shown.id);
  const route = `${path}/documents/${document}`;
  const { data: preview, error } = useApi<Preview>(
    wanted === PRINTED ? null : route,
    { ...query, format: 'preview' },
    true,
  );
  const change = (patch: Layout): void =>
    setLayouts({ ...layouts, [shown.id]: { ...layouts[shown.id], ...patch } });
  const setOption = (name: string, value: unknown): void =>
    name in once || isForOnce(shown, name)
      ? setAddress({ options: JSON.stringify({ ...once, [name]: value }) })
      : change({ options: { ...layouts[shown.id]?.options, [name]: value } });

  const put = async (work: Promise<void>, ids: readonly string[]): Promise<void> => {
    setBusy(true);
    setRemarks([]);
    try {
      await work;
      if (works && ids.includes(shown.id) && preview?.covers.length)
        void fire('slot.printed', { unitIds: preview.covers });
      void refetch('/prints');
    } catch (thrown) {
      setRemarks(remarksOf(thrown, t));
    }
    setBusy(false);
  };
  const savePdf = (): void => {
    const ids =
      together.length > 0
        ? offered.map(({ id }) => id).filter((id) => together.includes(id))
        : [shown.id];
    void put(download(`${path}/print`, { documents: ids.map(requestFor), remember: true }), ids);
  };
  const isBundle = (preview?.parts ?? 1) > 1;
  const print = (): void =>
    isBundle
      ? savePdf()
      : void put(printDocument(path, requestFor(shown.id), { remember: true }), [shown.id]);
  useKeys({ 'Ctrl+P': print });
  const list = (
    <DocumentList
      offered={offered}
      current={wanted === PRINTED ? PRINTED : shown.id}
      outdated={prints.filter(({ outdated }) => outdated).length}
      together={together}
      onTogether={setTogether}
    />
  );
  if (wanted === PRINTED) {
    return (
      <div className="page">
        <div className="toolbar">
          <h1>{t('step.print')}</h1>
        </div>
        <div className="columns">
          {list}
          <div className="panel fills">
            <Printed prints={prints} />
          </div>
        </div>
      </div>
    );
  }
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('step.print')}</h1>
        <span className="dim spacer">{shown.help}</span>
        {shown.designed && (
          <Button
            variant="default"
            component={Link}
            to={link(`design/${shown.id}`)}
            leftSection={<IconPencil size={16} />}
          >
            {t('design.edit')}
          </Button>
        )}
        <Exports
          save={(format) => download(withQuery(route, { ...query, format }))}
          tabular={shown.tabular}
        />
        <Button
          variant="default"
          leftSection={<IconFileTypePdf size={17} />}
          loading={busy}
          onClick={savePdf}
        >
          {together.length > 0 ? t('print.together', { count: together.length }) : t('output.pdf')}
        </Button>
        <Button leftSection={<IconPrinter size={16} />} disabled={!preview} onClick={print}>
          {t('action.print')}
        </Button>
      </div>
      <Problems problems={remarks} />
      {isBundle && (
        <Problems
          problems={[{ severity: 'notice', text: t('print.bundle', { count: preview!.parts }) }]}
        />
      )}
      <div className="columns">
        {list}
        <Sheet title={shown.title} preview={preview} error={error} />
        <PrintOptions
          key={shown.id}
          document={shown}
          round={round}
          onRound={(next) => setAddress({ round: next })}
          preview={preview}
          layout={query}
          onLayout={change}
          onOption={setOption}
        />
      </div>
    </div>
  );
}

export function PrintScreen(): ReactNode {
  const offered = usePrintables();
  return offered ? <Printing offered={offered} /> : <Pending />;
}
