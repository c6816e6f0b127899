// The time of day, the next starters, and the beeps that send them off.

import { Checkbox, useWords } from 'agon/sdk/ui';
import { useEffect } from 'react';
import type { ReactNode } from 'react';
import type { StartsView } from '../../views/starts';
import { useSwitch } from './remembered';
import { beep, useSoundHeld } from './sound';
import { minutesText, useRaceClock, wallClock } from './time';

export function StartClock({ view }: { view: StartsView }): ReactNode {
  const { t } = useWords();
  const now = useRaceClock(view.date, 50);
  const [sound, toggleSound] = useSwitch('startBeeps', true);
  const next = view.slots.find(({ instant, runners }) => instant >= now && runners.length > 0);
  const left = next ? next.instant - now : -1;
  const { beepSeconds, shortPitch, shortLength, longPitch, longLength } = view.beeps;
  const isDue = sound && (left === 0 || beepSeconds.includes(left));
  const [pitch, length] = left === 0 ? [longPitch, longLength] : [shortPitch, shortLength];
  const isHeld = useSoundHeld();
  useEffect(() => {
    if (isDue) beep(pitch, length);
  }, [left, isDue, pitch, length]);
  return (
    <div className="panel padded ardf-clock">
      <div className="ardf-figures">
        <span>{wallClock()}</span>
        <span className="ardf-verdict">{next && left < 86_400 && minutesText(left)}</span>
        <Checkbox label={t('readout.sound')} checked={sound} onChange={toggleSound} />
        {sound && isHeld && <small>{t('readout.soundHeld')}</small>}
      </div>
      <div className="strong">
        {next?.runners.map(({ bib, name }) => `${bib ?? ''} ${name}`).join(' · ')}
      </div>
    </div>
  );
}
