import type { ReactNode } from 'react';
import { RoundTabs, useRoundNumber } from '../event/rounds';
import { InventResults, PrintLink } from '../event/shortcuts';
import { Waiting } from '../hall/Waiting';
import { useWords } from '../kit/words';

interface ResultsBarProps {
  /** The search box, and whatever else narrows the list. */
  readonly children: ReactNode;
  /** The document that its print button leads to. */
  readonly prints?: string;
}

/** The head of a screen that takes a round's results, with those that wait from phones. */
export function ResultsBar({ children, prints }: ResultsBarProps): ReactNode {
  const { t } = useWords();
  const round = useRoundNumber();
  return (
    <>
      <div className="toolbar">
        <h1>{t('step.results')}</h1>
        <RoundTabs screen="results" />
        {children}
        <span className="spacer" />
        <InventResults round={round} />
        {prints && <PrintLink document={prints} round={round} />}
      </div>
      <Waiting />
    </>
  );
}
