import type { Command } from 'commander';
import type { Ranking } from '../kernel/contract/ranking';
import type { StageView } from '../kernel/contract/stage';
import { LIMITS } from '../kernel/limits';
import { warning } from '../kernel/messages';
import { rankingsFor } from '../kernel/ranking/standings';
import { isGrouped, oneForEachCompetition, stageName } from '../kernel/stage-view';
import type { ViewContext } from '../kernel/views/context';
import { standingsView } from '../kernel/views/standings';
import type { StandingsView } from '../kernel/views/standings';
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

  const viewOf = (
    stage: StageView,
    ranking: Ranking,
  ): StandingsView & { competition: string; stage: string } => ({
    competition: stage.competition.name,
    stage: ranking.overall ? '' : stageName(stage, t),
    ...standingsView(context, stage.id, { ranking: ranking.id, round }),
  });
  const views = oneForEachCompetition(stages).flatMap((last) => [
    ...rankingsFor(sport, last)
      .filter(({ overall }) => overall)
      .map((ranking) => viewOf(last, ranking)),
    ...last.stages.flatMap((stage) =>
      rankingsFor(sport, stage)
        .filter((ranking) => !ranking.overall)
        .map((ranking) => viewOf(stage, ranking)),
    ),
  ]);
  const missing = stages.reduce(
    (sum, { id }) => sum + standingsView(context, id, { round }).missing,
    0,
  );
  if (missing > 0) terminal.tell([warning('print.provisional', { count: missing })]);
  if (json) {
    const rankings = views.map(({ competition, stage, ranking, round, rows }) => ({
      competition,
      stage,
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
    const counted =
      view.round === 0 ? t('round.beforeFirst') : t('round.after', { round: view.round });
    const when = sport.formats.some(isGrouped) ? view.stage : counted;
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
