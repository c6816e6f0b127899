// What the QR code of a team sheet says. A scanner types it, under any keyboard layout, so it is
// digits only: three for each byte of a short JSON list.

import { decodeText, encodeText, refuse, Str, validateAs } from 'agon/sdk';
import { Entered, Person } from '../fields';
import type { Competitor } from '../fields';
import { SEXES } from './rule-set';
import type { AgeGroup } from './rule-set';

const PREFIX = '7701';

class Member extends Person {
  @Str() name!: string;
  @Str() firstName = '';
}

export interface TeamSheet {
  readonly name: string;
  readonly ageGroup: string;
  readonly sex: string;
  readonly members: readonly Member[];
  /** In the order of the age group's disciplines. */
  readonly lineups: readonly (readonly number[])[];
}

export function teamCode(
  { name, fields, player, people }: Competitor,
  group: AgeGroup | undefined,
): string {
  const members = people.map((one) => [
    one.name,
    one.firstName,
    SEXES.indexOf(one.fields.sex),
    one.fields.birthYear ?? 0,
  ]);
  const lineups = (group?.disciplines ?? []).map(
    (d) => fields.entered.find(({ discipline }) => discipline === d.name)?.lineup ?? [],
  );
  const bytes = encodeText(
    JSON.stringify([name, fields.ageGroup, SEXES.indexOf(player.fields.sex), members, lineups]),
  );
  return PREFIX + Array.from(bytes, (byte) => String(byte).padStart(3, '0')).join('');
}

export function readTeamCode(code: string): TeamSheet {
  if (!new RegExp(`^${PREFIX}(\\d{3})+$`).test(code)) refuse('team.badCode');
  try {
    const bytes = Uint8Array.from(code.slice(PREFIX.length).match(/.../g)!, Number);
    const [name, ageGroup, sex, members, lineups] = JSON.parse(decodeText(bytes).text) as [
      string,
      string,
      number,
      [string, string, number, number][],
      number[][],
    ];
    return {
      name: String(name),
      ageGroup: String(ageGroup),
      sex: SEXES[sex],
      members: members.map((one) =>
        validateAs(Member, {
          name: one[0],
          firstName: one[1],
          sex: SEXES[one[2]],
          birthYear: one[3] || null,
        }),
      ),
      lineups: lineups.map(
        (lineup) => validateAs(Entered, { discipline: '-', lineup }).lineup ?? [],
      ),
    };
  } catch {
    return refuse('team.badCode');
  }
}
