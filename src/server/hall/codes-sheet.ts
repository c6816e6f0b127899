// The poster that leads to the public pages, and the cards that lead to score links.

import { barcodeSvg } from '../../host/printing/barcodes';
import { picturesFor } from '../../host/printing/house-style';
import { renderPage } from '../../host/printing/html';
import type { PrintSetting, RenderedDocument } from '../../host/printing/html';
import { plainContent } from '../../kernel/documents';
import type { OpenEvent } from '../events/event-store';

export interface Code {
  readonly title: string;
  readonly text: string;
  readonly address: string;
}

export function codesSheet(
  { installed, state }: OpenEvent,
  title: string,
  codes: readonly Code[],
  poster: boolean,
  setting: Required<PrintSetting>,
): RenderedDocument {
  const model = {
    poster,
    codes: codes.map((code) => ({ ...code, svg: barcodeSvg('qrcode', code.address) })),
  };
  const content = { ...plainContent('codes', title, { template: 'codes', model }), bare: true };
  return renderPage(installed, state.event, picturesFor(state, setting.house), content, setting);
}
