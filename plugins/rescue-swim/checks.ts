// The data check: what is missing or doubtful, before the results go on paper.

import { fold, groupBy, message, sum, warning } from 'agon/sdk';
import type { Message, Problem } from 'agon/sdk';
import { allTests, cprResultOf, testNumber } from './cpr/tests';
import type { Competitor, Stage, Swim } from './fields';
import { shortRests } from './heats/clock';
import { decisionsOf } from './results/discipline';
import { changesIn, nextRounds } from './results/finals';
import {
  ageOf,
  allSwims,
  chosenBy,
  enteredFor,
  groupOf,
  isStarting,
  nameOf,
  lineupOf,
  recordOf,
  sexOf,
  swimmerOf,
} from './rules/competitors';
import { verdictOf } from './rules/penalties';
import { fitsAge } from './rules/rule-set';
import type { AgeGroup } from './rules/rule-set';
import { timeText } from './rules/time';

export interface Finding {
  readonly kind: 'missing' | 'time' | 'heats' | 'entry';
  readonly text: Message;
  readonly who: Competitor;
  readonly swim?: Swim;
  /** The entry's field, or the screen, that mends it. */
  readonly field?: 'ageGroup' | 'birthYear' | 'club';
  readonly screen?: string;
}

export const isImplausible = (time: number, record: number): boolean =>
  time > 0 && record > 0 && (time < record || time > 3 * record);

const heatsOfEntry = (who: Competitor): string => `draw/1?find=${encodeURIComponent(nameOf(who))}`;

function swimFindings(stage: Stage, swim: Swim): Finding[] {
  const who = swimmerOf(stage, swim);
  const { time = 0, penalties = [] } = swim.result ?? {};
  const { isVoid, kind } = verdictOf(penalties);
  const record = recordOf(stage, swim);
  const found: Finding[] = [];
  if (time === 0 && !isVoid && kind !== 'note')
    found.push({ kind: 'missing', text: message('check.noTime'), who, swim });
  if (isImplausible(time, record))
    found.push({
      kind: 'time',
      text: message(time < record ? 'check.fast' : 'check.slow', { record: timeText(record) }),
      who,
      swim,
    });
  if (swim.fields.heat === 0 && !swim.result)
    found.push({
      kind: 'heats',
      text: message('check.noLane', { discipline: swim.fields.discipline }),
      who,
      screen: heatsOfEntry(who),
    });
  return found;
}

function teamDoubts(stage: Stage, who: Competitor, group: AgeGroup): Message[] {
  const { people } = who;
  const { minMembers, maxMembers, minAgeSum } = group;
  const agesOf = (some: Competitor['people']): number[] =>
    some.flatMap(({ fields }) => ageOf(stage, fields.birthYear) ?? []);
  const misfits = people.filter((person) => agesOf([person]).some((age) => !fitsAge(group, age)));
  const sums = chosenBy(stage, who)
    .map(({ name }) => agesOf(lineupOf(who, name)))
    .filter(({ length }) => length >= 4)
    .map(sum);
  const isWrongSize = people.length < minMembers || people.length > maxMembers;
  return [
    ...(isWrongSize
      ? [message('check.teamSize', { members: people.length, min: minMembers, max: maxMembers })]
      : []),
    ...misfits.map(({ name }) => message('check.memberAge', { name, group: group.name })),
    ...(Math.min(...sums) < minAgeSum
      ? [message('check.ageSum', { sum: Math.min(...sums), min: minAgeSum })]
      : []),
  ];
}

export function entryFindings(stage: Stage, who: Competitor): Finding[] {
  const group = groupOf(stage, who);
  const about = (text: Message, fix: Pick<Finding, 'field' | 'screen'>): Finding => ({
    kind: 'entry',
    text,
    who,
    ...fix,
  });
  if (!group) return [about(message('check.noGroup'), { field: 'ageGroup' })];
  const chosen = chosenBy(stage, who);
  const age = ageOf(stage, who.player.fields.birthYear);
  const choices = { screen: 'screens/choices' };
  const isMiscounted = group.choice && (chosen.length < group.fewest || chosen.length > group.most);
  const isMisaged = !stage.settings.teams && age !== undefined && !fitsAge(group, age);
  return [
    ...(isMiscounted
      ? [
          about(
            message('check.choice', { chosen: chosen.length, min: group.fewest, max: group.most }),
            choices,
          ),
        ]
      : []),
    ...(isMisaged
      ? [about(message('check.age', { age, group: group.name }), { field: 'birthYear' })]
      : []),
    ...(stage.settings.teams ? teamDoubts(stage, who, group) : []).map((text) =>
      about(text, { screen: 'entries' }),
    ),
    ...chosen
      .filter((discipline) =>
        isImplausible(enteredFor(who, discipline.name)?.time ?? 0, discipline[sexOf(who)]),
      )
      .map(({ name }) => about(message('check.entryTime', { discipline: name }), choices)),
  ];
}

/** Names that are the same but for case, accents, spaces or one letter. Numbers tell clubs apart. */
function clubFindings(field: readonly Competitor[]): Finding[] {
  const clubs = [...groupBy(field, ({ club }) => club)]
    .filter(([club]) => club)
    .sort(([, a], [, b]) => b.length - a.length);
  const spellings = new Map<string, string>();
  return clubs.flatMap(([club, members]) => {
    const key = fold(club).replace(/ /g, '');
    const shortened =
      key.length < 6
        ? []
        : [...key].flatMap((letter, at) =>
            /\d/.test(letter) ? [] : key.slice(0, at) + key.slice(at + 1),
          );
    const other = [key, ...shortened].map((variant) => spellings.get(variant)).find(Boolean);
    if (other)
      return members.map((who): Finding => ({
        kind: 'entry',
        text: message('check.club', { club: other }),
        who,
        field: 'club',
      }));
    for (const variant of [key, ...shortened]) spellings.set(variant, club);
    return [];
  });
}

export function findingsOf(stage: Stage): Finding[] {
  const field = stage.entrants.filter((who) => isStarting(stage, who));
  const inHeats = (text: Message, who: Competitor): Finding => ({
    kind: 'heats',
    text,
    who,
    screen: heatsOfEntry(who),
  });
  return [
    ...allSwims(stage)
      .toSorted((a, b) => a.fields.heat - b.fields.heat || a.fields.lane - b.fields.lane)
      .flatMap((swim) => swimFindings(stage, swim)),
    ...allTests(stage)
      .filter((test) => !cprResultOf(stage, test))
      .map((test): Finding => ({
        kind: 'missing',
        text: message('check.noCpr', { number: testNumber(stage, test) }),
        who: stage.entrant(test.entry),
        screen: 'screens/cpr?tab=2',
      })),
    ...decisionsOf(stage)
      .filter(({ holds }) => !holds)
      .map(({ swims: [swim] }): Finding => ({
        kind: 'time',
        text: message('check.decision'),
        who: swimmerOf(stage, swim),
        swim,
      })),
    ...nextRounds(stage).flatMap((round) => {
      const { comes, goes } = changesIn(round);
      const text = message('check.final', { discipline: round.discipline.name });
      return [...comes, ...goes.map((swim) => swimmerOf(stage, swim))].map((who) =>
        inHeats(text, who),
      );
    }),
    ...shortRests(stage).map(({ who, swim, minutes }) =>
      inHeats(message('check.rest', { minutes, discipline: swim.fields.discipline }), who),
    ),
    ...field.flatMap((who) => entryFindings(stage, who)),
    ...clubFindings(field),
  ];
}

export function checkSettings({ settings }: Stage): Problem[] {
  const { ageGroups, blockedLanes, formula } = settings;
  const names = ageGroups.flatMap(({ disciplines }) => disciplines.map(({ name }) => fold(name)));
  const unscored = ageGroups.find(({ disciplines }) =>
    disciplines.some((d) => d.female + d.male + d.mixed === 0),
  );
  return [
    ...(ageGroups.length === 0 ? [warning('rules.noGroups')] : []),
    ...(unscored && formula !== 'places'
      ? [warning('rules.noRecord', { group: unscored.name })]
      : []),
    ...ageGroups
      .filter(({ choice, fewest, used, most }) => choice && (fewest > most || used > most))
      .map(({ name }) => warning('rules.badChoice', { group: name })),
    ...blockedLanes
      .filter(({ discipline }) => discipline && !names.includes(fold(discipline)))
      .map(({ discipline }) => warning('rules.unknownDiscipline', { discipline })),
  ];
}
