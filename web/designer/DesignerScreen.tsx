import './designer.css';
import { Button, Menu, Select } from '@mantine/core';
import { IconArrowBackUp, IconPlus, IconPrinter } from '@tabler/icons-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Link, Navigate, useNavigate, useParams } from 'react-router';
import { checkedDesign, DesignItem, ITEM_KINDS } from '../../src/kernel/designs/design';
import type { DesignView, MergeView } from '../../src/server/printing/designs.controller';
import { api, saveFile } from '../api/client';
import { refetch, useApi } from '../api/queries';
import { useEvent } from '../event/context';
import { ButtonMenu, pickFile } from '../kit/controls';
import { confirmDanger, useAsk } from '../kit/dialogs';
import { complain, Pending, Problems, remarksOf } from '../kit/feedback';
import { useWords } from '../kit/words';
import { useDesigns } from '../print/documents';
import { Canvas } from './Canvas';
import { useDraft } from './draft';
import { ItemProperties, PaperProperties } from './Properties';

function Designer({ id, design: initial, origin }: DesignView): ReactNode {
  const { t } = useWords();
  const { sport, stage, path, link } = useEvent();
  const [ask, navigate] = [useAsk(), useNavigate()];
  const { typed, design, remarks, change, undo } = useDraft(id, initial);
  const [selected, select] = useState<number | null>(null);
  const [sample, setSample] = useState(0);
  const { fields = [], samples = [] } =
    useApi<MergeView>(
      `${path}/merge-fields`,
      { stageId: stage.id, perPerson: design.perPerson },
      true,
    ).data ?? {};
  const values =
    samples[sample] ?? Object.fromEntries(fields.map((field) => [field.id, field.label]));
  const { items, stock } = typed;
  const item = selected === null ? undefined : items[selected];

  const changeItem = (at: number, patch: Partial<DesignItem> | null): void => {
    change({ items: patch ? items.with(at, { ...items[at], ...patch }) : items.toSpliced(at, 1) });
    if (!patch) select(null);
  };
  const add = (fresh: Partial<DesignItem>): void => {
    const [width, height] = [
      Math.round(stock.width / 2),
      Math.min(fresh.kind ? 20 : 10, Math.round(stock.height / 2)),
    ];
    change({
      items: [
        ...items,
        {
          ...new DesignItem(),
          x: width / 2,
          y: Math.round((stock.height - height) / 2),
          width,
          height,
          ...fresh,
        },
      ],
    });
    select(items.length);
  };
  const remove = async (): Promise<void> => {
    const action = t(origin === 'own' ? 'action.delete' : 'design.reset');
    if (!(await confirmDanger(ask, action, t('design.removeHelp', { name: design.name }), action)))
      return;
    await api('DELETE', `/sports/${sport.id}/designs/${id}`);
    await navigate(link(`print/${id}`));
    await refetch(path);
  };
  const load = async (): Promise<void> => {
    const text = await (await pickFile('.json'))?.text();
    try {
      if (text) change(checkedDesign(JSON.parse(text)));
    } catch (thrown) {
      complain(t('design.notADesign', { cause: remarksOf(thrown, t)[0].text }));
    }
  };
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{design.name}</h1>
        <ButtonMenu label={t('design.addField')} icon={<IconPlus size={16} />}>
          {fields.map((field) => (
            <Menu.Item key={field.id} onClick={() => add({ text: `{${field.id}}` })}>
              {field.label}
            </Menu.Item>
          ))}
        </ButtonMenu>
        <ButtonMenu label={t('action.add')}>
          {ITEM_KINDS.map((kind) => (
            <Menu.Item
              key={kind}
              onClick={() =>
                add({
                  kind,
                  text: { text: t('design.kind.text'), barcode: '{number}' }[kind as string] ?? '',
                })
              }
            >
              {t(`design.kind.${kind}`)}
            </Menu.Item>
          ))}
        </ButtonMenu>
        <Button
          variant="default"
          px="sm"
          disabled={!undo}
          onClick={undo}
          aria-label={t('history.undo')}
          title={t('history.undo')}
        >
          <IconArrowBackUp size={16} />
        </Button>
        <span className="spacer" />
        {samples.length > 0 && (
          <Select
            w={190}
            searchable
            aria-label={t('design.sample')}
            value={String(sample)}
            data={samples.map(({ listName }, at) => ({ value: String(at), label: listName }))}
            onChange={(at) => setSample(Number(at))}
          />
        )}
        <ButtonMenu label={t('action.more')}>
          <Menu.Item
            onClick={() =>
              saveFile(`${design.name}.json`, new Blob([JSON.stringify(design, null, 2)]))
            }
          >
            {t('action.export')}
          </Menu.Item>
          <Menu.Item onClick={() => void load()}>{t('action.import')}</Menu.Item>
          <Menu.Item disabled={origin === 'ready'} onClick={() => void remove().catch(complain)}>
            {t(origin === 'own' ? 'action.delete' : 'design.reset')}
          </Menu.Item>
        </ButtonMenu>
        <Button component={Link} to={link(`print/${id}`)} leftSection={<IconPrinter size={16} />}>
          {t('action.print')}
        </Button>
      </div>
      <div className="columns">
        <Canvas
          design={design}
          values={values}
          selected={selected}
          onSelect={select}
          onChange={changeItem}
        />
        <aside key={selected} className="panel padded aside" style={{ width: 300 }}>
          <Problems problems={remarks} />
          {item ? (
            <ItemProperties
              item={item}
              fields={fields}
              onChange={(patch) => changeItem(selected!, patch)}
              onCopy={() => add({ ...item, y: item.y + 3, x: item.x + 3 })}
            />
          ) : (
            <PaperProperties design={typed} onChange={change} />
          )}
        </aside>
      </div>
    </div>
  );
}

export default function DesignerScreen(): ReactNode {
  const { link } = useEvent();
  const { design: id } = useParams();
  const designs = useDesigns();
  const view = designs?.find((one) => one.id === id);
  if (!designs) return <Pending />;
  return view ? <Designer key={id} {...view} /> : <Navigate to={link('print')} replace />;
}
