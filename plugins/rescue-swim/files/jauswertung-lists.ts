// What a .wk holds beside its entries and swims.

import type { ImportedEvent } from 'agon/sdk';
import { TimeLimit } from '../records';
import type { CprResult, CprSlot, Official } from '../records';
import type { AgeGroup, Sex } from '../rules/rule-set';
import { timeText } from '../rules/time';
import { disciplineFor } from './cells';
import type { Node } from './object-tree';
import { penaltyOf } from './rule-files';

const CPR_MARKS = new Map<string, CprResult['mark']>([
  ['ENTERED', 'tested'],
  ['NICHT_ANGETRETEN', 'dns'],
  ['DISQALIFIKATION', 'dq'],
  ['DISQUALIFIKATION', 'dq'],
]);

function limitsOf(root: Node, groups: readonly AgeGroup[], firstSex: Sex): TimeLimit[] {
  const names = [
    ...new Set(groups.flatMap(({ disciplines }) => disciplines.map(({ name }) => name))),
  ];
  return root.list('timelimits/limits').flatMap((list) =>
    list
      .list('limits')
      .filter((limit) => limit.number('time') > 0)
      .map((limit) => ({
        ...new TimeLimit(),
        name: list.field('shortname') || list.field('name'),
        kind: list.field('check') === 'UPPER_LIMIT' ? 'qualifying' : 'record',
        discipline: disciplineFor(limit.field('disziplin'), names) ?? limit.field('disziplin'),
        sex: limit.flag('isMale') ? 'male' : firstSex,
        time: timeText(limit.number('time')),
        ageGroup: limit.field('agegroup'),
        minAge: limit.number('minage'),
        maxAge: limit.number('maxage'),
      })),
  );
}

const testedOf = (root: Node): number => (root.name === 'MannschaftWettkampf' ? 4 : 1);

function cprResultsOf(root: Node, entries: readonly Node[]): CprResult[] {
  return entries.flatMap((node, entry) =>
    node
      .list('hlwState2')
      .slice(0, testedOf(root))
      .flatMap(({ text }, member) => {
        const mark = CPR_MARKS.get(text);
        const points = Math.round(node.numbers('punktehlw2')[member] ?? 0);
        return mark ? { entry, member, mark, points } : [];
      }),
  );
}

/** A slot is kept as a heat whose lanes are the manikins. A team stands in it once for each member. */
function cprSlotsOf(root: Node, entries: readonly Node[]): CprSlot[] {
  const slots: CprSlot[] = [];
  for (const slot of root.list('hlwliste/hlwliste').flatMap(({ items }) => items)) {
    const clock = slot.at('name');
    if (!clock) continue;
    const time = 60 * clock.number('hour') + clock.number('minute');
    for (const [at, who] of slot.list('laufteilies').entries()) {
      const entry = entries.indexOf(who);
      const member = slots.filter((earlier) => earlier.entry === entry).length;
      if (entry >= 0 && member < testedOf(root))
        slots.push({ entry, member, time, manikin: at + 1 });
    }
  }
  return slots;
}

function decisionsOf(root: Node, entries: readonly Node[], groups: readonly AgeGroup[]): object[] {
  return root.list('zielrichterentscheide').flatMap((decision) => {
    const swimmers = decision.list('swimmers').filter((who) => entries.includes(who));
    const group = groups[swimmers.at(0)?.number('aknummer') ?? 0];
    const discipline = group.disciplines.at(decision.number('disziplin'))?.name;
    const order = swimmers.map((who) => entries.indexOf(who));
    return discipline && order.length > 1 ? { discipline, order } : [];
  });
}

/** A unit keeps its people by the name of their position, or later versions in the position itself. */
function officialsOf(root: Node): Official[] {
  return root.list('kampfrichter/einheiten').flatMap((unit) =>
    unit.list('positionen').flatMap((post) => {
      const position = post.field('position');
      const people = unit.map('kampfrichter').get(position)?.items ?? post.list('kampfrichter');
      return people
        .filter((person) => position && person.field('name'))
        .map((person) => ({
          position,
          name: person.field('name'),
          club: person.field('gliederung'),
          level: person.field('stufe').replace('KEINE', ''),
        }));
    }),
  );
}

export function listsOf(
  root: Node,
  groups: readonly AgeGroup[],
  firstSex: Sex,
): ImportedEvent['records'] {
  const entries = root.list('schwimmer');
  return {
    limits: limitsOf(root, groups, firstSex),
    cprResults: cprResultsOf(root, entries),
    cprSlots: cprSlotsOf(root, entries),
    decisions: decisionsOf(root, entries, groups),
    officials: officialsOf(root),
    entryPenalties: entries
      .map((node, entry) => ({ entry, penalties: node.list('allgemeineStrafen').map(penaltyOf) }))
      .filter(({ penalties }) => penalties.length > 0),
    filters: root
      .list('filter')
      .map((filter) => ({
        name: filter.field('name'),
        clubs: filter.list('gliederungen').flatMap(({ text }) => text || []),
      }))
      .filter(({ name, clubs }) => name && clubs.length > 0),
  };
}
