// Manual timing: the space bar takes a time, and the bib and the fox count follow.

import { Button, complain, TextInput, useEvent, useKeys, useWords } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { RunnerLine } from '../../views/runners';
import { useRaceCommands } from './forms';
import { useRemembered } from './remembered';
import { secondsInto, wallClock } from './time';

export function Stopwatch({
  runners,
  date,
}: {
  runners: readonly RunnerLine[];
  date: string;
}): ReactNode {
  const { t } = useWords();
  const { id: eventId } = useEvent();
  const { send } = useRaceCommands();
  // Times that have no runner yet survive a reload.
  const [times, keep] = useRemembered<string[]>(`times.${eventId}`, []);
  const take = (): void => {
    const isNextDay = Math.floor(secondsInto(date) / 86_400) === 1;
    keep([...times, wallClock() + (isNextDay ? 'a' : '')]);
  };
  const drop = (at: number): void => keep(times.toSpliced(at, 1));
  useKeys({ ' ': take });
  const give = async (at: number, box: HTMLInputElement): Promise<void> => {
    const [, bib, foxes] = /^(\d+)(?:[,./+-](\d+))?$/.exec(box.value.trim()) ?? [];
    const runner = runners.find((each) => each.bib === Number(bib));
    if (!runner) return complain(new Error(t('forest.noBib', { text: box.value })));
    const input = {
      entryIds: [runner.id],
      finish: times[at],
      foxes: foxes ? Number(foxes) : undefined,
    };
    if (!(await send('timeByHand', input))) return;
    box.value = '';
    drop(at);
  };
  return (
    <section className="panel padded ardf-unknown">
      <Button variant="default" onClick={take}>
        {t('forest.takeTime')}
      </Button>
      {times.map((time, at) => (
        <div key={at} className="ardf-row">
          <span className="strong">{time}</span>
          <TextInput
            name="arrival"
            autoFocus={at === 0}
            placeholder={t('forest.bibAndFoxes')}
            aria-label={t('forest.bibAndFoxes')}
            onKeyDown={(event) => {
              if (event.key === 'Enter') void give(at, event.currentTarget);
              if (event.key !== ' ') return;
              event.preventDefault();
              take();
            }}
          />
          <Button variant="subtle" size="compact-sm" onClick={() => drop(at)}>
            {t('courses.remove')}
          </Button>
        </div>
      ))}
    </section>
  );
}
