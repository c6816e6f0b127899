// What the print screen offers: the sport's documents, then its designs.

import { DesignOptions } from '../../src/kernel/designs/selection';
import { fieldsOf } from '../../src/kernel/fields/decorators';
import type { SportDeclaration } from '../../src/kernel/views/sport';
import type { DesignView } from '../../src/server/printing/designs.controller';
import type { PrintView } from '../../src/server/printing/print-memory';
import { useApi, usePolled } from '../api/queries';
import { useEvent } from '../event/context';
import { optionalText, useWords } from '../kit/words';

export type Printable = SportDeclaration['documents'][number] & {
  readonly title: string;
  readonly help: string;
  /** Of a design: the labels on one sheet. */
  readonly perSheet?: number;
};

export function useDesigns(): readonly DesignView[] | undefined {
  return useApi<{ designs: DesignView[] }>(`${useEvent().path}/designs`).data?.designs;
}

/** Undefined until the designs are known. */
export function usePrintables(): Printable[] | undefined {
  const { t } = useWords();
  const { sport, stage } = useEvent();
  const designs = useDesigns();
  const words = (id: string): { title: string; help: string } => ({
    title: t(`document.${id}.title`),
    help: optionalText(t, `document.${id}.help`),
  });
  const isOffered = (id: string): boolean =>
    stage.documents.includes(id) || !sport.documents.some((own) => own.id === id);
  return (
    designs && [
      ...sport.documents
        .filter(({ id, designed }) => !designed && isOffered(id))
        .map((document) => ({ ...document, ...words(document.id) })),
      ...designs
        .filter(({ id }) => isOffered(id))
        .map(({ id, design, origin }) => ({
          id,
          scope: 'stage' as const,
          options: fieldsOf(DesignOptions),
          tabular: false,
          bundle: false,
          designed: true,
          perSheet: design.stock.columns * design.stock.rows,
          ...words(id),
          ...(origin !== 'ready' && { title: design.name }),
        })),
    ]
  );
}

/** Judging renders every print again, so it is asked for now and then, not after each result. */
export function usePrints(everyMs: number): readonly PrintView[] {
  return usePolled<{ prints: PrintView[] }>(`/prints/${useEvent().id}`, everyMs).data?.prints ?? [];
}
