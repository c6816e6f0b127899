// The read-out desk's printer, and what this browser remembers of it.

import { Checkbox, complain, Select, useEvent, usePrinter, useWords } from 'agon/sdk/ui';
import { useEffect, useRef } from 'react';
import type { ReactNode } from 'react';
import type { Read } from '../../views/readout';
import { useRemembered, useSwitch } from './remembered';

const PAPERS = ['roll', 'slip', 'sheet'];
const DESIGNS = ['ticket-design', 'result-label'];

type Subject = { runner: number } | { card: number };

export const subjectOf = ({ runner, card }: Read): Subject =>
  runner ? { runner: runner.id } : { card };

interface Tickets {
  readonly automatic: boolean;
  readonly print: (subject: Subject) => void;
  readonly controls: ReactNode;
}

/** With automatic printing on, it also prints the reads that came while the screen was closed. */
export function useTickets(reads: readonly Read[]): Tickets {
  const { t } = useWords();
  const { id: eventId, stage } = useEvent();
  const printer = usePrinter();
  const [automatic, toggleAutomatic] = useSwitch('tickets', false);
  const [secondCopy, toggleCopy] = useSwitch('secondCopy', false);
  const [paper, setPaper] = useRemembered('paper', 'roll');
  const newest = reads[0]?.id ?? 0;
  const [printedUpTo, remember] = useRemembered<number | null>(
    `printed.${eventId}.${stage.id}`,
    null,
  );
  const queued = useRef(printedUpTo ?? newest);
  const printing = useRef(Promise.resolve());
  const print = (subject: Subject): void => {
    const isDesign = DESIGNS.includes(paper);
    const job = (): Promise<void> =>
      isDesign && 'runner' in subject
        ? printer(paper, { entryIds: [subject.runner], copies: secondCopy ? 2 : 1 })
        : printer('ticket', { ...subject, ticketPaper: isDesign ? 'roll' : paper, secondCopy });
    printing.current = printing.current.then(job).catch(complain);
  };
  useEffect(() => {
    const due = reads.filter(({ id, isAsked }) => id > queued.current && !isAsked);
    if (automatic) for (const read of due.reverse()) print(subjectOf(read));
    queued.current = Math.max(queued.current, newest);
    if (printedUpTo === null || printedUpTo < queued.current) remember(queued.current);
  });
  const controls = (
    <>
      <Checkbox label={t('readout.automatic')} checked={automatic} onChange={toggleAutomatic} />
      <Checkbox label={t('field.secondCopy.label')} checked={secondCopy} onChange={toggleCopy} />
      <Select
        w={160}
        aria-label={t('field.ticketPaper.label')}
        value={paper}
        data={[
          ...PAPERS.map((value) => ({ value, label: t(`field.ticketPaper.options.${value}`) })),
          ...DESIGNS.map((value) => ({ value, label: t(`document.${value}.title`) })),
        ]}
        onChange={(value) => value && setPaper(value)}
      />
    </>
  );
  return { automatic, print, controls };
}
