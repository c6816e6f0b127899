// An entry under the rule set: its age group, its disciplines and its swims.

import { compareNames, fold, refuse } from 'agon/sdk';
import type { Competitor, Entered, Stage, Swim } from '../fields';
import type { Rules } from '../settings';
import { Discipline, fitsAge } from './rule-set';
import type { AgeGroup, Sex } from './rule-set';

const groupKey = (name: string): string => fold(name).replace(/ /g, '').replace(/^ak/, '');

/** With or without `AK`, in any case. */
export function findGroup(groups: readonly AgeGroup[], name: string): AgeGroup | undefined {
  return (
    groups.find((group) => group.name === name) ??
    groups.find((group) => groupKey(group.name) === groupKey(name))
  );
}

export const groupNamed = ({ settings: { ageGroups } }: Stage, name: string): AgeGroup =>
  findGroup(ageGroups, name) ??
  refuse('group.unknown', { name, known: ageGroups.map((group) => group.name).join(', ') });

export const groupOf = (stage: Stage, { fields }: Competitor): AgeGroup | undefined =>
  stage.settings.ageGroups.find(({ name }) => name === fields.ageGroup);

export const yearOf = (stage: Stage): number => Number(stage.event.date.slice(0, 4));

export const ageOf = (stage: Stage, birthYear: number | undefined): number | undefined =>
  birthYear && yearOf(stage) - birthYear;

/** The only group, or else the first that fits the age. */
export function groupForAge(groups: readonly AgeGroup[], age?: number): AgeGroup | undefined {
  if (groups.length === 1) return groups[0];
  return age === undefined ? undefined : groups.find((group) => fitsAge(group, age));
}

export const sexOf = ({ player }: Competitor): Sex => player.fields.sex;

export const sexLabel = (rules: Rules, sex: Sex): string => rules[`${sex}Label`];

export const categoryOf = (stage: Stage, who: Competitor): string =>
  `${who.fields.ageGroup} ${sexLabel(stage.settings, sexOf(who))}`.trim();

export const nameOf = ({ player }: Pick<Competitor, 'player'>): string =>
  [player.name, player.firstName].filter(Boolean).join(', ');

export const byNumber = (first: Competitor, second: Competitor): number =>
  (first.number ?? 0) - (second.number ?? 0) || compareNames(first.name, second.name);

export const enteredFor = ({ fields }: Competitor, discipline: string): Entered | undefined =>
  fields.entered.find((entered) => entered.discipline === discipline);

export function chosenBy(stage: Stage, who: Competitor): readonly Discipline[] {
  const group = groupOf(stage, who);
  if (!group?.choice || group.disciplines.length === 1) return group?.disciplines ?? [];
  return group.disciplines.filter(({ name }) => enteredFor(who, name));
}

export const isAdmitted = ({ fields }: Competitor): boolean =>
  ['seeded', 'direct', 'qualified'].includes(fields.admission);

/** In the meet, even if withdrawn or excluded since. */
export const isInField = (stage: Stage, who: Competitor): boolean =>
  who.checkedIn && who.status !== 'waiting' && (!stage.settings.admittedOnly || isAdmitted(who));

export const isStarting = (stage: Stage, who: Competitor): boolean =>
  isInField(stage, who) && who.status === 'active';

export const allSwims = (stage: Stage): readonly Swim[] =>
  stage.memo('swims', () => stage.rounds.flatMap(({ games }) => games));

export const swimmerOf = (stage: Stage, swim: Swim): Competitor =>
  stage.entrant(swim.sides[0].entries[0]);

export const swimOf = (
  stage: Stage,
  who: Competitor,
  discipline: string,
  phase = 0,
): Swim | undefined =>
  stage
    .matchesOf(who.id)
    .find(({ fields }) => fields.discipline === discipline && fields.phase === phase);

export function disciplineOf(stage: Stage, swim: Swim): Discipline {
  const { discipline } = swim.fields;
  const known = groupOf(stage, swimmerOf(stage, swim))?.disciplines;
  return (
    known?.find(({ name }) => name === discipline) ?? { ...new Discipline(), name: discipline }
  );
}

export const recordOf = (stage: Stage, swim: Swim): number =>
  disciplineOf(stage, swim)[sexOf(swimmerOf(stage, swim))];

/** Those of a relay in swimming order; without an order, the first four. */
export function lineupOf(who: Competitor, discipline: string): Competitor['people'] {
  const lineup = enteredFor(who, discipline)?.lineup;
  return lineup?.length ? lineup.flatMap((at) => who.people[at - 1] ?? []) : who.people.slice(0, 4);
}

/** An import knows an entry again by its name, but a club's teams bear one name in every age group. */
export const teamId = (
  team: Partial<Record<'ageGroup' | 'sex' | 'name' | 'club', string>>,
): string =>
  [team.ageGroup, team.sex, team.name, team.club]
    .map((part = '') => fold(part))
    .join('/')
    .slice(0, 200);
