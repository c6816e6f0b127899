import path from 'node:path';
import type { Command } from 'commander';
import { writeArchive } from '../kernel/archive/archive';
import type { SportDocument } from '../kernel/contract/document';
import type { Sport } from '../kernel/contract/sport';
import { appliesTo } from '../kernel/documents';
import { LIMITS } from '../kernel/limits';
import { LocalEvent } from '../kernel/local-event';
import { notice } from '../kernel/messages';
import type { Values } from '../kernel/model';
import { playOut } from '../kernel/simulation';
import { today } from '../toolkit/translate';
import { chooseSport, contextOf, localOptions, valuesFromFlags } from './open-event';
import { seedOption, sportCommand, wholeNumber } from './options';
import type { SportOptions } from './options';
import { stagesFor, writeDocuments } from './print';
import type { PrintJob } from './print';
import { showStandings } from './standings';
import { terminal } from './terminal';

interface Options extends SportOptions {
  readonly entries: number;
  readonly seed: number;
  readonly out?: string;
}

/** The field of an event that is played only to show a document. */
const SAMPLE_ENTRIES = 12;

function play(sport: Sport, options: Options, settings: Values = {}): LocalEvent {
  const { preset, lang: language = 'en', entries: count, seed } = options;
  const name = terminal.t('cli.simulated', { sport: terminal.t('sport.name') });
  const details = { name, date: today(), language, rehearsal: true };
  const event = LocalEvent.create(sport, { preset, details, settings }, localOptions(seed));
  event.run('rehearsal.entries', { competitionId: event.stage.competition.id, count });
  playOut(event);
  return event;
}

function jobsFor(event: LocalEvent, documents: readonly SportDocument[], out: string): PrintJob[] {
  return documents.map((document) => ({
    file: path.join(out, `${document.id}.pdf`),
    state: event.state,
    requests: stagesFor(document, event.stages).map(({ id: stageId }) => ({
      document: document.id,
      stageId,
    })),
  }));
}

/** Unless a preset was asked for, a document that the event lacks comes from one that has it. */
function printJobs(event: LocalEvent, options: Options, out: string): PrintJob[] {
  const { sport } = event;
  let left = sport.documents;
  const take = (stages: readonly { format: string }[]): SportDocument[] => {
    const taken = left.filter((one) => stages.some((stage) => appliesTo(one, stage)));
    left = left.filter((one) => !taken.includes(one));
    return taken;
  };
  const jobs = jobsFor(event, take(event.stages), out);
  for (const preset of options.preset ? [] : sport.presets) {
    const documents = take([preset, ...(preset.next ?? [])]);
    if (documents.length === 0) continue;
    const ids = documents.map(({ id }) => id);
    terminal.tell([notice('cli.fromPreset', { documents: ids, preset: preset.id })]);
    const sample = play(sport, { ...options, preset: preset.id, entries: SAMPLE_ENTRIES });
    jobs.push(...jobsFor(sample, documents, out));
  }
  return jobs;
}

async function simulate(options: Options): Promise<void> {
  const chosen = chooseSport(options);
  const event = play(chosen.installed.sport, options, valuesFromFlags(chosen, options.set));
  const context = contextOf(chosen, event);
  if (options.out) {
    terminal.write(path.join(options.out, 'event.agon.json'), writeArchive(event));
    await writeDocuments({ ...chosen, context }, printJobs(event, options, options.out));
  }
  showStandings(context, event.stages, options);
}

export function simulateCommand(): Command {
  return sportCommand(
    'simulate',
    'play a whole event with invented people',
    'agon simulate --sport SPORT --entries 40 --seed 7 --out trial',
  )
    .option('--entries <n>', 'how many take part', wholeNumber(1, LIMITS.entries), 24)
    .addOption(seedOption().default(1))
    .option('--out <dir>', 'write event.agon.json and every document as a PDF here')
    .action(simulate);
}
