// The draw of a stage of pools or of a bracket, and changes to it by hand.

import { Button, CloseButton, Menu } from '@mantine/core';
import type { ReactNode } from 'react';
import type { GroupsView } from '../../src/kernel/views/groups';
import { useApi } from '../api/queries';
import { DrawProgress, useDrawing } from '../draw/drawing';
import { NotDrawn } from '../draw/NotDrawn';
import { SeatList } from '../draw/Panels';
import { useSelection } from '../draw/selection';
import type { Selection } from '../draw/selection';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { PrintLink } from '../event/shortcuts';
import { SportCommands } from '../event/SportCommands';
import { ButtonMenu } from '../kit/controls';
import { Pending, Problems } from '../kit/feedback';
import { useWords } from '../kit/words';
import { Allocation } from './Allocation';
import { Bracket, useBracketPart } from './Bracket';
import { useSheet } from './group';
import { Moves } from './Moves';

interface DrawProps {
  readonly view: GroupsView;
  readonly selection: Selection;
}

function SelectionActions({ view, selection }: DrawProps): ReactNode {
  const { t } = useWords();
  const { id: stageId, draws } = useEvent().stage;
  const { fire } = useCommands();
  const { ids: entryIds } = selection;
  const act = (type: string, input: object) => (): void =>
    void fire(type, { stageId, ...input }).then((done) => done && selection.set([]));
  return (
    <>
      <span className="strong">{t('selection.count', { count: entryIds.length })}</span>
      {entryIds.length === 2 && (
        <Button variant="light" onClick={act('group.swap', { entryIds })}>
          {t('draw.swap')}
        </Button>
      )}
      {entryIds.length === 1 && draws === 'pools' && (
        <ButtonMenu label={t('pool.moveTo')}>
          {view.groups.map(({ id, label, members }) => (
            <Menu.Item
              key={id}
              rightSection={<span className="dim">{members.length}</span>}
              onClick={act('group.move', { entryId: entryIds[0], groupId: id })}
            >
              {label}
            </Menu.Item>
          ))}
          <Menu.Item onClick={act('group.move', { entryId: entryIds[0] })}>
            {t('pool.outside')}
          </Menu.Item>
        </ButtonMenu>
      )}
      <ButtonMenu label={t('action.more')}>
        <SportCommands on="entries" target={{ stageId, entryIds }} />
        <Menu.Item
          onClick={() => void fire('entry.update', { entryIds, values: { status: 'withdrawn' } })}
        >
          {t('entries.withdraw')}
        </Menu.Item>
      </ButtonMenu>
      <CloseButton aria-label={t('selection.clear')} onClick={() => selection.set([])} />
    </>
  );
}

function Head({ view, selection, children }: DrawProps & { children?: ReactNode }): ReactNode {
  const { t } = useWords();
  const { stage } = useEvent();
  const { fire } = useCommands();
  const drawing = useDrawing();
  const sheet = useSheet();
  return (
    <>
      <div className="toolbar">
        <h1>{t('step.draw')}</h1>
        {children}
        <span className="spacer" />
        {drawing.running ? (
          <DrawProgress id={drawing.running} />
        ) : selection.ids.length > 0 ? (
          <SelectionActions view={view} selection={selection} />
        ) : (
          <>
            <PrintLink document={sheet} />
            <ButtonMenu label={t('action.more')}>
              <Menu.Item onClick={() => void drawing.start({ rounds: [1], replace: true })}>
                {t('stage.drawAgain')}
              </Menu.Item>
              <SportCommands on="stage" target={{ stageId: stage.id }} />
              <SportCommands on="round" target={{ stageId: stage.id, round: 1 }} />
              <Menu.Item onClick={() => void fire('stage.clear', { stageId: stage.id })}>
                {t('stage.clear')}
              </Menu.Item>
            </ButtonMenu>
          </>
        )}
      </div>
      <Moves />
      <Problems problems={stage.problems} />
    </>
  );
}

function BracketDraw({ view, selection }: DrawProps): ReactNode {
  const { t } = useWords();
  const part = useBracketPart(view);
  return (
    <>
      <Head view={view} selection={selection}>
        {part.controls}
      </Head>
      <div className="columns">
        <Bracket
          part={part}
          field={view.drawOrder}
          selection={selection}
          beside={({ resultText }) => (
            <span className="dim" style={{ paddingInline: 8 }}>
              {resultText}
            </span>
          )}
        />
        {view.outside.length > 0 && (
          <aside className="aside" style={{ width: 200 }}>
            <SeatList
              folded
              title={t('bracket.outside')}
              seats={view.outside}
              selection={selection}
            />
          </aside>
        )}
      </div>
      <div className="dim small">{t('bracket.hint')}</div>
    </>
  );
}

export default function StageDrawScreen(): ReactNode {
  const { t } = useWords();
  const { stage, stagePath } = useEvent();
  const { data: view, error } = useApi<GroupsView>(`${stagePath}/groups`);
  const selection = useSelection();
  const drawing = useDrawing();
  if (!view) return <Pending error={error} />;
  return (
    <div className="page">
      {view.groups.length === 0 ? (
        <>
          <div className="toolbar">
            <h1>{t('step.draw')}</h1>
          </div>
          <div className="panel fills">
            <NotDrawn round={1} drawing={drawing} />
          </div>
        </>
      ) : stage.draws === 'bracket' ? (
        <BracketDraw view={view} selection={selection} />
      ) : (
        <>
          <Head view={view} selection={selection} />
          <Allocation view={view} selection={selection} />
        </>
      )}
    </div>
  );
}
