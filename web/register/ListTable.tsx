// One list of the register: search it, fill it from a file, and edit, merge or erase its rows.

import { Button, Checkbox, Menu } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconFileImport, IconListSearch } from '@tabler/icons-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { labelOf } from '../../src/kernel/fields/field';
import type { Traces } from '../../src/server/register/erasure';
import type { ListView } from '../../src/server/register/lists.controller';
import type { ListRow } from '../../src/server/register/register';
import type { RegisterList } from '../../src/server/storage/schema';
import { holdsPeople } from '../../src/toolkit/register/fields';
import { useIs } from '../access/session';
import { api, download, withQuery } from '../api/client';
import { refetch, useApi } from '../api/queries';
import { ImportWizard } from '../files/ImportWizard';
import { ButtonMenu, FormatItems, pickFile, RowMenu, SearchBox } from '../kit/controls';
import { confirmDanger, useAsk } from '../kit/dialogs';
import { complain, Empty, Pending } from '../kit/feedback';
import { showValue } from '../kit/field-text';
import { askForm, asPatch } from '../kit/FormDialog';
import { useWords } from '../kit/words';
import { listAge } from './lists';

const nameOf = ({ values }: ListRow): string =>
  [values.name, values.firstName].filter(Boolean).join(' ');

export function ListTable({ list }: { list: RegisterList }): ReactNode {
  const speech = useWords();
  const { t } = speech;
  const ask = useAsk();
  const path = `/register/${list.id}`;
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed, 80);
  const [chosen, setChosen] = useState<ListRow[]>([]);
  const { data, error } = useApi<ListView>(path, { search }, true);
  const [directs, administers, runsServer] = [
    useIs('director'),
    useIs('administrator'),
    useIs('server'),
  ];
  const fields = data?.fields.filter(({ hidden }) => !hidden) ?? [];

  const write = async (method: string, route: string, body?: object): Promise<void> => {
    await api(method, path + route, body);
    setChosen([]);
    await refetch('/register');
  };
  const edit = (row?: ListRow): void =>
    void askForm(ask, {
      title: row ? nameOf(row) : t('action.add'),
      action: t('action.apply'),
      fields,
      initial: row?.values,
      submit: (values) => write('POST', '/rows', { id: row?.id, values: asPatch(fields, values) }),
    });
  const rename = (): void =>
    void askForm(ask, {
      title: t('action.edit'),
      action: t('action.apply'),
      fields: [
        { name: 'name', key: 'listName', type: 'text' },
        { name: 'asOf', type: 'date' },
        ...(runsServer
          ? [
              {
                name: 'address',
                key: 'listAddress',
                type: 'text',
                default: '',
                maxLength: 1000,
              } as const,
            ]
          : []),
      ],
      initial: list,
      submit: (values) => write('PATCH', '', values),
    });
  const merge = async ([keep, drop]: ListRow[]): Promise<void> => {
    const text = t('register.mergeHelp', { keep: nameOf(keep), drop: nameOf(drop) });
    if (await confirmDanger(ask, t('register.merge'), text, t('register.merge')))
      await write('POST', '/merge', { keep: keep.id, drop: drop.id });
  };
  const erase = async (row: ListRow): Promise<void> => {
    const { lists, events } = await api<Traces>('POST', `${path}/rows/${row.id}/erase`, {
      dryRun: true,
    });
    const text = t('register.eraseHelp', { name: nameOf(row), places: [...lists, ...events] });
    if (await confirmDanger(ask, t('register.erase'), text, t('action.delete')))
      await write('POST', `/rows/${row.id}/erase`, {});
  };
  const remove = async (): Promise<void> => {
    if (
      await confirmDanger(
        ask,
        t('register.remove'),
        t('register.removeHelp', { name: list.name }),
        t('action.delete'),
      )
    )
      await write('DELETE', '');
  };
  const [updating, setUpdating] = useState(false);
  const update = async (): Promise<void> => {
    setUpdating(true);
    await write('POST', '/update').catch(complain);
    setUpdating(false);
  };
  const importFile = (file?: File): void => {
    const target = { path: `${path}/imports`, sport: list.sport };
    if (file)
      void ask((close) => (
        <ImportWizard file={file} target={target} mayReplace={list.size > 0} close={close} />
      ));
  };

  return (
    <>
      <div className="toolbar">
        <h1>{list.name}</h1>
        <SearchBox value={typed} onChange={setTyped} autoFocus />
        <span className="dim">
          {t('register.facts', { count: list.size, age: listAge(list.asOf, speech) })}
        </span>
        <span className="spacer" />
        {directs && (
          <>
            {chosen.length > 0 && (
              <Button
                variant="default"
                disabled={chosen.length !== 2}
                onClick={() => void merge(chosen).catch(complain)}
              >
                {t('register.merge')}
              </Button>
            )}
            {list.address && (
              <Button variant="default" loading={updating} onClick={() => void update()}>
                {t('register.update')}
              </Button>
            )}
            <Button variant="default" onClick={() => edit()}>
              {t('action.add')}
            </Button>
            <Button
              leftSection={<IconFileImport size={16} />}
              onClick={() => void pickFile().then(importFile)}
            >
              {t('action.import')}
            </Button>
            <ButtonMenu label={t('action.more')}>
              <Menu.Item onClick={rename}>{t('action.edit')}</Menu.Item>
              <FormatItems save={(format) => download(withQuery(`${path}/export`, { format }))} />
              <Menu.Divider />
              <Menu.Item onClick={() => void remove().catch(complain)}>
                {t('register.remove')}
              </Menu.Item>
            </ButtonMenu>
          </>
        )}
      </div>
      <div className="panel fills">
        {!data && <Pending error={error} />}
        {data?.rows.length === 0 && (
          <Empty
            icon={IconListSearch}
            title={t(search ? 'entries.noneFound' : 'register.noRows')}
            text={search ? '' : t('register.noRowsHelp')}
          />
        )}
        {data && data.rows.length > 0 && (
          <table className="table" style={{ whiteSpace: 'nowrap' }}>
            <thead>
              <tr>
                <td />
                {fields.map((field) => (
                  <th key={field.name}>{t(labelOf(field))}</th>
                ))}
                <td />
              </tr>
            </thead>
            <tbody>
              {data.rows.map((row) => (
                <tr key={row.id}>
                  <td className="tight">
                    {directs && (
                      <Checkbox
                        size="xs"
                        aria-label={nameOf(row)}
                        checked={chosen.some(({ id }) => id === row.id)}
                        onChange={({ target }) =>
                          setChosen(
                            target.checked
                              ? [...chosen, row]
                              : chosen.filter(({ id }) => id !== row.id),
                          )
                        }
                      />
                    )}
                  </td>
                  {fields.map((field) => (
                    <td key={field.name}>{showValue(field, row.values[field.name], speech)}</td>
                  ))}
                  <td className="right">
                    {directs && (
                      <RowMenu>
                        <Menu.Item onClick={() => edit(row)}>{t('action.edit')}</Menu.Item>
                        <Menu.Item
                          onClick={() => void write('DELETE', `/rows/${row.id}`).catch(complain)}
                        >
                          {t('register.removeRow')}
                        </Menu.Item>
                        {administers && holdsPeople(list.kind) && (
                          <Menu.Item onClick={() => void erase(row).catch(complain)}>
                            {t('register.erase')}
                          </Menu.Item>
                        )}
                      </RowMenu>
                    )}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </div>
      {data && !search && data.rows.length < list.size && (
        <div className="dim small">{t('register.firstRows', { count: data.rows.length })}</div>
      )}
    </>
  );
}
