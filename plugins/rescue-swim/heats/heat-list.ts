// The heat list as it stands, read from where each swim is placed.

import { groupBy, message } from 'agon/sdk';
import type { Message, Translate } from 'agon/sdk';
import type { Stage, Swim } from '../fields';
import { stateOf } from '../records';
import { allSwims, disciplineOf, sexLabel, sexOf, swimmerOf } from '../rules/competitors';

export interface Heat {
  /** Its number times 100, plus 1 for `a` and so on. */
  readonly code: number;
  readonly name: string;
  /** By lane. */
  readonly swims: readonly Swim[];
}

export const heatNumber = (code: number): number => Math.floor(code / 100);

export function heatName({ settings }: Stage, code: number): string {
  const number = String(heatNumber(code));
  const letter = code % 100 === 0 ? '' : String.fromCharCode(96 + (code % 100));
  return (settings.hundreds ? number.replace(/(?<=\d)(\d\d)$/, '-$1') : number) + letter;
}

export function heatsOf(stage: Stage): readonly Heat[] {
  return stage.memo('heats', () => {
    const placed = groupBy(allSwims(stage), ({ fields }) => fields.heat);
    return [...new Set([...placed.keys(), ...stateOf(stage).addedHeats])]
      .filter((code) => code > 0)
      .sort((a, b) => a - b)
      .map((code) => ({
        code,
        name: heatName(stage, code),
        swims: (placed.get(code) ?? []).toSorted((a, b) => a.fields.lane - b.fields.lane),
      }));
  });
}

export const nextHeatNumber = (stage: Stage): number =>
  Math.max(stage.settings.firstHeat, heatNumber(heatsOf(stage).at(-1)?.code ?? 0) + 1);

/** The first that still lacks a result, else the last. */
export const currentHeat = (heats: readonly Heat[]): Heat | undefined =>
  heats.find(({ swims }) => swims.some(({ result }) => !result)) ?? heats.at(-1);

export const waitingSwims = (stage: Stage): Swim[] =>
  allSwims(stage).filter(({ fields }) => fields.heat === 0);

/** More than the setting only where that was lowered after the heats were built. */
export const laneCount = (stage: Stage): number =>
  stage.memo('lanes', () =>
    allSwims(stage).reduce((most, { fields }) => Math.max(most, fields.lane), stage.settings.lanes),
  );

export const laneNumbers = (stage: Stage): number[] =>
  Array.from({ length: laneCount(stage) }, (_, at) => at + 1);

export const inLane = ({ swims }: Heat, lane: number): Swim | undefined =>
  swims.find(({ fields }) => fields.lane === lane);

export function phaseName(phase: number, laterRounds: number): Message {
  if (phase === 0) return message('phase.heats');
  return phase >= laterRounds ? message('phase.final') : message('phase.between', { phase });
}

/** With its round, where it has several. */
export function swimTitle(stage: Stage, swim: Swim, t: Translate): string {
  const { name, advance } = disciplineOf(stage, swim);
  const { phase } = swim.fields;
  return advance.length + phase === 0 ? name : `${name} · ${t(phaseName(phase, advance.length))}`;
}

/** A heat has no single category: its lanes may differ in sex, age group and discipline. */
export function heatLabel(
  stage: Stage,
  { swims }: Heat,
  t: Translate,
): { group: string; discipline: string } {
  const swimmers = swims.map((swim) => swimmerOf(stage, swim));
  const common = (values: readonly string[]): string | null =>
    new Set(values).size > 1 ? null : (values[0] ?? '');
  const group = common(swimmers.map(({ fields }) => fields.ageGroup));
  const sex = common(swimmers.map((who) => sexLabel(stage.settings, sexOf(who))));
  return {
    group: group === null ? t('heat.mixed') : `${group} ${sex ?? t('heat.mixedSexes')}`.trim(),
    discipline: [...new Set(swims.map((swim) => swimTitle(stage, swim, t)))].join(' / '),
  };
}

/** Such as `12/3`. */
export const laneText = (stage: Stage, { fields }: Swim): string =>
  fields.heat === 0 ? '–' : `${heatName(stage, fields.heat)}/${fields.lane}`;
