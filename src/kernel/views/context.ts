// Views are what the API answers and the desk shows: plain data, already in words.

import type { Sport } from '../contract/sport';
import type { Problem, Translate } from '../messages';
import type { EventState } from '../state';

export interface ViewContext {
  readonly sport: Sport;
  readonly state: EventState;
  readonly language: string;
  readonly t: Translate;
}

export interface ProblemView {
  readonly severity: Problem['severity'];
  /** The message's key, which a program can rely on. */
  readonly code: string;
  readonly text: string;
  readonly field?: string;
  readonly line?: number;
  readonly column?: number;
}

export function problemViews(problems: readonly Problem[], t: Translate): ProblemView[] {
  return problems.map(({ message, ...rest }) => {
    let cause = message;
    while (cause.key === 'problem.at') cause = cause.params?.problem as typeof message;
    return { ...rest, code: cause.key, text: t(message) };
  });
}
