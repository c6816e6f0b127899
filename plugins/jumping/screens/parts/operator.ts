// What the timekeeper's keys do to the arena's log, and how a finished ride reaches the results.

import { complain, useEvent, useOutbox, useWords } from 'agon/sdk/ui';
import { useEffect, useRef } from 'react';
import { starterIn } from '../../boards/showing';
import { runAt, unsentOf } from '../../timing/fold';
import type { Run } from '../../timing/run';
import { hourOf } from '../../timing/signals';
import type { Wiring } from '../../timing/signals';
import type { TimingView } from '../../views/desk';
import type { Turn } from '../../views/sheet';
import { useLog } from './log';
import type { Log } from './log';

const RIDE = 'jumping.ride';
/** A ride that has been at rest this long is the secretary's, and is not stored again. */
const AT_REST_MS = 10 * 60_000;

function wiringOf(setup: Wiring): Wiring {
  const { startChannel, finishChannel, secondFinishChannel, pauseChannel } = setup;
  const { armWithCountdown, armFinishAfter, shortestRide, intermediates } = setup;
  const channels = { startChannel, finishChannel, secondFinishChannel, pauseChannel };
  return { ...channels, armWithCountdown, armFinishAfter, shortestRide, intermediates };
}

const isOnCourse = (run: Run | null): run is Run =>
  run?.state === 'running' || run?.state === 'paused';

export interface Operator extends Log {
  readonly run: Run | null;
  /** Still to start, without the pair in the arena. */
  readonly waiting: readonly Turn[];
  call(turn: Turn): void;
}

export function useOperator({ sheet, setup, session, elsewhere }: TimingView): Operator {
  const { t } = useWords();
  const { stage } = useEvent();
  const { letters, post } = useOutbox();
  const log = useLog(setup.arena);
  const { signals, now, isFetched, press } = log;
  const run = runAt(signals, sheet, now);
  const wiring = wiringOf(setup);

  // The key `sent` takes each outcome out of the next fold, so none is posted twice.
  useEffect(() => {
    if (!run || !isFetched) return;
    const isAtRest = now - signals[signals.length - 1].at > AT_REST_MS;
    for (const { phase, round, ride, text } of unsentOf(run)) {
      if (isAtRest && run.phases[phase].sent) continue;
      const { number = '', horse = '' } = starterIn(sheet, run.entryId) ?? {};
      const input = { stageId: stage.id, entryIds: [run.entryId], round, ride: ride ?? undefined };
      post(RIDE, input, `${number} ${horse}`);
      press({ type: 'sent', phase, ride: text });
    }
  });

  const wired = useRef(JSON.stringify(wiring));
  useEffect(() => {
    if (run && wired.current !== JSON.stringify(wiring)) press({ type: 'wire', wiring });
    wired.current = JSON.stringify(wiring);
  });

  const underWay = letters
    .filter(({ type, refusal }) => type === RIDE && !refusal)
    .map(({ input }) => input as { entryIds: number[]; round: number });
  const waiting = sheet.waiting.filter(
    ({ entryId, round }) =>
      !(entryId === run?.entryId && run.track.legs.some((leg) => leg.round === round)) &&
      !underWay.some((sent) => sent.entryIds[0] === entryId && sent.round === round),
  );

  const call = ({ entryId, round }: Turn): void => {
    const other = elsewhere && runAt(signals, elsewhere, now);
    if (!isFetched && run) return complain(t('timing.notFetched'));
    if (isOnCourse(run)) return complain(t('timing.stillRiding'));
    if (other && (isOnCourse(other) || unsentOf(other).length > 0))
      return complain(t('timing.otherClass', { name: elsewhere.name }));
    const hour = hourOf(now);
    if (session?.stageId !== stage.id || session.hour !== hour)
      post('jumping.open', { stageId: stage.id, hour }, sheet.name);
    const zone = -60_000 * new Date(now).getTimezoneOffset();
    const { countdown } = sheet;
    press({ type: 'call', call: { stageId: stage.id, entryId, round, countdown, zone, wiring } });
  };
  return { ...log, run, waiting, call };
}
