// The entries that the German federations' portal, click-TT, hands out.

import { elementsAt, fold, notice, peekText, readXml, refuse, tidy } from 'agon/sdk';
import type { EntryValues, ImportedEntry, ImportedEvent, XmlElement } from 'agon/sdk';
import { pairValues } from '../entries';
import type { TableTennis } from '../fields';
import { stagesIn } from './click-tt-matches';

export type Attributes = XmlElement['attributes'];

/** What an event keeps of the file, to give it back unchanged. */
export interface Portal {
  readonly dtd: string;
  readonly tournament: Attributes;
  readonly competition: Attributes;
  readonly playerIds: readonly string[];
}

function numberIn({ attributes, line = 0 }: XmlElement, property: string): number | undefined {
  const text = attributes[property]?.trim() ?? '';
  if (!/^\d*$/.test(text)) refuse('file.notNumber', { line, property, text });
  return Number(text) || undefined;
}

function personOf(person: XmlElement): Partial<EntryValues<TableTennis>> {
  const { attributes } = person;
  const values = {
    name: attributes.lastname ?? '',
    firstName: attributes.firstname,
    club: attributes['club-name'],
    clubNumber: attributes['club-nr'],
    federation: attributes['club-federation-nickname'],
    licence: attributes['licence-nr'],
    sex: ({ 0: 'F', 1: 'M' } as const)[attributes.sex?.trim()],
    points: numberIn(person, 'ttr'),
    birthYear: numberIn(person, 'birthyear'),
    kept: attributes,
  };
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}

function entryOf(player: XmlElement, competition: string): ImportedEntry<TableTennis> {
  const { line = 0, attributes } = player;
  const people = elementsAt(player, 'person').map(personOf);
  if (people.length < 1 || people.length > 2) refuse('file.personCount', { line });
  const portalId = attributes.id ?? refuse('file.noPlayerId', { line });
  return people.length === 1
    ? { values: { ...people[0], portalId }, competition, line }
    : { values: { ...pairValues(people), portalId }, roster: people, competition, line };
}

/** The age group, with as much more as tells it from the others. */
function namesOf(competitions: readonly XmlElement[]): string[] {
  const plain = competitions.map(({ attributes: { type = '', 'age-group': group = '' } }) =>
    tidy(type === 'Einzel' && group ? group : `${group} ${type}`),
  );
  return plain.map((name, at) => {
    const alike = [...plain.keys()].filter((other) => fold(plain[other]) === fold(name));
    return alike.length === 1 && name ? name : `${name} (${alike.indexOf(at) + 1})`.trim();
  });
}

export function readClickTt(bytes: Uint8Array): ImportedEvent<TableTennis> {
  const root = readXml(bytes);
  const all = elementsAt(root, 'competition');
  const competitions = all.filter(({ attributes }) => attributes.type !== 'Mannschaft');
  if (competitions.length === 0) refuse('file.noCompetition');
  const names = namesOf(competitions);
  const players = competitions.map((competition) => elementsAt(competition, 'players/player'));
  const dtd = /<!DOCTYPE\s+tournament\s+SYSTEM\s+["']([^"'<>]+)/.exec(peekText(bytes, 1024))?.[1];
  const { name, 'start-date': date, 'end-date': endDate } = root.attributes;
  const played = competitions.map((competition, at) => {
    const before = players.slice(0, at).flat().length;
    const positions = players[at].map(
      ({ attributes }, own) => [attributes.id, before + own] as const,
    );
    return stagesIn(elementsAt(competition, 'matches/match'), new Map(positions));
  });
  const teams = all.length - competitions.length;
  return {
    details: { ...(name && { name }), ...(date && { date, endDate: endDate || null }) },
    competitions: competitions.map(({ attributes }, at) => ({
      name: names[at],
      ...(played[at].stages.length > 0 && { stages: played[at].stages }),
      settings: {
        doubles: attributes.type === 'Doppel' || attributes.type === 'Mixed',
        portal: {
          dtd: dtd ?? '',
          tournament: root.attributes,
          competition: attributes,
          playerIds: players[at].map((player) => player.attributes.id ?? ''),
        } satisfies Portal,
      },
    })),
    entries: players.flatMap((list, at) => list.map((player) => entryOf(player, names[at]))),
    problems: [
      ...played.flatMap(({ left }, at) =>
        left > 0 ? notice('file.matchesLeft', { name: names[at], count: left }) : [],
      ),
      ...(teams > 0 ? [notice('file.teamsLeft', { count: teams })] : []),
    ],
  };
}
