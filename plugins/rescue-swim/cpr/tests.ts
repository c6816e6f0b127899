// Who takes the CPR test, what they scored, and the barcodes on their cards.

import { refuse, sum } from 'agon/sdk';
import type { Competitor, Stage } from '../fields';
import { cprResults } from '../records';
import type { CprResult, CprTest } from '../records';
import { byNumber, groupOf, isStarting, nameOf } from '../rules/competitors';

/** A team's first four members are tested. */
const TESTED_MEMBERS = 4;

export const hasCpr = (stage: Stage): boolean => stage.settings.ageGroups.some(({ cpr }) => cpr);

export const testKey = ({ entry, member }: CprTest): number => entry * TESTED_MEMBERS + member;

export const testsOf = (stage: Stage, who: Competitor): CprTest[] =>
  Array.from({ length: stage.settings.teams ? TESTED_MEMBERS : 1 }, (_, member) => ({
    entry: who.id,
    member,
  }));

export const testedField = (stage: Stage): Competitor[] =>
  stage.entrants.filter((who) => isStarting(stage, who) && groupOf(stage, who)?.cpr).sort(byNumber);

export const allTests = (stage: Stage): CprTest[] =>
  testedField(stage).flatMap((who) => testsOf(stage, who));

export const cprResultOf = (stage: Stage, test: CprTest): CprResult | undefined =>
  stage
    .memo(
      'cpr results',
      () => new Map(stage.records(cprResults).map(({ fields }) => [testKey(fields), fields])),
    )
    .get(testKey(test));

export interface Cpr {
  readonly points: number;
  readonly missing: number;
  readonly wasTested: boolean;
  readonly hasPassed: boolean;
}

export function cprOf(stage: Stage, who: Competitor): Cpr {
  const results = testsOf(stage, who).map((test) => cprResultOf(stage, test));
  return {
    points: sum(results.map((result) => result?.points ?? 0)),
    missing: results.filter((result) => !result).length,
    wasTested: results.some((result) => result && result.mark !== 'dns'),
    hasPassed: results.every((result) => result && result.points > 0),
  };
}

/** Such as `17`, or `17b` for a team's second member. */
export const testNumber = (stage: Stage, { entry, member }: CprTest): string =>
  `${stage.entrant(entry).number ?? ''}${stage.settings.teams ? 'abcd'[member] : ''}`;

export function testName(stage: Stage, { entry, member }: CprTest, withMember = true): string {
  const who = stage.entrant(entry);
  const player = withMember ? who.people[member] : undefined;
  return player ? `${who.name} · ${nameOf({ player })}` : nameOf(who);
}

export function cprText(result: CprResult | undefined): string {
  if (!result) return '';
  return { tested: String(result.points), dns: 'n', dq: 'd' }[result.mark];
}

export type CprOutcome = Pick<CprResult, 'points' | 'mark'>;

export function readCpr(text: string, pass: number): CprOutcome {
  if (/^(n|n\.? ?a\.?|dns)$/i.test(text)) return { points: 0, mark: 'dns' };
  if (/^(d|dq|disq\.?)$/i.test(text)) return { points: 0, mark: 'dq' };
  const points =
    text === '+' || text === '1' ? pass : /^\d+([.,]0*)?$/.test(text) ? parseInt(text) : -1;
  if (points < 0 || points > pass) refuse('cpr.noResult', { text, pass });
  return { points, mark: 'tested' };
}

export const OUTCOME_DIGITS = { fail: 0, pass: 1, dns: 3 } as const;

/** From the right the digits weigh 2, 1, 2 and so on. Unlike Luhn's, products are added whole. */
function checkDigit(digits: string): number {
  const weighted = [...digits]
    .reverse()
    .reduce((all, digit, at) => all + Number(digit) * (2 - (at % 2)), 0);
  return 9 - (weighted % 10);
}

export function barcodeOf(number: number, member: number, outcome: number): string {
  const digits = `${number}${member}${outcome}`;
  return `${digits.length % 2 === 0 ? '0' : ''}${digits}${checkDigit(digits)}`;
}

export function readBarcode(
  code: string,
  pass: number,
): CprOutcome & { number: number; member: number } {
  const [, number, member, outcome, check] = /^(\d{1,7})(\d)([013])(\d)$/.exec(code) ?? [];
  if (!number || checkDigit(code.slice(0, -1)) !== Number(check)) refuse('cpr.badCode', { code });
  return {
    number: Number(number),
    member: Number(member),
    points: Number(outcome) === OUTCOME_DIGITS.pass ? pass : 0,
    mark: Number(outcome) === OUTCOME_DIGITS.dns ? 'dns' : 'tested',
  };
}
