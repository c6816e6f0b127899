// How figures are written, on the server and on the sport's screens.

import type { Message, Translate } from 'agon/sdk';

/** Wins are counted in halves, and written with one decimal: `2,0` in French. */
export const winsMessage = (halves: number): Message => ({
  key: 'figure.tenths',
  params: { whole: Math.floor(halves / 2), tenth: 5 * (halves % 2) },
});

export const winsText = (halves: number, t: Translate): string => t(winsMessage(halves));
