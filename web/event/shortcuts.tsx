// Buttons that several of a stage's screens have.

import { Button } from '@mantine/core';
import { IconPrinter, IconWand } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { withQuery } from '../api/client';
import { useWords } from '../kit/words';
import { useCommands } from './commands';
import { useEvent } from './context';

/** Opens a document in the print screen. */
export function PrintLink({
  document,
  round,
}: {
  document?: string;
  round?: number | string;
}): ReactNode {
  const { t } = useWords();
  const { link } = useEvent();
  return (
    document && (
      <Button
        variant="default"
        component={Link}
        to={link(withQuery(`print/${document}`, { round }))}
        leftSection={<IconPrinter size={16} />}
      >
        {t('action.print')}
      </Button>
    )
  );
}

/** In a rehearsal, fills in what is open of a round: by default the first that has anything open. */
export function InventResults({ round }: { round?: number }): ReactNode {
  const { t } = useWords();
  const { details, stage } = useEvent();
  const { fire } = useCommands();
  const open = stage.rounds.find(
    ({ number, results, games }) => results < games && number === (round ?? number),
  );
  return (
    details.rehearsal &&
    open && (
      <Button
        variant="default"
        leftSection={<IconWand size={16} />}
        onClick={() => void fire('rehearsal.results', { stageId: stage.id, round: open.number })}
      >
        {t('rehearsal.results')}
      </Button>
    )
  );
}
