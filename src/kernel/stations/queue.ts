// What is on each station, what waits for one, and who is busy or resting, across competitions.

import type { Sport } from '../contract/sport';
import type { Entrant, StageView } from '../contract/stage';
import { groupLabel } from '../describe';
import { fieldsOf } from '../fields/decorators';
import { message } from '../messages';
import type { Message } from '../messages';
import type { Match, Slot, Values } from '../model';
import { fold, fullName } from '../names';
import { nameKey } from '../people';
import { entriesOf, isOpen, isReady } from '../references';
import { allStages, formatOf } from '../stage-view';
import type { EventState } from '../state';

/** What is called to a station: a whole pool, or one match whose sides are known. */
export interface Unit {
  /** The pool's or the match's. */
  readonly id: number;
  readonly kind: 'pool' | 'match';
  readonly stage: StageView;
  readonly label: Message;
  /** For a single match of a pool, its turn there. */
  readonly round: number;
  readonly entrants: readonly Entrant[];
  readonly slot: Slot | undefined;
}

type Person = Entrant['player'];

/** Somebody entered in two competitions is known by name. */
function peopleOf(entrants: readonly Entrant[]): [key: string, person: Person][] {
  return entrants
    .flatMap(({ player, people }) => (people.length > 0 ? people : [player]))
    .map((person) => [nameKey(person), person]);
}

const identities = new WeakMap<Person, string[]>();

function identityOf(sport: Sport, person: Person): string[] {
  if (!identities.has(person)) {
    const identifiers = fieldsOf(sport.fields.player).filter(({ identifies }) => identifies);
    const values = identifiers.map(({ name }) => (person.fields as Values)[name] ?? '');
    identities.set(person, values.map(String).map(fold));
  }
  return identities.get(person)!;
}

/** Where both have a licence, say, that decides, however their names are spelt. */
function isSamePerson(sport: Sport, first: Person, second: Person): boolean {
  const [own, other] = [identityOf(sport, first), identityOf(sport, second)];
  const at = own.findIndex((value, index) => value && other[index]);
  return at < 0 ? nameKey(first) === nameKey(second) : own[at] === other[at];
}

export function matchLabel(state: EventState, { groupId, round, number }: Match): Message {
  const group =
    groupId === null
      ? message('round.name', { round })
      : groupLabel(state.get('groups', groupId), round);
  return message('queue.match', { group, number: number ?? 0 });
}

function openUnits(sport: Sport, state: EventState, stage: StageView): Unit[] {
  const slotOf = (id: number): Slot | undefined => state.pointingAt('slots', id)[0];
  const format = formatOf(sport, stage);
  const unitOf = (match: Match): Unit => ({
    id: match.id,
    kind: 'match',
    stage,
    label: matchLabel(state, match),
    round: (format.draws === 'pools' ? match.number : null) ?? match.round,
    slot: slotOf(match.id),
    entrants: entriesOf(match).map((id) => stage.entrant(id)),
  });
  if (format.draws !== 'pools')
    return stage.rounds.flatMap(({ games }) => games.filter(isReady)).map(unitOf);
  const isCalled = ({ id }: { id: number }): boolean => !!slotOf(id)?.stationId;
  return stage.groups.flatMap((group): Unit[] => {
    const open = group.matches.filter(isOpen);
    // Whatever is on a station stays as it was called.
    if (
      open.length === 0 ||
      open.some(isCalled) ||
      (format.callsMatches?.(stage) && !isCalled(group))
    )
      return open.map(unitOf);
    return [
      {
        id: group.id,
        kind: 'pool',
        stage,
        label: groupLabel(group),
        round: 1,
        slot: slotOf(group.id),
        entrants: group.entrants.filter((entrant) => !stage.hasLeft(entrant, 1)),
      },
    ];
  });
}

/** When each person's last match in a stage ended, in milliseconds. */
function lastEnds(stage: StageView): Map<string, number> {
  const ends = new Map<string, number>();
  for (const match of stage.rounds.flatMap(({ games }) => games)) {
    if (!match.endedAt) continue;
    for (const [key] of peopleOf(entriesOf(match).map((id) => stage.entrant(id)))) {
      ends.set(key, Math.max(ends.get(key) ?? 0, Date.parse(match.endedAt)));
    }
  }
  return ends;
}

export class StationQueue {
  /** By competition, then earlier round, then longest wait. */
  readonly units: readonly Unit[];
  /** For each station, what is on it and then what follows. */
  readonly queues = new Map<number, Unit[]>();
  private readonly ends: readonly Map<string, number>[];

  constructor(
    private readonly sport: Sport,
    private readonly state: EventState,
  ) {
    const stages = allStages(state);
    this.ends = stages.map((stage) => stage.memo('agon ends', () => lastEnds(stage)));
    this.units = stages.flatMap((stage) =>
      stage
        .memo('agon units', () => openUnits(sport, state, stage))
        .map((unit) => ({ unit, since: this.lastEnd(unit) }))
        .sort((a, b) => a.unit.round - b.unit.round || a.since - b.since)
        .map(({ unit }) => unit),
    );
    for (const { id } of state.all('stations')) {
      const queued = this.units.filter(({ slot }) => slot?.stationId === id);
      this.queues.set(
        id,
        queued.sort((a, b) => a.slot!.position - b.slot!.position),
      );
    }
  }

  /** The moment from which everybody in it has rested, in milliseconds. */
  restedAt(unit: Unit): number {
    const end = this.lastEnd(unit);
    return end && end + this.state.event.restMinutes * 60_000;
  }

  /** Who of it is at another station: on it now, or with `queued` also waiting there. */
  busy(unit: Unit, queued = false): Message[] {
    const own = peopleOf(unit.entrants);
    return this.elsewhere(unit, queued).flatMap(([station, other]) =>
      peopleOf(other.entrants)
        .filter(([, person]) => own.some(([, mine]) => isSamePerson(this.sport, mine, person)))
        .map(([, person]) =>
          message('queue.busy', {
            name: fullName(person),
            station: message('station.name', { name: station }),
          }),
        ),
    );
  }

  /** Why these officials should not take it: a tie to an entrant, or work at another station. */
  officialConflicts(unit: Unit, officialIds: readonly number[]): Message[] {
    return officialIds.flatMap((id) => {
      const { list, fields } = this.state.get('records', id);
      const rules = this.sport.records?.find((declared) => declared.id === list)?.officials;
      const name = rules?.name(fields) ?? '';
      const ties = unit.entrants.flatMap(
        (entrant) => rules?.conflict?.(fields, entrant, unit.stage) ?? [],
      );
      const booked = this.elsewhere(unit, false).filter(([, other]) =>
        other.slot?.officialIds.includes(id),
      );
      return [
        ...ties,
        ...booked.map(([station]) =>
          message('queue.busy', { name, station: message('station.name', { name: station }) }),
        ),
      ];
    });
  }

  private elsewhere(unit: Unit, queued: boolean): [station: string, unit: Unit][] {
    return [...this.queues].flatMap(([id, units]) =>
      id === unit.slot?.stationId
        ? []
        : units
            .slice(0, queued ? undefined : 1)
            .map((other): [string, Unit] => [this.state.get('stations', id).name, other]),
    );
  }

  private lastEnd({ entrants }: Unit): number {
    return Math.max(
      0,
      ...peopleOf(entrants).flatMap(([key]) => this.ends.map((ends) => ends.get(key) ?? 0)),
    );
  }
}
