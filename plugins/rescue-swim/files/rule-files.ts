// Rule sets and catalogues: JAuswertung's, and Agon's own for taking one to another event.

import { encodeText, fieldsOf, notice, refuse, validateAs } from 'agon/sdk';
import type { FileFormat, Problem } from 'agon/sdk';
import type { Lifesaving } from '../fields';
import type { Formula } from '../rules/points';
import { AgeGroup, Discipline } from '../rules/rule-set';
import type { Kind, Measure, Order, Penalty, Sex } from '../rules/rule-set';
import { Rules } from '../settings';
import { sexIn } from './cells';
import type { Node } from './object-tree';
import { isJsonWith, readJson } from './portal';

const KINDS = new Map<string, Kind>([
  ['NICHTS', 'note'],
  ['STRAFPUNKTE', 'points'],
  ['NICHT_ANGETRETEN', 'dns'],
  ['DISQUALIFIKATION', 'dq'],
  ['AUSSCHLUSS', 'exclusion'],
]);

/** By `laufsortierung`. The last four are the ILS's, which follow from the discipline here. */
export const SORTINGS: readonly Order[] = [
  'random',
  'club',
  'spread',
  'points',
  'times',
  'randomEach',
  'times',
  'times',
  'random',
  'random',
];

export function penaltyOf(node: Node): Penalty {
  const kind =
    KINDS.get(node.field('art')) ??
    refuse('wk.unknownValue', { field: 'art', value: node.field('art') });
  return {
    code: node.field('shortname').replace(/[\s=]/g, ''),
    kind,
    points: kind === 'points' ? node.number('hoehe') : 0,
    text: node.field('name').slice(0, 1000),
  };
}

/** A code for one leg of a relay is left out where it says no more than the general one. */
export function catalogueOf(node: Node | undefined): Penalty[] {
  const all = (node?.all('Strafe') ?? [])
    .map(penaltyOf)
    .filter(({ code }) => /^[^\d#+]/.test(code));
  const byCode = new Map(all.map((penalty) => [penalty.code, penalty]));
  return [...byCode.values()].filter(({ code, kind, points }) => {
    const general = code.includes('#') ? byCode.get(code.replace(/#\d$/, '')) : undefined;
    return general?.kind !== kind || general.points !== points;
  });
}

function formulaOf(name: string): Formula {
  if (/^ILS/i.test(name)) return 'places';
  if (/^DLRG2007$|^DLRG$/.test(name)) return 'dlrg';
  if (/linear/i.test(name)) return 'linear';
  return /^DP|pokal/i.test(name)
    ? 'cup'
    : refuse('wk.unknownValue', { field: 'formel', value: name });
}

/** A mixed relay is kept there as the first sex under another label. */
export function firstSexOf(rules: Node): Sex {
  return sexIn(rules.map('translations/translations').get('Female')?.text ?? '') === 'mixed'
    ? 'mixed'
    : 'female';
}

function groupOf(node: Node, rules: Node, measure: Measure): AgeGroup {
  const [women = [], men = []] = node.list('disziplinen').map(({ items }) => items);
  const firstSex = firstSexOf(rules);
  const disciplines = women.map((own, at): Discipline => ({
    ...new Discipline(),
    name: own.field('name'),
    [firstSex]: own.number('rec'),
    male: men[at]?.number('rec') ?? 0,
    measure: /\bSERC\b/.test(own.field('name')) ? 'score' : measure,
    advance:
      [own, men[at]]
        .map((each) => each?.numbers('runden') ?? [])
        .find(({ length }) => length > 0) ?? [],
  }));
  const startGroup = node.field('startgruppe');
  const seeding =
    rules.list('startgruppen').find((group) => group.field('name') === startGroup) ?? node;
  const [minAge = 0, maxAge = 0] = node.numbers('alter');
  const counts = node.list('gesamtwertung').map(({ text }) => text === 'true');
  const count = (name: string): number => node.number(name) || disciplines.length;
  return {
    name: node.field('name'),
    minAge,
    maxAge,
    minAgeSum: node.numbers('alterMannschaft')[0] ?? 0,
    minMembers: node.number('minMembers') || 4,
    maxMembers: node.number('maxMembers') || 5,
    choice: node.flag('diszchoice'),
    fewest: count('mindisz'),
    used: count('useddisz'),
    most: count('maxdisz'),
    cpr: node.flag('hlw'),
    penaltyIsDQ: node.flag('strafeIstDisqualifikation'),
    allRound: !node.flag('keineMehrkampfwertung'),
    byDiscipline: node.flag('einzelwertung'),
    cprNeeded: node.flag('einzelwertunghlw'),
    countsForClubs: [firstSex, 'male' as const].filter((_, at) => counts[at] ?? true),
    order: SORTINGS[seeding.number('laufsortierung')] ?? 'points',
    rotate: seeding.flag('laufrotation'),
    startGroup,
    scoringGroup: node.field('wertungsgruppe'),
    disciplines,
  };
}

const CLUB_COUNTS = new Map<string, Rules['clubCount']>([
  ['All', 'all'],
  ['Best', 'best'],
  ['Best4', 'bestFour'],
  ['BestInDiscipline', 'bestSwim'],
  ['BestWithoutBlocking', 'unblocked'],
]);

const CLUB_VALUES = new Map<string, Rules['clubValue']>([
  ['KEINER', 'total'],
  ['ANZAHL_DISZIPLINEN', 'perDiscipline'],
  ['INTERNATIONAL', 'place'],
  ['INTERNATIONAL_PER_DISCIPLINE', 'disciplinePlaces'],
  ['MEDAILLEN', 'medals'],
]);

/** Only where the file ranks clubs at all. */
function clubRulesOf(node: Node): { rules: Partial<Rules>; problems: Problem[] } {
  if (!node.flag('gesamtwertung')) return { rules: {}, problems: [] };
  const clubCount = CLUB_COUNTS.get(node.field('gesamtwertungsmodus'));
  const clubValue = CLUB_VALUES.get(node.field('gesamtwertungSkalieren'));
  return clubCount && clubValue
    ? { rules: { clubCount, clubValue }, problems: [] }
    : { rules: {}, problems: [notice('wk.clubRanking')] };
}

export function rulesOf(node: Node): {
  rules: Partial<Rules> & Pick<Rules, 'ageGroups'>;
  problems: Problem[];
} {
  const clubs = clubRulesOf(node);
  const formula = formulaOf(node.field('formel'));
  const words = node.map('translations/translations');
  const ruleName = node.field('beschreibung');
  const year = /\b(19[5-9]\d|20\d\d)\b/.exec(ruleName)?.[1];
  const labels = firstSexOf(node) === 'female' && words.has('female') && words.has('male');
  const rules = {
    teams: node.field('einzel') === 'false',
    ruleName,
    ...(year && { ruleYear: Number(year) }),
    formula,
    ...(labels && { femaleLabel: words.get('female')!.text, maleLabel: words.get('male')!.text }),
    cprName: node.field('zusatzwertungKurz') || 'HLW',
    cprPoints: node.number('zusatzwertungBasispunkte') || 200,
    ...clubs.rules,
    clubStrict: node.flag('gesamtwertungHart'),
    ageGroups: node
      .list('aks')
      .map((group) =>
        groupOf(group, node, /OUTDOOR/.test(node.field('formel')) ? 'place' : 'time'),
      ),
  };
  return { rules, problems: clubs.problems };
}

const MARK = 'rescueSwimRules';

export const ruleSetFile: FileFormat<Lifesaving> = {
  id: 'rule-set',
  extension: '.json',
  detect: (bytes) => isJsonWith(bytes, MARK),
  read: (bytes) => ({ entries: [], settings: validateAs(Rules, readJson(bytes)[MARK]) }),
  write({ stage: { settings } }) {
    const rules = Object.fromEntries(
      fieldsOf(Rules).map(({ name }) => [name, settings[name as keyof Rules]]),
    );
    return encodeText(`${JSON.stringify({ [MARK]: rules }, null, 1)}\n`);
  },
};
