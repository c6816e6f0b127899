// From a request to a document's content. Turning that into HTML or PDF is the host's work.

import type {
  DesignDocument,
  DocumentContext,
  DocumentTable,
  SportDocument,
} from './contract/document';
import type { Sport } from './contract/sport';
import type { SportTypes, StageView } from './contract/stage';
import { outcomesOf, resultText } from './describe';
import type { Design } from './designs/design';
import { designOf, documentsOf } from './designs/documents';
import type { SavedDesigns } from './designs/documents';
import { labelsOf } from './designs/selection';
import type { DesignOptions, Label } from './designs/selection';
import { entryFieldsOf } from './entry-fields';
import { fieldsOf } from './fields/decorators';
import { validate } from './fields/validate';
import { inOrder } from './in-order';
import { refuse } from './messages';
import type { Translate } from './messages';
import type { StageId } from './model';
import { standingsOf } from './ranking/standings';
import { afterRound, roundName } from './round-names';
import {
  allStages,
  countsByRounds,
  currentRound,
  oneForEachCompetition,
  plannedRounds,
  stageName,
  viewStage,
} from './stage-view';
import type { EventState } from './state';

export interface DocumentRequest {
  readonly document: string;
  readonly stageId: StageId;
  readonly round?: number;
  readonly options?: object;
  /** Columns of a table document to show or leave out, against its own choice. */
  readonly columns?: Readonly<Record<string, boolean>>;
  /** Ids of columns, in the order wanted. Those not named keep their places. */
  readonly order?: readonly string[];
  readonly landscape?: boolean;
  /** Values of `PageStyle`. */
  readonly style?: object;
}

export interface Reader {
  readonly language: string;
  readonly t: Translate;
  readonly isPublic?: boolean;
  readonly designs?: SavedDesigns;
}

export interface ColumnChoice {
  readonly id: string;
  readonly label: string;
  readonly shown: boolean;
}

export interface DocumentContent {
  readonly id: string;
  readonly title: string;
  /** The competition and the round. */
  readonly subtitle: string;
  /** Left open, the page turns when a table would be too small to read upright. */
  readonly landscape?: boolean;
  readonly bare: boolean;
  readonly covers: readonly number[];
  /** What gives this content again: one part of a bundle, with its stage and round settled. */
  readonly request?: DocumentRequest;
  readonly columns: readonly ColumnChoice[];
  readonly body:
    | { readonly tables: readonly DocumentTable[] }
    | { readonly template: string; readonly model: object }
    | {
        readonly design: Design;
        readonly labels: readonly Label[];
        readonly options: DesignOptions;
      };
}

/** For a page that is none of a sport's documents. */
export function plainContent(
  id: string,
  title: string,
  body: DocumentContent['body'],
): DocumentContent {
  return { id, title, subtitle: '', bare: false, covers: [], columns: [], body };
}

function roundsOf(document: SportDocument, stage: StageView, chosen: number | undefined): number[] {
  if (chosen !== undefined && document.scope !== 'stage') return [chosen];
  if (document.scope === 'rounds' && stage.rounds.length > 0) {
    return stage.rounds.map((round) => round.number);
  }
  const perRound = document.scope === 'round' || document.scope === 'rounds';
  return [perRound ? currentRound(stage) : stage.lastPlayedRound];
}

function roundCaption(
  sport: Sport,
  document: SportDocument,
  { stage, rounds, t }: DocumentContext,
): string {
  const [round] = rounds;
  if (document.scope === 'stage' || rounds.length > 1) return '';
  return (document.scope === 'standings' ? afterRound : roundName)(sport, stage, round, t);
}

function chooseColumns(
  tables: readonly DocumentTable[],
  { columns: wanted = {}, order = [] }: DocumentRequest,
): Pick<DocumentContent, 'columns' | 'body'> {
  const choices = new Map<string, ColumnChoice>();
  for (const { id, label, optional } of tables.flatMap((table) => table.columns)) {
    const shown = Object.hasOwn(wanted, id) ? wanted[id] : !optional;
    if (!choices.has(id)) choices.set(id, { id, label, shown });
  }
  const chosen = tables.map((table) => ({
    ...table,
    columns: inOrder(table.columns, order).filter(({ id }) => choices.get(id)?.shown),
  }));
  return {
    columns: inOrder([...choices.values()], order).filter(({ label }) => label),
    body: { tables: chosen },
  };
}

function withoutPrivate(sport: Sport, tables: readonly DocumentTable[]): DocumentTable[] {
  const secret = entryFieldsOf(sport)
    .filter((field) => !field.public && field.name !== 'status')
    .map(({ name }) => name);
  return tables.map((table) => ({
    ...table,
    columns: table.columns.filter((column) => !(column.private ?? secret.includes(column.id))),
  }));
}

/** Whether a stage has this document. */
export function appliesTo(
  part: { readonly formats?: readonly string[] },
  stage: Pick<StageView, 'format'>,
): boolean {
  return part.formats?.includes(stage.format) ?? true;
}

export function documentContext<Options extends object>(
  sport: Sport,
  state: EventState,
  {
    stage,
    rounds,
    options,
  }: Pick<DocumentContext<SportTypes, Options>, 'stage' | 'rounds' | 'options'>,
  { language, t, isPublic = false }: Reader,
): DocumentContext<SportTypes, Options> {
  const round = rounds[rounds.length - 1];
  return {
    stage,
    round,
    rounds,
    options,
    language,
    t,
    isPublic,
    stageName: stageName(stage, t),
    standings: (ranking) => standingsOf(sport, state, stage.id, { ranking, round }),
    resultText: (match, side) => resultText(sport, state, match, side),
    outcomes: (match) => outcomesOf(sport, state, match),
  };
}

function designBody(
  sport: Sport,
  state: EventState,
  document: DesignDocument,
  context: DocumentContext,
  reader: Reader,
): DocumentContent['body'] {
  const design = designOf(document, reader.designs ?? new Map(), reader.t);
  const options = context.options as DesignOptions;
  const stages = options.everyCompetition
    ? oneForEachCompetition(allStages(state))
    : [context.stage];
  const labels = stages.flatMap((stage) => {
    const own = documentContext(
      sport,
      state,
      { stage, rounds: [stage.lastPlayedRound], options },
      reader,
    );
    return labelsOf(sport, document, design, own);
  });
  return { design, labels, options };
}

/** One content, or for a bundle one for each part. */
export function documentContents(
  sport: Sport,
  state: EventState,
  request: DocumentRequest,
  reader: Reader,
): DocumentContent[] {
  const { t } = reader;
  const documents = documentsOf(sport, reader.designs);
  const known = documents.map(({ id }) => id);
  const document =
    documents.find(({ id }) => id === request.document) ??
    refuse('document.unknown', { document: request.document, known }, 'missing');
  const asked = viewStage(state, request.stageId);
  const stage = appliesTo(document, asked)
    ? asked
    : (asked.stages.findLast((other) => appliesTo(document, other)) ?? refuse('document.noStage'));
  const rounds = roundsOf(document, stage, request.round);
  const round = rounds[rounds.length - 1];
  const planned = plannedRounds(sport, stage);
  if (round > planned) refuse('round.beyond', { round, count: planned });
  const options = validate(fieldsOf(document.options), request.options ?? {});
  const context = documentContext(sport, state, { stage, rounds, options }, reader);
  if ('parts' in document) {
    return document
      .parts(context)
      .flatMap(({ stage: own = stage, ...part }) =>
        documentContents(sport, state, { ...part, stageId: own.id }, reader),
      );
  }
  const when = countsByRounds(sport, stage) ? roundCaption(sport, document, context) : '';
  const captions = [
    document.subject?.(context) ?? stage.competition.name,
    document.overall && document.subject ? '' : sport.caption?.(stage, t),
    document.overall ? '' : context.stageName,
    when,
  ];
  const head = {
    id: document.id,
    title: reader.designs?.get(document.id)?.name ?? t(`document.${document.id}.title`),
    subtitle: captions.filter(Boolean).join(' · '),
    landscape: request.landscape ?? document.landscape,
    bare: 'design' in document || ('template' in document && document.bare === true),
    covers: document.covers?.(context) ?? [],
    request: {
      ...request,
      stageId: stage.id,
      round: document.scope === 'stage' || rounds.length > 1 ? undefined : round,
    },
    columns: [],
  };
  if ('design' in document)
    return [{ ...head, body: designBody(sport, state, document, context, reader) }];
  if ('template' in document)
    return [{ ...head, body: { template: document.template, model: document.model(context) } }];
  const tables = document.tables(context);
  return [
    {
      ...head,
      ...chooseColumns(reader.isPublic ? withoutPrivate(sport, tables) : tables, request),
    },
  ];
}
