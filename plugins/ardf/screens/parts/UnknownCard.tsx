// A card that nobody is entered with, and who could take it.

import { Button, useSuggestions, useWords } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { Read } from '../../views/readout';
import type { RunnerLine } from '../../views/runners';
import { useNewRunner } from './new-runner';
import { RunnerBox } from './RunnerBox';

interface UnknownCardProps {
  readonly read: Read;
  readonly runners: readonly RunnerLine[];
  readonly loan: boolean;
  readonly onShow: () => void;
  readonly onGive: (runner: number) => void;
}

export function UnknownCard({ read, runners, loan, onShow, onGive }: UnknownCardProps): ReactNode {
  const { t } = useWords();
  const enter = useNewRunner();
  const { card, owner } = read;
  // The search forgives a typo, which a card's number must not have.
  const registered = useSuggestions('people', owner ? '' : String(card)).find(
    ({ values: { cards } }) => Array.isArray(cards) && cards.includes(card),
  )?.values;
  return (
    <div className="ardf-row">
      <button type="button" className="plain strong" onClick={onShow}>
        {card}
      </button>
      <RunnerBox name="holder" runners={runners} onPick={({ id }) => onGive(id)} />
      <span className="spacer" />
      <Button variant="subtle" size="compact-sm" onClick={() => enter(card, loan)}>
        {t('readout.newRunner')}
      </Button>
      {owner && (
        <Button size="compact-sm" onClick={() => onGive(owner.id)}>
          {t('readout.giveOwner', { name: owner.name })}
        </Button>
      )}
      {registered && (
        <Button size="compact-sm" onClick={() => enter(card, false, registered)}>
          {t('readout.enterOwner', {
            name: [registered.name, registered.firstName].join(' ').trim(),
          })}
        </Button>
      )}
    </div>
  );
}
