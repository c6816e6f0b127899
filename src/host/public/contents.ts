// Which documents the public gets, of which stages, and each one's body as HTML.

import { escapeExpression as escape } from 'handlebars';
import type { DocumentTable, SportDocument, TableColumn } from '../../kernel/contract/document';
import type { StageView } from '../../kernel/contract/stage';
import { appliesTo, documentContents } from '../../kernel/documents';
import type { Translate } from '../../kernel/messages';
import { fullName } from '../../kernel/names';
import type { PublicMirror } from '../../kernel/public/mirror';
import { countsByRounds, currentRound, isDrawn, stagesOf } from '../../kernel/stage-view';
import type { InstalledSport } from '../installed-sports';
import type { HouseStyle } from '../printing/house-style';
import { cellText, classesOf } from '../printing/table-model';

export interface Audience {
  readonly installed: InstalledSport;
  readonly mirror: PublicMirror;
  readonly house: HouseStyle;
  readonly language: string;
  readonly t: Translate;
}

export interface Body {
  readonly title: string;
  readonly subtitle: string;
  readonly html: string;
  /** The round that it shows. */
  readonly round?: number;
}

export const entryPage = (id: number): string => `entry.${id}.html`;

/** By stage, in order. One about the whole competition goes with the latest stage that has it. */
export function publicDocuments(
  { installed, mirror }: Audience,
  competitionId: number,
): { stage: StageView; documents: SportDocument[] }[] {
  const begun = stagesOf(mirror.state, competitionId).filter(
    (stage) => !stage.previous || isDrawn(stage),
  );
  const has = (stage: StageView, document: SportDocument): boolean =>
    appliesTo(document, stage) && (document.offered?.(stage) ?? true);
  const shown = installed.sport.documents.filter(
    (document) =>
      !('parts' in document) &&
      (document.public === 'start' || (document.public === 'results' && !mirror.embargoed)),
  );
  return begun.map((stage) => ({
    stage,
    documents: shown.filter((document) =>
      document.overall
        ? stage === begun.findLast((other) => has(other, document))
        : has(stage, document),
    ),
  }));
}

/** The rounds that a visitor can turn to. */
export function roundsOf(
  { installed }: Audience,
  stage: StageView,
  { scope }: SportDocument,
): number[] {
  if (scope === 'stage' || !countsByRounds(installed.sport, stage)) return [];
  const drawn = stage.rounds.map(({ number }) => number);
  return scope === 'standings' ? drawn.filter((number) => number <= stage.lastPlayedRound) : drawn;
}

const cellTag = (classes: string): string => (classes ? `<td class="${classes}">` : '<td>');

type LinkOf = (
  line: string,
  row: DocumentTable['rows'][number],
  column: string,
) => string | undefined;

/** A line of a cell that `linkOf` knows becomes a link. */
export function tablesHtml(
  { house, t }: Audience,
  tables: readonly DocumentTable[],
  linkOf: LinkOf,
): string {
  const models = tables.map(({ title, notes, columns, rows }) => {
    // On a narrow screen the deciding figure stays in view, and the club gives way to it.
    const main = columns.findLast(
      ({ strong, grow }, at) => strong && !grow && columns.slice(0, at).some((other) => other.grow),
    );
    const classes = (column: TableColumn, tone?: string): string =>
      [classesOf(column, tone), column === main && 'main', main && column.id === 'club' && 'minor']
        .filter(Boolean)
        .join(' ');
    const plain = columns.map((column) => cellTag(classes(column)));
    // A template takes five times as long over the ten thousand cells of a large list.
    const cellHtml = (row: (typeof rows)[number], column: TableColumn, at: number): string => {
      const cell = row[column.id];
      const rich = typeof cell === 'object' ? cell : null;
      const lines = cellText(cell)
        .split('\n')
        .map((line) => {
          const href = linkOf(line, row, column.id);
          return href ? `<a href="${href}">${escape(line)}</a>` : escape(line);
        });
      const tag = rich?.tone ? cellTag(classes(column, rich.tone)) : plain[at];
      return (
        tag + lines.join('<br>') + (rich?.small ? ` <small>${escape(rich.small)}</small>` : '')
      );
    };
    return {
      title,
      notes,
      span: columns.length,
      columns: columns.map((column) => ({ label: column.label, classes: classes(column, '') })),
      rows: rows
        .map((row) => `<tr>${columns.map((column, at) => cellHtml(row, column, at)).join('')}`)
        .join('\n'),
    };
  });
  return house.templates.render('live-tables', { tables: models }, t);
}

/** Leads from a name to its entry's page, unless two have that name. */
export function nameLinks(stage: StageView): LinkOf {
  const pages = new Map<string, string | undefined>();
  for (const { id, name, player } of stage.entrants) {
    const { name: surname, firstName } = player;
    for (const text of new Set([
      name,
      fullName(player),
      `${firstName} ${surname}`,
      `${surname}, ${firstName}`,
    ]))
      pages.set(text, pages.has(text) ? undefined : entryPage(id));
  }
  // A list may give the first name a column of its own.
  return (line, { firstName }, column) =>
    pages.get(column === 'name' && firstName ? `${line} ${cellText(firstName)}` : line);
}

/** Made once, until its competition changes. */
export function documentBody(
  audience: Audience,
  stage: StageView,
  document: SportDocument,
  chosen?: number,
): Body {
  const { installed, mirror, house, language, t } = audience;
  return stage.memo(`agon public ${language} ${document.id} ${chosen}`, () => {
    const round = chosen ?? (document.scope === 'rounds' ? currentRound(stage) : undefined);
    const request = { document: document.id, stageId: stage.id, round };
    const [content] = documentContents(installed.sport, mirror.state, request, {
      language,
      t,
      isPublic: true,
    });
    const { title, subtitle, body, landscape } = content;
    const data = { event: { name: stage.event.name } };
    const html =
      'tables' in body
        ? tablesHtml(audience, body.tables, nameLinks(stage))
        : 'template' in body
          ? `<div class="paper${landscape ? ' landscape' : ''}" tabindex="0"><div>${house.templates.render(body.template, body.model, t, data, installed)}</div></div>`
          : '';
    return { title, subtitle, html, round: content.request?.round };
  });
}
