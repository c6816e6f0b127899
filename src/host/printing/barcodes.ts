import type * as Bwip from 'bwip-js/node';
import type { DesignItem } from '../../kernel/designs/design';
import { refuse } from '../../kernel/messages';

/** An SVG. Bars stretch to fill their box; a QR code stays square. */
export function barcodeSvg(symbology: DesignItem['symbology'], text: string): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- large, and seldom needed
  const { toSVG } = require('bwip-js/node') as typeof Bwip;
  try {
    const stretch = symbology === 'qrcode' ? '' : 'preserveAspectRatio="none" ';
    return toSVG({ bcid: symbology, text }).replace(
      '<svg ',
      `<svg width="100%" height="100%" ${stretch}`,
    );
  } catch {
    return refuse('design.noBarcode', {
      text,
      symbology: { key: `field.symbology.options.${symbology}` },
    });
  }
}
