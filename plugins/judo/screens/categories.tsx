// The category composer: every category side by side, with judoka dragged or moved between them.

import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { matchesSearch } from 'agon/sdk/basics';
import {
  askForm,
  Badge,
  Button,
  ButtonMenu,
  Dialog,
  DragArea,
  Draggable,
  DropZone,
} from 'agon/sdk/ui';
import { Empty, IconAlertTriangle, IconUsers, Link, Menu, Problems } from 'agon/sdk/ui';
import { RowMenu, SearchBox, useAsk, useCommands, useEvent, useWords } from 'agon/sdk/ui';
import { useNavigate } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { CategoriesView, Composed } from '../views/categories';
import { useCommandForm } from './parts/command-form';
import './parts/desk.css';

interface CardProps {
  readonly category: Composed;
  readonly chosen: readonly number[];
  readonly toggle: (ids: readonly number[]) => void;
  readonly moveHere: () => void;
  readonly setUp: () => void;
}

function CategoryCard({ category, chosen, toggle, moveHere, setUp }: CardProps): ReactNode {
  const { t, language } = useWords();
  const { link } = useEvent();
  const { name, present, isDrawn, spread, judoka } = category;
  return (
    <DropZone target={{ name }} className={name ? undefined : 'judo-unclassed'}>
      <section
        className="panel card judo-category"
        data-category={name}
        data-thin={!!name && present > 0 && present < 3}
      >
        <header>
          <span className="strong">{name || t('competition.unnamed')}</span>
          <Badge variant="light" color={name && present < 3 ? 'orange' : 'gray'}>
            {present}
          </Badge>
          <span className="spacer" />
          {chosen.length > 0 && (
            <Button size="compact-xs" variant="light" onClick={moveHere}>
              {t('categories.here')}
            </Button>
          )}
          <RowMenu>
            <Menu.Item onClick={setUp}>{t('command.setUp.label')}</Menu.Item>
            <Menu.Item onClick={() => toggle(judoka.map(({ id }) => id))}>
              {t('categories.chooseAll')}
            </Menu.Item>
            <Menu.Item component={Link} to={link('draw', category.stageId)}>
              {t('step.draw')}
            </Menu.Item>
          </RowMenu>
        </header>
        {name && present > 0 && (
          <div className="dim small">
            {category.system}
            {isDrawn && ` · ${t('state.drawn')}`}
            {spread && (
              <span style={{ color: 'var(--warn)' }}>
                {' '}
                · {t('categories.spread', { percent: spread })}
              </span>
            )}
          </div>
        )}
        {judoka.map(({ id, name: own, club, born, weight, isPresent, faults }) => (
          <Draggable key={id} id={id} label={own}>
            <button
              type="button"
              className={`plain seat judo-person${isPresent ? '' : ' gone'}`}
              aria-pressed={chosen.includes(id)}
              title={faults || club}
              onClick={() => toggle([id])}
            >
              {faults && <IconAlertTriangle size={13} color="var(--warn)" />}
              <span>{own}</span>
              <small className="club">{club}</small>
              <small className="figure">{born}</small>
              <span className="figure">
                {weight?.toLocaleString(language, { minimumFractionDigits: 1 }) ?? '–'}
              </span>
            </button>
          </Draggable>
        ))}
      </section>
    </DropZone>
  );
}

export default function CategoriesScreen({ view }: ScreenProps<CategoriesView>): ReactNode {
  const { t } = useWords();
  const { stage, link } = useEvent();
  const navigate = useNavigate();
  const { fire, run } = useCommands();
  const ask = useAsk();
  const form = useCommandForm({
    ageGroup: view.ageGroups.map((value) => ({ value, label: value })),
    ownTable: view.ownTables.map((value) => ({ value, label: value })),
  });
  const [search, setSearch] = useState('');
  const [chosen, setChosen] = useState<readonly number[]>([]);
  const stageId = stage.id;
  // Once its last judoka has moved, the left bar turns to the first category.
  const [hadEntries] = useState(stage.entries > 0);
  const first = view.categories.find(({ present }) => present > 0);
  useEffect(() => {
    if (hadEntries && stage.entries === 0 && first)
      void navigate(link('screens/categories', first.stageId), { replace: true });
  });
  const everybody = view.categories.flatMap(({ judoka }) => judoka);
  if (everybody.length === 0)
    return <Empty icon={IconUsers} title={t('day.addEntries')} text={t('categories.empty')} />;
  const toggle = (ids: readonly number[]): void =>
    setChosen(
      ids.every((id) => chosen.includes(id))
        ? chosen.filter((id) => !ids.includes(id))
        : [...new Set([...chosen, ...ids])],
    );
  const move = (entryIds: readonly number[], name: string): void =>
    void fire('judo.move', { stageId, entryIds, name }).then((done) => done && setChosen([]));
  const compose = (): unknown =>
    askForm(ask, {
      title: t('categories.compose', { count: chosen.length }),
      action: t('action.apply'),
      fields: [{ name: 'name', key: 'categoryName', type: 'text', maxLength: 60 }],
      submit: ({ name }) =>
        run('judo.move', { stageId, entryIds: chosen, name }).then(() => setChosen([])),
    });
  const showFindings = (): unknown =>
    ask((close) => (
      <Dialog
        title={t('categories.check', { count: view.findings.length })}
        close={close}
        size={720}
      >
        <Problems problems={view.findings.map((text) => ({ severity: 'warning', text }))} />
      </Dialog>
    ));
  const shown = view.categories.filter(
    ({ name, judoka }) =>
      (name || judoka.length > 0) &&
      (matchesSearch(name, search) ||
        judoka.some((each) => matchesSearch(`${each.name} ${each.club}`, search))),
  );
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.categories')}</h1>
        <SearchBox w={150} value={search} onChange={setSearch} />
        <span className="dim">
          {t('weighIn.count', {
            weighed: everybody.filter(({ weight }) => weight).length,
            entered: everybody.length,
          })}
        </span>
        <span className="spacer" />
        {view.findings.length > 0 && (
          <Button variant="light" color="orange.9" onClick={() => void showFindings()}>
            {t('categories.check', { count: view.findings.length })}
          </Button>
        )}
        <ButtonMenu label={t('action.more')}>
          {['poolChildren', 'dropUnweighed', 'restoreDropped'].map((id) => (
            <Menu.Item key={id} onClick={() => form(id, { stageId })}>
              {t(`command.${id}.label`)}
            </Menu.Item>
          ))}
          {['dropEmpty', 'renewClasses', 'resetAgeGroups'].map((id) => (
            <Menu.Item key={id} onClick={() => void fire(`judo.${id}`, { stageId })}>
              {t(`command.${id}.label`)}
            </Menu.Item>
          ))}
        </ButtonMenu>
        {chosen.length > 0 ? (
          <Button onClick={() => void compose()}>
            {t('categories.compose', { count: chosen.length })}
          </Button>
        ) : (
          <Button onClick={() => void fire('judo.classify', { stageId })}>
            {t('command.classify.label')}
          </Button>
        )}
      </div>
      <DragArea<{ name: string }>
        onDrop={(id, { name }) => move(chosen.includes(id) ? chosen : [id], name)}
      >
        <div
          className="cards"
          style={{ gridTemplateColumns: 'repeat(auto-fill, minmax(330px, 1fr))' }}
        >
          {shown.map((category) => (
            <CategoryCard
              key={category.stageId}
              category={category}
              chosen={chosen}
              toggle={toggle}
              moveHere={() => move(chosen, category.name)}
              setUp={() => form('setUp', { stageId: category.stageId }, category.setUp)}
            />
          ))}
        </div>
      </DragArea>
      <div className="dim small">{t('categories.help')}</div>
    </div>
  );
}
