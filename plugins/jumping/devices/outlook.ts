// What the drivers are told of a show: each arena with its class and its present ride.

import type { DeviceLink, DeviceTypes, Hall, Translate } from 'agon/sdk';
import type { Layout } from '../boards/layout';
import type { Jumping } from '../fields';
import { arenasOf, arenaView, layoutsOf } from '../views/arena';
import type { ArenaView } from '../views/arena';

export interface Outlook {
  readonly arenas: readonly ArenaView[];
  readonly layouts: readonly Layout[];
}

export function outlookOf({ stages }: Hall<Jumping>, t: Translate): Outlook {
  return {
    arenas: arenasOf(stages).map((arena) => arenaView(stages, arena, t, true)),
    layouts: layoutsOf(stages[0]),
  };
}

type Link = DeviceLink<DeviceTypes & { settings: { arena: number }; outlook: Outlook | null }>;

/** Of the shows that a link serves, the one in whose arena something last happened. */
export function arenaOf({
  outlooks,
  settings,
}: Pick<Link, 'outlooks' | 'settings'>): (ArenaView & Pick<Outlook, 'layouts'>) | undefined {
  const latest = ({ signals }: ArenaView): number => signals.at(-1)?.at ?? 0;
  return outlooks
    .flatMap(({ view }) => view?.arenas.map((arena) => ({ ...arena, layouts: view.layouts })) ?? [])
    .filter(({ setup }) => setup.arena === settings.arena)
    .sort((first, second) => latest(second) - latest(first))[0];
}
