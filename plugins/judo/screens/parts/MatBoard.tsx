// A mat's scoreboard. Marks and results wait in the browser for the server, so that it goes on
// through the queue that it last saw while the network is away.

import { useEffect, useMemo } from 'react';
import type { ReactNode } from 'react';
import { Button, Dialog, Problems, useAsk, useConsole, useEvent, useKept } from 'agon/sdk/ui';
import { useLive, useOutbox, useWords } from 'agon/sdk/ui';
import type { Letter } from 'agon/sdk/ui';
import type { BoardResult, Mark } from '../../contest/board';
import { SCORES } from '../../contest/score';
import type { BoardView } from '../../views/board';
import type { BoardCard } from '../../views/cards';
import { Console } from './Console';
import { pairText } from './Face';

const CONFIRM = 'judo.confirm';

function isFor({ matchId, slot }: BoardCard, { input }: Letter): boolean {
  const sent = input as Partial<BoardCard>;
  return sent.matchId === matchId && sent.slot === slot;
}

/** The page cannot load without the server, so the browser asks before it is left. */
function useStayWhile(isOffline: boolean): void {
  useEffect(() => {
    if (!isOffline) return undefined;
    const ask = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', ask);
    return () => removeEventListener('beforeunload', ask);
  }, [isOffline]);
}

export function MatBoard({ view }: { view: BoardView }): ReactNode {
  const { t } = useWords();
  const { id } = useEvent();
  const ask = useAsk();
  const { letters, post, discard } = useOutbox();
  const isOffline = useLive(({ lost }) => lost);
  useStayWhile(isOffline);
  const { mat, look } = view;
  const unsent = letters.filter(({ type, refusal }) => type === CONFIRM && refusal === undefined);
  const refused = letters.filter(({ refusal }) => refusal !== undefined);
  const queue = view.queue.filter((each) => !unsent.some((letter) => isFor(each, letter)));
  // A contest that has begun stays on the board, whatever the desk does to the queue.
  const [begun, keep] = useKept<BoardCard>(`agon.judo.begun.${id}.${mat}`);
  const listed = queue.find(({ subject }) => subject === begun?.subject);
  const card = listed ?? begun ?? queue.at(0) ?? null;
  const [noted, note] = useConsole<Mark>('board', card?.subject ?? null);
  const marks = useMemo(() => noted.map(({ data }) => data), [noted]);
  const hasStarted = marks.some(({ type }) => type === 'start');
  useEffect(() => {
    if (begun && !listed && !hasStarted && unsent.length === 0) keep(null);
  });

  const add = (mark: Mark): void => {
    if (!card) return;
    const isCurrent = view.queue[0]?.matchId === card.matchId;
    const begins = !begun && !['skipRest', 'lastCall', 'reset', 'undo'].includes(mark.type);
    if (begins && !isCurrent)
      post('judo.call', { matchId: card.matchId, mat, place: 1 }, pairText(card));
    if (mark.type === 'reset') keep(null);
    else if (begins) keep(card);
    note(mark);
  };
  const confirm = (bout: BoardResult): void => {
    if (!card) return;
    const { matchId, between, slot } = card;
    const score = bout.sides.map(
      (side) => `${SCORES.map((each) => side[each]).join('')}s${side.shido}`,
    );
    const winner =
      bout.winner === undefined ? '' : t('board.winner', { name: card.corners[bout.winner].name });
    post(
      CONFIRM,
      { matchId, between, slot, bout },
      `${card.category}, ${pairText(card)}, ${score.join('-')} ${winner}`,
    );
    keep(null);
  };
  const showRefused = async (): Promise<void> => {
    const isRead = await ask((close) => (
      <Dialog
        title={t('board.refused', { count: refused.length })}
        close={close}
        action={t('board.discard')}
        onAction={() => close(true)}
        focus="cancel"
      >
        <Problems
          problems={refused.map(({ title, refusal }) => ({
            severity: 'error',
            text: `${title} ${refusal}`,
          }))}
        />
      </Dialog>
    ));
    if (isRead) for (const letter of refused) discard(letter.id);
  };
  const next = queue.find(({ subject }) => subject !== card?.subject) ?? null;
  return (
    <Console showing={{ mat, card, next, marks, look }} add={add} confirm={confirm}>
      {isOffline && (
        <span className="judo-alarm">{t('board.offline', { count: unsent.length })}</span>
      )}
      {card?.clashes && !hasStarted && <span className="judo-alarm">{t('queue.clash')}</span>}
      {begun && !listed && (
        <Button color="red.9" px="sm" onClick={() => keep(null)}>
          {t('board.gone')}
        </Button>
      )}
      {refused.length > 0 && (
        <Button color="red.9" px="sm" onClick={() => void showRefused()}>
          {t('board.refused', { count: refused.length })}
        </Button>
      )}
    </Console>
  );
}
