import type { Command } from 'commander';
import { sheetOfEntries, TABLE_FORMATS, writeTables } from '../host/files/write-table';
import { writeArchive } from '../kernel/archive/archive';
import { writeSportFile } from '../host/files/write-file';
import { fieldsOf } from '../kernel/fields/decorators';
import { refuse } from '../kernel/messages';
import { oneForEachCompetition } from '../kernel/stage-view';
import { openEvent, valuesFromFlags } from './open-event';
import type { OpenEvent } from './open-event';
import { fileCommand, pairsOption } from './options';
import type { FileOptions } from './options';
import { terminal, UsageError } from './terminal';

const ARCHIVE_NAMES = ['agon', 'archive', 'agon.json', 'json'];

interface Options extends FileOptions {
  readonly to: string;
  readonly out: string;
  readonly option?: Record<string, string>;
}

async function contentOf(
  open: OpenEvent,
  { to: format, option }: Options,
): Promise<Uint8Array | string> {
  const { event, stages, context } = open;
  const { sport, state, language, t } = context;
  if (ARCHIVE_NAMES.includes(format)) return writeArchive(event);
  const table = TABLE_FORMATS.find((known) => known === format);
  if (table) return writeTables([sheetOfEntries(sport, stages, t)], table, language);
  const own = (sport.files ?? []).filter(({ write, sheet }) => write ?? sheet).map(({ id }) => id);
  if (!own.includes(format))
    refuse('file.cannotWrite', { format, known: ['agon', ...TABLE_FORMATS, ...own] });
  if (oneForEachCompetition(stages).length > 1)
    throw new UsageError('this format holds one competition: name it with --competition');
  const declared = fieldsOf(sport.files?.find(({ id }) => id === format)?.options);
  const { bytes, problems } = await writeSportFile(sport, state, {
    format,
    options: valuesFromFlags(open, option, declared),
    stageId: stages[0].id,
    now: new Date().toISOString(),
  });
  terminal.tell(problems);
  return bytes;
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
    .addOption(pairsOption('--option <key=value>', "one of the format's options"))
    .action(async (file: string, options: Options) => {
      terminal.write(options.out, await contentOf(await openEvent(file, options), options));
      if (options.json) terminal.json({ file: options.out });
    });
}
