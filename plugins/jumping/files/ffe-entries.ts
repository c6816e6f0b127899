// The French federation's entries, in the layout that a third-party converter reads.

import { elementsAt, message, notice, peekText, readXml, refuse, tidy } from 'agon/sdk';
import { within, xmlRootName } from 'agon/sdk';
import type {
  CompetitionPlan,
  FileFormat,
  ImportedEntry,
  ImportedEvent,
  XmlElement,
} from 'agon/sdk';
import type { Jumping } from '../fields';
import type { Official } from '../records';
import { UNNAMED } from '../rules/pairs';

const JUMPING = 1;
const DUTIES: Readonly<Partial<Record<string, Official['duty']>>> = {
  PDTJ: 'president',
  ASSJ: 'judge',
};

/** The attributes of the first element at a path, each empty where it is missing. */
function reader(element: XmlElement, path?: string): (name: string) => string {
  const found = path ? elementsAt(element, path).at(0) : element;
  return (name) => tidy(found?.attributes[name] ?? '');
}

function dayFrom(text: string): string | undefined {
  const french = /^(\d\d)\/(\d\d)\/(\d{4})/.exec(text);
  if (french) return french.slice(1).reverse().join('-');
  return text ? (/^\d{4}-\d\d-\d\d/.exec(text)?.[0] ?? refuse('ffe.noDate', { text })) : undefined;
}

function numberFrom(text: string): number | undefined {
  if (!text) return undefined;
  const number = Number(text.replaceAll(' ', '').replace(',', '.'));
  return Number.isFinite(number) ? number : refuse('ffe.noNumber', { text });
}

const at = <Value>({ line = 1 }: XmlElement, read: () => Value): Value =>
  within(message('place.line', { line }), read);

function className(epreuve: XmlElement): string {
  const own = reader(epreuve);
  return `${numberFrom(own('num')) ?? refuse('ffe.noClassNumber')} ${own('nom_categorie')}`.trim();
}

function planOf(epreuve: XmlElement): Omit<CompetitionPlan<Jumping>, 'stages'> {
  const own = reader(epreuve);
  const [, hours, minutes] = /^(\d{1,2})[:h](\d\d)/.exec(own('heure_debut')) ?? [];
  const [classDay, purse] = [dayFrom(own('date')), numberFrom(own('dotation_epreuve'))];
  const isForTeams = own('epreuve_equipe') === 'O';
  return {
    name: className(epreuve),
    settings: {
      classNumber: numberFrom(own('num')),
      ...(classDay && { classDay }),
      ...(hours && { firstStart: `${hours}:${minutes}` }),
      ...(purse ? { purse } : {}),
      ...(isForTeams
        ? { scheme: 'teams' }
        : { scaleCode: own('code_bareme'), scaleName: own('nom_bareme') }),
    },
  };
}

function entryOf(engagement: XmlElement, competition: string): ImportedEntry<Jumping> {
  const [own, rider, horse] = [undefined, 'cavalier', 'equide'].map((path) =>
    reader(engagement, path),
  );
  const nameAt = (path: string): string => reader(engagement, `equide/${path}`)('nom');
  return {
    competition,
    line: engagement.line,
    values: {
      number: numberFrom(own('dossard')),
      unranked: own('hors_classement') === '1',
      lateEntry: own('terrain') === 'true' ? 'onSite' : undefined,
      name: rider('nom') || UNNAMED,
      firstName: rider('prenom'),
      licence: rider('lic'),
      born: dayFrom(rider('dnaiss')),
      club: rider('nom_club'),
      clubNumber: rider('club'),
      feiNumber: rider('numero_fei'),
      category: rider('categorie'),
      animal: horse('nom') || UNNAMED,
      horseNumber: horse('sire'),
      foaled: numberFrom(/\d{4}/.exec(horse('dnaiss'))?.[0] ?? ''),
      breed: horse('race'),
      coat: horse('robe'),
      horseSex: horse('sexe'),
      horseHeight: horse('taille'),
      owner: horse('proprietaire'),
      breeder: horse('eleveur'),
      father: nameAt('pere'),
      mother: nameAt('mere'),
      mothersFather: nameAt('mere/pere'),
    },
  };
}

/** One licence is one rider, and one SIRE number one horse: each keeps its first spelling. */
function merged(entries: readonly ImportedEntry<Jumping>[]): ImportedEntry<Jumping>[] {
  const latestFirst = entries.map(({ values }) => values).reverse();
  const riders = new Map(
    latestFirst.map(({ licence, name, firstName }) => [licence, { name, firstName }]),
  );
  const horses = new Map(latestFirst.map(({ horseNumber, animal }) => [horseNumber, { animal }]));
  return entries.map(({ values, ...entry }) => ({
    ...entry,
    values: {
      ...values,
      ...(values.licence && riders.get(values.licence)),
      ...(values.horseNumber && horses.get(values.horseNumber)),
    },
  }));
}

function officialsOf(epreuve: XmlElement): Official[] {
  return elementsAt(epreuve, 'profil/officiels/officiel')
    .map((element) => reader(element))
    .map((own) => ({
      name: `${own('prenom')} ${own('nom')}`.trim(),
      duty: DUTIES[own('code_fonction')] ?? 'other',
      licence: own('licence'),
      ofClass: className(epreuve),
    }))
    .filter(({ name }) => name);
}

function read(bytes: Uint8Array): ImportedEvent<Jumping> {
  const root = readXml(bytes);
  const show =
    root.name === 'concours' ? root : (elementsAt(root, 'concours').at(0) ?? refuse('ffe.noShow'));
  const own = reader(show);
  const all = elementsAt(show, 'epreuve');
  const classes = all.filter((one) => Number(reader(one)('discipline') || JUMPING) === JUMPING);
  if (classes.length === 0) refuse('ffe.noClasses');
  const details = at(show, () => ({
    name: own('nom'),
    date: dayFrom(own('date_debut')),
    endDate: dayFrom(own('date_fin')),
    organiser: reader(show, 'organisateur')('nom'),
  }));
  const competitions = classes.map((one) => at(one, () => planOf(one)));
  const entries = classes.flatMap((one) =>
    elementsAt(one, 'engagement').map((entry) => at(entry, () => entryOf(entry, className(one)))),
  );
  const count = all.length - classes.length;
  return {
    details: Object.fromEntries(Object.entries(details).filter(([, value]) => value)),
    settings: { showNumber: own('num').replace(/\D/g, '') },
    competitions,
    entries: merged(entries),
    records: { officials: classes.flatMap(officialsOf) },
    problems: [
      notice('ffe.unconfirmed'),
      ...(count > 0 ? [notice('ffe.otherSports', { count })] : []),
    ],
  };
}

export const ffeEntries: FileFormat<Jumping> = {
  id: 'ffe-entries',
  extension: '.xml',
  detect: (bytes) => xmlRootName(bytes) !== null && /<concours[\s>]/.test(peekText(bytes, 8192)),
  read,
};
