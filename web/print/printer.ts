import type { Preview } from '../../src/server/printing/printing';
import { api, withQuery } from '../api/client';
import { useEvent } from '../event/context';

/** Prints one of the sport's documents without leaving the screen, such as a ticket. */
export function usePrinter(): (document: string, options?: object) => Promise<void> {
  const { path, stage } = useEvent();
  return async (id, options) => {
    const { html } = await api<Preview>(
      'GET',
      withQuery(`${path}/documents/${id}`, { stageId: stage.id, options, format: 'preview' }),
    );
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
  };
}
