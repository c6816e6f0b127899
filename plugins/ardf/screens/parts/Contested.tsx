// Asks whether a read that fits two races of the day belongs to this one.

import { Button, useWords } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { Question } from '../../views/contested';
import { useRaceCommands } from './forms';

interface ContestedProps {
  readonly questions: readonly Question[];
  readonly onCardClaimed: (runner: number) => void;
}

export function Contested({ questions, onCardClaimed }: ContestedProps): ReactNode {
  const { t } = useWords();
  const { send } = useRaceCommands();
  const answer = async (
    { runner, observationIds, isCard }: Question,
    counts: boolean,
  ): Promise<void> => {
    const input = { entryIds: [runner.id], observationIds, counts };
    if ((await send('claimRead', input)) && counts && isCard) onCardClaimed(runner.id);
  };
  if (questions.length === 0) return null;
  return (
    <section className="panel padded ardf-unknown ardf-contested">
      <h2>{t('readout.whichRace')}</h2>
      {questions.map((asked) => (
        <div key={asked.observationIds[0]} className="ardf-row">
          <span className="strong ardf-whole">
            {asked.runner.bib} {asked.runner.name}
          </span>
          <span className="dim ardf-whole">
            {!asked.isCard && `${t('readout.loose', { count: asked.observationIds.length })} `}
            {asked.from === asked.to ? asked.from : `${asked.from} – ${asked.to}`}
          </span>
          <Button size="compact-sm" onClick={() => void answer(asked, true)}>
            {t('readout.thisRace')}
          </Button>
          <Button variant="default" size="compact-sm" onClick={() => void answer(asked, false)}>
            {t('readout.otherRace')}
          </Button>
        </div>
      ))}
    </section>
  );
}
