// The organisation's own pictures, and any template or style sheet in its own version.

import { Badge, Button, Select, Textarea } from '@mantine/core';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { TemplatesView } from '../../src/server/printing/templates.controller';
import { api, saveFile } from '../api/client';
import { refetch, useApi } from '../api/queries';
import { useAddress } from '../kit/address';
import { pickFile } from '../kit/controls';
import { confirmDanger, useAsk } from '../kit/dialogs';
import { complain, Pending, Problems, remarksOf } from '../kit/feedback';
import type { Remark } from '../kit/feedback';
import { PictureRows } from '../kit/pictures';
import { optionalText, useWords } from '../kit/words';

const write = (method: string, route: string, body?: object): Promise<void> =>
  api(method, route, body).then(() => refetch('/templates'));

function Editor({ name, source, replaced }: TemplatesView['templates'][number]): ReactNode {
  const { t } = useWords();
  const ask = useAsk();
  const [draft, setDraft] = useState<string | null>(null);
  const [remarks, setRemarks] = useState<readonly Remark[]>([]);
  const route = `/templates/${name}`;
  const store = async (text: string | null | undefined): Promise<void> => {
    if (typeof text !== 'string') return;
    setDraft(text);
    try {
      if (text !== source) await write('PUT', route, { source: text });
      setDraft((now) => (now === text ? null : now));
      setRemarks([]);
    } catch (thrown) {
      setRemarks(remarksOf(thrown, t));
    }
  };
  const reset = async (): Promise<void> => {
    if (
      !(await confirmDanger(
        ask,
        t('template.reset'),
        t('template.resetHelp', { name }),
        t('template.reset'),
      ))
    )
      return;
    await write('DELETE', route);
    setDraft(null);
    setRemarks([]);
  };
  return (
    <>
      <div className="toolbar">
        <span className="dim small spacer">{t('template.help')}</span>
        {replaced && <Badge variant="light">{t('template.replaced')}</Badge>}
        <Button variant="default" onClick={() => saveFile(name, new Blob([source]))}>
          {t('action.export')}
        </Button>
        <Button
          variant="default"
          onClick={() =>
            void pickFile('.hbs,.css')
              .then((file) => file?.text())
              .then(store)
          }
        >
          {t('action.import')}
        </Button>
        <Button
          variant="default"
          disabled={!replaced && draft === null}
          onClick={() => void reset().catch(complain)}
        >
          {t('template.reset')}
        </Button>
      </div>
      <Problems problems={remarks} />
      <Textarea
        aria-label={name}
        rows={16}
        spellCheck={false}
        data-any-text
        styles={{ input: { fontFamily: 'monospace', fontSize: 12 } }}
        value={draft ?? source}
        onChange={({ target }) => setDraft(target.value)}
        onBlur={() => void store(draft)}
      />
    </>
  );
}

export default function TemplatesScreen(): ReactNode {
  const { t, of } = useWords();
  const { data, error } = useApi<TemplatesView>('/templates');
  const [{ file = 'own-print.css' }, setAddress] = useAddress();
  if (!data) return <Pending error={error} />;
  const shown = data.templates.find(({ name }) => name === file) ?? data.templates[0];
  const labelOf = ({ name, replaced }: typeof shown): string => {
    const [sport, ...rest] = name.split('.');
    const purpose =
      rest.length > 1 ? of(sport)('sport.name') : optionalText(t, `template.file.${name}`);
    return `${purpose} · ${name}${replaced ? ` (${t('template.replaced')})` : ''}`;
  };
  return (
    <div className="page narrow scrolls">
      <div className="toolbar">
        <h1>{t('place.templates')}</h1>
        <span className="dim">{t('template.picturesHelp')}</span>
      </div>
      <section className="panel padded" style={{ paddingBlock: 6 }}>
        <PictureRows
          addressOf={(name) =>
            data.pictures[name] && `/api/v1/pictures/${name}?${data.pictures[name]}`
          }
          store={(name, base64) =>
            base64
              ? write('POST', '/pictures', { name, base64 })
              : write('DELETE', `/pictures/${name}`)
          }
        />
      </section>
      <section className="panel padded" style={{ display: 'grid', gap: 8 }}>
        <Select
          searchable
          label={t('template.which')}
          value={shown.name}
          data={data.templates.map((template) => ({
            value: template.name,
            label: labelOf(template),
          }))}
          onChange={(name) => setAddress({ file: name })}
        />
        <Editor key={shown.name} {...shown} />
      </section>
    </div>
  );
}
