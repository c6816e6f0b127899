// The order of the day's blocks, and the rounds that follow the heats.

import {
  Button,
  Checkbox,
  Dialog,
  DragArea,
  Draggable,
  DropZone,
  useAsk,
  useWords,
} from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { HeatsView, RoundRow } from '../../views/heats';
import { useMeet } from './commands';

export function Programme({ view: { programme, locked } }: { view: HeatsView }): ReactNode {
  const { t } = useWords();
  const { fire } = useMeet();
  const keys = programme.map(({ key }) => key);
  const move = (from: number, to: number): void =>
    void fire('programme', { blocks: keys.toSpliced(from, 1).toSpliced(to, 0, keys[from]) });
  return (
    <div className="panel fills swim-programme">
      <p className="small dim">{t('heats.programmeHelp')}</p>
      <DragArea<{ at: number }> onDrop={(id, { at }) => move(id - 1, at)}>
        {programme.map(({ key, label, swimmers }, at) => (
          <DropZone key={key} target={{ at }} className="swim-drop swim-block">
            <span className="dim">{at + 1}</span>
            <Draggable id={at + 1} label={label} className="spacer">
              {label}
            </Draggable>
            <span className="small dim">{t('entry.count', { count: swimmers })}</span>
            <Button
              size="compact-xs"
              variant="subtle"
              disabled={locked || at === 0}
              aria-label={`${t('heats.earlier')}: ${label}`}
              onClick={() => move(at, at - 1)}
            >
              ↑
            </Button>
            <Button
              size="compact-xs"
              variant="subtle"
              disabled={locked || at === keys.length - 1}
              aria-label={`${t('heats.later')}: ${label}`}
              onClick={() => move(at, at + 1)}
            >
              ↓
            </Button>
          </DropZone>
        ))}
      </DragArea>
    </div>
  );
}

function TieDialog({
  round,
  close,
}: {
  round: RoundRow;
  close: (ids?: number[]) => void;
}): ReactNode {
  const { t } = useWords();
  const [picked, setPicked] = useState<number[]>([]);
  return (
    <Dialog
      title={round.title}
      close={close}
      action={t('command.drawRound.label')}
      disabled={picked.length < round.open}
      onAction={() => close(picked)}
    >
      <div>{t('final.tie', { names: round.tied.map(({ name }) => name), count: round.open })}</div>
      {round.tied.map(({ id, name }) => (
        <Checkbox
          key={id}
          label={name}
          checked={picked.includes(id)}
          onChange={({ target }) =>
            setPicked(target.checked ? [...picked, id] : picked.filter((other) => other !== id))
          }
        />
      ))}
    </Dialog>
  );
}

export function LaterRounds({ rounds }: Pick<HeatsView, 'rounds'>): ReactNode {
  const { t } = useWords();
  const { fire } = useMeet();
  const ask = useAsk();
  const draw = async (round: RoundRow): Promise<void> => {
    const picked =
      round.tied.length === 0
        ? []
        : await ask<number[]>((close) => <TieDialog round={round} close={close} />);
    if (picked) await fire('drawRound', { key: round.key, picked });
  };
  return rounds.map((round) => {
    const { key, title, isDrawn, missing, comes, goes } = round;
    const hasChanged = comes.length + goes.length > 0;
    return (
      <section key={key} className="panel swim-round small">
        <strong>{title}</strong>
        {hasChanged && (
          <span className="swim-warn">
            {t('final.changed', { comes: comes.join('; ') || '–', goes: goes.join('; ') || '–' })}
          </span>
        )}
        {!isDrawn && missing > 0 && (
          <span className="dim">{t('final.missing', { count: missing })}</span>
        )}
        <Button
          size="compact-xs"
          variant={hasChanged || (!isDrawn && missing === 0) ? 'filled' : 'default'}
          onClick={() => void draw(round)}
        >
          {t(isDrawn ? 'final.again' : 'command.drawRound.label')}
        </Button>
      </section>
    );
  });
}
