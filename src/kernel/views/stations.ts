// The hall at a glance: each station with its queue, and what waits to be called.

import { stageName } from '../stage-view';
import { StationQueue } from '../stations/queue';
import type { Unit } from '../stations/queue';
import type { ViewContext } from './context';

/** A pool or a match that can be called to a station. */
export interface UnitView {
  readonly id: number;
  readonly kind: Unit['kind'];
  readonly stageId: number;
  /** Null in pools and brackets. */
  readonly round: number | null;
  /** The competition and the stage. */
  readonly context: string;
  readonly label: string;
  readonly names: readonly string[];
  readonly time: string | null;
  readonly officialIds: readonly number[];
  /** Busy people and officials' conflicts. */
  readonly clashes: readonly string[];
  /** When everybody in it has rested, in milliseconds since 1970; 0 if nobody has played. */
  readonly restedAt: number;
}

/** Each station with its queue, and what waits to be called. */
export interface StationsView {
  readonly stations: readonly {
    readonly id: number;
    readonly name: string;
    readonly closed: boolean;
    readonly queue: readonly UnitView[];
  }[];
  /** In the order in which they should be called. */
  readonly waiting: readonly UnitView[];
  readonly officials: readonly { readonly id: number; readonly name: string }[];
}

export function stationsView({ sport, state, t }: ViewContext): StationsView {
  const queue = new StationQueue(sport, state);
  const view = (unit: Unit): UnitView => {
    const officialIds = unit.slot?.officialIds ?? [];
    return {
      id: unit.id,
      kind: unit.kind,
      stageId: unit.stage.id,
      round: unit.stage.field ? null : state.get('matches', unit.id).round,
      context: [unit.stage.competition.name, stageName(unit.stage, t)].filter(Boolean).join(' · '),
      label: t(unit.label),
      names: unit.entrants.map(({ name }) => name),
      time: unit.slot?.time ?? null,
      officialIds,
      clashes: [
        ...new Set(
          [...queue.busy(unit), ...queue.officialConflicts(unit, officialIds)].map((clash) =>
            t(clash),
          ),
        ),
      ],
      restedAt: queue.restedAt(unit),
    };
  };
  return {
    stations: state.all('stations').map(({ id, name, closed }) => ({
      id,
      name,
      closed,
      queue: queue.queues.get(id)!.map(view),
    })),
    waiting: queue.units.filter(({ slot }) => !slot?.stationId).map(view),
    officials: state.all('records').flatMap(({ id, list, fields }) => {
      const name = sport.records?.find((declared) => declared.id === list)?.officials?.name(fields);
      return name === undefined ? [] : { id, name };
    }),
  };
}
