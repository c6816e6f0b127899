// A document as one self-contained HTML page: the preview, the web page and the PDF's source.

import fs from 'node:fs';
import path from 'node:path';
import Handlebars from 'handlebars';
import type { DocumentTable } from '../../kernel/contract/document';
import { documentContents } from '../../kernel/documents';
import type { DocumentContent, DocumentRequest } from '../../kernel/documents';
import type { MessageParams, Translate } from '../../kernel/messages';
import type { EventRow, Picture } from '../../kernel/model';
import type { EventState } from '../../kernel/state';
import { formatDays, localeOf } from '../../toolkit/translate';
import type { InstalledSport } from '../installed-sports';
import { PACKAGE_ROOT } from '../paths';
import { fontFacesFor } from './fonts';
import { tableModel, typeSize } from './table-model';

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

const SHARED = path.join(PACKAGE_ROOT, 'templates');
const templates = new Map<string, Handlebars.TemplateDelegate>();
let styles: string | undefined;

/** A plugin's own template of that name, else the shared one. */
function template(folder: string, name: string): Handlebars.TemplateDelegate {
  const own = path.join(folder, `${name}.hbs`);
  const file = templates.has(own) || fs.existsSync(own) ? own : path.join(SHARED, `${name}.hbs`);
  if (!templates.has(file)) {
    templates.set(file, Handlebars.compile(fs.readFileSync(file, 'utf8'), { preventIndent: true }));
  }
  return templates.get(file)!;
}

/** Users' text as a CSS string: everything but letters, digits and spaces is escaped. */
function cssString(text: string): string {
  const escape = (character: string): string => `\\${character.codePointAt(0)!.toString(16)} `;
  return `"${text.replace(/[^\p{L}\p{N} ]/gu, escape)}"`;
}

export interface PrintSetting {
  readonly language: string;
  readonly t: Translate;
  readonly now: Date;
}

export interface RenderedDocument {
  readonly content: DocumentContent;
  readonly html: string;
  readonly widthMm: number;
  readonly landscape: boolean;
}

/** Whose page it is: an event's, or a series'. */
export type PageOwner = Pick<
  EventRow,
  'name' | 'date' | 'endDate' | 'place' | 'organiser' | 'paper' | 'marginMm' | 'rehearsal'
> & { readonly logo?: Picture };

/** One page of HTML, or for a bundle one for each part. */
export function renderDocument(
  installed: InstalledSport,
  state: EventState,
  request: DocumentRequest,
  setting: PrintSetting,
): RenderedDocument[] {
  const logo = state.all('pictures').find(({ name }) => name === 'logo');
  return documentContents(installed.sport, state, request, setting.language, setting.t).map(
    (content) => renderPage(installed, { ...state.event, logo }, content, setting),
  );
}

export function renderPage(
  installed: InstalledSport,
  event: PageOwner,
  content: DocumentContent,
  { language, t, now }: PrintSetting,
): RenderedDocument {
  const paper = PAPER_MM[event.paper];
  const tables = 'tables' in content.body ? content.body.tables : [];
  const isCramped = (table: DocumentTable): boolean =>
    typeSize(table, paper[0] - 2 * event.marginMm) < SMALLEST_UPRIGHT_PT;
  const landscape = content.landscape ?? tables.some(isCramped);
  const [width, height] = landscape ? paper.toReversed() : paper;
  const margin = { side: event.marginMm, end: event.marginMm + (content.bare ? 0 : RUNNING_MM) };
  const inner = { width: width - 2 * margin.side, height: height - 2 * margin.end };
  const picture = event.logo;
  const head = {
    name: event.name,
    details: [formatDays(language, event.date, event.endDate), event.place, event.organiser]
      .filter(Boolean)
      .join(' · '),
    logo: picture && `data:${picture.mediaType};base64,${picture.base64}`,
  };
  const printed = now.toLocaleString(localeOf(language), {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  const stamp = [event.rehearsal ? t('event.rehearsal') : '', printed].filter(Boolean).join(' · ');
  const runtime = {
    helpers: { t: (key: string, options: { hash: MessageParams }) => t(key, options.hash) },
    data: { event: head, stamp },
  };
  const body =
    'tables' in content.body
      ? template(SHARED, 'tables')(
          { tables: tables.map((table) => tableModel(table, inner.width)) },
          runtime,
        )
      : template(path.join(installed.folder, 'templates'), content.body.template)(
          content.body.model,
          runtime,
        );
  const heading = [content.title, content.subtitle].filter(Boolean).join(' · ');
  styles ??= fs.readFileSync(path.join(SHARED, 'print.css'), 'utf8');
  const html = template(SHARED, 'page')(
    {
      ...content,
      language,
      heading,
      event: head,
      body,
      styles,
      fonts: fontFacesFor(body + heading + head.name + head.details),
      page: { width, height, margin, inner },
      running: {
        event: cssString(event.name),
        heading: cssString(heading),
        stamp: cssString(stamp),
      },
    },
    runtime,
  );
  return { content, html, widthMm: width, landscape };
}
