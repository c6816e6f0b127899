import type { Command } from 'commander';
import { archiveIn } from '../host/files/read-file';
import { readArchive } from '../kernel/archive/archive';
import { verifyDraws } from '../kernel/drawing/verify';
import { refuse } from '../kernel/messages';
import { chooseSport } from './open-event';
import { command, pluginOption } from './options';
import type { SportOptions } from './options';
import { terminal } from './terminal';

function verify(file: string, options: SportOptions): void {
  const archive = archiveIn(terminal.read(file)) ?? refuse('archive.notOne');
  const { sport } = chooseSport({ sport: archive.sport, ...options }).installed;
  if (sport.id !== archive.sport)
    refuse('cli.otherSport', { found: archive.sport, wanted: sport.id });
  const { state, journal } = readArchive(sport, archive);
  const { journalAgrees, draws, manualChanges, imported } = verifyDraws(sport, state, journal);
  const { t } = terminal;
  if (options.json) {
    terminal.json({
      journalAgrees,
      draws,
      manualChanges: manualChanges.map((match) => t(match)),
      imported,
    });
  } else {
    const lines = [
      ...draws.map(({ competition, verdict, rounds, seed, algorithm }) =>
        `${competition} ${t(`verify.${verdict}`, { rounds: rounds.join(', '), seed, algorithm })}`.trim(),
      ),
      ...(draws.length === 0 ? [t('verify.noDraws')] : []),
      ...manualChanges.map((match) => t('verify.manual', { match })),
      ...(imported > 0 ? [t('verify.imported', { count: imported })] : []),
    ];
    console.log(lines.join('\n'));
  }
  if (!journalAgrees) refuse('verify.journalDiffers');
  if (draws.some(({ verdict }) => verdict === 'differs')) refuse('verify.failed');
}

export function verifyCommand(): Command {
  return command(
    'verify',
    'replay every automatic draw, and list changes by hand',
    'agon verify cup.agon.json',
  )
    .argument('<archive>', 'an event archive')
    .option('--sport <id>', 'the sport that the archive must be of')
    .addOption(pluginOption())
    .option('--lang <code>', 'the language of messages')
    .option('--json', 'answer in JSON')
    .action(verify);
}
