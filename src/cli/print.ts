import type { Command } from 'commander';
import type { SportDocument } from '../kernel/contract/document';
import type { StageView } from '../kernel/contract/stage';
import { documentsOf } from '../kernel/designs/documents';
import type { DocumentRequest } from '../kernel/documents';
import { appliesTo } from '../kernel/documents';
import { fieldsOf } from '../kernel/fields/decorators';
import { LIMITS } from '../kernel/limits';
import { refuse } from '../kernel/messages';
import { oneForEachCompetition } from '../kernel/stage-view';
import type { EventState } from '../kernel/state';
import { openEvent, valuesFromFlags } from './open-event';
import type { OpenEvent } from './open-event';
import { commaList, fileCommand, pairsOption, wholeNumber } from './options';
import type { FileOptions } from './options';
import { terminal, UsageError } from './terminal';

interface Options extends FileOptions {
  readonly document: string[];
  readonly out: string;
  readonly round?: number;
  readonly option?: Record<string, string>;
  readonly landscape?: boolean;
}

/** Each stage that has the document and something to show in it; an overall one once. */
export function stagesFor(
  document: Pick<SportDocument, 'formats' | 'overall'>,
  stages: readonly StageView[],
): StageView[] {
  const fitting = stages.filter((stage) => appliesTo(document, stage));
  if (fitting.length === 0) refuse('document.noStage');
  const drawn = fitting.filter(({ field, previous }) => field || !previous);
  return document.overall ? oneForEachCompetition(fitting) : drawn.length > 0 ? drawn : fitting;
}

export interface PrintJob {
  readonly file: string;
  readonly state: EventState;
  readonly requests: readonly DocumentRequest[];
}

/** Writes each file from its documents: in the format that its name ends in, else as a PDF. */
export async function writeDocuments(
  { installed, context }: Pick<OpenEvent, 'installed' | 'context'>,
  jobs: readonly PrintJob[],
): Promise<void> {
  const { renderDocument } = await import('../host/printing/html.js');
  const { PdfPrinter } = await import('../host/printing/pdf.js');
  const { OUTPUTS, writeOutput } = await import('../host/printing/output.js');
  const printer = new PdfPrinter(process.env.AGON_BROWSER);
  const setting = { ...context, now: new Date() };
  try {
    for (const { file, state, requests } of jobs) {
      const documents = requests.flatMap((request) =>
        renderDocument(installed, state, request, setting),
      );
      const format = OUTPUTS.find((known) => file.toLowerCase().endsWith(`.${known}`)) ?? 'pdf';
      if (format === 'html' && documents.length > 1)
        throw new UsageError('a web page takes one document of one --competition');
      terminal.write(file, await writeOutput(documents, format, context.language, printer));
    }
  } finally {
    await printer.close();
  }
}

async function print(file: string, options: Options): Promise<void> {
  const open = await openEvent(file, options);
  const { round, landscape, out } = options;
  const requests = options.document.flatMap((document) => {
    const declared = documentsOf(open.installed.sport).find(({ id }) => id === document);
    const values = valuesFromFlags(open, options.option, fieldsOf(declared?.options));
    return stagesFor(declared ?? {}, open.stages).map(({ id: stageId }) => ({
      document,
      stageId,
      round,
      landscape,
      options: values,
    }));
  });
  await writeDocuments(open, [{ file: out, state: open.context.state, requests }]);
  if (options.json) terminal.json({ file: out });
}

export function printCommand(): Command {
  return fileCommand(
    'print',
    'render documents',
    'agon print cup.agon.json --document standings --out standings.pdf',
  )
    .requiredOption('--document <ids>', 'one or more, as `agon sports` lists them', commaList)
    .requiredOption('--out <file>', 'a PDF, unless it ends in .html, .csv or .xlsx')
    .option('--round <n>', 'the round to print, or to count up to', wholeNumber(0, LIMITS.rounds))
    .addOption(pairsOption('--option <key=value>', "one of the document's options"))
    .option('--landscape', 'turn the page')
    .action(print);
}
