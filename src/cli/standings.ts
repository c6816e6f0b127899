import type { Command } from 'commander';
import type { StageView } from '../kernel/contract/stage';
import { LIMITS } from '../kernel/limits';
import { warning } from '../kernel/messages';
import type { ViewContext } from '../kernel/views/context';
import { standingsView } from '../kernel/views/standings';
import { openEvent } from './open-event';
import { fileCommand, wholeNumber } from './options';
import type { FileOptions } from './options';
import { terminal } from './terminal';

interface Options extends FileOptions {
  readonly round?: number;
}

export function showStandings(
  context: ViewContext,
  stages: readonly StageView[],
  { round, json }: Options,
): void {
  const { sport, t } = context;
  const views = stages.flatMap((stage) =>
    sport.rankings.map(({ id: ranking }) => ({
      competition: stage.competition.name,
      ...standingsView(context, stage.id, { ranking, round }),
    })),
  );
  const missing = views.reduce((sum, view) => sum + view.missing, 0) / sport.rankings.length;
  if (missing > 0) terminal.tell([warning('print.provisional', { count: missing })]);
  if (json) {
    const rankings = views.map(({ competition, ranking, round, rows }) => ({
      competition,
      ranking,
      round,
      rows: rows.map(({ place, number, name, club, status, values }) => ({
        place,
        number,
        name,
        club,
        status,
        values,
      })),
    }));
    return terminal.json({ rankings });
  }
  for (const view of views) {
    const when =
      view.round === 0 ? t('round.beforeFirst') : t('round.after', { round: view.round });
    console.log([view.competition, t(`ranking.${view.ranking}`), when].filter(Boolean).join(' · '));
    terminal.table(
      [
        t('column.place'),
        t('field.name.label'),
        t('field.club.label'),
        ...view.columns.map(({ label }) => label),
      ],
      view.rows.map((row) => [String(row.place ?? ''), row.name, row.club, ...row.cells]),
    );
  }
}

export function standingsCommand(): Command {
  return fileCommand(
    'standings',
    'rank from the raw results',
    'agon standings cup.agon.json --round 3',
  )
    .option(
      '--round <n>',
      'count up to this round (default: the last played)',
      wholeNumber(0, LIMITS.rounds),
    )
    .action(async (file: string, options: Options) => {
      const { context, stages } = await openEvent(file, options);
      showStandings(context, stages, options);
    });
}
