// Asks whether a read that fits two races of the day belongs to this one.

import { Button, useWords } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { Read } from '../../views/readout';
import { useRaceCommands } from './forms';

interface ContestedProps {
  readonly reads: readonly Read[];
  readonly onClaimed: (read: Read) => void;
}

export function Contested({ reads, onClaimed }: ContestedProps): ReactNode {
  const { t } = useWords();
  const { send } = useRaceCommands();
  const answer = async (read: Read, counts: boolean): Promise<void> => {
    const input = { entryIds: [read.runner?.id], observationId: read.id, counts };
    if ((await send('claimRead', input)) && counts) onClaimed(read);
  };
  if (reads.length === 0) return null;
  return (
    <section className="panel padded ardf-unknown ardf-contested">
      <h2>{t('readout.whichRace')}</h2>
      {reads.map((read) => (
        <div key={read.id} className="ardf-row">
          <span className="strong ardf-whole">
            {read.runner?.bib} {read.runner?.name}
          </span>
          <span className="dim spacer">
            {read.raw.at(0)?.clock} – {read.raw.at(-1)?.clock}
          </span>
          <Button size="compact-sm" onClick={() => void answer(read, true)}>
            {t('readout.thisRace')}
          </Button>
          <Button variant="default" size="compact-sm" onClick={() => void answer(read, false)}>
            {t('readout.otherRace')}
          </Button>
        </div>
      ))}
    </section>
  );
}
