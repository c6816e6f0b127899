// The pair in the arena with its clock and penalties, as the timekeeper sees it.

import { useWords } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import { clockText, penaltyText, starterIn, toBeatIn } from '../../boards/showing';
import { splitsOf } from '../../rules/ride';
import type { Leg } from '../../rules/ride';
import { pointsText, secondsText } from '../../rules/time';
import type { Reading } from '../../timing/fold';
import type { Sheet } from '../../views/sheet';

type Translate = ReturnType<typeof useWords>['t'];

export const totalLabel = ({ table }: Leg, t: Translate): string =>
  t({ A: 'criterion.penalties.label', C: 'head.added', points: 'head.points' }[table]);

export function limitLine({ allowed, limit, optimum }: Leg, t: Translate): string {
  if (optimum !== null) return t('paper.optimum', { seconds: optimum / 100 });
  return allowed === null
    ? t('paper.limit', { seconds: limit / 100 })
    : t('paper.allowed', { seconds: allowed / 100 });
}

function details({ ride, verdict, leg }: Reading, t: Translate): string[] {
  const { status, reason, timePenalties } = verdict;
  return [
    ...(status ? [t(`field.outcome.options.${status}`)] : []),
    ...(reason ? [t(`field.ground.options.${reason}`)] : []),
    ...(timePenalties > 0 ? [`${t('head.late')} ${pointsText(timePenalties)}`] : []),
    ...(ride.corrections > 0
      ? [t('timing.corrected', { seconds: (ride.corrections * leg.correction) / 100 })]
      : []),
    ...(ride.extra === 0 ? [] : [t('timing.extra', { amount: pointsText(ride.extra) })]),
    ...(ride.byHand ? [t('timing.byHand')] : []),
    ...splitsOf(ride).map(({ point, time, speed }) =>
      [`${t('head.split', { point })} → ${secondsText(time)}`, speed && t('paper.speed', { speed })]
        .filter(Boolean)
        .join(', '),
    ),
  ];
}

interface FaceProps {
  readonly sheet: Sheet;
  readonly reading: Reading;
  /** Which line is armed, if any. */
  readonly armed?: 'start' | 'finish' | 'none';
  readonly isHeld?: boolean;
}

export function Face({ sheet, reading, armed, isHeld }: FaceProps): ReactNode {
  const { t } = useWords();
  const { state, leg, entryId } = reading;
  const starter = starterIn(sheet, entryId);
  const toBeat = toBeatIn(sheet, reading);
  const shown = isHeld ? 'paused' : state;
  const place = state === 'finished' && starter?.totals[leg.round - 1] ? starter.place : null;
  return (
    <div className="jump-face" data-state={shown}>
      <div className="jump-who">
        <div className="jump-horse">
          <span className="jump-number">{starter?.number}</span> {starter?.horse}
        </div>
        <div>
          <strong>{starter?.rider}</strong>{' '}
          <span className="dim">
            {[starter?.team, starter?.origin].filter(Boolean).join(' · ')}
          </span>
        </div>
        <div className="dim small">
          {sheet.legNames[leg.round - 1]} · {limitLine(leg, t)}
          {toBeat && ` · ${t('timing.toBeat')} ${toBeat}`}
        </div>
        <div className="jump-details small">{details(reading, t).join(' · ')}</div>
      </div>
      <div className="jump-figure jump-clock">
        <span>{t(`timing.state.${shown}`)}</span>
        <output>{clockText(reading) || '–'}</output>
        {armed && (
          <span className="jump-armed" data-armed={armed}>
            {t(`timing.armed.${armed}`)}
          </span>
        )}
      </div>
      <div className="jump-figure jump-penalties">
        <span>{totalLabel(leg, t)}</span>
        <output>{penaltyText(reading)}</output>
        <strong>{place && t('timing.place', { place })}</strong>
      </div>
    </div>
  );
}
