// The time of day, the next starters, and the beeps that send them off.

import { Checkbox, useWords } from 'agon/sdk/ui';
import { useEffect } from 'react';
import type { ReactNode } from 'react';
import type { StartsView } from '../../views/starts';
import { useSwitch } from './remembered';
import { beep } from './sound';
import { minutesText, useRaceClock, wallClock } from './time';

const WARNINGS = [10, 5, 4, 3, 2, 1];

export function StartClock({ view }: { view: StartsView }): ReactNode {
  const { t } = useWords();
  const now = useRaceClock(view.date, 50);
  const [sound, toggleSound] = useSwitch('startBeeps', true);
  const next = view.slots.find(({ instant, runners }) => instant >= now && runners.length > 0);
  const left = next ? next.instant - now : -1;
  useEffect(() => {
    if (sound && left === 0) beep(1000, 550);
    if (sound && WARNINGS.includes(left)) beep(1500, 60);
  }, [left, sound]);
  return (
    <div className="panel padded">
      <div className="ardf-figures">
        <span>{wallClock()}</span>
        <span className="ardf-verdict">{next && left < 86_400 && minutesText(left)}</span>
        <Checkbox label={t('readout.sound')} checked={sound} onChange={toggleSound} />
      </div>
      <div className="strong">
        {next?.runners.map(({ bib, name }) => `${bib ?? ''} ${name}`).join(' · ')}
      </div>
    </div>
  );
}
