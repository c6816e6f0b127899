// The draw of a category: all at once, one by one, or by hand.

import { useState } from 'react';
import type { ReactNode } from 'react';
import {
  Badge,
  Button,
  DragArea,
  Draggable,
  DropZone,
  Empty,
  IconUsers,
  Link,
  PrintLink,
} from 'agon/sdk/ui';
import { Problems, useCommands, useEvent, useNavigate, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { Drawn, DrawView } from '../views/draw';
import { Sheet } from './parts/Sheet';
import './parts/desk.css';

export default function DrawScreen({ view }: ScreenProps<DrawView>): ReactNode {
  const { t } = useWords();
  const { stage, link } = useEvent();
  const { fire } = useCommands();
  const navigate = useNavigate();
  const [chosen, choose] = useState<number | null>(null);
  const { sheet, parts, outside } = view;
  const stageId = stage.id;
  const seat = (id: number, drawNumber?: number): void => {
    choose(null);
    void fire('judo.seat', { stageId, entryIds: [id], drawNumber });
  };
  const person = (judoka: Drawn, number?: number): ReactNode => (
    <Draggable id={judoka.id} label={judoka.name} className="spacer judo-fits">
      <button
        type="button"
        className="plain seat"
        aria-pressed={chosen === judoka.id}
        onClick={() =>
          chosen && chosen !== judoka.id && number
            ? seat(chosen, number)
            : choose(chosen === judoka.id ? null : judoka.id)
        }
      >
        {judoka.seed && (
          <Badge size="xs" mr={5}>
            {judoka.seed}
          </Badge>
        )}
        {judoka.name}
        <small>{judoka.origin}</small>
      </button>
    </Draggable>
  );
  const isEmpty = parts.length + outside.length === 0;
  const showFirst = (): unknown => isEmpty && view.first && navigate(link('draw', view.first));
  const drawAll = view.waiting > 0 && (
    <Button
      variant={parts.length > 0 && !sheet ? 'default' : 'filled'}
      onClick={() => void fire('judo.drawAll', { stageId }).then((done) => done && showFirst())}
    >
      {t('command.drawAll.label')}
    </Button>
  );
  if (isEmpty) {
    return (
      <Empty
        icon={IconUsers}
        title={t(view.waiting > 0 ? 'draw.waiting' : 'draw.nobodyHere', { count: view.waiting })}
        text={t('draw.chooseCategory')}
      >
        {drawAll}
      </Empty>
    );
  }
  const isBegun = parts.some(({ lines }) => lines.some(({ judoka }) => judoka));
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{stage.competition || t('step.draw')}</h1>
        <span className="dim">{sheet?.caption}</span>
        <span className="spacer" />
        {sheet && (
          <Button variant="default" onClick={() => void fire('stage.clear', { stageId })}>
            {t('draw.remove')}
          </Button>
        )}
        {sheet && <PrintLink document="sheet" />}
        {drawAll}
        {!sheet && parts.length > 0 && (
          <>
            <Button
              variant="default"
              disabled={outside.length === 0}
              onClick={() => void fire('judo.drawNext', { stageId })}
            >
              {t('command.drawNext.label')}
            </Button>
            <Button data-next-step onClick={() => void fire('draw', { stageId })}>
              {t(isBegun ? 'draw.finish' : 'draw.thisCategory')}
            </Button>
          </>
        )}
      </div>
      {view.isUnclassed && !sheet && (
        <div className="problem warning">
          <span className="spacer">{t('draw.unclassed')}</span>
          <Button size="compact-sm" component={Link} to={link('screens/categories')}>
            {t('draw.toCategories')}
          </Button>
        </div>
      )}
      <Problems problems={view.problems.slice(0, 4)} />
      <DragArea<{ number?: number }>
        onDrop={(id, { number }) => (number || !sheet) && seat(id, number)}
      >
        <div className="columns">
          <div
            className={sheet ? 'aside panel padded' : 'panel fills padded judo-parts'}
            style={sheet ? { width: 310 } : undefined}
          >
            {sheet &&
              outside.map((judoka) => (
                <div key={judoka.id} className="problem warning judo-line">
                  {person(judoka)}
                  <Button size="compact-xs" onClick={() => seat(judoka.id)}>
                    {t('draw.addLate')}
                  </Button>
                </div>
              ))}
            {parts.map(({ letter, lines }) => (
              <section key={letter}>
                {parts.length > 1 && <h2>{letter}</h2>}
                {lines.map(({ number, judoka }) => (
                  <DropZone key={number} target={{ number }} className="judo-line">
                    <span className="dim no">{number}</span>
                    {judoka ? (
                      person(judoka, number)
                    ) : (
                      <button
                        type="button"
                        className="plain seat dim spacer"
                        data-line={number}
                        disabled={!chosen}
                        onClick={() => seat(chosen!, number)}
                      >
                        {sheet ? t('match.bye') : '…'}
                      </button>
                    )}
                  </DropZone>
                ))}
              </section>
            ))}
          </div>
          {sheet ? (
            <div className="panel fills padded">
              <Sheet sheet={sheet} />
            </div>
          ) : (
            <DropZone target={{}} className="aside panel padded judo-outside">
              <h2>{t('draw.toPlace', { count: outside.length })}</h2>
              {outside.map((judoka) => (
                <div key={judoka.id}>{person(judoka)}</div>
              ))}
            </DropZone>
          )}
        </div>
      </DragArea>
      <div className="dim small">{t('draw.byHand')}</div>
    </div>
  );
}
