// Builds the view that plugins read. Everything in it is derived on first use and then cached.

import type { Format } from './contract/format';
import type { Ranking, Standings } from './contract/ranking';
import type { MatchContext } from './contract/scoring';
import type { Sport } from './contract/sport';
import type {
  Entrant,
  GroupView,
  MatchOf,
  Placement,
  RecordList,
  RoundView,
} from './contract/stage';
import type { SportTypes, StageView } from './contract/stage';

import { refuse } from './messages';
import type { Translate } from './messages';
import type {
  Competition,
  EntryId,
  EventRow,
  ListRecord,
  Match,
  Observation,
  Round,
} from './model';
import type { Stage, StageId, Values } from './model';
import { PHONE } from './model';
import { animalOf, fullName } from './names';
import { deriveStandings } from './ranking/derive';
import { entriesOf, isOpen } from './references';
import { sameData } from './same';
import type { EventState } from './state';

const entrants = new WeakMap<object, Entrant>();

export function entrantOf(state: EventState, id: EntryId): Entrant {
  const entry = state.get('entries', id);
  const player = state.get('players', entry.members[entry.members.length - 1].playerId);
  let entrant = entrants.get(entry);
  if (
    entrant?.player !== player ||
    entrant.people.some((person) => person !== state.find('players', person.id))
  ) {
    const people = entry.roster.map((playerId) => state.get('players', playerId));
    entrant = Object.freeze({
      ...entry,
      name: [fullName(player), animalOf(player)].filter(Boolean).join(' & '),
      club: player.club,
      player,
      people,
    });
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
    private readonly stage: Stage,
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

  get stages(): readonly StageView[] {
    return this.once('stages', () => stagesOf(this.state, this.competition.id));
  }

  get eventStages(): readonly StageView[] {
    this.state.seesEverything(this.competition.id);
    return allStages(this.state);
  }

  get previous(): StageView | null {
    return this.stage.previousId === null ? null : viewStage(this.state, this.stage.previousId);
  }

  get places(): StageView['places'] {
    return { first: this.stage.firstPlace, last: this.stage.lastPlace };
  }

  get field(): readonly Entrant[] | null {
    return this.once('field', () => this.stage.field?.map((id) => this.entrant(id)) ?? null);
  }

  get groups(): readonly GroupView[] {
    return this.once('groups', () =>
      this.state.pointingAt('groups', this.id).map((group) => ({
        ...group,
        entrants: group.entries.map((id) => this.entrant(id)),
        matches: this.state
          .pointingAt('matches', group.id)
          .sort((a, b) => a.round - b.round || (a.number ?? 0) - (b.number ?? 0)),
      })),
    );
  }

  get isComplete(): boolean {
    return this.once(
      'complete',
      () => isDrawn(this) && !this.rounds.some(({ games }) => games.some(isOpen)),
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
      let last = played?.number ?? 0;
      while (isAllByes(this, last + 1)) last++;
      return last;
    });
  }

  entrant(id: EntryId): Entrant {
    return entrantOf(this.state, id);
  }

  round(number: number): RoundView {
    // Entries have the positive keys.
    return this.once(-number, () => {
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
    const all = this.state.referring('matches', id);
    const isAsWanted = all.every(
      (match, at) => match.stageId === this.id && (at === 0 || all[at - 1].round <= match.round),
    );
    if (isAsWanted) return all;
    return this.once(id, () =>
      all
        .filter((match) => match.stageId === this.id)
        .sort((first, second) => first.round - second.round),
    );
  }

  attends(entrant: Entrant, round: number): boolean {
    if (!entrant.checkedIn || entrant.absentRounds.includes(round)) return false;
    return entrant.status !== 'waiting' && !this.hasLeft(entrant, round);
  }

  hasLeft({ leftInRound, leftInStage }: Entrant, round: number): boolean {
    if (leftInRound === null) return false;
    const there = leftInStage === null ? undefined : this.state.find('stages', leftInStage);
    if (!there || there.id === this.id) return round >= leftInRound;
    return there.position < this.stage.position;
  }

  standings(ranking: Ranking, round = this.lastPlayedRound): Standings {
    return this.once(`standings ${ranking.id} ${round}`, () =>
      deriveStandings(this.state, this, ranking, round),
    );
  }

  get closedStations(): string[] {
    return this.state.all('stations').flatMap(({ name, closed }) => (closed ? name : []));
  }

  placementOf(id: number): Placement {
    const [slot] = this.state.pointingAt('slots', id);
    if (!slot) return { station: '', position: 0, time: '', officials: [], printed: false };
    return {
      station: slot.stationId === null ? '' : this.state.get('stations', slot.stationId).name,
      position: slot.position,
      time: slot.time ?? '',
      officials: slot.officialIds.map((official) => this.state.get('records', official)),
      printed: sameData(slot.printedFor, entriesIn(this.state, id)),
    };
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

  observations(subject?: string): readonly Observation[] {
    return this.once(subject === undefined ? 'observations' : `observations ${subject}`, () =>
      this.state
        .observationsFor(this.competition.id, subject ?? null)
        .filter(({ status, device }) => status !== 'retracted' && device !== PHONE),
    );
  }

  memo<Value>(key: string, derive: () => Value): Value {
    return this.once(`memo ${key}`, derive);
  }

  memoOf<Value>(id: EntryId, key: string, derive: () => Value): Value {
    return this.state.cachedFor(id, `${this.id} ${key}`, derive);
  }

  private once<Value>(key: string | number, derive: () => Value): Value {
    let value = this.derived.get(key) as Value | undefined;
    if (value === undefined) this.derived.set(key, (value = derive()));
    return value;
  }
}

export function isDrawn({ field, rounds }: StageView): boolean {
  return field !== null || rounds.length > 0;
}

/** The station and the time of a pool or a match, as far as they are set. */
export function whereAndWhen(
  stage: Pick<StageView, 'placementOf'>,
  id: number,
  t: Translate,
): string[] {
  const { station, time } = stage.placementOf(id);
  return [station && t('station.name', { name: station }), time].filter(Boolean);
}

/** A round in which all who attend have a bye is over as soon as it is drawn. */
export function isAllByes(stage: StageView, round: number): boolean {
  const { games, byes } = stage.round(round);
  if (stage.field || games.length > 0 || byes.length === 0) return false;
  const resting = new Set(byes.flatMap(entriesOf));
  return stage.entrants.every((one) => resting.has(one.id) || !stage.attends(one, round));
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

export function stagesOf(state: EventState, competitionId: number): StageView[] {
  const stages = state.pointingAt('stages', competitionId).sort((a, b) => a.position - b.position);
  return stages.map(({ id }) => viewStage(state, id));
}

/** Every stage, by competition and then in order. */
export function allStages(state: EventState): StageView[] {
  return state.all('competitions').flatMap(({ id }) => stagesOf(state, id));
}

/** The last of each competition among these. */
export function oneForEachCompetition(stages: readonly StageView[]): StageView[] {
  return [...new Map(stages.map((stage) => [stage.competition.id, stage])).values()];
}

/** Who stands in a pool or a match. */
export function entriesIn(state: EventState, id: number): readonly EntryId[] {
  return state.find('groups', id)?.entries ?? entriesOf(state.get('matches', id));
}

/** Pools and brackets are drawn whole and have groups; other formats go by rounds. */
export function isGrouped(format: Pick<Format, 'draws'>): boolean {
  return format.draws === 'pools' || format.draws === 'bracket';
}

/** Pools and a bracket count as a whole, and so does a single round whose results are derived. */
export function countsByRounds(sport: Sport, stage: StageView): boolean {
  const format = formatOf(sport, stage);
  return !isGrouped(format) && !(format.isDone && plannedRounds(sport, stage) === 1);
}

/** Such as "Pools 2"; empty where the competition has one stage. */
export function stageName(stage: StageView, t: Translate): string {
  if (stage.stages.length === 1) return '';
  const alike = stage.stages.filter(({ format }) => format === stage.format);
  const name = t(`format.${stage.format}`);
  return alike.length > 1 ? `${name} ${alike.findIndex(({ id }) => id === stage.id) + 1}` : name;
}

export function formatOf(sport: Sport, stage: Pick<StageView, 'format'>): Format {
  return (
    sport.formats.find((format) => format.id === stage.format) ??
    refuse('format.unknown', { format: stage.format })
  );
}

export function plannedRounds(sport: Sport, stage: StageView): number {
  if (isGrouped(formatOf(sport, stage))) return stage.rounds.at(-1)?.number ?? 1;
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
    (round) => round.number >= stage.lastPlayedRound && round.games.some(isOpen),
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
