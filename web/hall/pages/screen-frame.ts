// One of a sport's own screens on a display. It runs in a frame, which is told all that it shows.

import type { ShownScreen } from '../../../src/host/public/slides';

export interface Showing extends ShownScreen {
  readonly language: string;
  readonly theme: string;
}

export interface FrameMessage extends Showing {
  /** The server's time. */
  readonly now: number;
}

let frame: HTMLIFrameElement | undefined;
let tell = (): void => undefined;

// The frame asks once it has started.
addEventListener('message', ({ source }) => source === frame?.contentWindow && tell());

export function showScreen(showing: Showing | undefined, ahead: number): void {
  if (frame) frame.hidden = !showing;
  if (!showing) return;
  frame ??= document.body.appendChild(
    Object.assign(document.createElement('iframe'), { id: 'screen', src: '/shown' }),
  );
  tell = () => {
    const message: FrameMessage = { ...showing, now: Date.now() + ahead };
    frame?.contentWindow?.postMessage(message, location.origin);
  };
  tell();
}
