// Reads the FIE's vocabulary: an entry file, a results file, or BellePoule's own.

import { elementsAt, message, notice, refuse, within } from 'agon/sdk';
import type { EntryValues, ImportedEntry, ImportedEvent, Message, XmlElement } from 'agon/sdk';
import { referees } from '../fields';
import type { Fencing, Referee } from '../fields';
import { WEAPONS } from '../settings';
import type { Settings } from '../settings';
import { asRanking } from './as-ranking';
import { readPhases } from './read-phases';
import {
  attribute,
  attributesBut,
  categoryOf,
  clockFrom,
  dayFrom,
  filled,
  numberAt,
  sexOf,
} from './vocabulary';

type Values = Partial<EntryValues<Fencing>>;

const PERSON = ['Nom', 'Prenom', 'Club', 'Nation'];
const FENCER = [
  ...PERSON,
  'DateNaissance',
  'Sexe',
  'Ligue',
  'Licence',
  'Points',
  'Equipe',
  'Statut',
  'Classement',
  'Ranking',
];
const HANDS = new Map<string, 'right' | 'left'>([
  ['D', 'right'],
  ['G', 'left'],
]);

const placeOf = (element: XmlElement): Message =>
  message('place.line', { line: element.line ?? 1 });

/** `Classement` is the national ranking in an entry file, but the final place in a results file. */
function personOf(person: XmlElement, isEntryFile: boolean): Values {
  const text = (name: string): string => attribute(person, name);
  return within(placeOf(person), () =>
    filled({
      name: text('Nom') || (person.name === 'Equipe' ? text('ID') : ''),
      firstName: text('Prenom'),
      club: text('Club'),
      nation: text('Nation'),
      league: text('Ligue'),
      licence: text('Licence') || text('LicenceNat'),
      sex: sexOf(text('Sexe')),
      born: dayFrom(text('DateNaissance')),
      hand: HANDS.get(text('Lateralite')),
      points: numberAt(person, 'Points'),
      ranking:
        numberAt(person, 'Ranking') || (isEntryFile && numberAt(person, 'Classement')) || undefined,
      kept: attributesBut(person, FENCER),
    }),
  );
}

function teamOf(
  team: XmlElement,
  fencers: readonly XmlElement[],
  isEntryFile: boolean,
): ImportedEntry<Fencing> {
  const names = [attribute(team, 'ID'), attribute(team, 'Nom')].filter(Boolean);
  const members = [
    ...elementsAt(team, 'Tireur'),
    ...fencers.filter((fencer) => names.includes(attribute(fencer, 'Equipe'))),
  ];
  const roster = members.map((member) => ({
    ...personOf(member, isEntryFile),
    ...(attribute(member, 'Statut') === 'F' && { memberAbsent: true }),
  }));
  const clubs = new Set(roster.map(({ club }) => club));
  const club = clubs.size === 1 ? roster[0].club : undefined;
  return {
    values: { ...filled({ club }), ...personOf(team, isEntryFile) },
    roster,
    line: team.line,
  };
}

function refereeOf(referee: XmlElement): Partial<Referee> {
  const text = (name: string): string => attribute(referee, name);
  return {
    name: text('Nom'),
    firstName: text('Prenom'),
    club: text('Club'),
    nation: text('Nation'),
    level: text('Categorie'),
    weapons: WEAPONS.filter((weapon) => text('Arme').includes(weapon)),
    kept: attributesBut(referee, [...PERSON, 'Categorie', 'Arme']),
  };
}

function propertiesOf(root: XmlElement, teams: boolean): Partial<Settings> {
  const text = (name: string): string => attribute(root, name);
  return {
    weapon:
      WEAPONS.find((weapon) => weapon === text('Arme').toUpperCase()) ??
      refuse('file.weapon', { text: text('Arme') }),
    sex: sexOf(text('Sexe')) ?? 'X',
    category: categoryOf(text('Categorie')),
    level: text('Niveau'),
    callTime: clockFrom(text('Appel')),
    scratchTime: clockFrom(text('Scratch')),
    startTime: clockFrom(text('Debut')),
    teams,
    teamSize: numberAt(root, 'TailleMinimaleEquipe') || 3,
    kept: root.attributes,
  };
}

/** Each element's position by its `ID`. */
function indexOf(elements: readonly XmlElement[]): Map<string, number> {
  return new Map(elements.map((each, at) => [attribute(each, 'ID'), at]));
}

export function readCompetition(root: XmlElement): ImportedEvent<Fencing> {
  const text = (name: string): string => attribute(root, name);
  const [teams, isEntryFile] = [root.name.endsWith('ParEquipes'), root.name.startsWith('Base')];
  const fencers = elementsAt(root, 'Tireurs/Tireur');
  const listed = teams ? elementsAt(root, 'Equipes/Equipe') : fencers;
  const officials = elementsAt(root, 'Arbitres/Arbitre');
  const settings = propertiesOf(root, teams);
  const phases = readPhases(
    elementsAt(root, 'Phases').flatMap(({ children }) => children),
    {
      tag: teams ? 'Equipe' : 'Tireur',
      competitors: indexOf(listed),
      referees: indexOf(officials),
      statuses: listed.map((each) => attribute(each, 'Statut')),
    },
    listed.map((each) => attribute(each, 'Exporte') === '1'),
  );
  const entries = listed.map((each, at): ImportedEntry<Fencing> => {
    const entry = teams
      ? teamOf(each, fencers, isEntryFile)
      : { values: personOf(each, isEntryFile), line: each.line };
    const { values, left } = phases.courses[at];
    return { ...entry, left, values: { ...entry.values, ...values } };
  });
  // A results file with no national rankings ranks by its final places.
  const byPlace = entries.map((entry, at) => ({
    ...entry,
    values: { ...entry.values, ranking: numberAt(listed[at], 'Classement') },
  }));
  const teamNames = listed
    .flatMap((team) => [attribute(team, 'ID'), attribute(team, 'Nom')])
    .filter(Boolean);
  const loose = teams
    ? fencers.filter((fencer) => !teamNames.includes(attribute(fencer, 'Equipe')))
    : [];
  const title = text('TitreLong') || text('TitreCourt');
  const [date, endDate] = [dayFrom(text('Date') || text('DateDebut')), dayFrom(text('DateFin'))];
  const code = `${settings.weapon}${settings.sex}${teams ? '-T' : ''} ${settings.category}`.trim();
  return {
    details: filled({
      name: title,
      date,
      endDate: date && endDate && endDate > date ? endDate : undefined,
      place: text('Lieu'),
      organiser: text('Organisateur'),
    }),
    competition: title ? `${title} (${code})` : code,
    settings: { ...settings, ...phases.settings },
    entries,
    ...(phases.stages.length > 0 && { stages: phases.stages }),
    asUpdate: asRanking(entries.some(({ values }) => values.ranking) ? entries : byPlace),
    records: { [referees.id]: officials.map(refereeOf) },
    problems: [
      ...phases.problems,
      ...(loose.length > 0
        ? [notice('file.withoutTeam', { names: loose.map((each) => attribute(each, 'Nom')) })]
        : []),
    ],
  };
}
