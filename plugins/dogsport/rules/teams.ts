// What follows from a team's data: its handler, its age, its jump height and its time limit.

import { fold, groupBy } from 'agon/sdk';
import type { Stage, Team } from '../fields';

export const dayOf = ({ settings, event }: Stage): string => settings.classDate ?? event.date;

export function monthsBetween(from: string, to: string): number {
  const [[year, month, day], [toYear, toMonth, toDay]] = [from, to].map((date) =>
    date.split('-').map(Number),
  );
  return (toYear - year) * 12 + toMonth - month - (toDay < day ? 1 : 0);
}

export function isYouth(stage: Stage, { player, fields }: Team): boolean {
  const { born } = player.fields;
  return born ? monthsBetween(born, dayOf(stage)) < 18 * 12 : fields.youth;
}

export const isStarter = ({ status, checkedIn }: Team): boolean =>
  checkedIn && (status === 'active' || status === 'disqualified');

/** Once a dog is typed over it, it is a team like any other. */
export const isPlaceholder = ({ fields, player }: Team): boolean =>
  fields.placeholder && !player.fields.animal;

export const handlerName = ({ player }: Team): string =>
  `${player.firstName} ${player.name}`.trim();

export const listName = ({ player }: Team): string =>
  [player.name, player.firstName].filter(Boolean).join(', ');

export const squeeze = (text: string): string => fold(text).replace(/ /g, '');

export const clubOf = ({ club }: Team): string => (fold(club) === 'privat' ? '' : fold(club));

function handlerKeys(team: Team): string[] {
  const { federation, memberNumber } = team.player.fields;
  const member = memberNumber.replace(/^0+/, '');
  const letters = squeeze(handlerName(team));
  const words = fold(handlerName(team)).split(' ').sort().join(' ');
  if (isPlaceholder(team)) return [];
  return [letters, words, member && `${squeeze(federation)}|${member}`].filter(Boolean);
}

/** The teams of each handler, who is known by name or by federation and member number. */
export function byHandler(teams: readonly Team[]): Team[][] {
  const parents = teams.map((_, at) => at);
  const root = (at: number): number =>
    parents[at] === at ? at : (parents[at] = root(parents[at]));
  const firsts = new Map<string, number>();
  teams.forEach((team, at) => {
    for (const key of handlerKeys(team)) {
      if (!firsts.has(key)) firsts.set(key, at);
      parents[root(at)] = root(firsts.get(key)!);
    }
  });
  return [...groupBy([...teams.keys()], root).values()].map((own) => own.map((at) => teams[at]));
}

/** For each team's id, a number that it shares with its handler's other teams. */
export const handlerIds = (teams: readonly Team[]): Map<number, number> =>
  new Map(byHandler(teams).flatMap((own, at) => own.map(({ id }) => [id, at] as const)));

export const hasJumps = ({ settings }: Stage): boolean =>
  settings.discipline === 'rally' && settings.jumpHeights.length > 0;

export function jumpHeight(stage: Stage, { player, fields }: Team): number | null {
  const { shoulder } = player.fields;
  if (!hasJumps(stage)) return null;
  const bands = stage.settings.jumpHeights.toSorted((a, b) => b.from - a.from);
  return fields.ownJump ?? bands.find(({ from }) => shoulder && shoulder >= from)?.jump ?? null;
}

/** In hundredths; null for none. */
export function timeLimit(stage: Stage, team: Team): number | null {
  const { timeLimit: adult, youthLimit, classExtension } = stage.settings;
  if (!adult || team.fields.exempt) return null;
  const base = (isYouth(stage, team) && youthLimit) || adult;
  return (base + classExtension + (team.fields.extension ?? 0)) * 100;
}

/** In running order; before the draw, by number and then as entered. */
export function runningOrder(stage: Stage): readonly Team[] {
  return stage.memo('order', () =>
    stage.rounds.length > 0
      ? stage.round(1).games.map(({ sides }) => stage.entrant(sides[0].entries[0]))
      : stage.entrants.filter(isStarter).sort((a, b) => (a.number ?? 1e9) - (b.number ?? 1e9)),
  );
}

export const reservesOf = (stage: Stage): Team[] =>
  stage.entrants
    .filter(({ status }) => status === 'waiting')
    .sort((a, b) => (a.fields.waitingRank ?? 1e9) - (b.fields.waitingRank ?? 1e9));
