// Results from phones. A link reaches only the matches of its own place.

import type { ResultChoice } from './contract/scoring';
import { describeMatch, resultText } from './describe';
import { proposalOf } from './devices/hall';
import type { PhoneResult } from './devices/observers';
import { Int, List, Str } from './fields/decorators';
import { isShown } from './fields/field';
import { message, refuse } from './messages';
import type { Message } from './messages';
import { PHONE } from './model';
import type { Match, Observation, Values } from './model';
import { entriesOf, isReady } from './references';
import { sameData } from './same';
import { formatOf, matchContext, stageName, stagesOf } from './stage-view';
import type { EventState } from './state';
import { matchLabel } from './stations/queue';
import type { Operation } from './transaction';
import type { ViewContext } from './views/context';
import { checkedResult, updateMatch } from './writes/matches';
import { addObservations } from './writes/observations';

/** A station, one table of a competition that goes by rounds, or a whole competition. */
export class PhonePlace {
  @Int({ min: 1, optional: true }) stationId?: number;
  @Int({ min: 1, optional: true }) competitionId?: number;
  @Int({ min: 1, max: 99_999, optional: true }) table?: number;
}

export class SentResult {
  /** Made by the phone, so that a result sent twice counts once. */
  @Str({ maxLength: 60 }) id!: string;
  @Int() matchId!: number;
  @List(Int(), { max: 100 }) entryIds!: number[];
  @Str({ key: 'result' }) text!: string;
}

export interface PhoneMatch {
  readonly id: number;
  readonly label: string;
  readonly entryIds: readonly number[];
  readonly sides: readonly string[];
  /** Stored, or sent and waiting for the desk. */
  readonly result: string;
  readonly waits: boolean;
  readonly choices: readonly (Pick<ResultChoice, 'text' | 'winner' | 'prominent'> & {
    readonly label: string;
  })[];
}

const MOST_OPEN = 300;
const MOST_PLAYED = 5;

export function placeName(
  state: EventState,
  { stationId, competitionId, table }: PhonePlace,
): Message {
  if (stationId)
    return message('station.name', { name: state.find('stations', stationId)?.name ?? '?' });
  const competition = state.find('competitions', competitionId ?? 0)?.name ?? '?';
  if (!table)
    return competition
      ? message('phone.competition', { competition })
      : message('phone.everyMatch');
  const number = { label: message('match.number'), table };
  return competition
    ? message('phone.tableOf', { ...number, competition })
    : message('phone.table', number);
}

/** In playing order. */
function matchesAt(
  state: EventState,
  { stationId, competitionId = 0, table }: PhonePlace,
): Match[] {
  if (stationId) {
    return state
      .pointingAt('slots', stationId)
      .sort((a, b) => a.position - b.position)
      .flatMap(({ groupId, matchId }) =>
        matchId ? state.get('matches', matchId) : state.pointingAt('matches', groupId!),
      );
  }
  return stagesOf(state, competitionId)
    .flatMap(({ rounds }) => rounds.flatMap(({ games }) => games))
    .filter(({ groupId, number }) => !table || (groupId === null && number === table));
}

function waitingIn(state: EventState): Observation[] {
  return [...state.each('observations')].filter(
    ({ device, status }) => device === PHONE && status === 'open',
  );
}

/** What is to be played there, then the latest results. */
export function phoneMatches({ sport, state, t }: ViewContext, place: PhonePlace): PhoneMatch[] {
  const matches = matchesAt(state, place);
  const played = matches
    .filter(({ result }) => result)
    .sort((a, b) => String(b.endedAt).localeCompare(String(a.endedAt)));
  const proposed = new Map(
    waitingIn(state).flatMap((observation) => {
      const proposal = proposalOf(sport, state, observation);
      return proposal ? [[proposal.match.id, proposal.result]] : [];
    }),
  );
  return [...matches.filter(isReady).slice(0, MOST_OPEN), ...played.slice(0, MOST_PLAYED)].map(
    (match) => {
      const { stage, settings } = matchContext(state, match);
      const remark = formatOf(sport, stage).remark?.(stage, match);
      return {
        id: match.id,
        label: [
          stage.competition.name,
          stageName(stage, t),
          t(matchLabel(state, match)),
          remark && t(remark),
        ]
          .filter(Boolean)
          .join(' · '),
        entryIds: entriesOf(match),
        sides: match.sides.map(({ entries }) =>
          entries.map((id) => stage.nameIn(id, match.round)).join(', '),
        ),
        result: resultText(sport, state, {
          ...match,
          result: proposed.get(match.id) ?? match.result,
        }),
        waits: proposed.has(match.id),
        choices: (sport.scoring.choices ?? [])
          .filter((choice) => isShown(choice, settings as Values))
          .map(({ id, text, winner, prominent }) => ({
            text,
            winner,
            prominent,
            label: t(`result.${id}`),
          })),
      };
    },
  );
}

/** A phone never replaces a result or overrides a warning: those wait for the desk, whatever `direct` says. */
export function phoneOperation(
  place: PhonePlace,
  source: string,
  sent: SentResult,
  direct: boolean,
): Operation {
  return {
    type: 'result.send',
    run(tx) {
      const { sport, state } = tx;
      const { matchId, entryIds } = sent;
      const match =
        matchesAt(state, place).find(({ id }) => id === matchId) ??
        refuse('phone.notHere', undefined, 'conflict');
      if (!sameData(entriesOf(match), entryIds)) refuse('phone.othersPlay', undefined, 'conflict');
      const waiting = waitingIn(state).filter(({ data }) => data.matchId === matchId);
      // Where a notation keeps what is not typed, two officials each send their part, in any order.
      const soFar = waiting.map((earlier) => proposalOf(sport, state, earlier)).at(-1)?.result;
      const context = matchContext(state, { ...match, result: (soFar as Values) ?? match.result });
      const result = checkedResult(tx, match, sport.scoring.parse(sent.text, context));
      const text = resultText(sport, state, { ...match, result });
      const params = { match: describeMatch(state, match), result: text };
      for (const earlier of waiting) tx.put('observations', { ...earlier, status: 'retracted' });
      const isDoubtful = tx.problems.some(({ severity }) => severity === 'warning');
      if (sameData(match.result, result) || (direct && !match.result && !isDoubtful)) {
        updateMatch(tx, matchId, { result });
        return message('did.enterResult', params);
      }
      const data: PhoneResult = { matchId, entryIds, text, result };
      addObservations(tx, source, [
        { device: PHONE, key: sent.id, subject: `${PHONE} ${matchId}`, data },
      ]);
      return message('did.sendResult', params);
    },
  };
}
