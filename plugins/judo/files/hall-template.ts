// An SVG drawing, as a template for the hall's display.

import { decodeText, elementsAt, peekText, readXml, refuse, warning, xmlRootName } from 'agon/sdk';
import type { FileFormat } from 'agon/sdk';
import type { Judo } from '../fields';
import { tagsIn } from '../hall/template';
import { LONGEST_DRAWING } from '../records';

export const hallTemplate: FileFormat<Judo> = {
  id: 'hallTemplate',
  extension: '.svg',
  detect: (bytes) => xmlRootName(bytes) === 'svg',
  read(bytes) {
    const root = readXml(bytes);
    const legacy = /encoding=["'](?!utf)([\w-]+)/i.exec(peekText(bytes, 100))?.[1];
    // It is shown as UTF-8, and so loses its declaration.
    const drawing = decodeText(bytes, legacy).text.replace(/^\s*<\?xml.*?\?>\s*/s, '');
    if (drawing.length > LONGEST_DRAWING)
      refuse('template.tooLarge', { max: LONGEST_DRAWING / 1000 });
    const { known, unknown } = tagsIn(drawing);
    if (known.length === 0) refuse('template.noTags');
    const title = elementsAt(root, 'title').at(0)?.text || root.attributes['sodipodi:docname'];
    return {
      entries: [],
      records: { hallTemplates: [{ name: (title || 'SVG').slice(0, 60), drawing }] },
      problems: unknown.length > 0 ? [warning('template.unknownTags', { tags: unknown })] : [],
    };
  },
};
