// The ready systems. A Swiss keeps its system's name only while both of its orders are unchanged.

import { message, sameData } from 'agon/sdk';
import type { Message, Preset } from 'agon/sdk';
import type { Draughts, Stage } from './fields';
import { Settings } from './settings';

const SWISS_SYSTEMS: Preset<Draughts>[] = [
  { id: 'truncated-solkoff', format: 'swiss' },
  {
    id: 'solkoff',
    format: 'swiss',
    settings: { tiebreaks: ['median', 'fullTruncated'], shownFigures: ['shortTruncated'] },
  },
  {
    id: 'rating',
    format: 'swiss',
    settings: {
      pairingOrder: ['rating'],
      tiebreaks: ['opponentsRating', 'median', 'fullTruncated'],
    },
  },
  {
    id: 'team-swiss',
    format: 'swiss',
    settings: { contest: 'team', tiebreaks: ['gamePoints', 'solkoff'] },
  },
];

export const ROUND_ROBIN: Partial<Settings> = {
  numbering: 'lot',
  tiebreaks: ['wins', 'directEncounter', 'fromTheTop'],
};

export const presets: Preset<Draughts>[] = [
  ...SWISS_SYSTEMS.slice(0, 3),
  { id: 'round-robin', format: 'round-robin', settings: ROUND_ROBIN },
  ...SWISS_SYSTEMS.slice(3),
  {
    id: 'team-round-robin',
    format: 'round-robin',
    settings: { numbering: 'lot', contest: 'team', tiebreaks: ['gamePoints', 'solkoff'] },
  },
];

/** The id of the ready Swiss system that these settings are, if any. */
export function swissSystem(settings: Settings): string | undefined {
  const orders = (of: Settings): unknown => [of.pairingOrder, of.tiebreaks, of.contest === 'team'];
  return SWISS_SYSTEMS.find((preset) =>
    sameData(orders({ ...new Settings(), ...preset.settings }), orders(settings)),
  )?.id;
}

export function systemName({ format, settings }: Stage): Message {
  if (format === 'round-robin') return message('system.roundRobin', { count: settings.cycles });
  const id = swissSystem(settings);
  return id ? message(`preset.${id}.label`) : message('system.manual');
}
