// Documents and sentences for tests. A missing translation throws.

import { loadSport } from '../../host/installed-sports';
import type { InstalledSport } from '../../host/installed-sports';
import { Languages } from '../../host/languages';
import { renderDocument } from '../../host/printing/html';
import type { RenderedDocument } from '../../host/printing/html';
import { cellText } from '../../host/printing/table-model';
import type { SportTypes } from '../../kernel/contract/stage';
import type { DocumentRequest } from '../../kernel/documents';
import type { LocalEvent } from '../../kernel/local-event';
import type { Translate } from '../../kernel/messages';
import { translator } from '../../toolkit/translate';

/** Reading a plugin's locale files takes far longer than rendering a document. */
const loaded = new Map<string, { installed: InstalledSport; t: Translate }>();

function load(folder: string, language: string): { installed: InstalledSport; t: Translate } {
  const id = `${language} ${folder}`;
  if (!loaded.has(id)) {
    const installed = loadSport(folder);
    const catalogue = new Languages([installed]).catalogue(language, installed.sport.id);
    const t = translator(language, catalogue, (key) => {
      throw new Error(`No ${language} text for ${key}`);
    });
    loaded.set(id, { installed, t });
  }
  return loaded.get(id)!;
}

/**
 * The words of the plugin in that folder. A sentence that is missing throws.
 * @example translatorFor(__dirname, 'de')(refusal.problems[0].message)
 */
export function translatorFor(folder: string, language = 'en'): Translate {
  return load(folder, language).t;
}

type Request = Omit<DocumentRequest, 'stageId'> & {
  readonly stageId?: number;
  readonly language?: string;
};

function render<T extends SportTypes>(
  folder: string,
  event: LocalEvent<T>,
  request: Request,
): RenderedDocument[] {
  const { language = 'en' } = request;
  const { installed, t } = load(folder, language);
  const setting = { language, t, now: new Date(0) };
  return renderDocument(installed, event.state, { stageId: event.stage.id, ...request }, setting);
}

/**
 * A document of the plugin in that folder, as the page that its PDF is made from.
 * @example documentHtml(__dirname, event, { document: 'slips', round: 2 })
 */
export function documentHtml<T extends SportTypes>(
  folder: string,
  event: LocalEvent<T>,
  request: Request,
): string {
  return render(folder, event, request)
    .map(({ html }) => html)
    .join('');
}

/** For each label of a design, the texts of its items. */
export function documentLabels<T extends SportTypes>(
  folder: string,
  event: LocalEvent<T>,
  request: Request,
): string[][] {
  const { body } = render(folder, event, request)[0].content;
  if (!('labels' in body)) throw new Error(`${request.document} is not a design`);
  return body.labels.map(({ texts }) => texts.filter(Boolean));
}

/** A table document as text: for each table its head, then its rows, in the columns shown. */
export function documentTables<T extends SportTypes>(
  folder: string,
  event: LocalEvent<T>,
  request: Request,
): { title?: string; head: string[]; rows: string[][]; notes: readonly string[] }[] {
  const { body } = render(folder, event, request)[0].content;
  if (!('tables' in body)) throw new Error(`${request.document} is not made of tables`);
  return body.tables.map(({ title, columns, rows, notes = [] }) => ({
    title,
    head: columns.map(({ label }) => label),
    rows: rows.map((row) => columns.map(({ id }) => cellText(row[id]))),
    notes,
  }));
}
