// From a file and the shared flags to an event in memory.

import path from 'node:path';
import { archiveIn, formatOfFile, readFile } from '../host/files/read-file';
import { installSports } from '../host/installed-sports';
import type { InstalledSport } from '../host/installed-sports';
import { Languages } from '../host/languages';
import { readArchive } from '../kernel/archive/archive';
import type { StageView } from '../kernel/contract/stage';
import { fieldsOf } from '../kernel/fields/decorators';
import { valueFromText } from '../kernel/fields/from-text';
import { LocalEvent } from '../kernel/local-event';
import type { LocalOptions } from '../kernel/local-event';
import { Refusal, refuse, warning } from '../kernel/messages';
import type { Values } from '../kernel/model';
import { fold } from '../kernel/names';
import type { ViewContext } from '../kernel/views/context';
import { today } from '../toolkit/translate';
import type { FileOptions, SportOptions } from './options';
import { terminal, UsageError } from './terminal';

export interface ChosenSport {
  readonly installed: InstalledSport;
  readonly languages: Languages;
}

export interface OpenEvent extends ChosenSport {
  readonly event: LocalEvent;
  readonly context: ViewContext;
  /** Those that `--competition` leaves. */
  readonly stages: readonly StageView[];
  readonly isEntryList: boolean;
}

export const localOptions = (seed?: number): LocalOptions => ({
  seed,
  now: () => new Date().toISOString(),
});

export function loadSports(
  sports: readonly string[] | undefined,
  plugins?: readonly string[],
): InstalledSport[] {
  const installation = installSports({ sports, plugins });
  terminal.tell(installation.refused.map((refused) => warning('plugin.refused', refused)));
  return [...installation.sports.values()];
}

/** The sport named, else the plugin given, else the only one that there is or that knows the file. */
export function chooseSport(options: SportOptions, bytes?: Uint8Array): ChosenSport {
  const { sport: id, plugin, lang } = options;
  const all = loadSports(id ? [id] : plugin ? [] : undefined, plugin);
  const fitting = all.filter(({ sport }) =>
    id ? sport.id === id : bytes && formatOfFile(sport, bytes),
  );
  const known = all.map(({ sport }) => sport.id);
  if (id && fitting.length === 0) refuse('sport.unknown', { sport: id, known });
  const [installed, another] = fitting.length > 0 ? fitting : all;
  if (!installed || another)
    throw new UsageError(`say which sport with --sport: ${known.join(', ')}`);
  const languages = new Languages([installed]);
  if (lang && !languages.codes.includes(lang.split('-')[0])) {
    throw new UsageError(`--lang must be one of ${languages.codes.join(', ')}`);
  }
  terminal.speak(languages.translator(lang ?? 'en', installed.sport.id));
  return { installed, languages };
}

/** The values of `--set`, or of a document's `--option`. */
export function valuesFromFlags(
  { installed, languages }: ChosenSport,
  flags: Readonly<Record<string, string>> = {},
  fields = fieldsOf(installed.sport.fields.settings),
): Values {
  const { habits } = languages.tableReading(installed.sport.id, 'en');
  const values = Object.entries(flags).map(([name, text]) => {
    const field = fields.find((candidate) => candidate.name === name);
    return [name, field ? valueFromText(field, text, habits) : text];
  });
  return Object.fromEntries(values) as Values;
}

export function contextOf(
  { installed, languages }: ChosenSport,
  event: LocalEvent,
  lang?: string,
): ViewContext {
  const language = languages.choose([lang ?? event.state.event.language]);
  const { sport } = installed;
  return { sport, state: event.state, language, t: languages.translator(language, sport.id) };
}

async function importFile(
  chosen: ChosenSport,
  file: string,
  bytes: Uint8Array,
  options: FileOptions,
): Promise<{ event: LocalEvent; isEntryList: boolean }> {
  const { sport } = chosen.installed;
  const { lang: language = 'en', preset, map: mapping, sheet, encoding, dateOrder } = options;
  const { imported, table } = await readFile(bytes, sport, chosen.languages, {
    language,
    mapping,
    sheet,
    encoding,
    dateOrder,
  });
  const details = { name: path.parse(file).name.slice(0, 200), date: today(), language };
  const event = LocalEvent.create(sport, { preset, details }, localOptions());
  try {
    terminal.tell(event.import(imported, { source: path.basename(file) }).problems);
  } catch (thrown) {
    const lacksNames = imported.problems?.some(
      ({ message }) => message.key === 'table.noNameColumn',
    );
    if (!lacksNames || !(thrown instanceof Refusal)) throw thrown;
    throw new Refusal([...thrown.problems, { severity: 'notice', message: { key: 'cli.useMap' } }]);
  }
  if (preset && imported.preset && preset !== imported.preset)
    event.run('settings.preset', { preset });
  return { event, isEntryList: table !== undefined };
}

function stagesNamed(event: LocalEvent, name: string | undefined): StageView[] {
  const { stages } = event;
  if (name === undefined) return stages;
  const named = stages.filter(({ competition }) => competition.name === name);
  const alike =
    named.length > 0 ? named : stages.filter((s) => fold(s.competition.name) === fold(name));
  const known = stages.map(({ competition }) => competition.name);
  return alike.length > 0 ? alike : refuse('cli.noCompetition', { name, known });
}

export async function openEvent(file: string, options: FileOptions): Promise<OpenEvent> {
  terminal.speak(new Languages().translator(options.lang ?? 'en'));
  const bytes = terminal.read(file);
  const archive = archiveIn(bytes);
  if (archive && options.sport && options.sport !== archive.sport) {
    refuse('cli.otherSport', { found: archive.sport, wanted: options.sport });
  }
  const chosen = chooseSport({ ...options, sport: archive?.sport ?? options.sport }, bytes);
  const { sport } = chosen.installed;
  const recorded = archive && readArchive(sport, archive);
  const { event, isEntryList } = recorded
    ? {
        event: new LocalEvent(sport, recorded.state, recorded.journal, localOptions()),
        isEntryList: false,
      }
    : await importFile(chosen, file, bytes, options);
  const { preset, set } = options;
  if (recorded && (preset || set)) event.run('event.shelve', { shelf: 'active' });
  if (recorded && preset && preset !== event.state.event.preset)
    event.run('settings.preset', { preset });
  if (set) event.run('settings.update', { values: valuesFromFlags(chosen, set) });
  const stages = stagesNamed(event, options.competition);
  return { ...chosen, event, context: contextOf(chosen, event, options.lang), stages, isEntryList };
}
