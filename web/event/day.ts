// The order of the day: how far each step has come, and which is next.

import type { Translate } from '../../src/kernel/messages';
import type { StageSummary } from '../../src/kernel/views/overview';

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
  const drawn = rounds.filter(({ games }) => games > 0).length;
  const games = rounds.reduce((sum, round) => sum + round.games, 0);
  const results = rounds.reduce((sum, round) => sum + round.results, 0);
  const troubles = problems.filter(({ severity }) => severity !== 'notice').length;
  const finished = drawn === rounds.length && results === games;
  const after = lastPlayedRound > 0 ? t('round.after', { round: lastPlayedRound }) : '';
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
    draw: { text: t('day.drawn', { drawn, count: rounds.length }), done: drawn === rounds.length },
    results: { text: games > 0 ? t('day.results', { results, count: games }) : '', done: finished },
    standings: { text: finished ? t('day.final') : after, done: finished },
    print: { text: '', done: false },
  };
}

export interface NextStep {
  readonly screen: string;
  readonly label: string;
}

export function drawLabel(rounds: readonly number[], t: Translate): string {
  const [first, last] = [rounds[0], rounds[rounds.length - 1]];
  return first === last
    ? t('day.drawRound', { round: first })
    : t('day.drawRounds', { first, last });
}

/** What the event is waiting for. */
export function dueStep(stage: StageSummary, t: Translate): NextStep {
  const { currentRound, nextRounds } = stage;
  const current = stage.rounds[currentRound - 1];
  const open = current.results < current.games ? current : undefined;
  if (current.games === 0 && stage.present < 2)
    return { screen: 'entries', label: t('day.addEntries') };
  const owed =
    open ??
    (nextRounds.length === 0
      ? stage.rounds.find(({ results, games }) => results < games)
      : undefined);
  if (owed)
    return {
      screen: `results/${owed.number}`,
      label: t('day.enterResults', { round: owed.number }),
    };
  if (nextRounds.length > 0)
    return { screen: `draw/${nextRounds[0]}`, label: drawLabel(nextRounds, t) };
  return { screen: 'standings', label: t('day.showStandings') };
}

/** What the primary button offers on a screen; null where the screen's own button is the next step. */
export function nextStep(stage: StageSummary, screen: string, t: Translate): NextStep | null {
  const due = dueStep(stage, t);
  if (screen.startsWith('print')) return due.screen === 'standings' ? null : due;
  if (due.screen !== screen) return due;
  if (screen.startsWith('results')) return { screen: 'standings', label: t('day.showStandings') };
  if (screen === 'entries') return { screen: 'draw', label: drawLabel(stage.nextRounds, t) };
  return screen === 'standings' ? { screen: 'print/standings', label: t('day.print') } : null;
}
