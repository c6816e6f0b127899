// Several PDFs as one. The browser numbers the pages of each alone, so a bundle's are numbered here.

import { groupBy } from '../../kernel/group-by';

export interface Folio {
  /** The same for all parts of one bundle. */
  readonly bundle: object;
  /** The page's margins. */
  readonly rightMm: number;
  readonly bottomMm: number;
}

export interface PdfPart {
  readonly bytes: Uint8Array;
  readonly folio?: Folio;
}

const POINTS_A_MM = 72 / 25.4;
const SIZE = 8;
/** From the margin's edge down to the line of the page's foot. */
const DROP_MM = 5.7;

export async function merge(parts: readonly PdfPart[]): Promise<Uint8Array> {
  if (parts.length === 1 && !parts[0].folio) return parts[0].bytes;
  const { grayscale, PDFDocument, StandardFonts } = await import('pdf-lib');
  const whole = await PDFDocument.create();
  const numbered = [];
  for (const { bytes, folio } of parts) {
    const part = await PDFDocument.load(bytes);
    for (const page of await whole.copyPages(part, part.getPageIndices())) {
      whole.addPage(page);
      if (folio) numbered.push({ page, ...folio });
    }
  }
  for (const pages of groupBy(numbered, ({ bundle }) => bundle).values()) {
    const font = await whole.embedFont(StandardFonts.Helvetica);
    for (const [at, { page, rightMm, bottomMm }] of pages.entries()) {
      const text = `${at + 1} / ${pages.length}`;
      const x = page.getWidth() - rightMm * POINTS_A_MM - font.widthOfTextAtSize(text, SIZE);
      const y = (bottomMm - DROP_MM) * POINTS_A_MM;
      page.drawText(text, { x, y, font, size: SIZE, color: grayscale(1 / 3) });
    }
  }
  return whole.save();
}
