// The order of the day: how far each step has come, and which is next.

import type { Translate } from '../../src/kernel/messages';
import type { StageSummary } from '../../src/kernel/views/overview';
import { isGrouped } from './context';

export const STEPS = ['setup', 'entries', 'draw', 'results', 'standings', 'print'] as const;
export type Step = (typeof STEPS)[number];

export interface StepState {
  readonly text: string;
  readonly done: boolean;
  readonly troubled?: boolean;
}

export function stepStates(
  stage: StageSummary,
  system: string,
  t: Translate,
): Record<Step, StepState> {
  const { rounds, entries, present, problems, lastPlayedRound } = stage;
  const drawn = rounds.filter((round) => round.drawn).length;
  const games = rounds.reduce((sum, round) => sum + round.games, 0);
  const results = rounds.reduce((sum, round) => sum + round.results, 0);
  const faults = problems.filter(({ severity }) => severity !== 'notice').length;
  const troubles = stage.field === null ? faults : 0;
  const grouped = isGrouped(stage);
  const finished = grouped ? stage.complete : drawn === rounds.length && results === games;
  const after = stage.byRounds ? (rounds[lastPlayedRound - 1]?.after ?? '') : '';
  const draw = grouped
    ? {
        text: stage.field === null ? t('day.notDrawn') : t('entry.count', { count: stage.field }),
        done: stage.field !== null && stage.moves.length + faults === 0,
        troubled: stage.field !== null && stage.moves.length + faults > 0,
      }
    : { text: t('day.drawn', { drawn, count: rounds.length }), done: drawn === rounds.length };
  return {
    setup: {
      text: troubles ? t('day.troubles', { count: troubles }) : system,
      done: troubles === 0 && drawn > 0,
      troubled: troubles > 0,
    },
    entries: {
      text:
        present === entries
          ? t('entry.count', { count: entries })
          : t('day.present', { present, entries }),
      done: drawn > 0,
    },
    draw,
    results: { text: games > 0 ? t('day.results', { results, count: games }) : '', done: finished },
    standings: { text: finished ? t('day.final') : after, done: finished },
    print: { text: '', done: false },
  };
}

export interface NextStep {
  readonly stageId: number;
  readonly screen: string;
  readonly label: string;
}

export function drawLabel(rounds: readonly number[], t: Translate): string {
  const [first, last] = [rounds[0], rounds[rounds.length - 1]];
  return first === last
    ? t('day.drawRound', { round: first })
    : t('day.drawRounds', { first, last });
}

export function drawStageLabel(stage: StageSummary, t: Translate): string {
  return t('day.drawStage', { stage: stage.name || t(`format.${stage.format}`) });
}

/** What one stage is waiting for; null once it is over. */
function owedIn(stage: StageSummary, t: Translate): Omit<NextStep, 'stageId'> | null {
  const { currentRound, nextRounds } = stage;
  const current = stage.rounds[currentRound - 1];
  // A class may well have a single starter; a whole event has not.
  const fewest = stage.competition ? 1 : 2;
  if (!current?.drawn && stage.field === null && stage.present < fewest)
    return { screen: 'entries', label: t('day.addEntries') };
  if (isGrouped(stage)) {
    if (stage.field === null) return { screen: 'draw', label: drawStageLabel(stage, t) };
    if (stage.moves.length > 0) return { screen: 'draw', label: t('day.seeMoves') };
    return stage.complete ? null : { screen: 'results', label: t('day.enterStageResults') };
  }
  const open = current.results < current.games ? current : undefined;
  const owed =
    open ??
    (nextRounds.length === 0
      ? stage.rounds.find(({ results, games }) => results < games)
      : undefined);
  if (owed)
    return {
      screen: `results/${owed.number}`,
      label: stage.byRounds ? t('day.enterResults', { round: owed.number }) : t('step.results'),
    };
  return nextRounds.length > 0
    ? { screen: `draw/${nextRounds[0]}`, label: drawLabel(nextRounds, t) }
    : null;
}

/** What a competition is waiting for. */
export function dueStep(chain: readonly StageSummary[], t: Translate): NextStep {
  for (const stage of chain) {
    const owed = owedIn(stage, t);
    if (owed) return { ...owed, stageId: stage.id };
  }
  return {
    screen: 'standings',
    label: t('day.showStandings'),
    stageId: chain[chain.length - 1].id,
  };
}

/** What the primary button offers on a screen; null where the screen's own button is the next step. */
export function nextStep(
  chain: readonly StageSummary[],
  stage: StageSummary,
  screen: string,
  t: Translate,
): NextStep | null {
  const stageId = stage.id;
  const standings = { stageId, screen: 'standings', label: t('day.showStandings') };
  const due = owedIn(stage, t) && stage.field ? dueStep([stage], t) : dueStep(chain, t);
  if (screen.startsWith('print')) return due.screen === 'standings' ? null : due;
  // A stage's ranking is looked at and posted before the next is drawn from it.
  if (due.stageId !== stageId)
    return screen.startsWith('results') && stage.complete ? standings : due;
  if (due.screen !== screen) return due;
  if (screen.startsWith('results')) return standings;
  if (screen === 'entries')
    return {
      stageId,
      screen: 'draw',
      label: isGrouped(stage) ? drawStageLabel(stage, t) : drawLabel(stage.nextRounds, t),
    };
  return screen === 'standings'
    ? { stageId, screen: 'print/standings', label: t('day.print') }
    : null;
}
