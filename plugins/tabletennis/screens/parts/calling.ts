// Handing out the free tables, and printing what goes to them.

import { complain, useCommands, useEvent, usePrinter } from 'agon/sdk/ui';
import type { StationsView, UnitView } from 'agon/sdk/ui';
import { useEffect, useRef } from 'react';
import type { HallView } from '../../views/hall';

export type Table = StationsView['stations'][number];

export interface Calling {
  /** In the order in which they are given: the one last released or put first leads. */
  readonly free: readonly Table[];
  /** While it is on, a free table is given at once. */
  readonly automatic: boolean;
  setAutomatic(on: boolean): void;
  putFirst(table: Table): void;
  fill(): Promise<unknown>;
  /** The sheets of some pools, or the slips of some matches. */
  print(units: readonly UnitView[]): void;
  /** What is on a table and has no sheet or slip yet. */
  readonly unprinted: readonly UnitView[];
  /** Has the pools of its stage called match by match, so that they can use several tables. */
  spread(pool: UnitView): Promise<void>;
}

/** Rest is a warning only: those who have rested go first, and no table waits for the others. */
const sweepOf = (tables: readonly Table[]): object => ({
  evenResting: true,
  stationIds: tables.map(({ id }) => id),
});

export function useCalling({ stations, waiting }: StationsView, view: HallView): Calling {
  const { run, fire } = useCommands();
  const printer = usePrinter();
  const { stage } = useEvent();
  const putFirstAt = new Map(view.putFirst.map(({ stationId, at }) => [stationId, at]));
  const lastUsed = new Map(Object.entries(view.lastUsed));
  const onTopSince = ({ id, name }: Table): number =>
    Math.max(putFirstAt.get(id) ?? 0, Date.parse(lastUsed.get(name) ?? '') || 0);
  const free = stations
    .filter(({ closed, queue }) => !closed && queue.length === 0)
    .sort((a, b) => onTopSince(b) - onTopSince(a));
  const print = (units: readonly UnitView[]): void => {
    const [{ kind, stageId }] = units;
    const unitIds = units.map(({ id }) => id);
    const [document, option] = kind === 'pool' ? ['pool-sheets', 'poolIds'] : ['slips', 'matchIds'];
    printer(document, { [option]: unitIds }, false, stageId)
      .then(() => fire('slot.printed', { unitIds }))
      .catch(complain);
  };
  const fill = (tables: readonly Table[]): Promise<unknown> => fire('slot.fill', sweepOf(tables));
  const called = stations.flatMap(({ queue }) => queue.slice(0, 1));
  const unprinted = called.filter(({ id }) => !view.printed.includes(id));
  const callable = waiting.find(({ clashes }) => clashes.length === 0);
  const due = view.automatic && callable && free.length > 0 ? `${callable.id} ${free[0].id}` : null;
  const asked = useRef<string | null>(null);
  useEffect(() => {
    // Another desk may have been quicker, which is no fault.
    if (due && due !== asked.current) run('slot.fill', sweepOf(free)).catch(() => undefined);
    asked.current = due;
  });
  return {
    free,
    automatic: view.automatic,
    setAutomatic: (automatic) =>
      void fire('tabletennis.callAutomatically', { stageId: stage.id, automatic }),
    putFirst: ({ id }) => void fire('tabletennis.giveFirst', { stageId: stage.id, stationId: id }),
    fill: () => fill(free),
    print,
    unprinted,
    async spread({ id, stageId }) {
      const values = { calls: 'match' };
      if (
        (await fire('settings.update', { stageId, values })) &&
        (await fire('slot.call', { unitId: id }))
      )
        await fill([...stations.filter(({ queue }) => queue.at(0)?.id === id), ...free]);
    },
  };
}
