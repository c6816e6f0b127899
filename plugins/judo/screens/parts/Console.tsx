// The operator's side of a scoreboard: its face, its keys and the bar of buttons.

import { useEffect, useMemo, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { Button, ButtonMenu, Dialog, hallTime, Link, Menu } from 'agon/sdk/ui';
import { useAsk, useEvent, useHallTime, useKept, useWords } from 'agon/sdk/ui';
import {
  advanced,
  boardOf,
  gongOf,
  marked,
  phaseOf,
  resultOf,
  standing,
} from '../../contest/board';
import type { Board, BoardResult, Mark } from '../../contest/board';
import { endingOf, SIDES } from '../../contest/score';
import type { Showing } from '../../views/board';
import { BoardOptions, Pause, useKeyMap, useOwnSound } from './BoardOptions';
import { Face, lastCallEnd, pairText, restEnd } from './Face';
import type { Press } from './Face';
import { soundGong, useGong, wakeSound } from './gong';
import { ACTIONS, keyCap, useBoardKeys } from './keys';
import type { Action } from './keys';
import { markText } from './Log';
import { CallMenus } from './MoreMenu';
import './console.css';

type Pressed = Omit<Mark, 'at'>;

/** What a second window of this browser shows; null during a pause. */
export function useSecondWindow(mat: number): ReturnType<typeof useKept<Showing>> {
  return useKept(`agon.judo.showing.${useEvent().id}.${mat}`);
}

interface ConsoleProps {
  readonly showing: Showing;
  readonly add: (mark: Mark) => void;
  readonly confirm: (result: BoardResult) => void;
  /** Keys beyond the board's own; says whether it has used one. */
  readonly otherKey?: (key: string) => boolean;
  readonly children?: ReactNode;
}

function markOf(action: Action, board: Board, back: boolean): Pressed {
  if (action === 'clock' || action === 'sonoMama')
    return { type: board.running ? 'stop' : 'start' };
  if (action === 'holdToggle') return { type: board.hold ? 'toketa' : 'hold' };
  const [type, side] = action.split(' ');
  return { type: type as Mark['type'], side: SIDES[Number(side)], back: back || undefined };
}

export function Console({ showing, add, confirm, otherKey, children }: ConsoleProps): ReactNode {
  const { t } = useWords();
  const { link } = useEvent();
  const ask = useAsk();
  const { mat, card, marks, look } = showing;
  const [keys] = useKeyMap();
  const sound = useOwnSound()[0] ?? '';
  const [isPaused, setPaused] = useState(false);
  const now = useHallTime(200);
  // Two keys can come before the screen is drawn again.
  const latest = useRef(marks);
  useEffect(() => {
    latest.current = marks;
  }, [marks]);
  const last = useMemo(() => card && boardOf(marks, card.rules), [marks, card]);
  useGong(card && last && gongOf(last, card.rules), sound);

  const [, show] = useSecondWindow(mat);
  const shown = JSON.stringify(isPaused ? null : showing);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- `show` is new at every drawing
  useEffect(() => show(JSON.parse(shown) as Showing | null), [shown]);

  const boardNow = (): Board | null =>
    card && advanced(boardOf(latest.current, card.rules), hallTime(), card.rules);
  const means = (mark: Pressed): boolean => {
    if (mark.type === 'undo') return standing(latest.current).length > 0;
    return !!card && !!marked(boardNow()!, { ...mark, at: hallTime() }, card.rules);
  };
  const press: Press = (pressed) => {
    wakeSound();
    if (!means(pressed)) return;
    const mark = { ...pressed, at: hallTime() };
    latest.current = [...latest.current, mark];
    setPaused(false);
    add(mark);
  };
  const finish = async (): Promise<void> => {
    const board = boardNow();
    const result = card && board && resultOf(board, card.rules);
    if (!result) return;
    const isEarly =
      !result.golden &&
      result.seconds < card.rules.contestSeconds &&
      !endingOf(result.sides, card.rules);
    const question = t(isEarly ? 'board.endsEarly' : 'board.reallyNext', { pair: pairText(card) });
    const isSure =
      !(isEarly || look.confirmNew) ||
      (await ask((close) => (
        <Dialog
          title={t('key.confirm')}
          close={close}
          action={t('key.confirm')}
          onAction={() => close(true)}
          focus="action"
        >
          {question}
        </Dialog>
      )));
    if (isSure) confirm(result);
  };
  const act = (action: Action, back = false): void => {
    const board = boardNow();
    if (action === 'gong') soundGong(hallTime(), sound);
    else if (action === 'pause') setPaused(!isPaused && !board?.running);
    else if (action === 'confirm') void finish();
    else if (board && (action !== 'sonoMama' || board.hold)) press(markOf(action, board, back));
  };
  const hasFocus = useBoardKeys((key, back, isRepeat) => {
    const action = ACTIONS.find((each) => keys[each] === key);
    if (action && !isRepeat) act(action, back);
    return !!action || (!isRepeat && !!otherKey?.(key));
  });

  const board = card && last && advanced(last, now, card.rules);
  const phase = board && phaseOf(board, card.rules);
  const button = (
    label: string,
    onClick: () => void,
    key?: string,
    isMain = false,
    isOn = true,
  ): ReactNode => (
    <Button
      key={label}
      variant={isMain ? 'filled' : 'default'}
      px="sm"
      disabled={!isOn}
      onClick={onClick}
    >
      {label}
      {key && <kbd>{keyCap(key, t)}</kbd>}
    </Button>
  );
  const forSides = (type: Mark['type']): ReactNode =>
    SIDES.map((side) =>
      button(
        markText({ type, side }, t),
        () => press({ type, side }),
        keys[`${type} ${side}` as Action],
        true,
      ),
    );
  /** Only what the referee can call next. */
  const calls = (): ReactNode => {
    if (!board) return <span>{t('board.nothingWaits')}</span>;
    if (phase === 'decided' && board.offers.length === 0)
      return button(t('key.confirm'), () => act('confirm'), keys.confirm, true);
    if (phase === 'timeUp' && board.offers.length === 0)
      return means({ type: 'golden' })
        ? button(t('mark.golden'), () => act('golden'), keys.golden, true)
        : forSides('hantei');
    const needsSide = board.hold ? board.hold.side === undefined : board.offers.length > 0;
    return (
      <>
        {phase !== 'timeUp' &&
          button(
            t(board.running ? 'mark.stop' : 'mark.start'),
            () => act('clock'),
            keys.clock,
            !needsSide,
          )}
        {(board.hold || means({ type: 'hold' })) &&
          button(
            t(board.hold ? 'mark.toketa' : 'mark.hold'),
            () => act('holdToggle'),
            keys.holdToggle,
          )}
        {needsSide && forSides('side')}
        {restEnd(card, board) > now &&
          button(t('mark.skipRest'), () => press({ type: 'skipRest' }))}
        {(lastCallEnd(board) ?? Infinity) <= now && forSides('fusen')}
      </>
    );
  };
  const undone = standing(marks).at(-1);
  return (
    <div className="judo-console">
      {isPaused ? <Pause /> : <Face {...showing} press={press} />}
      <div className="judo-bar">
        {calls()}
        <span className="spacer" />
        {!hasFocus && <span className="judo-alarm">{t('board.noKeyboard')}</span>}
        {children}
        <span title={undone && markText(undone, t)}>
          {button(t('mark.undo'), () => act('undo'), undefined, false, !!undone)}
        </span>
        {card && <CallMenus press={press} means={means} marks={marks} rules={card.rules} />}
        <ButtonMenu label={t('action.more')}>
          <Menu.Item
            onClick={() =>
              void (document.fullscreenElement
                ? document.exitFullscreen()
                : document.documentElement.requestFullscreen())
            }
          >
            {t('board.fullScreen')}
          </Menu.Item>
          <Menu.Item onClick={() => void open(`?mat=${mat || 'free'}&second=1`, '_blank', 'popup')}>
            {t('board.secondWindow')}
          </Menu.Item>
          <Menu.Item onClick={() => act('gong')}>{t('key.gong')}</Menu.Item>
          <Menu.Item onClick={() => act('pause')}>{t('key.pause')}</Menu.Item>
          <Menu.Item onClick={() => void ask((close) => <BoardOptions close={close} />)}>
            {t('board.options')}
          </Menu.Item>
          <Menu.Item component={Link} to={link('stations')}>
            {t('board.leave')}
          </Menu.Item>
        </ButtonMenu>
      </div>
    </div>
  );
}
