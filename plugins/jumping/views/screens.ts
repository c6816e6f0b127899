// The sport's own screens, in the order of the day.

import { fieldsOf } from 'agon/sdk';
import type { SportScreen } from 'agon/sdk';
import { Arrangement } from '../commands/order';
import { isTeamClass, teamTable } from '../documents/teams';
import type { Jumping } from '../fields';
import { arenasOf, arenaView } from './arena';
import { classView, roundsView, timingView } from './desk';

type Screen = SportScreen<Jumping>;

const ofOwnArena: Screen['view'] = (stage, t) =>
  arenaView(stage.eventStages, stage.settings.arena, t, false);

export const screens: Screen[] = [
  { id: 'class', after: 'setup', view: classView },
  {
    id: 'order',
    replaces: 'draw',
    view: (stage, t) => ({ ...roundsView(stage, t, {}), arrangement: fieldsOf(Arrangement) }),
  },
  { id: 'timing', replaces: 'results', view: timingView },
  { id: 'rides', view: roundsView },
  {
    id: 'teams',
    after: 'standings',
    appliesTo: isTeamClass,
    view: (stage, t) => teamTable(stage, t),
  },
  { id: 'speaker', after: 'print', view: ofOwnArena },
  { id: 'boards', after: 'print', view: timingView },
  { id: 'scoreboard', bare: true, hidden: true, view: ofOwnArena },
  {
    id: 'display',
    hidden: true,
    onDisplays: ({ eventStages }, t) =>
      arenasOf(eventStages).map((arena) => ({
        title: t('board.ofArena', { arena }),
        query: { arena: String(arena) },
      })),
    view: ({ eventStages }, t, { arena = '1' }) => arenaView(eventStages, Number(arena), t, true),
  },
];
