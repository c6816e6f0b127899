// An event as drivers see it, and the results that their observations propose.

import type { Hall } from '../contract/device';
import type { Sport } from '../contract/sport';
import type { Match, Observation, Values } from '../model';
import { PHONE } from '../model';
import { isReady } from '../references';
import { allStages } from '../stage-view';
import type { EventState } from '../state';
import { StationQueue } from '../stations/queue';
import type { Unit } from '../stations/queue';
import { phoneProposal } from './observers';
import type { PhoneResult } from './observers';

export function proposalOf(
  sport: Sport,
  state: EventState,
  { device, data }: Observation,
): { match: Match; result: object } | null {
  if (device === PHONE) {
    const sent = data as Values & PhoneResult;
    return phoneProposal(state.find('matches', sent.matchId), sent);
  }
  const proposal = sport.devices
    ?.find(({ id }) => id === device)
    ?.proposal?.(data, allStages(state));
  const match = proposal && state.find('matches', proposal.matchId);
  return match ? { match, result: proposal.result } : null;
}

/** An event as a driver's `outlook` gets it. */
export function hallOf(sport: Sport, state: EventState): Hall {
  const { queues } = new StationQueue(sport, state);
  const open = [...state.each('observations')].filter(({ status }) => status === 'open');
  const proposed = new Set(
    open.map((observation) => proposalOf(sport, state, observation)?.match.id),
  );
  const matchesOf = ({ id, kind, stage }: Unit): Hall['stations'][number]['matches'] =>
    (kind === 'pool'
      ? stage.groups.find((group) => group.id === id)!.matches
      : [state.get('matches', id)]
    )
      .filter((match) => isReady(match) && !proposed.has(match.id))
      .map((match) => ({ stage, match }));
  return {
    stages: allStages(state),
    stations: state
      .all('stations')
      .map(({ id, name }) => ({ name, matches: queues.get(id)!.flatMap(matchesOf) })),
  };
}
