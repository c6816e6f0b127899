// Engarde's ranking text, which only updates the rankings of those already entered.

import { decodeText, message, peekText, refuse, within } from 'agon/sdk';
import type { FileFormat, ImportedEntry } from 'agon/sdk';
import type { Fencing } from '../fields';
import { asRanking } from './as-ranking';
import { numberFrom } from './vocabulary';

/** `surname/first name/nation/club/birth/licence*places*points/rank` */
function readFencer(text: string): ImportedEntry<Fencing>['values'] {
  const blocks = text.split('*').map((block) => block.split('/').map((field) => field.trim()));
  if (blocks.length < 3 || blocks[2].length < 2)
    refuse('file.notFencer', { text: text.slice(0, 60) });
  const [[name, firstName, , , , licence], , [points, rank]] = blocks;
  return {
    name,
    firstName,
    licence,
    points: numberFrom(points, 'Points'),
    ranking: numberFrom(rank, 'Rang'),
  };
}

export const engardeRanking: FileFormat<Fencing> = {
  id: 'engarde-ranking',
  extension: '.txt',
  detect: (bytes) => /^\s*ENGARDE\/CLASSEMENT\//.test(peekText(bytes, 100)),
  read(bytes) {
    const lines = decodeText(bytes, 'cp850').text.split('\n');
    const heading = lines.findIndex((text) => text.trim() === 'TIREURS');
    if (heading < 0) refuse('file.noFencers');
    const asUpdate = asRanking(
      lines.flatMap((text, at) => {
        if (at <= heading || text.trim() === '') return [];
        const line = at + 1;
        return { line, values: within(message('place.line', { line }), () => readFencer(text)) };
      }),
    );
    return { entries: [], asUpdate };
  },
};
