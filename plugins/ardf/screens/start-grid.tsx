// The start grid. Click a runner and then a slot to move there, or drag.

import { Button, Checkbox, PrintLink, useKeys, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { RunnerLine } from '../views/runners';
import type { StartsView } from '../views/starts';
import './ardf.css';
import { useRaceCommands } from './parts/forms';
import { markStyle } from './parts/mark';
import { useSwitch } from './parts/remembered';
import { StartClock } from './parts/StartClock';
import { raceTimeNow } from './parts/time';

export default function StartGrid({ view }: ScreenProps<StartsView>): ReactNode {
  const { t } = useWords();
  const { send, form } = useRaceCommands();
  const [held, hold] = useState<RunnerLine>();
  const [clock, toggleClock] = useSwitch('startClock', false);
  useKeys({ Escape: () => hold(undefined) });
  const moveTo = (start: string): void => {
    if (held) void send('moveStart', { entryIds: [held.id], start });
    hold(undefined);
  };
  const startLate = (): void => {
    const entryIds = view.unplaced.map(({ id }) => id);
    void send('startLate', { entryIds, start: raceTimeNow(view.date) });
  };
  const chip = (runner: RunnerLine): ReactNode => (
    <button
      key={runner.id}
      type="button"
      draggable
      className="plain ardf-chip"
      style={markStyle(runner)}
      title={`${runner.name} · ${runner.club}`}
      aria-pressed={runner.id === held?.id}
      onDragStart={() => hold(runner)}
      onClick={() => hold(runner.id === held?.id ? undefined : runner)}
    >
      <b>{runner.bib}</b> {runner.name}
    </button>
  );
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.start-grid')}</h1>
        <span className="dim spacer">
          {held ? t('starts.chooseSlot', { name: held.name }) : t('starts.howToMove')}
        </span>
        <Checkbox label={t('starts.clock')} checked={clock} onChange={toggleClock} />
        <Button variant="default" onClick={() => form('delayStart', { startDelay: view.delay })}>
          {t('starts.delay', { minutes: view.delay })}
        </Button>
        <PrintLink document="starts" />
      </div>
      {clock && <StartClock view={view} />}
      {view.unplaced.length > 0 && (
        <div className="panel padded ardf-unplaced">
          <span className="strong">{t('starts.unplaced')}</span>
          {view.unplaced.map(chip)}
          <Button variant="default" size="compact-sm" onClick={startLate}>
            {t('command.startLate.label')}
          </Button>
        </div>
      )}
      <div className="panel ardf-main">
        <table className="table ardf-grid">
          <thead>
            <tr>
              <th>{t('head.start')}</th>
              {view.categories.map((category) => (
                <th key={category}>{category}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {view.slots.map(({ start, delayed, runners }) => (
              <tr
                key={start}
                onDragOver={(event) => event.preventDefault()}
                onDrop={() => moveTo(start)}
              >
                <td className="strong tight">{delayed}</td>
                {view.categories.map((category) => (
                  <td key={category}>
                    {runners.filter((runner) => runner.category === category).map(chip)}
                    {held?.category === category && !runners.some(({ id }) => id === held.id) && (
                      <button
                        type="button"
                        className="plain ardf-chip ardf-target"
                        aria-label={delayed}
                        onClick={() => moveTo(start)}
                      >
                        +
                      </button>
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
