// The mark matrix. Each box is stored by itself, so a sheet can be keyed in as it comes.

import { matchesSearch } from 'agon/sdk/basics';
import { askForm, Button, ButtonMenu, Empty, IconPencil, InventResults, Link } from 'agon/sdk/ui';
import { Menu, Problems, SearchBox, SegmentedControl } from 'agon/sdk/ui';
import { useAddress, useAsk, useEvent, useRoundNumber, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useEffect, useRef, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import type { MarkRow, MarksView } from '../views/marks';
import { Closing } from './parts/Closing';
import { useClassCommands } from './parts/commands';
import { FromRing } from './parts/FromRing';
import { TeamMarks } from './parts/TeamMarks';
import { inputAt, isEmpty, spotAfter, spotBeside, spotsIn } from './parts/walk';
import type { Spot } from './parts/walk';
import './dogsport.css';

/** Figures are a start number or, if nobody has it, a licence. */
function find(rows: readonly MarkRow[], search: string): readonly MarkRow[] {
  if (!/^\d+$/.test(search.trim()))
    return rows.filter(({ handler, dog }) => matchesSearch(`${handler} ${dog}`, search));
  const numbered = rows.filter(({ number }) => number === Number(search));
  return numbered.length > 0
    ? numbered
    : rows.filter(({ licence }) => licence && Number(licence) === Number(search));
}

function More({ view }: ScreenProps<MarksView>): ReactNode {
  const { t } = useWords();
  const { link } = useEvent();
  const { run, fire } = useClassCommands();
  const ask = useAsk();
  const orderExercises = (): void =>
    void askForm(ask, {
      title: t('command.exercises.label'),
      help: view.columns.map(({ title }, at) => `${at + 1} ${title}`).join(' · '),
      action: t('action.apply'),
      fields: [{ name: 'order', key: 'exerciseOrder', type: 'text' }],
      initial: { order: view.columns.map((_, at) => at + 1).join(' ') },
      submit: (values) => run('exercises', values),
    });
  return (
    <ButtonMenu label={t('action.more')}>
      {view.discipline === 'obedience' && (
        <Menu.Item onClick={orderExercises}>{t('command.exercises.label')}</Menu.Item>
      )}
      <Menu.Item component={Link} to={link('print/printed')}>
        {t('printed.title')}
      </Menu.Item>
      <Menu.Item disabled={!view.closed} onClick={() => void fire('reopen')}>
        {t('command.reopen.label')}
      </Menu.Item>
    </ButtonMenu>
  );
}

function Head({ view }: ScreenProps<MarksView>): ReactNode {
  const { t } = useWords();
  return (
    <thead>
      <tr>
        <th className="right">{t('head.number')}</th>
        <th colSpan={view.rows[0].lines.length > 1 ? 2 : 1}>{t('side.0')}</th>
        {view.columns.map(({ label, title, note }, at) => (
          <th key={at} className="centre dog-mark" title={title}>
            <div>{label}</div>
            <small>{note}</small>
          </th>
        ))}
        <th className="right">{t(view.discipline === 'hoopers' ? 'head.faults' : 'head.total')}</th>
        <th className="centre">{t('head.grade')}</th>
        <th className="right">{t('head.place')}</th>
        <th />
      </tr>
    </thead>
  );
}

export default function Marks({ view }: ScreenProps<MarksView>): ReactNode {
  const { t } = useWords();
  const { link, stage } = useEvent();
  const round = useRoundNumber();
  const isHoopers = view.discipline === 'hoopers';
  const [{ way = isHoopers ? 'down' : 'across' }, setAddress] = useAddress();
  const [search, setSearch] = useState('');
  const searchBox = useRef<HTMLInputElement>(null);
  useEffect(() => searchBox.current?.focus(), [stage.id]);
  if (view.rows.length === 0) {
    return (
      <Empty icon={IconPencil} title={t('marks.drawFirst')}>
        <Button component={Link} to={link('draw')}>
          {t('step.draw')}
        </Button>
      </Empty>
    );
  }
  const found = find(view.rows, search);

  const enterFound = (): void => {
    const spots = spotsIn(found);
    const ofRun = spots.filter(({ column }) => !isHoopers || column === round - 1);
    inputAt(ofRun.find(isEmpty) ?? spots.find(isEmpty) ?? ofRun[0])?.focus();
  };
  /** A team that was looked up hands back to the search; otherwise the next open one follows. */
  const onKey = (spot: Spot, event: KeyboardEvent<HTMLInputElement>): void => {
    const { key, currentTarget: input } = event;
    const isSideways = key === 'ArrowLeft' || key === 'ArrowRight';
    if (key === 'Enter') {
      const next = spotAfter(found, spot, way === 'down', /^\p{L}/u.test(input.value));
      if (!next) setSearch('');
      (inputAt(next) ?? searchBox.current)?.focus();
    } else if (
      key.startsWith('Arrow') &&
      !event.altKey &&
      (!isSideways || input.dataset.untouched === 'true')
    )
      inputAt(spotBeside(found, spot, key))?.focus();
    else return;
    event.preventDefault();
  };

  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('step.results')}</h1>
        <SearchBox
          ref={searchBox}
          w={235}
          value={search}
          placeholder={t('marks.find')}
          onChange={setSearch}
          onKeyDown={({ key }) => (key === 'Enter' || key === 'ArrowDown') && enterFound()}
        />
        {view.discipline !== 'rally' && (
          <SegmentedControl
            size="xs"
            value={way}
            onChange={(chosen) => setAddress({ way: chosen })}
            data={[
              { value: 'across', label: t('marks.byTeam') },
              { value: 'down', label: t(isHoopers ? 'marks.byRun' : 'marks.byExercise') },
            ]}
          />
        )}
        <span className="spacer" />
        <InventResults />
        <More view={view} />
        <Closing closed={view.closed} />
      </div>
      {view.runOffs.length > 0 && stage.complete && (
        <Problems
          problems={[
            { severity: 'warning', text: t('marks.runOff', { places: view.runOffs.join(', ') }) },
          ]}
        />
      )}
      <FromRing sheets={view.fromRing} />
      <div className="panel fills">
        {found.length === 0 && <Empty icon={IconPencil} title={t('marks.notFound', { search })} />}
        <table className={`table dog-matrix ${view.discipline}`} hidden={found.length === 0}>
          <Head view={view} />
          {view.rows.map((row) => (
            <TeamMarks
              key={row.id}
              view={view}
              row={row}
              hidden={!found.includes(row)}
              onKey={onKey}
            />
          ))}
        </table>
      </div>
      <div className="dim small">{t(`marks.help.${view.discipline}`)}</div>
    </div>
  );
}
