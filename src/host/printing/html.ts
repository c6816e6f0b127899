// A document as one self-contained HTML page: the preview, the web page and the PDF's source.

import type { DocumentTable } from '../../kernel/contract/document';
import { documentContents } from '../../kernel/documents';
import type { DocumentContent, DocumentRequest } from '../../kernel/documents';
import { validateAs } from '../../kernel/fields/validate';
import type { Translate } from '../../kernel/messages';
import type { EventRow } from '../../kernel/model';
import { PICTURE_NAMES } from '../../kernel/model';
import { PageStyle } from '../../kernel/page-style';
import { dataAddress } from '../../kernel/pictures';
import type { PictureData } from '../../kernel/pictures';
import type { EventState } from '../../kernel/state';
import { formatDays, localeOf } from '../../toolkit/translate';
import type { InstalledSport } from '../installed-sports';

import { fontFacesFor } from './fonts';
import { AS_SHIPPED, picturesFor } from './house-style';
import type { HouseStyle } from './house-style';
import { labelModel } from './label-model';
import type { Folio } from './merge';
import { cutAfter, tableModel, typeSize } from './table-model';

const PAPER_MM: Readonly<Record<string, readonly [number, number]>> = {
  A3: [297, 420],
  A4: [210, 297],
  A5: [148, 210],
  Letter: [215.9, 279.4],
  Legal: [215.9, 355.6],
};

/** The height of the running header and footer, which lie in the page's margin. */
const RUNNING_MM = 6;

const SMALLEST_UPRIGHT_PT = 7;

const COLUMN_GAP_MM = 6;

/** Stands before whatever an organisation's page template has. */
const NOTHING_FROM_OUTSIDE =
  "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; form-action 'none'\">";

/** Users' text as a CSS string: everything but letters, digits and spaces is escaped. */
function cssString(text: string): string {
  const escape = (character: string): string => `\\${character.codePointAt(0)!.toString(16)} `;
  return `"${text.replace(/[^\p{L}\p{N} ]/gu, escape)}"`;
}

export interface PrintSetting {
  readonly language: string;
  readonly t: Translate;
  readonly now: Date;
  readonly house?: HouseStyle;
}

export interface RenderedDocument {
  readonly content: DocumentContent;
  readonly html: string;
  readonly widthMm: number;
  /** Where the pages of a bundle get their numbers, which run through all its parts. */
  readonly folio?: Folio;
  readonly landscape: boolean;
}

/** Whose page it is: an event's, or a series'. */
export type PageOwner = Pick<
  EventRow,
  'name' | 'date' | 'endDate' | 'place' | 'organiser' | 'paper' | 'marginMm' | 'rehearsal'
>;

/** One page of HTML, or for a bundle one for each part. */
export function renderDocument(
  installed: InstalledSport,
  state: EventState,
  request: DocumentRequest,
  setting: PrintSetting,
): RenderedDocument[] {
  const { house = AS_SHIPPED } = setting;
  const reader = { ...setting, designs: house.designs };
  const pictures = picturesFor(state, house);
  const contents = documentContents(installed.sport, state, request, reader);
  const bundle = contents.length > 1 ? contents : undefined;
  return contents.map((content) =>
    renderPage(installed, state.event, pictures, content, setting, bundle),
  );
}

export function renderPage(
  installed: InstalledSport,
  event: PageOwner,
  pictures: ReadonlyMap<string, PictureData>,
  content: DocumentContent,
  { language, t, now, house: { templates } = AS_SHIPPED }: PrintSetting,
  bundle?: object,
): RenderedDocument {
  const style = validateAs(PageStyle, content.request?.style ?? {});
  const stock = 'design' in content.body ? content.body.design.stock : null;
  const paper = stock ? [stock.paperWidth, stock.paperHeight] : PAPER_MM[event.paper];
  const side = stock ? 0 : event.marginMm;
  const tables = 'tables' in content.body ? content.body.tables : [];
  const columnOf = (paperWidth: number): number =>
    (paperWidth - 2 * side + COLUMN_GAP_MM) / style.pageColumns - COLUMN_GAP_MM;
  const isCramped = (table: DocumentTable): boolean =>
    typeSize(table, columnOf(paper[0])) < SMALLEST_UPRIGHT_PT;
  const landscape = !stock && (content.landscape ?? tables.some(isCramped));
  const [width, height] = landscape ? paper.toReversed() : paper;
  const margin = { side, end: side + (content.bare ? 0 : RUNNING_MM) };
  const inner = { width: width - 2 * margin.side, height: height - 2 * margin.end };
  const embedded = PICTURE_NAMES.map((name) => [
    name,
    pictures.has(name) && dataAddress(pictures.get(name)!),
  ]);
  const head = {
    name: event.name,
    details: [formatDays(language, event.date, event.endDate), event.place, event.organiser]
      .filter(Boolean)
      .join(' · '),
    ...(Object.fromEntries(embedded) as object),
  };
  const printed = now.toLocaleString(localeOf(language), {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  const stamp = [event.rehearsal ? t('event.rehearsal') : '', printed].filter(Boolean).join(' · ');
  const data = { event: head, stamp };
  const bodyOf = (body: DocumentContent['body']): string => {
    if ('design' in body) return templates.render('labels', labelModel(body, pictures), t, data);
    if ('template' in body) return templates.render(body.template, body.model, t, data, installed);
    const models = tables.map((table) => tableModel(table, columnOf(width), style.typeSize));
    const layout = { style, gap: COLUMN_GAP_MM, inColumns: style.pageColumns > 1 };
    return cutAfter(models, style.firstPageRows)
      .map((part) => templates.render('tables', { tables: part, ...layout }, t, data))
      .join('<div style="break-before: page"></div>');
  };
  const body = bodyOf(content.body);
  const heading = [content.title, content.subtitle].filter(Boolean).join(' · ');
  const model = {
    title: content.title,
    subtitle: content.subtitle,
    bare: content.bare,
    inBundle: bundle !== undefined,
    language,
    heading,
    event: head,
    body,
    style,
    styles: templates.styles('print.css', 'own-print.css'),
    fonts: fontFacesFor(
      [body, heading, head.name, head.details, style.note, style.signatures].join(),
    ),
    page: { width, height, margin, inner },
    running: { event: cssString(event.name), heading: cssString(heading), stamp: cssString(stamp) },
  };
  const page = templates.render('page', model, t, data).replace(/^\s*<!doctype html>/i, '');
  return {
    content,
    html: `<!doctype html>${NOTHING_FROM_OUTSIDE}${page}`,
    widthMm: width,
    folio: bundle && !content.bare ? { bundle, rightMm: side, bottomMm: margin.end } : undefined,
    landscape,
  };
}
