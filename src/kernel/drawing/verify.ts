// Replays every automatic draw on the event as the journal shows it at the time.

import type { PlannedMatch } from '../contract/format';
import type { Sport } from '../contract/sport';
import { describeMatch, groupLabel } from '../describe';
import { ERASURE } from '../erasure';
import { fieldsOf } from '../fields/decorators';
import { validate } from '../fields/validate';
import { groupBy } from '../group-by';
import { Refusal } from '../messages';
import type { Message } from '../messages';
import type { Draw, JournalEntry, Match } from '../model';
import { sameData, sameRow } from '../same';
import { formatOf } from '../stage-view';
import { EventState } from '../state';
import { planDraw } from './draw';

export interface DrawVerdict {
  readonly competition: string;
  readonly rounds: readonly number[];
  readonly seed: number;
  readonly algorithm: number;
  readonly verdict: 'reproduced' | 'differs' | 'otherAlgorithm' | 'inputsErased';
}

export interface Verification {
  /** Whether the journal, replayed from the start, gives exactly the event's rows. */
  readonly journalAgrees: boolean;
  readonly draws: readonly DrawVerdict[];
  readonly manualChanges: readonly Message[];
  /** Matches that came from a file, with no draw to replay. */
  readonly imported: number;
}

function sameMatch(sport: Sport, stored: Match, planned: PlannedMatch): boolean {
  const sides = stored.sides.map((side) => side.source?.takes ?? (side.rule ? [] : side.entries));
  const plannedSides = planned.sides.map((side) => ('takes' in side ? side.takes : side));
  const fields = validate(fieldsOf(sport.fields.match), planned.fields ?? {});
  return sameData([stored.round, sides, stored.fields], [planned.round, plannedSides, fields]);
}

function replay(
  sport: Sport,
  before: EventState,
  draw: Draw,
  entry: JournalEntry,
): DrawVerdict['verdict'] {
  if (formatOf(sport, before.get('stages', draw.stageId)).version !== draw.algorithm) {
    return 'otherAlgorithm';
  }
  const stored = entry.changes.flatMap(({ table, after }) =>
    table === 'matches' && after?.drawId === draw.id ? [after] : [],
  );
  try {
    const { matches } = planDraw(sport, before, draw.request);
    const same =
      matches.length === stored.length &&
      matches.every((planned, at) => sameMatch(sport, stored[at], planned));
    return same ? 'reproduced' : 'differs';
  } catch (thrown) {
    if (thrown instanceof Refusal) return 'differs';
    throw thrown;
  }
}

export function verifyDraws(
  sport: Sport,
  state: EventState,
  journal: readonly JournalEntry[],
): Verification {
  const standing = groupBy(state.all('draws'), ({ revision }) => revision);
  const replayed = new EventState();
  const draws: DrawVerdict[] = [];
  let continuous = true;
  for (const entry of journal) {
    for (const draw of standing.get(entry.revision) ?? []) {
      const { competitionId } = state.get('stages', draw.stageId);
      const verdict = replay(sport, replayed, draw, entry);
      // A draw may depend on names, and an erasure has taken one out of its inputs.
      const erasedSince = journal.slice(entry.revision).some(({ type }) => type === ERASURE);
      draws.push({
        competition: state.get('competitions', competitionId).name,
        rounds: draw.request.rounds,
        seed: draw.request.seed,
        algorithm: draw.algorithm,
        verdict: verdict === 'differs' && erasedSince ? 'inputsErased' : verdict,
      });
    }
    continuous &&= entry.changes.every((c) => sameRow(replayed.find(c.table, c.id), c.before));
    replayed.apply(entry.changes);
  }
  const matches = state.all('matches');
  return {
    journalAgrees: continuous && sameData(replayed.snapshot(), state.snapshot()),
    draws,
    manualChanges: [
      ...state
        .all('groups')
        .filter(({ manual }) => manual)
        .map((group) => groupLabel(group)),
      ...matches.filter((m) => m.manual).map((match) => describeMatch(state, match)),
    ],
    imported: matches.filter(
      (match) =>
        !match.manual && match.drawId === null && !state.find('groups', match.groupId ?? 0)?.manual,
    ).length,
  };
}
