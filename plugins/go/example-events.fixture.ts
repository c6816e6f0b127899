// Small events in OpenGotha's notation, which the tests share. Every first name is X.

import type { ImportedEvent, ImportedMatch } from 'agon/sdk';
import type { Go, Verdict } from './fields';

const VERDICTS: Readonly<Record<string, Verdict>> = {
  '1-0': 'white',
  '0-1': 'black',
  '½-½': 'jigo',
  '1-1': 'bothWin',
  '0-0': 'bothLose',
};

/**
 * A player is "name rank country club". A round lists games as "White-Black handicap result", and
 * "name bye" or "name absent", with commas between them.
 */
export function example(
  players: readonly string[],
  rounds: readonly string[] = [],
): ImportedEvent<Go> {
  const people = players.map((player) => player.split(' '));
  const side = (name: string): number[] => [people.findIndex(([own]) => own === name)];
  const items = rounds.flatMap((text, at) =>
    text.split(', ').map((item) => ({ round: at + 1, words: item.split(' ') })),
  );
  const entries = people.map(([name, rank, country = '', club = '']) => {
    const absences = items.filter(({ words }) => words.join(' ') === `${name} absent`);
    const absentRounds = absences.map(({ round }) => round);
    return { values: { name, firstName: 'X', rank, country, club, absentRounds } };
  });
  const matches = items.flatMap(({ round, words: [who, what, score] }): ImportedMatch<Go>[] => {
    if (what === 'absent') return [];
    const sides = who.split('-').map(side);
    if (what === 'bye') return [{ round, sides, bye: true }];
    const result = score
      ? { verdict: VERDICTS[score.slice(0, 3)], byDefault: score.endsWith('!') }
      : null;
    return [{ round, sides, fields: { handicap: Number(what) }, result }];
  });
  return { entries, matches };
}

/** Three rounds of McMahon with handicaps, byes, an absence, a jigo and a result by default. */
export const FIVE_PLAYERS: ImportedEvent<Go> = {
  settings: { rounds: 3, genMMBar: '1D' },
  ...example(
    ['Abe 3D', 'Bo 1D', 'Cy 1K', 'Di 4K', 'Ed 25K'],
    [
      'Abe-Bo 0 1-0, Cy-Di 2 0-1, Ed bye',
      'Cy-Abe 0 0-1, Bo-Ed 9 1-0, Di absent',
      'Bo-Cy 0 ½-½, Abe-Di 2 0-1!, Ed bye',
    ],
  ),
};

/** Two club mates at the bar and two weaker players, before round 1. */
export const FOUR_PLAYERS: ImportedEvent<Go> = {
  settings: { rounds: 3, genMMBar: '2K', genMMFloor: '10K' },
  ...example(['Abe 2K FR Lyon', 'Bo 2K FR Lyon', 'Cy 3K FR Nice', 'Di 5K DE Bonn']),
};
