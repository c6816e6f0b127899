import { randomInt } from 'node:crypto';
import type { Command } from 'commander';
import { writeArchive } from '../kernel/archive/archive';
import type { StageView } from '../kernel/contract/stage';
import { nextRounds } from '../kernel/drawing/task';
import { LIMITS } from '../kernel/limits';
import type { LocalEvent } from '../kernel/local-event';
import { MAX_SEED } from '../kernel/random';
import { entriesOf } from '../kernel/references';
import { sameData } from '../kernel/same';
import { formatOf, isGrouped, oneForEachCompetition, viewStage } from '../kernel/stage-view';
import type { ViewContext } from '../kernel/views/context';
import { groupsView } from '../kernel/views/groups';
import { roundView } from '../kernel/views/round';
import type { MatchView, RoundDetail } from '../kernel/views/round';
import { openEvent } from './open-event';
import { fileCommand, seedOption, wholeNumber } from './options';
import type { FileOptions } from './options';
import { terminal } from './terminal';

interface Options extends FileOptions {
  readonly round?: number;
  readonly seed?: number;
  readonly out?: string;
}

type Game = MatchView & { readonly group?: string };
type Drawn = Omit<RoundDetail, 'games'> & { readonly games: readonly Game[] };
type DrawnRound = Drawn & { readonly competition: string };

/** In a bracket, whoever meets an empty line has a bye. */
function drawnRound(context: ViewContext, stageId: number, number: number): Drawn {
  const round = roundView(context, stageId, number, true);
  const { groups } = groupsView(context, stageId);
  if (groups.length === 0) return round;
  const games = groups.flatMap(({ label, matches }) =>
    matches.filter((match) => match.round === number).map((match) => ({ ...match, group: label })),
  );
  return {
    ...round,
    games: games.filter(({ skipped }) => !skipped),
    byes: games.filter(({ skipped }) => skipped),
  };
}

/** Drawing a played round again drops its games and all later rounds, and keeps its byes. */
function drawStage(
  event: LocalEvent,
  stage: StageView,
  round: number | undefined,
  seed: number,
): number[] {
  const stageId = stage.id;
  if (isGrouped(formatOf(event.sport, stage))) {
    terminal.tell(
      event.draw({ stageId, rounds: [1], replace: round !== undefined, seed }).problems,
    );
    return [1];
  }
  const rounds = round === undefined ? nextRounds(event.sport, stage) : [round];
  const games = round === undefined ? [] : stage.round(round).games;
  const later = stage.rounds.map(({ number }) => number).filter((number) => number > rounds[0]);
  const entryIds = games.length > 0 ? games.flatMap(entriesOf) : undefined;
  if (entryIds) {
    if (later.length > 0) event.run('round.clear', { stageId, rounds: later });
    event.run('match.remove', { matchIds: games.map(({ id }) => id) });
  }
  terminal.tell(event.draw({ stageId, rounds, entryIds, seed }).problems);
  return rounds;
}

const namesOf = (match: MatchView): string[][] =>
  match.sides.map((side) => side.seats.map(({ name }) => name));

function asJson(seed: number, rounds: readonly DrawnRound[]): object {
  const figuresOf = ({ report }: DrawnRound): object =>
    Object.fromEntries(report?.figures.map(({ id, value }) => [id, value]) ?? []);
  const rules = rounds.flatMap(({ competition, number: round, report }) =>
    (report?.rules ?? []).map(({ id, violations, unavoidable }) => ({
      competition,
      round,
      id,
      violations,
      unavoidable,
    })),
  );
  return {
    seed,
    report: { ...figuresOf(rounds[rounds.length - 1]), rules },
    rounds: rounds.map((round) => ({
      competition: round.competition,
      number: round.number,
      matches: round.games.map((game) => ({
        group: game.group ?? null,
        number: game.number,
        sides: namesOf(game),
        fields: game.fields,
      })),
      byes: round.byes.flatMap(namesOf).flat(),
      figures: figuresOf(round),
    })),
  };
}

function showRound({ t }: ViewContext, round: DrawnRound, next?: DrawnRound): void {
  const { games, byes } = round;
  // A report on all the rounds of one draw stands once, at the end.
  const report = sameData(round.report, next?.report) ? null : round.report;
  console.log(
    `\n${[round.competition, t('round.name', { round: round.number })].filter(Boolean).join(' · ')}`,
  );
  terminal.table(
    [t('match.number'), ...(games[0]?.sides ?? []).map((_, at) => t(`side.${at}`)), ''],
    games.map((game) => [
      [game.group, game.number].filter(Boolean).join(' · '),
      ...namesOf(game).map((side) => side.join(', ')),
      game.remark,
    ]),
  );
  if (byes.length > 0)
    console.log(t('print.byes', { count: byes.length, names: byes.flatMap(namesOf).flat() }));
  for (const { label, violations, unavoidable } of report?.rules ?? []) {
    const bound = unavoidable ? ` (${t('report.unavoidable', { count: unavoidable })})` : '';
    if (violations > 0) console.log(`${label}: ${violations}${bound}`);
  }
  for (const { label, value } of report?.figures ?? []) console.log(`${label}: ${value}`);
}

async function draw(file: string, options: Options): Promise<void> {
  const { event, context, stages, isEntryList } = await openEvent(file, options);
  const { seed = randomInt(1, MAX_SEED), round, out } = options;
  event.run('event.shelve', { shelf: 'active' });
  const entryIds = event.state.all('entries').map(({ id }) => id);
  if (isEntryList) event.run('entry.update', { entryIds, values: { checkedIn: true } });
  const due = oneForEachCompetition(stages).map((last) => {
    const undrawn = last.stages.find((stage) => nextRounds(event.sport, stage).length > 0);
    return (
      (round === undefined ? undrawn : last.stages.findLast(({ rounds }) => rounds.length > 0)) ??
      undrawn ??
      last
    );
  });
  const rounds = due.flatMap(({ id, competition }) =>
    drawStage(event, viewStage(event.state, id), round, seed).map((number) => ({
      ...drawnRound(context, id, number),
      competition: competition.name,
    })),
  );
  if (out) terminal.write(out, writeArchive(event));
  if (options.json) return terminal.json(asJson(seed, rounds));
  console.log(context.t('cli.seed', { seed }));
  rounds.forEach((drawn, at) => showRound(context, drawn, rounds[at + 1]));
}

export function drawCommand(): Command {
  return fileCommand(
    'draw',
    'make the next draw',
    'agon draw list.csv --sport SPORT --set rounds=5 --out cup.agon.json',
  )
    .option(
      '--round <n>',
      'draw this round again for those who played in it',
      wholeNumber(1, LIMITS.rounds),
    )
    .addOption(seedOption())
    .option('--out <archive>', 'write the event with its new draw')
    .action(draw);
}
