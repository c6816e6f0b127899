// How an item looks. The designer and the print both take it from here.

import { textWidth } from '../text-width';
import type { DesignItem } from './design';

export type Merged = Readonly<Record<string, string>>;

/** As CSS counts them. */
export const PIXELS_PER_MM = 96 / 25.4;
const MM_PER_POINT = 25.4 / 72;
const LINE_HEIGHT = 1.2;
/** A name is better a little smaller than on two lines. */
const SHRINK_BEFORE_WRAPPING = 0.75;

const BREAK_WORDS_BELOW_PT = 5;

export const MERGE_FIELD = /\{([\w.-]+)\}/g;

/** In one pass, so that braces in a value stay text. A field that does not exist stays as typed. */
export function merge(text: string, values: Merged): string {
  return text.replace(MERGE_FIELD, (whole, id: string) =>
    Object.hasOwn(values, id) ? values[id] : whole,
  );
}

function wrap(paragraph: string, room: number, anywhere: boolean): string[] {
  const lines: string[] = [];
  for (const word of anywhere ? paragraph : paragraph.split(/(?<=[ -])/)) {
    const last = lines.at(-1);
    if (last !== undefined && textWidth((last + word).trimEnd()) <= room)
      lines[lines.length - 1] += word;
    else lines.push(word);
  }
  return lines.map((line) => line.trimEnd());
}

/** The largest type, up to the item's own, at which all of the text is inside its box. */
export function fitText(
  { size: most, width, height }: DesignItem,
  text: string,
): { size: number; lines: string[] } {
  const paragraphs = text.split('\n');
  for (let size = most; ; size *= 0.97) {
    const room = width / (size * MM_PER_POINT);
    const mayWrap =
      size < most * SHRINK_BEFORE_WRAPPING ||
      textWidth(text) * SHRINK_BEFORE_WRAPPING >
        (width / (most * MM_PER_POINT)) * paragraphs.length;
    const lines = mayWrap
      ? paragraphs.flatMap((paragraph) => wrap(paragraph, room, size < BREAK_WORDS_BELOW_PT))
      : paragraphs;
    const fits =
      lines.every((line) => textWidth(line) <= room) &&
      (lines.length - 1) * LINE_HEIGHT + 1 <= height / (size * MM_PER_POINT);
    if (fits || size < 1) return { size, lines };
  }
}

/** CSS, with React's names. */
export function styleOf(item: DesignItem, size = item.size): Record<string, string> {
  const { kind, x, y, width, height, angle, colour } = item;
  return {
    position: 'absolute',
    left: `${x}mm`,
    top: `${y}mm`,
    width: `${width}mm`,
    height: `${height}mm`,
    ...(angle !== 0 && { transform: `rotate(${angle}deg)` }),
    ...(kind === 'frame' && { [height === 0 ? 'borderTop' : 'border']: `0.25mm solid ${colour}` }),
    ...(kind === 'text' && {
      display: 'flex',
      flexDirection: 'column',
      justifyContent: 'center',
      whiteSpace: 'pre',
      color: colour,
      textAlign: item.align === 'centre' ? 'center' : item.align,
      fontVariantNumeric: 'normal',
      textRendering: 'geometricPrecision',
      fontStyle: item.italic ? 'italic' : 'normal',
      fontWeight: item.bold ? '600' : '400',
      fontSize: `${size.toFixed(2)}pt`,
      lineHeight: String(LINE_HEIGHT),
      ...(item.serif && { fontFamily: 'Georgia, Times New Roman, Liberation Serif, serif' }),
    }),
  };
}
