// A file's formula, and each competitor's course through it.

import { notice } from 'agon/sdk';
import type { ImportedEntry, ImportedStage, Problem, XmlElement } from 'agon/sdk';
import type { Fencing } from '../fields';
import type { Settings } from '../settings';
import { LEGS } from '../teams/relay';
import { hasLeft, initialRanks, mentionsIn } from './phase';
import type { Directory, ReadPhase } from './phase';
import { readPools } from './read-pools';
import type { Tallies } from './read-pools';
import { readTableau } from './read-tableau';

type Course = Pick<ImportedEntry<Fencing>, 'values' | 'left'>;

export interface Formula {
  readonly stages: readonly ImportedStage<Fencing>[];
  readonly settings: Partial<Settings>;
  /** By competitor. */
  readonly courses: readonly Course[];
  readonly problems: readonly Problem[];
}

/** Whoever first appears in a later phase was exempt until then; whoever never does was absent. */
function courseOf(
  who: number,
  status: string,
  phases: readonly ReadPhase[],
  exemptUntil: number,
): Course {
  const drawnIn = phases.flatMap(({ stage }, at) => (stage.drawn?.field.includes(who) ? [at] : []));
  const joinsAt = (drawnIn.at(0) ?? exemptUntil) + 1;
  const hasStarted = phases.some(({ stage }) => stage.drawn);
  const checkedIn = drawnIn.length > 0 || joinsAt > 1 || (!hasStarted && status !== 'F');
  const values = {
    ...((phases.length > 0 || !checkedIn) && { checkedIn }),
    ...(joinsAt > 1 && { joinsAt }),
  };
  const stage = drawnIn.at(-1);
  const leaver =
    stage === undefined ? undefined : phases[stage].leavers.find((each) => each.who === who);
  if (!leaver && !hasLeft({ status })) return { values };
  return {
    values: {
      ...values,
      status: [status, leaver?.status].includes('E') ? 'disqualified' : 'withdrawn',
    },
    left:
      stage === undefined
        ? undefined
        : { stage, round: leaver?.round ?? phases[stage].nextRound(who) },
  };
}

const isFenced = ({ name }: XmlElement): boolean =>
  name === 'TourDePoules' || name === 'PhaseDeTableaux';

/** A barrage or a split that follows a round of pools. */
function sequelOf(phase: XmlElement, elements: readonly XmlElement[]): XmlElement[] {
  const later = phase.name === 'TourDePoules' ? elements.slice(elements.indexOf(phase) + 1) : [];
  const next = later.findIndex(isFenced);
  return next < 0 ? later : later.slice(0, next);
}

/** A split names nobody: it took whoever is marked as exported, and is in no later phase. */
function splitTaking(
  who: number,
  elements: readonly XmlElement[],
  phases: readonly ReadPhase[],
): number | undefined {
  const last = phases.findLastIndex(({ stage }) => stage.drawn?.field.includes(who)) + 1;
  const isSplitThere = elements.some(
    ({ name }, at) =>
      name === 'PointDeScission' && elements.slice(0, at).filter(isFenced).length === last,
  );
  return last > 0 && isSplitThere ? last : undefined;
}

export function readPhases(
  elements: readonly XmlElement[],
  directory: Directory,
  exported: readonly boolean[],
): Formula {
  const fenced = elements.filter(isFenced);
  const tallies: Tallies[] = [];
  const phases = fenced.map((phase, at) => {
    if (phase.name !== 'TourDePoules')
      return readTableau(phase, directory, at === fenced.length - 1);
    const round = readPools(phase, directory, tallies, sequelOf(phase, elements));
    tallies.push(round.tallies);
    return round;
  });
  const exempt = fenced.map((phase) =>
    mentionsIn(phase, directory)
      .filter(({ status }) => status === 'X')
      .map(({ who }) => who),
  );
  const stages = phases.map(({ stage }, at) => ({
    ...stage,
    settings: { ...stage.settings, exempt: exempt[at].length },
  }));
  const ranks = fenced.length > 0 ? initialRanks(fenced[0], directory) : new Map<number, number>();
  const isOrdered = phases[0]?.stage.drawn !== undefined && new Set(ranks.values()).size > 1;
  const most = Math.max(0, ...phases.map(({ hits }) => hits ?? 0));
  const splits = exported.map((isSo, who) =>
    isSo ? splitTaking(who, elements, phases) : undefined,
  );
  const splitOff = splits.filter(Boolean).length;
  const taken = fenced.flatMap((phase) => sequelOf(phase, elements));
  const skipped = elements
    .filter((element) => !taken.includes(element))
    .filter(({ name }) => name === 'Barrage' || (name === 'PointDeScission' && splitOff === 0));
  return {
    stages,
    settings:
      directory.tag === 'Equipe' && most > 0 ? { relayStep: Math.ceil(most / LEGS.length) } : {},
    courses: directory.statuses.map((status, who) => {
      const exemptUntil = exempt.findLastIndex((list) => list.includes(who)) + 1;
      const { values, left } = courseOf(who, status, phases, exemptUntil);
      const initialRank = isOrdered && ranks.get(who);
      const splitAfter = splits[who];
      return {
        values: {
          ...values,
          ...(initialRank && { initialRank }),
          ...(splitAfter && { splitAfter }),
        },
        left,
      };
    }),
    problems: [
      ...(splitOff > 0 ? [notice('file.splitOff', { number: splitOff })] : []),
      ...skipped.map(({ name }) => notice('file.phaseSkipped', { name })),
    ],
  };
}
