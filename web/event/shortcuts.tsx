// Buttons that several of a stage's screens have.

import { Button } from '@mantine/core';
import { IconFileTypePdf, IconPrinter, IconWand } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useState } from 'react';
import { Link } from 'react-router';
import { withQuery } from '../api/client';
import { complain } from '../kit/feedback';
import { useWords } from '../kit/words';
import { usePdfSaver } from '../print/printer';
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

/** Saves a document as a PDF at one click. */
export function PdfButton({ document }: { document: string }): ReactNode {
  const { t } = useWords();
  const savePdf = usePdfSaver();
  const [busy, setBusy] = useState(false);
  const save = async (): Promise<void> => {
    setBusy(true);
    await savePdf(document).catch(complain);
    setBusy(false);
  };
  return (
    <Button
      variant="default"
      loading={busy}
      leftSection={<IconFileTypePdf size={17} />}
      onClick={() => void save()}
    >
      {t(`document.${document}.title`)}
    </Button>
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
