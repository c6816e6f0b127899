// Builds the view that plugins read. Everything in it is derived on first use and then cached.

import type { Format } from './contract/format';
import type { MatchContext } from './contract/scoring';
import type { Sport } from './contract/sport';
import type { Entrant, MatchOf, RecordList, RoundView } from './contract/stage';
import type { SportTypes, StageView } from './contract/stage';
import { refuse } from './messages';
import type { Competition, EntryId, EventRow, ListRecord, Match, Round } from './model';
import type { Stage, StageId, Values } from './model';
import { fullName } from './names';
import type { EventState } from './state';

const entrants = new WeakMap<object, Entrant>();

export function entrantOf(state: EventState, id: EntryId): Entrant {
  const entry = state.get('entries', id);
  const player = state.get('players', entry.members[entry.members.length - 1].playerId);
  let entrant = entrants.get(entry);
  if (entrant?.player !== player) {
    entrant = Object.freeze({ ...entry, name: fullName(player), club: player.club, player });
    entrants.set(entry, entrant);
  }
  return entrant;
}

export function findRound(state: EventState, stageId: StageId, number: number): Round | undefined {
  return state.pointingAt('rounds', stageId).find((round) => round.number === number);
}

class LiveStageView implements StageView {
  readonly id: StageId;
  readonly format: string;
  readonly event: EventRow;
  readonly competition: Competition;
  readonly settings: Values;
  private readonly derived = new Map<string | number, unknown>();

  constructor(
    private readonly state: EventState,
    stage: Stage,
  ) {
    this.id = stage.id;
    this.format = stage.format;
    this.event = state.event;
    this.competition = state.get('competitions', stage.competitionId);
    this.settings = { ...this.event.settings, ...this.competition.settings, ...stage.settings };
  }

  get entrants(): readonly Entrant[] {
    return this.once('entrants', () =>
      this.state.pointingAt('entries', this.competition.id).map(({ id }) => this.entrant(id)),
    );
  }

  get rounds(): readonly RoundView[] {
    return this.once('rounds', () =>
      this.state
        .pointingAt('rounds', this.id)
        .map((round) => this.round(round.number))
        .filter((round) => round.games.length + round.byes.length > 0)
        .sort((first, second) => first.number - second.number),
    );
  }

  get lastPlayedRound(): number {
    return this.once('lastPlayed', () => {
      const played = this.rounds.findLast((round) => round.games.some((game) => game.result));
      return played?.number ?? 0;
    });
  }

  entrant(id: EntryId): Entrant {
    return entrantOf(this.state, id);
  }

  round(number: number): RoundView {
    return this.once(`round ${number}`, () => {
      const row = findRound(this.state, this.id, number);
      const matches = row ? this.state.pointingAt('matches', row.id) : [];
      return {
        number,
        settings: { ...this.settings, ...row?.settings },
        games: matches
          .filter((match) => !match.bye)
          .sort((first, second) => (first.number ?? 0) - (second.number ?? 0)),
        byes: matches.filter((match) => match.bye),
      };
    });
  }

  matchesOf(id: EntryId): readonly Match[] {
    return this.once(id, () =>
      this.state
        .pointingAt('matches', id)
        .filter((match) => match.stageId === this.id)
        .sort((first, second) => first.round - second.round),
    );
  }

  attends(entrant: Entrant, round: number): boolean {
    if (!entrant.checkedIn || entrant.absentRounds.includes(round)) return false;
    return entrant.status === 'active' || round < (entrant.leftInRound ?? 0);
  }

  nameIn(id: EntryId, round: number): string {
    const entrant = this.entrant(id);
    const member = entrant.members.find(({ toRound }) => toRound !== null && round <= toRound);
    return member ? fullName(this.state.get('players', member.playerId)) : entrant.name;
  }

  records<Fields extends object>(list: RecordList<Fields>): readonly ListRecord<Fields>[] {
    return this.once(`records ${list.id}`, () =>
      this.state.all('records').filter((record) => record.list === list.id),
    ) as ListRecord<Fields>[];
  }

  memo<Value>(key: string, derive: () => Value): Value {
    return this.once(`memo ${key}`, derive);
  }

  private once<Value>(key: string | number, derive: () => Value): Value {
    let value = this.derived.get(key) as Value | undefined;
    if (value === undefined) this.derived.set(key, (value = derive()));
    return value;
  }
}

/** Valid until the state is next written; take a new one after that. */
export function viewStage(state: EventState, stageId: StageId): StageView {
  const stage = state.get('stages', stageId);
  return state.cached(
    stage.competitionId,
    `view ${stageId}`,
    () => new LiveStageView(state, stage),
  );
}

export function formatOf(sport: Sport, stage: Pick<StageView, 'format'>): Format {
  return (
    sport.formats.find((format) => format.id === stage.format) ??
    refuse('format.unknown', { format: stage.format })
  );
}

export function plannedRounds(sport: Sport, stage: StageView): number {
  const { rounds } = stage.settings as { rounds?: number };
  return formatOf(sport, stage).plannedRounds?.(stage) ?? rounds ?? 1;
}

export function matchContext(state: EventState, match: Match): MatchContext {
  const stage = viewStage(state, match.stageId);
  const settings = { ...stage.settings, ...state.get('rounds', match.roundId).settings };
  return { stage, match, settings };
}

/** The first round that still waits for a result, else the last one drawn, else 1. */
export function currentRound(stage: StageView): number {
  const open = stage.rounds.find(
    (round) => round.number >= stage.lastPlayedRound && round.games.some((game) => !game.result),
  );
  return (open ?? stage.rounds.at(-1))?.number ?? 1;
}

/** Which side of a match an entry is on, from 0; -1 if it is not in it. */
export function sideOf<T extends SportTypes>(match: MatchOf<T>, id: EntryId): number {
  return match.sides.findIndex((side) => side.entries.includes(id));
}

/** An entry's game or bye in one round. */
export function matchIn<T extends SportTypes>(
  stage: StageView<T>,
  id: EntryId,
  round: number,
): MatchOf<T> | undefined {
  return stage.matchesOf(id).find((match) => match.round === round);
}
