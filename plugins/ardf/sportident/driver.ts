// SPORTident stations with the extended protocol.

import { Flag } from 'agon/sdk';
import type { DeviceDriver } from 'agon/sdk';
import type { Ardf, Stage } from '../fields';
import { raceOf } from '../race/race';
import { runsOf } from '../race/runs';
import { windowOf } from './contest';
import type { RaceWindow } from './contest';
import { BackupOrder, Programme, Target } from './conversations';
import { describeReading } from './panels';
import { DEVICE, Reading } from './reading';
import { Session } from './session';
import { simulateRace } from './simulator';
import type { DueRunner } from './simulator';

class LinkSettings {
  @Flag() listenOnly = false;
}

export interface SportIdent {
  settings: LinkSettings;
  data: Reading;
  outlook: { readonly due: DueRunner[]; readonly races: RaceWindow[] } | null;
}

const LOOKAHEAD = 10;

/** Only a rehearsal has runners for the simulator: it invents nothing in a real race. */
function dueRunners(stage: Stage): DueRunner[] {
  if (!stage.event.rehearsal) return [];
  const { date, firstStart, beacon } = raceOf(stage);
  return runsOf(stage)
    .filter(({ status, entrant }) => status === 'OUT' && entrant.fields.card)
    .sort((a, b) => (a.start ?? firstStart) - (b.start ?? firstStart))
    .slice(0, LOOKAHEAD)
    .map(({ entrant, start, course }) => ({
      card: entrant.fields.card ?? 0,
      date,
      start: start ?? firstStart,
      limit: course.limit,
      loops: [...course.loops, beacon ? [beacon] : []].map((loop) => loop.map(({ code }) => code)),
    }));
}

export const sportIdent: DeviceDriver<Ardf, SportIdent> = {
  id: DEVICE,
  links: { serial: { baud: 38_400 }, tcp: 10_001 },
  settings: LinkSettings,
  data: Reading,
  requests: [
    { id: 'status', input: Target },
    { id: 'programme', input: Programme },
    { id: 'backup', input: BackupOrder },
    { id: 'look' },
    { id: 'makeReadout' },
    { id: 'cancel' },
  ],
  outlook: ({ stages }) => ({ due: stages.flatMap(dueRunners), races: stages.map(windowOf) }),
  start: (link) => new Session(link),
  simulate: simulateRace,
  describe: describeReading,
};
