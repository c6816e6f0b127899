// What the hall sees of a contest. It takes clicks only where it is given `press`.

import { useMemo } from 'react';
import type { CSSProperties, MouseEvent, ReactNode } from 'react';
import { minutesAndSeconds } from 'agon/sdk/basics';
import { useHallTime, useWords } from 'agon/sdk/ui';
import { advanced, boardOf, periodOf, phaseOf, shownOf, verdictOf } from '../../contest/board';
import type { Board, Mark } from '../../contest/board';
import { SCORES, SIDES, totalsOf } from '../../contest/score';
import type { Side } from '../../contest/score';
import type { Showing } from '../../views/board';
import type { BoardCard, Look } from '../../views/cards';
import { flagOf } from './flags';
import './face.css';

export type Press = (mark: Omit<Mark, 'at'>) => void;

const FRAME_MS = 50;
const LAST_CALL_MS = 30_000;
const HIGHEST_TOTAL = 99;

export const secondsUntil = (moment: number, now: number): number =>
  Math.max(0, Math.ceil((moment - now) / 1000));

export const lastCallEnd = ({ lastCallAt }: Board): number | null =>
  lastCallAt === null ? null : lastCallAt + LAST_CALL_MS;

export function restEnd(card: BoardCard, board: Board): number {
  const isOwed = !board.started && !board.restSkipped && board.usedBefore === 0;
  return isOwed ? Math.max(...card.corners.map(({ restedAt }) => restedAt)) : 0;
}

export const pairText = ({ corners }: Pick<BoardCard, 'corners'>): string =>
  corners.map(({ name }) => name).join(' – ');

/** In letters of average width, so that a name is set as large as fits. */
const widthOf = (name: string): number =>
  [...name].reduce(
    (sum, sign) => sum + (/[MW]/.test(sign) ? 1.4 : /[Iil .'-]/.test(sign) ? 0.5 : 1.02),
    0,
  );

/** Dark type on a light colour, and light on a dark one. */
function colourOf(look: Look, side: Side | undefined): CSSProperties | undefined {
  if (side === undefined) return undefined;
  const colour = side === 0 ? look.whiteColour : look.blueColour;
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return {
    background: colour,
    color: 0.3 * red + 0.59 * green + 0.11 * blue > 140 ? '#000' : '#fff',
  };
}

interface PartProps {
  readonly card: BoardCard;
  readonly board: Board;
  readonly look: Look;
  readonly press?: Press;
}

function Half({ card, board, look, press, side }: PartProps & { side: Side }): ReactNode {
  const { t } = useWords();
  const { rules } = card;
  const { name, given, origin, country } = card.corners[side];
  const shown = shownOf(board.marks, rules);
  const before = look.clearForGolden && board.golden ? shownOf(board.golden, rules)[side] : null;
  const { shido, forfeit, injuries = 0 } = shown[side];
  const verdict = verdictOf(board, rules);
  const has = {
    ippon: true,
    wazaAri: look.showWazaAri,
    yuko: look.showYuko && (rules.holdYuko > 0 || !!rules.additive),
  };
  const clicks = (type: Mark['type']): object => ({
    'data-mark': type,
    onClick: ({ shiftKey }: MouseEvent) => press?.({ type, side, back: shiftKey || undefined }),
    onContextMenu: (event: MouseEvent) => {
      event.preventDefault();
      press?.({ type, side, back: true });
    },
  });
  const isRed =
    forfeit === 'hansoku' ||
    forfeit === 'expelled' ||
    (!rules.additive && shido >= rules.losingShido);
  return (
    <section
      className="judo-half"
      data-side={side}
      data-lost={(look.winnerCard && verdict && verdict.winner !== side) || undefined}
      style={colourOf(look, side)}
    >
      <div className="who" onClick={() => press?.({ type: 'side', side })}>
        <div className="name" style={{ '--letters': Math.max(6, widthOf(name)) } as CSSProperties}>
          {name}
        </div>
        <div className="from">
          {look.flags && flagOf(country, origin)} {[given, origin].filter(Boolean).join(' · ')}{' '}
          {'✚'.repeat(injuries)}
        </div>
      </div>
      <div className="scores">
        {SCORES.filter((score) => has[score] || shown[side][score] > 0).map((score) => (
          <div
            key={score}
            className={rules.additive ? 'count small-count' : 'count'}
            {...clicks(score)}
          >
            <b data-zero={(score === 'ippon' && shown[side].ippon === 0) || undefined}>
              {Math.max(0, shown[side][score] - (before?.[score] ?? 0))}
            </b>
            <small>{t(`mark.${score}`)}</small>
          </div>
        ))}
        {rules.additive && (
          <div className="count total">
            <b>{Math.min(HIGHEST_TOTAL, totalsOf(shown, rules.additive)[side])}</b>
          </div>
        )}
        <div className="count cards-given" {...clicks('shido')}>
          <span>{isRed ? <i className="red">H</i> : shido > 0 && <i>{shido}</i>}</span>
          <small>{t('mark.shido')}</small>
        </div>
      </div>
    </section>
  );
}

/** The hold, what it has earned, or why the contest cannot start yet. */
function Aside({ card, board, look, press }: PartProps): ReactNode {
  const { t } = useWords();
  const { hold, offers, at } = board;
  const [verdict, callEnd] = [verdictOf(board, card.rules), lastCallEnd(board)];
  const box = (kind: string, label: string, main: string, side?: Side): ReactNode => (
    <div
      className={`judo-aside ${kind}`}
      style={colourOf(look, side)}
      onClick={() => hold && press?.({ type: 'toketa' })}
    >
      <small>{label}</small>
      <b style={{ '--letters': Math.max(2, main.length) } as CSSProperties}>{main}</b>
    </div>
  );
  if (hold) return box('hold', t('mark.hold'), String(Math.floor(hold.ms / 1000)), hold.side);
  if (offers.length > 0)
    return box(
      'offer',
      t('mark.hold'),
      offers.map(({ score }) => t(`mark.${score}`)).join(' + '),
      offers[0].side,
    );
  if (verdict && (look.winnerCard || look.banners)) {
    const { winner, method } = verdict;
    const label =
      winner === undefined || !look.winnerCard
        ? ''
        : t('board.winner', { name: card.corners[winner].name });
    return box('verdict', label, look.banners ? t(`method.${method}`) : '', winner);
  }
  if (callEnd !== null)
    return box('wait', t('mark.lastCall'), minutesAndSeconds(secondsUntil(callEnd, at)));
  const rested = restEnd(card, board);
  if (rested > at) {
    const tired = card.corners.filter(({ restedAt }) => restedAt > at);
    return box(
      'wait',
      t('board.resting', { names: tired.map(({ name }) => name) }),
      minutesAndSeconds(secondsUntil(rested, at)),
    );
  }
  const isOver = phaseOf(board, card.rules) === 'timeUp' && look.banners;
  return isOver && box('verdict', '', t('board.soreMade'));
}

interface FaceProps extends Showing {
  readonly press?: Press;
  /** Seen from the other side of the mat. */
  readonly isMirror?: boolean;
}

export function Face({ mat, card, next, marks, look, press, isMirror }: FaceProps): ReactNode {
  const { t } = useWords();
  const now = useHallTime(FRAME_MS);
  const last = useMemo(() => card && boardOf(marks, card.rules), [marks, card]);
  const matName = mat > 0 ? t('station.name', { name: String(mat) }) : '';
  if (!card || !last) return <div className="judo-face idle">{matName}</div>;
  const board = advanced(last, now, card.rules);
  const phase = phaseOf(board, card.rules);
  const seconds = board.golden
    ? Math.floor(board.used / 1000)
    : Math.ceil((periodOf(board, card.rules) - board.used) / 1000);
  const isTurned = look.swapSides !== (!!isMirror && card.layout === 'columns');
  const sides = isTurned ? SIDES.toReversed() : SIDES;
  const parts = { card, board, look, press };
  return (
    <div
      className="judo-face"
      data-layout={card.layout}
      data-phase={phase}
      data-intro={(look.introCard && phase === 'ready' && !board.golden) || undefined}
      style={{ '--names': look.nameScale / 100 } as CSSProperties}
    >
      <header>
        {card.category && <b>{card.category}</b>}
        <span>{card.round}</span>
        {card.wins &&
          sides.map((side) => (
            <b key={side} className="team" style={colourOf(look, side)}>
              {card.wins?.[side]}
            </b>
          ))}
        <span className="mat">{matName}</span>
      </header>
      <div className="halves">
        {sides.map((side) => (
          <Half key={side} {...parts} side={side} />
        ))}
      </div>
      <footer>
        <div className="next">
          {board.golden && <strong>{t('mark.golden')}</strong>}
          {look.showPreparing && next && (
            <p>
              <small>{t('queue.preparing')}</small>
              {next.corners.map(({ name }, side) => (
                <span key={side}>{name}</span>
              ))}
            </p>
          )}
        </div>
        <div
          className="judo-clock"
          data-running={board.running}
          onClick={() => press?.({ type: board.running ? 'stop' : 'start' })}
        >
          {minutesAndSeconds(seconds)}
        </div>
        <Aside {...parts} />
      </footer>
    </div>
  );
}
