// What devices have reported, newest first, with the results that wait to be accepted.

import { describeMatch, resultText } from '../describe';
import { proposalOf } from '../devices/hall';
import { consoleOf, observerOf } from '../devices/observers';
import { spell } from '../messages';
import type { Observation } from '../model';
import { PHONE } from '../model';
import type { ViewContext } from './context';

export interface ObservationView extends Observation {
  readonly text: string;
  /** Null where it proposes no result, or has been dealt with. */
  readonly proposal: {
    readonly match: string;
    readonly result: string;
    /** The result that it would replace. */ readonly stored: string;
  } | null;
}

export interface ObservationsView {
  readonly total: number;
  /** The latest, and every one whose result waits. */
  readonly observations: readonly ObservationView[];
}

export function observationsView(
  { sport, state, t }: ViewContext,
  latest: number,
  fromPhones = false,
): ObservationsView {
  const all = [...state.each('observations')]
    .filter(({ device }) => (device === PHONE) === fromPhones && !consoleOf(sport, device))
    .sort((first, second) => second.id - first.id);
  const observations = all.flatMap((observation, at) => {
    const proposal = observation.status === 'open' ? proposalOf(sport, state, observation) : null;
    if (!proposal && at >= latest) return [];

    return {
      ...observation,
      text: spell(observerOf(sport, observation.device).describe(observation.data), t),
      proposal: proposal && {
        match: t(describeMatch(state, proposal.match)),
        stored: resultText(sport, state, proposal.match),
        result: resultText(sport, state, { ...proposal.match, result: proposal.result }),
      },
    };
  });
  return { total: all.length, observations };
}
