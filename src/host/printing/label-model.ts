// Prepares labels for their template: sheets, each label at its corner, each item in its box.

import { cornerOf } from '../../kernel/designs/design';
import type { Design, DesignItem } from '../../kernel/designs/design';
import { fitText, styleOf } from '../../kernel/designs/layout';
import type { DesignOptions, Label } from '../../kernel/designs/selection';
import { LIMITS } from '../../kernel/limits';
import { refuse, within } from '../../kernel/messages';
import { dataAddress } from '../../kernel/pictures';
import type { PictureData } from '../../kernel/pictures';
import { barcodeSvg } from './barcodes';

const css = (style: Record<string, string>): string =>
  Object.entries(style)
    .map(
      ([name, value]) =>
        `${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}:${value}`,
    )
    .join(';');

export function labelModel(
  { design, labels, options }: { design: Design; labels: readonly Label[]; options: DesignOptions },
  pictures: ReadonlyMap<string, PictureData>,
): object {
  const { stock, items } = design;
  const perSheet = stock.columns * stock.rows;
  if (options.startAt > perSheet) refuse('design.startBeyond', { count: perSheet });
  if (labels.length * options.copies > LIMITS.entries)
    refuse('design.tooMany', { max: LIMITS.entries });
  // Each picture is embedded once, however many labels show it.
  const wanted = [
    design.background,
    ...items.flatMap(({ kind, picture }) => (kind === 'picture' ? picture : [])),
  ];
  const used = [...new Set(wanted)].filter((id) => pictures.has(id));
  const classOf = (id: string): string => (used.includes(id) ? `picture p${used.indexOf(id)}` : '');
  const itemModel = (item: DesignItem, text: string): object => {
    if (item.kind === 'text') {
      const { size, lines } = fitText(item, text);
      return { style: css(styleOf(item, size)), text: lines.join('\n') };
    }
    return {
      style: css(styleOf(item)),
      classes: item.kind === 'picture' ? classOf(item.picture) : '',
      svg: item.kind === 'barcode' && text ? barcodeSvg(item.symbology, text) : '',
    };
  };
  const sheets: object[][] = [];
  let position = options.startAt - 1;
  for (const { name, texts } of labels) {
    const shown = within(name, () => items.map((item, at) => itemModel(item, texts[at])));
    for (let copy = 0; copy < options.copies; copy++, position++) {
      const { x, y } = cornerOf(stock, position % perSheet);
      (sheets[Math.floor(position / perSheet)] ??= []).push({
        left: (x + design.shiftAcross).toFixed(2),
        top: (y + design.shiftDown).toFixed(2),
        items: shown,
      });
    }
  }
  return {
    ...design,
    sheets,
    background: classOf(design.background),
    pictures: used.map((id) => dataAddress(pictures.get(id)!)),
  };
}
