// Flags that several commands share.

import { Command, InvalidArgumentError, Option } from 'commander';
import { MAX_SEED } from '../kernel/random';

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

export function commaList(text: string, earlier: string[] = []): string[] {
  return [
    ...earlier,
    ...text
      .split(',')
      .map((item) => item.trim())
      .filter(Boolean),
  ];
}

function pairs(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Write it with an equals sign: KEY=VALUE.');
  return { ...earlier, [text.slice(0, at).trim()]: text.slice(at + 1) };
}

export function pairsOption(flags: string, description: string): Option {
  return new Option(flags, `${description}; repeatable`).argParser(pairs);
}

export function pluginOption(): Option {
  return new Option('--plugin <path-or-package>', 'also load this plugin; repeatable')
    .env('AGON_PLUGIN')
    .argParser(commaList);
}

export function seedOption(): Option {
  return new Option('--seed <n>', 'the random key; the same one gives the same outcome').argParser(
    wholeNumber(0, MAX_SEED),
  );
}

export function command(name: string, description: string, example: string): Command {
  return new Command(name)
    .description(description)
    .addHelpText('after', `\nExample:\n  ${example}`);
}

export interface SportOptions {
  readonly sport?: string;
  readonly plugin?: string[];
  readonly preset?: string;
  readonly set?: Record<string, string>;
  readonly lang?: string;
  readonly json?: boolean;
}

export function sportCommand(name: string, description: string, example: string): Command {
  return command(name, description, example)
    .option('--sport <id>', 'the sport, where the file does not show it')
    .addOption(pluginOption())
    .option('--preset <id>', "a ready set of rules (default: the sport's first)")
    .addOption(pairsOption('--set <key=value>', 'any setting'))
    .option('--lang <code>', 'the language of messages and prints: en, de or fr')
    .option('--json', 'answer in JSON');
}

export interface FileOptions extends SportOptions {
  readonly map?: Record<string, string>;
  readonly sheet?: string;
  readonly encoding?: string;
  readonly dateOrder?: 'day-first' | 'month-first';
  readonly competition?: string;
}

export function fileCommand(name: string, description: string, example: string): Command {
  return sportCommand(name, description, example)
    .argument('<file>', "an entry list (CSV, XLSX), another program's file, or an event archive")
    .addOption(pairsOption('--map <column=field>', 'what a column holds, by header or position'))
    .option('--sheet <name>', 'the sheet of a workbook to read')
    .option('--encoding <name>', 'of text that is not Unicode (default: windows-1252)')
    .addOption(
      new Option('--date-order <order>', 'how to read 01/02/2024').choices([
        'day-first',
        'month-first',
      ]),
    )
    .option('--competition <name>', 'only this competition');
}
