// The hall's display: each mat's latest winner and next contests, or one mat's beside its sheet.

import type { CSSProperties, ReactNode } from 'react';
import { minutesAndSeconds } from 'agon/sdk/basics';
import { useHallTime, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { HallView } from '../views/hall';
import type { Queue } from '../views/mats';
import type { SheetView } from '../views/sheet';
import { Sheet } from './parts/Sheet';
import './parts/hall.css';

/** More mats than this stand in two rows. */
const MOST_ABREAST = 4;

function MatColumn({ queue, most }: { queue: Queue; most: number }): ReactNode {
  const { t } = useWords();
  const now = useHallTime(1000);
  const { mat, winner, cards } = queue;
  return (
    <section className="mat">
      <h1>
        {t('station.name', { name: String(mat) })}
        {winner && <small>{t('board.winner', { name: winner.name })}</small>}
      </h1>
      {cards.slice(0, most).map((card, place) => {
        const rest = Math.ceil(
          (Math.max(...card.corners.map(({ restedAt }) => restedAt)) - now) / 1000,
        );
        return (
          <article key={card.matchId} data-place={place}>
            <header>
              {place < 2 && <b>{t(place === 0 ? 'queue.current' : 'queue.preparing')}</b>}
              <span>
                {card.category} · {card.round}
              </span>
              {rest > 0 && <em>{t('queue.restLeft', { time: minutesAndSeconds(rest) })}</em>}
            </header>
            {card.corners.map(({ name, given, origin }, side) => (
              <p key={side} data-side={side}>
                <b>{name}</b> {given} <small>{origin}</small>
              </p>
            ))}
          </article>
        );
      })}
    </section>
  );
}

/** About how many lines of type the sheet is high, so that it can be set to fill the screen. */
function heightOf({ pools, trees }: SheetView): number {
  const ofPools = pools.map(
    ({ rows, contests }) => 2.2 * (rows.length + 1) + 3.7 * Math.ceil(contests.length / 2) + 2,
  );
  return [...ofPools, ...trees.map(({ rows }) => 3.7 * rows + 3)].reduce(
    (sum, each) => sum + each,
    4,
  );
}

const widthOf = ({ trees }: SheetView): number =>
  Math.max(42, ...trees.map(({ columns }) => 14 * columns + 2));

export default function HallScreen({ view }: ScreenProps<HallView>): ReactNode {
  const { queues, sheet, drawing } = view;
  // As a picture, a drawing runs no script and fetches nothing.
  if (drawing !== null)
    return (
      <img
        className="judo-drawing"
        alt=""
        src={`data:image/svg+xml;charset=utf-8,${encodeURIComponent(drawing)}`}
      />
    );
  const rows = Math.ceil(queues.length / MOST_ABREAST);
  const columns = sheet ? 3 : Math.ceil(queues.length / rows);
  return (
    <div className="judo-hall" style={{ '--columns': columns, '--rows': rows } as CSSProperties}>
      {queues.map((queue) => (
        <MatColumn key={queue.mat} queue={queue} most={rows > 1 ? 3 : 5} />
      ))}
      {sheet && (
        <section
          className="wall"
          style={{ fontSize: `min(${62 / widthOf(sheet)}vw, ${94 / heightOf(sheet)}vh)` }}
        >
          <h1>{sheet.name}</h1>
          <Sheet sheet={sheet} />
        </section>
      )}
    </div>
  );
}
