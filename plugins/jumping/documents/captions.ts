// What the prints say of a class above and below their tables, and of a pair in their rows.

import type { TableCell, TableColumn, Translate } from 'agon/sdk';
import type { Pair, Stage } from '../fields';
import { officials } from '../records';
import type { Official } from '../records';
import { legName, legOf, legsOf } from '../rules/legs';
import { breedingOf, horseOf, originOf, riderOf } from '../rules/pairs';
import { WITH_CLOCK } from '../settings';

export function caption(stage: Stage, t: Translate): string {
  const { scheme, fenceHeight: height, againstClock, jumpOffs } = stage.settings;
  const clock = WITH_CLOCK.includes(scheme) && t(againstClock ? 'paper.onClock' : 'paper.offClock');
  const hasJumpOff = scheme !== 'immediate' && legsOf(stage).some(({ role }) => role === 'jumpOff');
  const parts = [
    t(`field.scheme.options.${scheme}`),
    clock,
    hasJumpOff && t('paper.jumpOffs', { count: jumpOffs }),
  ];
  return `${parts.filter(Boolean).join(', ')} · ${t('paper.height', { height })}`;
}

/** Such as "Round 1: 430 m, 350 m/min, time allowed 74 s". */
export function courseLine(stage: Stage, round: number, t: Translate): string {
  const { length, speed, allowed, limit, optimum } = legOf(stage, round);
  const parts = [
    t('paper.course', { length, speed }),
    allowed === null
      ? t('paper.limit', { seconds: limit / 100 })
      : t('paper.allowed', { seconds: allowed / 100 }),
    optimum !== null && t('paper.optimum', { seconds: optimum / 100 }),
  ];
  return t('paper.ofLeg', { leg: legName(stage, round), text: parts.filter(Boolean).join(', ') });
}

export function officialsOf(stage: Stage): Official[] {
  return stage
    .records(officials)
    .map(({ fields }) => fields)
    .filter(({ ofClass }) => !ofClass || ofClass === stage.competition.name);
}

/** The place, the officials and the timing company. */
export function credits(stage: Stage, t: Translate): string[] {
  const { timingCompany: name } = stage.settings;
  const people = officialsOf(stage).map(
    (one) => `${t(`field.duty.options.${one.duty}`)} ${one.name}`,
  );
  const line = [
    stage.event.place,
    stage.settings.classDay?.split('-').reverse().join('.'),
    ...people,
    name && t('paper.timing', { name }),
  ]
    .filter(Boolean)
    .join(' · ');
  return line ? [line] : [];
}

/** Lists over several classes call them by their position, which this spells out. */
export const classLegend = (stages: readonly Stage[]): string =>
  stages
    .map(({ competition, event }, at) => `${at + 1} = ${competition.name || event.name}`)
    .join(' · ');

export function pairColumns(
  t: Translate,
  pairs: readonly Pair[],
  withBreeding = false,
): TableColumn[] {
  return [
    { id: 'number', label: t('field.number.label'), align: 'right' },
    { id: 'animal', label: t('field.animal.label'), grow: withBreeding ? 20 : 4, strong: true },
    { id: 'name', label: t('head.rider'), grow: 3 },
    { id: 'club', label: t('head.origin'), grow: 2, optional: !pairs.some(originOf) },
    { id: 'category', label: t('field.category.label'), optional: true },
  ];
}

export function pairCells(pair: Pair, withBreeding = false): Record<string, TableCell> {
  const small = [breedingOf(pair), pair.player.fields.owner].filter(Boolean).join(' · ');
  return {
    number: pair.number,
    animal: withBreeding && small ? { text: `${horseOf(pair)}\n`, small } : horseOf(pair),
    name: riderOf(pair),
    club: originOf(pair),
    category: pair.fields.category,
  };
}
