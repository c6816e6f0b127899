// A team match: who fights in each class, and how each contest ended.

import type { SportScreen, Translate } from 'agon/sdk';
import { contestsOf, roundName } from '../contest/contests';
import { resultText } from '../contest/notation';
import { rulesOf } from '../contest/rules-of';
import type { Category, Contest, Judo } from '../fields';
import { classesOf, hasTeams } from '../teams/classes';
import { sheetOf, teamState } from '../teams/match';

export interface TeamMatchView {
  readonly id: number;
  readonly title: string;
  readonly teams: readonly {
    readonly name: string;
    readonly people: readonly { id: number; label: string }[];
    readonly lineUp: readonly number[];
    readonly wins: number;
  }[];
  /** In fighting order; then the classes in which neither has anybody. */
  readonly rows: readonly {
    readonly slot: number;
    readonly at: number;
    readonly name: string;
    readonly text: string;
    readonly winner?: number;
    readonly takesResult: boolean;
    readonly isDeciding: boolean;
  }[];
  readonly isLocked: boolean;
  readonly result: string;
}

export interface LineUpsView {
  readonly matches: readonly { id: number; label: string; isOpen: boolean }[];
  readonly match: TeamMatchView | null;
}

export function teamMatchView(category: Category, match: Contest, t: Translate): TeamMatchView {
  const sheet = sheetOf(category, match);
  const { rows, wins } = teamState(category, match, sheet);
  const classes = classesOf(category);
  const rules = rulesOf(category, match.fields.role);
  const ignored = classes.flatMap((name, at) =>
    rows.some(({ slot }) => slot === at)
      ? []
      : { slot: at, at, name, text: '', takesResult: false, isDeciding: false },
  );
  return {
    id: match.id,
    title: `${t('contest.number', { number: match.number! })} · ${t(roundName(match))}`,
    teams: match.sides.map(({ entries }, side) => {
      const { name, people } = category.entrant(entries[0]);
      return {
        name,
        people: people.map((person) => ({
          id: person.id,
          label: [person.name, person.firstName, person.fields.teamClass].filter(Boolean).join(' '),
        })),
        lineUp: sheet.lineUps[side],
        wins: match.result?.wins?.[side] ?? wins[side],
      };
    }),
    rows: [
      ...rows.map(({ slot, at, bout, isWalkover, isDeciding }) => ({
        slot,
        at,
        isDeciding,
        name: classes[at] ?? '',
        text: bout ? resultText(bout, rules) : '',
        winner: bout?.winner,
        takesResult: !isWalkover && (!!bout || !match.result),
      })),
      ...ignored,
    ],
    isLocked: sheet.bouts.length > 0,
    result: match.result ? resultText(match.result, rules) : '',
  };
}

export const lineUpsScreen: SportScreen<Judo> = {
  id: 'line-ups',
  after: 'draw',
  appliesTo: hasTeams,
  view(stage, t, query): LineUpsView {
    const known = contestsOf(stage).filter(
      ({ sides, skipped }) => !skipped && sides.every(({ entries }) => entries.length > 0),
    );
    const match =
      known.find(({ id }) => String(id) === query.match) ??
      known.find(({ result }) => !result) ??
      known.at(-1);
    return {
      matches: known.map(({ id, number, sides, result }) => ({
        id,
        label: `${number}. ${sides.map(({ entries }) => stage.entrant(entries[0]).name).join(' – ')}`,
        isOpen: !result,
      })),
      match: match ? teamMatchView(stage, match, t) : null,
    };
  },
};
