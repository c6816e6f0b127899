// The entries that the DLRG's competition portal exports as JSON.

import { decodeText, error, peekText, refuse, within } from 'agon/sdk';
import type { FileFormat, ImportedEntry, ImportedEvent } from 'agon/sdk';
import type { Entered, Lifesaving } from '../fields';
import { sexIn } from './cells';

type Json = Readonly<Record<string, unknown>>;

export interface PortalImport extends ImportedEvent<Lifesaving> {
  /** For each of the entries. */
  readonly areTeams: readonly boolean[];
}

/** Any value may be null. */
const textOf = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const objectsOf = (value: unknown): Json[] =>
  listOf(value).filter((item): item is Json => typeof item === 'object' && item !== null);

/** A number may stand in quotes; 0 is none. */
function numberIn(row: Json, field: string): number | undefined {
  const value = row[field];
  const number = typeof value === 'string' ? Number(value.replace(',', '.')) : Number(value ?? 0);
  if (Number.isNaN(number)) refuse('value.notNumber', { field, value: textOf(value) });
  return number > 0 ? number : undefined;
}

export function readJson(bytes: Uint8Array): Json {
  const { text } = decodeText(bytes);
  try {
    return JSON.parse(text) as Json;
  } catch (thrown) {
    return refuse('file.brokenJson', { cause: (thrown as Error).message });
  }
}

/** Also with a stray line before it, so that such a file is refused and not taken for a list of names. */
export const isJsonWith = (bytes: Uint8Array, key: string): boolean => {
  const head = peekText(bytes, 8192);
  return /^\s*\{/m.test(head) && new RegExp(`"${key}"\\s*:`).test(head);
};

function personOf(row: Json): ImportedEntry<Lifesaving>['values'] {
  const name = textOf(row.lastName ?? row.name);
  return {
    name,
    firstName: textOf(row.firstName),
    sex:
      sexIn(textOf(row.gender)) ??
      within(name, () => refuse('sheet.noSex', { text: textOf(row.gender) })),
    birthYear: numberIn(row, 'yearOfBirth'),
    importId: textOf(row.id),
  };
}

function enteredBy(row: Json): Entered[] {
  const memberIds = listOf(row.memberIds);
  return objectsOf(row.disciplines)
    .filter(({ isSelected }) => isSelected)
    .map((discipline) => {
      const { name, relayPositions } = discipline;
      // A position is a member's id, or an object that holds one.
      const idsIn = (position: unknown): unknown[] =>
        typeof position === 'object' && position ? Object.values(position) : [position];
      const lineup = listOf(relayPositions).map(
        (position) => memberIds.findIndex((id) => idsIn(position).includes(id)) + 1,
      );
      return {
        discipline: textOf(name),
        time: Math.floor((numberIn(discipline, 'timeInMilliseconds') ?? 0) / 10) || undefined,
        ...(lineup.length > 0 && !lineup.includes(0) && { lineup }),
      };
    });
}

function entriesOf(registration: Json): { entry: ImportedEntry<Lifesaving>; isTeam: boolean }[] {
  const athletes = objectsOf(registration.athletes);
  const organisation = textOf(registration.organization);
  const rows = [
    ...athletes.filter(({ ageGroup }) => textOf(ageGroup)),
    ...objectsOf(registration.teams),
  ];
  return rows.map((row) => {
    const club = textOf(row.subOrganization) || organisation;
    const values = {
      ...personOf(row),
      club,
      region: textOf(row.subOrganization) && organisation,
      ageGroup: textOf(row.ageGroup),
      entryPoints: numberIn(row, 'points'),
      entryPlace: numberIn(row, 'place'),
      remark: textOf(row.comment).slice(0, 200),
      entered: enteredBy(row),
    };
    const members = listOf(row.memberIds).flatMap((id) =>
      athletes.filter((athlete) => athlete.id === id),
    );
    return {
      entry: { values, roster: members.map((member) => ({ ...personOf(member), club })) },
      isTeam: !athletes.includes(row),
    };
  });
}

export const portal: FileFormat<Lifesaving> = {
  id: 'portal',
  extension: '.json',
  detect: (bytes) => isJsonWith(bytes, 'registrations'),
  read(bytes): PortalImport {
    const file = readJson(bytes);
    const rows = objectsOf(file.registrations).flatMap(entriesOf);
    return {
      details: textOf(file.name)
        ? { name: textOf(file.name), organiser: textOf(file.organizer) }
        : {},
      entries: rows.map(({ entry }) => entry),
      areTeams: rows.map(({ isTeam }) => isTeam),
      problems: rows.length === 0 ? [error('portal.noEntries')] : [],
    };
  },
};
