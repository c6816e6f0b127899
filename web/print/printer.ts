import type { DocumentRequest } from '../../src/kernel/documents';
import type { Preview } from '../../src/server/printing/printing';
import { api, download } from '../api/client';
import { useEvent } from '../event/context';
import type { ShownTable } from '../kit/controls';

async function printPage(route: string, request: object, id: string): Promise<void> {
  const { html } = await api<Preview>('POST', route, { ...request, format: 'preview' });
  const frame = Object.assign(document.createElement('iframe'), {
    sandbox: 'allow-same-origin allow-modals',
    srcdoc: html,
  });
  frame.style.cssText = 'position: fixed; visibility: hidden';
  frame.dataset.printed = id;
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.querySelector('iframe[data-printed]')?.remove();
    document.body.append(frame);
  });
  await frame.contentDocument?.fonts.ready;
  frame.contentWindow?.print();
}

/** Opens the browser's print dialog on a document. */
export function printDocument(
  path: string,
  wanted: DocumentRequest,
  job: { remember?: boolean; language?: string },
): Promise<void> {
  return printPage(`${path}/print`, { ...job, documents: [wanted] }, wanted.document);
}

export function printTable(path: string, table: ShownTable, subtitle: string): Promise<void> {
  return printPage(`${path}/tables`, { ...table, subtitle: subtitle.slice(0, 200) }, 'table');
}

/**
 * Prints one of the sport's documents or designs without leaving the screen, such as a ticket. With
 * `remember`, the desk is told if it becomes wrong. It is of the open stage unless another is given.
 */
export function usePrinter(): (
  document: string,
  options?: object,
  remember?: boolean,
  stageId?: number,
) => Promise<void> {
  const { path, stage } = useEvent();
  return (id, options, remember, stageId = stage.id) =>
    printDocument(path, { document: id, stageId, options }, { remember });
}

/** Saves a document, or all parts of a bundle, as one PDF, and notes it among the event's prints. */
export function usePdfSaver(): (document: string, options?: object) => Promise<void> {
  const { path, stage } = useEvent();
  return (id, options) =>
    download(`${path}/print`, {
      documents: [{ document: id, stageId: stage.id, options }],
      remember: true,
    });
}
