// What a display shows in turn.

import { escapeExpression } from 'handlebars';
import type { SlideChoice } from '../../kernel/public/hall-setup';
import { barcodeSvg } from '../printing/barcodes';
import { documentBody, publicDocuments, tablesHtml } from './contents';
import type { Audience } from './contents';
import { stationsTable } from './stations-table';

export interface Slide {
  readonly key: string;
  readonly title: string;
  readonly subtitle: string;
  /** Null for the clock and the message alone, as large as they go. */
  readonly html: string | null;
}

/** A document follows the play: it is that of the latest stage that has it, in the current round. */
export function slidesOf(
  audience: Audience,
  choices: readonly SlideChoice[],
  address: string | null,
): Slide[] {
  const { mirror, t } = audience;
  return choices.flatMap(({ document: key, competitionId }): Slide[] => {
    const slide = (title: string, html: string | null): Slide[] => [
      { key, title, subtitle: '', html },
    ];
    if (key === '@clock') return slide('', null);
    if (key === '@stations')
      return slide(
        t('section.stations'),
        tablesHtml(audience, [stationsTable(audience)], () => undefined),
      );
    if (key === '@address') {
      return address
        ? slide(
            t('public.scan'),
            `<div class="address">${barcodeSvg('qrcode', address)}<p>${escapeExpression(address)}</p></div>`,
          )
        : [];
    }
    return mirror.state
      .all('competitions')
      .filter(({ id }) => id === (competitionId ?? id))
      .flatMap(({ id }) => {
        const found = publicDocuments(audience, id)
          .flatMap(({ stage, documents }) => documents.map((document) => ({ stage, document })))
          .findLast(({ stage, document }) => document.id === key && stage.entrants.length > 0);
        if (!found) return [];
        const { title, subtitle, html } = documentBody(audience, found.stage, found.document);
        return { key: `${key} ${id}`, title, subtitle, html };
      });
  });
}
