// A team's code of three characters, which stands beside each of its players.

import { fold } from 'agon/sdk';
import type { Entry, Stage } from '../fields';
import { DUMMY } from '../people';

const lettersOf = (name: string): string[] => [...name.replace(/[^\p{L}\d]/gu, '')];

export const plainCode = ({ name }: Entry): string => lettersOf(name).slice(0, 3).join('') || '?';

/** "Fruges 2" gets Fr2 and "Nantes" gets Nat, where Fru and Nan are taken. */
function* candidates(team: Entry): Generator<string> {
  const letters = lettersOf(team.name);
  const start = letters.slice(0, 2).join('');
  const [number] = /\d{1,2}$/.exec(team.name) ?? [];
  yield plainCode(team);
  if (number) yield letters.slice(0, 3 - number.length).join('') + number;
  for (const letter of letters.slice(3)) yield start + letter;
  for (let count = 1; ; count++) yield String(count).padStart(3, '0');
}

function deriveCodes({ entrants }: Stage): Map<number, string> {
  const taken = new Set(entrants.flatMap(({ fields }) => (fields.code ? fold(fields.code) : [])));
  const codeFor = (team: Entry): string => {
    if (team.fields.code) return team.fields.code;
    const all = candidates(team);
    let code: string = all.next().value;
    while (taken.has(fold(code))) code = all.next().value;
    taken.add(fold(code));
    return code;
  };
  return new Map(entrants.map((team) => [team.id, codeFor(team)]));
}

/** The one typed, else the first three letters, else a proposal that no other team has. */
export function codeOf(stage: Stage, team: Entry | null): string {
  if (!team) return DUMMY;
  return stage.memo('codes', () => deriveCodes(stage)).get(team.id)!;
}
