// A contest as the scoreboard, the queues and the hall show it.

import { entriesOf } from 'agon/sdk';
import type { Player, Translate } from 'agon/sdk';
import { subjectOf } from '../contest/console';
import { judokaIn, roundName } from '../contest/contests';
import type { Rules } from '../contest/rules';
import { rulesOf, settingsOf } from '../contest/rules-of';
import { SIDES } from '../contest/score';
import { originOf } from '../entries';
import type { Category } from '../fields';
import { FIXED, fixedIn, sharePeople } from '../mats/queue';
import type { Hall, Mat } from '../mats/queue';
import type { Job } from '../mats/work';
import type { Settings } from '../settings';
import { classesOf, hasTeams } from '../teams/classes';
import { sheetOf, teamState } from '../teams/match';

export interface Corner {
  readonly name: string;
  /** The smaller line, in the board's name format. */
  readonly given: string;
  readonly origin: string;
  readonly country: string;
  readonly failedControl: boolean;
  /** When the rest that is owed ends; 0 for none. */
  readonly restedAt: number;
}

export interface Card {
  readonly matchId: number;
  readonly stageId: number;
  readonly subject: string;
  readonly between: readonly number[];
  readonly category: string;
  readonly round: string;
  readonly number: number;
  readonly corners: readonly Corner[];
  readonly isReady: boolean;
  readonly isCalled: boolean;
  readonly isDelayed: boolean;
  /** One of the two is current or preparing on another mat. */
  readonly clashes: boolean;
}

export interface BoardCard extends Card {
  readonly rules: Rules;
  readonly layout: Settings['layout'];
  /** Which contest of a team match it is, and how the match stands. */
  readonly slot?: number;
  readonly wins?: readonly number[];
}

function named(
  { name, firstName }: Player<object>,
  format: Settings['nameFormat'],
): [string, string] {
  if (format === 'givenFirst') return [`${firstName} ${name}`.trim(), ''];
  if (format === 'initial') return [firstName ? `${name} ${[...firstName][0]}.` : name, ''];
  return [name, format === 'surname' ? '' : firstName];
}

export function cardOf(hall: Hall, job: Job, t: Translate): Card {
  const { category, contest } = job;
  return {
    matchId: contest.id,
    stageId: category.id,
    subject: subjectOf(contest),
    between: entriesOf(contest),
    category: category.competition.name,
    round: t(roundName(contest)),
    number: contest.number!,
    corners: SIDES.map((side) => {
      const judoka = judokaIn(category, contest, side);
      const [name, given] = judoka ? named(judoka.player, category.settings.nameFormat) : ['', ''];
      return {
        name,
        given,
        origin: judoka ? originOf(category, judoka) : '',
        country: judoka?.player.fields.country ?? '',
        failedControl: judoka?.fields.control === 'failed',
        restedAt: job.isReady ? hall.restedAt(job, side) : 0,
      };
    }),
    isReady: job.isReady,
    isCalled: job.position !== null,
    isDelayed: contest.fields.delayed,
    clashes: fixedIn(hall).some((other) => other.mat !== job.mat && sharePeople(job, other)),
  };
}

/** For a team match, one for each contest that is still to be fought. */
function boardCards(hall: Hall, job: Job, t: Translate): BoardCard[] {
  const { category, contest } = job;
  const { role } = contest.fields;
  const card = {
    ...cardOf(hall, job, t),
    rules: rulesOf(category, role),
    layout: settingsOf(category).layout,
  };
  if (!hasTeams(category)) return [card];
  const sheet = sheetOf(category, contest);
  const { rows, wins } = teamState(category, contest, sheet);
  return rows
    .filter(({ bout }) => !bout)
    .map(({ slot, at, isDeciding }) => ({
      ...card,
      slot,
      wins,
      subject: subjectOf(contest, slot),
      round: `${card.round} · ${classesOf(category)[at]}`,
      rules: rulesOf(category, role, isDeciding),
      corners: card.corners.map((corner, side) => {
        const team = judokaIn(category, contest, side)!;
        const person = team.people.find(({ id }) => id === sheet.lineUps[side][at]);
        const [name, given] = named(person ?? team.player, category.settings.nameFormat);
        const restedAt = sheet.bouts.length > 0 ? 0 : corner.restedAt;
        return { ...corner, name, given, restedAt, origin: person ? team.name : corner.origin };
      }),
    }));
}

/** Those that can be fought, from the current one on. */
export function boardQueue(
  hall: Hall,
  mat: Mat | undefined,
  most: number,
  t: Translate,
): BoardCard[] {
  return [...(mat?.called ?? []), ...(mat?.waiting ?? [])]
    .filter(({ isReady }) => isReady)
    .slice(0, Math.max(FIXED, most))
    .flatMap((job) => boardCards(hall, job, t));
}

const LOOK = [
  'whiteColour',
  'blueColour',
  'nameScale',
  'swapSides',
  'flags',
  'showYuko',
  'showWazaAri',
  'showPreparing',
  'banners',
  'introCard',
  'winnerCard',
  'confirmNew',
  'clearForGolden',
] as const;

export type Look = Pick<Settings, (typeof LOOK)[number]>;

export function lookOf({ settings }: Category): Look {
  return Object.fromEntries(LOOK.map((name) => [name, settings[name]])) as Look;
}
