// What the arena's scoreboards show, and their layouts with a preview.

import { Button, Group, Link, Problems, remarksOf, Select } from 'agon/sdk/ui';
import { askForm, useAddress, useAsk, useEvent, useWords } from 'agon/sdk/ui';
import type { Remark, ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { BOARD_FIELDS, boardLines, BUILT_IN } from '../boards/layout';
import type { Layout, Scene } from '../boards/layout';
import { sampleScene } from '../boards/sample';
import { showingAt } from '../boards/showing';
import type { TimingView } from '../views/desk';
import { useJumping } from './parts/commands';
import { useLog } from './parts/log';
import { SetupFile, SetupRows } from './parts/Setup';
import './jumping.css';

const PARTS = ['ready', 'running', 'finished', 'list'] as const;

/** A board's own commands, such as `^cs 2^` for a colour, take no room on it. */
function Preview({
  layout,
  scene,
  brightness,
}: {
  layout: Layout;
  scene: Scene;
  brightness: number;
}): ReactNode {
  const lines = boardLines(layout, scene).map((line) => line.replace(/\^[^^]*\^/g, '') || ' ');
  return (
    <pre className="jump-led" style={{ color: `rgb(255 190 60 / ${55 + 15 * brightness}%)` }}>
      {lines.join('\n')}
    </pre>
  );
}

function Editor({ layout, view }: { layout: Layout; view: TimingView }): ReactNode {
  const { t } = useWords();
  const { run } = useJumping();
  const [edits, setEdits] = useState<Partial<Layout>>({});
  const [remarks, setRemarks] = useState<readonly Remark[]>([]);
  const draft = { ...layout, ...edits };
  const store = async (): Promise<void> => {
    if (PARTS.every((part) => draft[part] === layout[part])) return;
    try {
      await run('setUp', { layouts: [draft] });
      setEdits((latest) => (latest === edits ? {} : latest));
      setRemarks([]);
    } catch (thrown) {
      setRemarks(remarksOf(thrown, t));
    }
  };
  return (
    <>
      {PARTS.map((part) => (
        <div key={part} className="jump-part">
          <label>
            <span className="strong small">
              {t(`field.${part === 'list' ? 'listLine' : `${part}Lines`}.label`)}
            </span>
            <textarea
              name={part}
              className="jump-box"
              rows={part === 'list' || layout.board === 'digits' ? 2 : 3}
              spellCheck={false}
              value={draft[part]}
              onChange={({ target }) => setEdits({ ...edits, [part]: target.value })}
              onBlur={() => void store()}
            />
          </label>
          <Preview
            layout={draft}
            scene={sampleScene(view.sheet, part)}
            brightness={view.setup.brightness}
          />
        </div>
      ))}
      <Problems problems={remarks} />
      <div className="dim small">{t('board.help')}</div>
      <div className="jump-fields small">
        {BOARD_FIELDS.map((name) => (
          <div key={name}>
            <code>{`{${name}}`}</code> <span className="dim">{t(`board.field.${name}`)}</span>
          </div>
        ))}
      </div>
    </>
  );
}

function Now({ layout, view: { sheet, setup } }: { layout: Layout; view: TimingView }): ReactNode {
  const { signals, now } = useLog(setup.arena);
  const scene = { sheet, shows: setup.boardShows, showing: showingAt(sheet, signals, now), now };
  return <Preview layout={layout} scene={scene} brightness={setup.brightness} />;
}

export default function Boards({ view }: ScreenProps<TimingView>): ReactNode {
  const { t } = useWords();
  const { link } = useEvent();
  const ask = useAsk();
  const { run, fire } = useJumping();
  const [query, change] = useAddress();
  const layout =
    view.layouts.find(({ name }) => name === (query.layout ?? view.setup.textLayout)) ??
    view.layouts[0];
  const { name } = layout;
  const copy = (): void =>
    void askForm(ask, {
      title: t('board.copy'),
      action: t('action.create'),
      fields: [{ name: 'name', key: 'layoutName', type: 'text', maxLength: 40 }],
      async submit(values) {
        const wanted = String(values.name);
        if (view.layouts.some((other) => other.name === wanted))
          throw new Error(t('board.nameTaken', { name: wanted }));
        await run('setUp', { layouts: [{ ...layout, name: wanted }] });
        change({ layout: wanted });
      },
    });
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.boards')}</h1>
        <span className="dim spacer">{t('board.ofArena', { arena: view.setup.arena })}</span>
        <SetupFile view={view} />
        <Button component={Link} to={link('screens/scoreboard')} target="_blank">
          {t('screen.scoreboard')}
        </Button>
      </div>
      <div className="columns">
        <div className="panel fills padded jump-layout">
          <Group gap="xs">
            <Select
              aria-label={t('field.layoutName.label')}
              value={name}
              data={view.layouts.map((one) => ({
                value: one.name,
                label: `${one.name} · ${t(`field.boardKind.options.${one.board}`)}`,
              }))}
              onChange={(chosen) => change({ layout: chosen })}
            />
            <Button variant="default" onClick={copy}>
              {t('board.copy')}
            </Button>
            {view.ownLayouts.includes(name) && (
              <Button variant="default" onClick={() => void fire('dropLayout', { name })}>
                {t(BUILT_IN.some((one) => one.name === name) ? 'board.reset' : 'action.delete')}
              </Button>
            )}
          </Group>
          <Editor key={name} layout={layout} view={view} />
        </div>
        <aside className="aside jump-narrow">
          <section className="panel padded">
            <h2>{t('board.shows')}</h2>
            <Now layout={layout} view={view} />
            <SetupRows view={view} part="boards" />
          </section>
        </aside>
      </div>
    </div>
  );
}
