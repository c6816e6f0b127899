// The results of each age group and sex: every discipline's ranking, and the all-round totals.

import { compareNames, fold, groupBy, refuse } from 'agon/sdk';
import { cprOf } from '../cpr/tests';
import type { Cpr } from '../cpr/tests';
import type { Competitor, Stage } from '../fields';
import { entryPenalties, filters } from '../records';
import { chosenBy, isInField, sexLabel, sexOf } from '../rules/competitors';
import { verdictOf } from '../rules/penalties';
import { countedIn, SEXES } from '../rules/rule-set';
import type { AgeGroup, Discipline, Penalty, Sex } from '../rules/rule-set';
import { compareKeys, judgedPosition, rankScores, scoreOf } from './discipline';
import type { Score } from './discipline';

export interface Card {
  readonly who: Competitor;
  readonly scores: readonly Score[];
  /** Those of them that make the total. */
  readonly counted: readonly Score[];
  readonly cpr: Cpr | null;
  /** On the whole entry. */
  readonly penalties: readonly Penalty[];
  /** In hundredths. */
  readonly total: number;
  /** The finish judges' order, which decides only where a group has one discipline. */
  readonly judged: number;
  readonly isRanked: boolean;
  place: number | null;
}

export interface Category {
  readonly key: string;
  readonly label: string;
  readonly group: AgeGroup;
  readonly sex: Sex;
  readonly cards: readonly Card[];
  readonly disciplines: readonly {
    readonly discipline: Discipline;
    readonly scores: readonly Score[];
  }[];
  /** Swims and CPR tests without a result. */
  readonly missing: number;
}

export interface Selection {
  /** An interim result counts only the first disciplines, and no CPR. */
  readonly upTo?: number;
  /** The name of a set of clubs that get their own places. */
  readonly filter?: string;
}

export const penaltiesOn = (stage: Stage, who: Competitor): readonly Penalty[] =>
  stage
    .memo(
      'entry penalties',
      () =>
        new Map(
          stage.records(entryPenalties).map(({ fields }) => [fields.entry, fields.penalties]),
        ),
    )
    .get(who.id) ?? [];

export const isExcluded = (stage: Stage, who: Competitor): boolean =>
  who.status === 'disqualified' ||
  [
    penaltiesOn(stage, who),
    ...stage.matchesOf(who.id).map(({ result }) => result?.penalties ?? []),
  ].some((list) => list.some(({ kind }) => kind === 'exclusion'));

/** Whoever has withdrawn did not start in what they have not swum. */
const isAbsent = ({ verdict, swim, who }: Score): boolean =>
  verdict.kind === 'dns' || (who.status === 'withdrawn' && !swim?.result);

function cardOf(
  stage: Stage,
  group: AgeGroup,
  who: Competitor,
  scores: readonly Score[],
  isFinal: boolean,
): Card {
  const cpr = group.cpr && isFinal ? cprOf(stage, who) : null;
  const penalties = penaltiesOn(stage, who);
  const verdict = verdictOf(penalties, group.penaltyIsDQ);
  const counted = scores.toSorted((a, b) => b.points - a.points).slice(0, countedIn(group));
  const earned = counted.reduce((sum, { points }) => sum + points, 100 * (cpr?.points ?? 0));
  const starts = chosenBy(stage, who).length - scores.filter(isAbsent).length;
  const hasStarted = starts > 0 || cpr?.wasTested === true;
  const isWithinRules = !group.choice || (starts >= group.fewest && starts <= group.most);
  return {
    who,
    scores,
    counted,
    cpr,
    penalties,
    total: verdict.isVoid ? 0 : Math.max(0, earned - 100 * verdict.points),
    judged: group.disciplines.length === 1 ? judgedPosition(stage, scores[0]?.swim) : 0,
    isRanked: hasStarted && isWithinRules && !isExcluded(stage, who),
    place: null,
  };
}

const voidSwims = ({ scores }: Card): number =>
  scores.filter(({ verdict }) => verdict.isVoid).length;

/** Equal totals share a place. Entries out of competition follow the others, and then the unranked. */
export function rankCards(cards: readonly Card[]): Card[] {
  const keyOf = ({ isRanked, who, total, judged }: Card): number[] => [
    isRanked ? Number(who.unranked) : 2,
    -total,
    judged,
  ];
  const sorted = cards
    .map((card) => ({ ...card }))
    .sort(
      (a, b) =>
        compareKeys(keyOf(a), keyOf(b)) ||
        voidSwims(a) - voidSwims(b) ||
        compareNames(a.who.name, b.who.name),
    );
  for (const [at, card] of sorted.entries()) {
    const isLevel = at > 0 && compareKeys(keyOf(card), keyOf(sorted[at - 1])) === 0;
    card.place = keyOf(card)[0] > 0 ? null : isLevel ? sorted[at - 1].place : at + 1;
  }
  return sorted;
}

export function categoryFrom(
  stage: Stage,
  group: AgeGroup,
  field: readonly Competitor[],
  upTo = Infinity,
): Category {
  const sex = sexOf(field[0]);
  const takesPlace = (who: Competitor): boolean =>
    !isExcluded(stage, who) && (!(group.cpr && group.cprNeeded) || cprOf(stage, who).hasPassed);
  const chosen = field.map((who) => chosenBy(stage, who));
  const disciplines = group.disciplines.slice(0, upTo).map((discipline) => {
    const swimmers = field.filter((_, at) => chosen[at].includes(discipline));
    const scores = swimmers.map((who) => scoreOf(stage, who, discipline));
    return { discipline, scores: rankScores(stage, scores, { takesPlace }) };
  });
  const own = groupBy(
    disciplines.flatMap(({ scores }) => scores),
    ({ who }) => who.id,
  );
  const isFinal = upTo >= group.disciplines.length;
  const cards = rankCards(
    field.map((who) => cardOf(stage, group, who, own.get(who.id) ?? [], isFinal)),
  );
  const isOpen = ({ who, discipline, swim }: Score): boolean =>
    !swim ||
    stage
      .matchesOf(who.id)
      .some(({ fields, result }) => fields.discipline === discipline.name && !result);
  return {
    key: `${group.name}|${sex}`,
    label: `${group.name} ${sexLabel(stage.settings, sex)}`,
    group,
    sex,
    cards,
    disciplines,
    missing: cards
      .filter(({ who }) => who.status === 'active')
      .reduce(
        (sum, { scores, cpr }) => sum + scores.filter(isOpen).length + (cpr?.missing ?? 0),
        0,
      ),
  };
}

/** Whether an entry's club or region is in the named filter; without a name, everyone is. */
export function filterOf(stage: Stage, name = ''): (who: Competitor) => boolean {
  if (!name) return () => true;
  const known = stage.records(filters).map(({ fields }) => fields);
  const { clubs } =
    known.find((filter) => fold(filter.name) === fold(name)) ??
    refuse('filter.unknown', { name, known: known.map((filter) => filter.name).join(', ') || '–' });
  const wanted = new Set(clubs.map(fold));
  return ({ club, fields }) => wanted.has(fold(club)) || wanted.has(fold(fields.region));
}

/** In the rule set's order, women first; only those with entries. */
export function categoriesOf(
  stage: Stage,
  { upTo = Infinity, filter }: Selection = {},
): readonly Category[] {
  return stage.memo(`categories ${upTo} ${filter ?? ''}`, () => {
    const field = stage.entrants
      .filter((who) => isInField(stage, who))
      .filter(filterOf(stage, filter));
    const parts = groupBy(field, (who) => `${who.fields.ageGroup}|${sexOf(who)}`);
    return stage.settings.ageGroups.flatMap((group) =>
      SEXES.flatMap((sex) => {
        const own = parts.get(`${group.name}|${sex}`);
        return own ? categoryFrom(stage, group, own, upTo) : [];
      }),
    );
  });
}
