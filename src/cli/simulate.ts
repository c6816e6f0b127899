import path from 'node:path';
import type { Command } from 'commander';
import { writeArchive } from '../kernel/archive/archive';
import { appliesTo } from '../kernel/documents';
import { LIMITS } from '../kernel/limits';
import { LocalEvent } from '../kernel/local-event';
import { playOut } from '../kernel/simulation';
import { today } from '../toolkit/translate';
import { chooseSport, contextOf, localOptions, valuesFromFlags } from './open-event';
import { seedOption, sportCommand, wholeNumber } from './options';
import type { SportOptions } from './options';
import { stagesFor, writeDocuments } from './print';
import { showStandings } from './standings';
import { terminal } from './terminal';

interface Options extends SportOptions {
  readonly entries: number;
  readonly seed: number;
  readonly out?: string;
}

async function simulate(options: Options): Promise<void> {
  const chosen = chooseSport(options);
  const { sport } = chosen.installed;
  const { preset, lang: language = 'en', out } = options;
  const name = terminal.t('cli.simulated', { sport: terminal.t('sport.name') });
  const details = { name, date: today(), language, rehearsal: true };
  const settings = valuesFromFlags(chosen, options.set);
  const event = LocalEvent.create(sport, { preset, details, settings }, localOptions(options.seed));
  event.run('rehearsal.entries', {
    competitionId: event.stage.competition.id,
    count: options.entries,
  });
  playOut(event);
  const context = contextOf(chosen, event);
  if (out) {
    terminal.write(path.join(out, 'event.agon.json'), writeArchive(event));
    const files = sport.documents
      .filter((document) => event.stages.some((stage) => appliesTo(document, stage)))
      .map((document) => {
        const requests = stagesFor(document, event.stages).map(({ id: stageId }) => ({
          document: document.id,
          stageId,
        }));
        return [path.join(out, `${document.id}.pdf`), requests] as const;
      });
    await writeDocuments({ ...chosen, context }, new Map(files));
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
