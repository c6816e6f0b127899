import type { Command } from 'commander';
import { sheetOfEntries, TABLE_FORMATS, writeTables } from '../host/files/write-table';
import { writeArchive } from '../kernel/archive/archive';
import { exportFile } from '../kernel/exporting';
import { refuse } from '../kernel/messages';
import { oneForEachCompetition } from '../kernel/stage-view';
import { openEvent } from './open-event';
import type { OpenEvent } from './open-event';
import { fileCommand } from './options';
import type { FileOptions } from './options';
import { terminal, UsageError } from './terminal';

const ARCHIVE_NAMES = ['agon', 'archive', 'agon.json', 'json'];

interface Options extends FileOptions {
  readonly to: string;
  readonly out: string;
}

async function contentOf(
  { event, stages, context }: OpenEvent,
  format: string,
): Promise<Uint8Array | string> {
  const { sport, state, language, t } = context;
  if (ARCHIVE_NAMES.includes(format)) return writeArchive(event);
  const table = TABLE_FORMATS.find((known) => known === format);
  if (table) return writeTables([sheetOfEntries(sport, stages, t)], table, language);
  const own = (sport.files ?? []).filter(({ write }) => write).map(({ id }) => id);
  if (!own.includes(format))
    refuse('file.cannotWrite', { format, known: ['agon', ...TABLE_FORMATS, ...own] });
  if (oneForEachCompetition(stages).length > 1)
    throw new UsageError('this format holds one competition: name it with --competition');
  return exportFile(sport, state, { format, stageId: stages[0].id, now: new Date().toISOString() })
    .bytes;
}

export function convertCommand(): Command {
  return fileCommand(
    'convert',
    'write another format',
    'agon convert list.xlsx --sport SPORT --to agon --out cup.agon.json',
  )
    .requiredOption(
      '--to <format>',
      "agon (an archive), csv or xlsx (the entries), or one of the sport's",
    )
    .requiredOption('--out <file>', 'the file to write')
    .action(async (file: string, options: Options) => {
      terminal.write(options.out, await contentOf(await openEvent(file, options), options.to));
      if (options.json) terminal.json({ file: options.out });
    });
}
