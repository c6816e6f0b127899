// What looks wrong among the entries, before it spoils a draw.

import { fold, groupBy, message } from 'agon/sdk';
import type { Message } from 'agon/sdk';
import type { Category, Judoka } from '../fields';
import { classesOf, classKey, hasTeams } from '../teams/classes';
import { ageOf, classesIn, classFor, classOf, holds } from './age-groups';
import { dueIn, isUnclassed } from './categories';

const MOST_IN_A_TEAM_CLASS = 2;

/** Which entries are one person, in whatever category. A hidden name has no first name. */
export function personOf({ player }: Judoka): string {
  const { id, name, firstName, club, fields } = player;
  return firstName ? `${fold(`${name} ${firstName} ${club}`)} ${fields.born ?? ''}` : `#${id}`;
}

function areOneEditApart(first: string, second: string): boolean {
  let at = 0;
  while (at < first.length && first[at] === second[at]) at++;
  const [a, b] = [first.slice(at), second.slice(at)];
  return a.slice(1) === b || a === b.slice(1) || a.slice(1) === b.slice(1);
}

/** Numbers tell a club's teams apart, and short names are often alike by chance. */
function similarClubs(judoka: readonly Judoka[]): Message[] {
  const clubs = [...new Set(judoka.map(({ club }) => club).filter(Boolean))].map((name) => ({
    name,
    key: fold(name).replaceAll(' ', ''),
    digits: name.replace(/\D/g, ''),
  }));
  return clubs.flatMap((club, at) =>
    clubs
      .slice(at + 1)
      .filter(({ key, digits }) => digits === club.digits && (key === club.key || key.length > 5))
      .filter(({ key }) => areOneEditApart(key, club.key))
      .map(({ name }) => message('check.similarClubs', { first: club.name, second: name })),
  );
}

function teamFaults(category: Category, { name, people }: Judoka): Message[] {
  const classes = classesOf(category).map(classKey);
  const classed = people.filter(({ fields }) => fields.teamClass);
  return [...groupBy(classed, ({ fields }) => classKey(fields.teamClass))]
    .filter(([key, members]) => !classes.includes(key) || members.length > MOST_IN_A_TEAM_CLASS)
    .map(([key, [{ fields }]]) =>
      message(classes.includes(key) ? 'check.crowdedClass' : 'check.unknownTeamClass', {
        name,
        class: fields.teamClass,
      }),
    );
}

/** What is wrong with one judoka where they stand. */
export function faultsOf(category: Category, judoka: Judoka): Message[] {
  if (hasTeams(category)) return teamFaults(category, judoka);
  const { name, fields, player } = judoka;
  const { weight, entered } = fields;
  const own = classOf(category);
  if (isUnclassed(category)) {
    if (classFor(category, judoka, entered, weight)) return [];
    if (classFor(category, judoka, entered, 0)) {
      if (weight) return [message('check.aboveAll', { name, weight })];
      if (!entered) return [];
    }
    return entered ? [message('check.undefinedClass', { name, entered })] : [];
  }
  if (!own) return [];
  const words = { name, weight: weight ?? 0, category: own.name };
  const lighter = classesIn(own.group).findLast(({ limit }) => limit < own.limit);
  return [
    weight && !holds(category, own, weight) && message('check.tooHeavy', words),
    weight && lighter && 1000 * weight <= lighter.limit && message('check.tooLight', words),
    (ageOf(category, judoka) ?? 0) > (own.group.maxAge ?? Infinity) &&
      message('check.tooOld', words),
    (player.fields.sex ?? own.group.sex) !== own.group.sex && message('check.otherSex', words),
  ].filter((fault) => typeof fault === 'object');
}

export function dataCheck(categories: readonly Category[]): Message[] {
  const all = categories.flatMap((category) =>
    dueIn(category).map((judoka) => ({ category, judoka })),
  );
  const repeated = [...groupBy(all, ({ judoka }) => personOf(judoka)).values()]
    .filter((entries) => entries.length > 1)
    .map((entries) =>
      message('check.repeated', {
        name: entries[0].judoka.name,
        categories: entries.map(
          ({ category }) => category.competition.name || message('competition.unnamed'),
        ),
      }),
    );
  return [
    ...repeated,
    ...similarClubs(all.map(({ judoka }) => judoka)),
    ...all.flatMap(({ category, judoka }) => faultsOf(category, judoka)),
  ];
}
