import { Button, Checkbox, Menu } from '@mantine/core';
import { useElementSize, useLocalStorage } from '@mantine/hooks';
import { IconDownload, IconFileTypePdf, IconPrinter } from '@tabler/icons-react';
import { useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import type { SportDeclaration } from '../../src/kernel/views/sport';
import type { Preview } from '../../src/server/printing/printing';
import { download, withQuery } from '../api/client';
import { useApi } from '../api/queries';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { useAddress } from '../kit/address';
import { ButtonMenu, FormatItems } from '../kit/controls';
import { useAsk } from '../kit/dialogs';
import { complain, Pending, Problems, remarksOf } from '../kit/feedback';
import type { Remark } from '../kit/feedback';
import { useKeys } from '../kit/keys';
import { useWords } from '../kit/words';
import { ExportDialog } from './ExportDialog';
import { PrintOptions } from './PrintOptions';
import type { Layout } from './PrintOptions';

const PIXELS_PER_MM = 96 / 25.4;

function Exports({
  save,
  tabular,
}: {
  save: (format: string) => Promise<void>;
  tabular: boolean;
}): ReactNode {
  const { t } = useWords();
  const { sport, stage, path } = useEvent();
  const ask = useAsk();
  const fetch = (route: string): void => void download(path + route).catch(complain);
  const write = (format: SportDeclaration['files'][number]): void =>
    format.checks || format.opensAsEvent || format.options.length > 0
      ? void ask((close) => <ExportDialog format={format} close={() => close()} />)
      : fetch(`/files/${format.id}?stageId=${stage.id}`);
  const item = (label: string, onClick: () => void): ReactNode => (
    <Menu.Item key={label} leftSection={<IconDownload size={15} />} onClick={onClick}>
      {label}
    </Menu.Item>
  );
  return (
    <ButtonMenu label={t('action.export')}>
      <Menu.Label>{t('print.thisDocument')}</Menu.Label>
      <FormatItems save={save} formats={tabular ? ['html', 'xlsx', 'csv'] : ['html']} />
      <Menu.Label>{t('setup.wholeEvent')}</Menu.Label>
      {item(t('output.archive'), () => fetch('/archive'))}
      {sport.files
        .filter(({ writes }) => writes)
        .map((format) => item(t(`file.${format.id}`), () => write(format)))}
    </ButtonMenu>
  );
}

export function PrintScreen(): ReactNode {
  const { t } = useWords();
  const { sport, stage, path, link } = useEvent();
  const { document: wanted } = useParams();
  const { fire } = useCommands();
  const offered = sport.documents.filter(({ id }) => stage.documents.includes(id));
  const shown = offered.find(({ id }) => id === wanted) ?? offered[0];
  const [{ round }, setAddress] = useAddress();
  const [layouts, setLayouts] = useLocalStorage<Record<string, Layout>>({
    key: `agon.print.${sport.id}`,
    defaultValue: {},
    getInitialValueInEffect: false,
  });
  const [together, setTogether] = useState<string[]>([]);
  const [busy, setBusy] = useState(false);
  const [remarks, setRemarks] = useState<readonly Remark[]>([]);
  const frame = useRef<HTMLIFrameElement>(null);
  const { ref: panel, width, height } = useElementSize();
  const choiceFor = (id: string): object => ({
    stageId: stage.id,
    round: round === undefined ? undefined : Number(round),
    ...layouts[id],
  });
  const { data: preview, error } = useApi<Preview>(
    `${path}/documents/${shown.id}`,
    { ...choiceFor(shown.id), format: 'preview' },
    true,
  );
  const remember = (): void => {
    if (preview?.covers.length) void fire('slot.printed', { unitIds: preview.covers });
  };

  const save = (format: string): Promise<void> =>
    download(withQuery(`${path}/documents/${shown.id}`, { ...choiceFor(shown.id), format }));
  const savePdf = async (): Promise<void> => {
    setBusy(true);
    setRemarks([]);
    const documents = offered
      .filter(({ id }) => together.includes(id))
      .map(({ id }) => ({ document: id, ...choiceFor(id) }));
    await (
      documents.length > 0 ? download(`${path}/print`, { documents }) : save('pdf').then(remember)
    ).catch((thrown) => setRemarks(remarksOf(thrown, t)));
    setBusy(false);
  };
  const isBundle = (preview?.parts ?? 1) > 1;
  const print = (): void => {
    if (isBundle) return void savePdf();
    frame.current?.contentWindow?.print();
    remember();
  };
  useKeys({ 'Ctrl+P': print });
  const paperMm = preview?.widthMm ?? 0;
  const scale = Math.min(1, width / (paperMm * PIXELS_PER_MM + 48)) || 1;
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('step.print')}</h1>
        <span className="dim spacer">{t(`document.${shown.id}.help`)}</span>
        <Exports save={save} tabular={shown.tabular} />
        <Button
          variant="default"
          leftSection={<IconFileTypePdf size={17} />}
          loading={busy}
          onClick={() => void savePdf()}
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
        <nav className="aside" style={{ width: 190, gap: 2 }} aria-label={t('step.print')}>
          {offered.map(({ id }) => (
            <div
              key={id}
              className={id === shown.id ? 'choice-row active strong' : 'choice-row'}
              style={{ paddingBlock: 0 }}
            >
              <Checkbox
                size="xs"
                aria-label={`${t('print.tick')}: ${t(`document.${id}.title`)}`}
                checked={together.includes(id)}
                onChange={({ target }) =>
                  setTogether(
                    target.checked ? [...together, id] : together.filter((other) => other !== id),
                  )
                }
              />
              <Link
                className="plain spacer"
                style={{ paddingBlock: 7 }}
                to={link(withQuery(`print/${id}`, { round }))}
              >
                {t(`document.${id}.title`)}
              </Link>
            </div>
          ))}
          <div className="dim small" style={{ padding: 10 }}>
            {t('print.tickHelp')}
          </div>
        </nav>
        <div
          ref={panel}
          className="panel"
          style={{ flex: 1, overflow: 'hidden', position: 'relative' }}
        >
          {preview && !error ? (
            <iframe
              ref={frame}
              title={t(`document.${shown.id}.title`)}
              sandbox="allow-same-origin allow-modals"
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
        <PrintOptions
          document={shown}
          round={round}
          onRound={(next) => setAddress({ round: next })}
          preview={preview}
          layout={layouts[shown.id] ?? {}}
          onLayout={(layout) => setLayouts({ ...layouts, [shown.id]: layout })}
        />
      </div>
    </div>
  );
}
