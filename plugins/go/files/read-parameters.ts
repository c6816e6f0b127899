// The event's details and settings, from the file's parameter sets.

import { elementsAt, notice, refuse, validateAs, xmlElement } from 'agon/sdk';
import type { ImportedEvent, Problem, XmlElement } from 'agon/sdk';
import type { Go } from '../fields';
import { presets } from '../presets';
import { CRITERIA, MAX_CATEGORIES, MAX_ROUNDS, Settings, TEAM_CRITERIA } from '../settings';
import { at, keptElements, readFields, wholeNumber, without } from './attributes';
import type { Attributes } from './attributes';
import { KEPT_APART, PARAMETER_SETS, TEAM_PARAMETERS } from './vocabulary';

/** What OpenGotha assumes where a file from an older version is silent. */
const WHEN_MISSING: Partial<Settings> = {
  genMMS2ValueAbsent: 0,
  genMMS2ValueBye: 0,
  genNBW2ValueAbsent: 0,
  genNBW2ValueBye: 0,
  paiMaSeedSystem2: 'SPLITANDFOLD',
  paiMaAdditionalPlacementCritSystem2: 'NULL',
  paiSeNbWinsThresholdActive: true,
  paiSeRankThreshold: '4D',
};

const DETAILS = ['name', 'location', 'director', 'beginDate', 'endDate'];
const COUNTS = ['numberOfRounds', 'numberOfCategories'];
const LISTS = ['Players', 'Games', 'ByePlayers', 'ByePlayer', 'Teams', 'ClubsGroups'];
/** These describe the saving, not the event. */
const SAVING = ['dataVersion', 'saveDT', 'externalIPAddress'];

/** Pairgoth writes "None" for no criterion. */
const isNone = (text = ''): boolean => /^(null|none|)$/i.test(text.trim());

function inOrder(elements: readonly XmlElement[]): XmlElement[] {
  const numberOf = (source: XmlElement): number =>
    at(source, () => wholeNumber(source, 'number') ?? 0);
  return elements.toSorted((first, second) => numberOf(first) - numberOf(second));
}

function readCriteria<Id extends string>(placement: XmlElement, ids: readonly Id[]): Id[] {
  const criteria = inOrder(elementsAt(placement, 'PlacementCriteria/PlacementCriterion'))
    .filter(({ attributes }) => !isNone(attributes.name))
    .map((source) => {
      const name = source.attributes.name.trim();
      const known = ids.find((id) => id.toUpperCase() === name.toUpperCase());
      return known ?? at(source, () => refuse('xml.unknownCriterion', { name, known: ids }));
    });
  return [...new Set(criteria)];
}

function readCategoryLimits(general: XmlElement): string[] {
  const count = wholeNumber(general, 'numberOfCategories', MAX_CATEGORIES) ?? MAX_CATEGORIES;
  return inOrder(elementsAt(general, 'Categories/Category'))
    .slice(0, Math.max(0, count - 1))
    .map(({ attributes }) => (attributes.lowerLimit ?? '').trim().toUpperCase());
}

function readDetails(general: XmlElement, problems: Problem[]): ImportedEvent['details'] {
  const [name, place, organiser, date, end] = DETAILS.map((key) => general.attributes[key]?.trim());
  const backwards = Boolean(date && end && end < date);
  if (backwards) problems.push(notice('xml.endsBeforeStart', { date, end }));
  return {
    ...(name && { name }),
    ...(place && { place }),
    ...(organiser && { organiser }),
    ...(date && { date, endDate: end && end > date ? end : null }),
  };
}

function readSet(source: XmlElement, names: readonly (keyof Settings)[]): Partial<Settings> {
  const attributes = Object.entries(source.attributes).map(([name, text]) => [
    name,
    name.startsWith('paiMaAdditional') && isNone(text) ? 'NULL' : text,
  ]);
  return at(source, () => {
    const values = readFields(Settings, names, Object.fromEntries(attributes));
    validateAs(Settings, values);
    return values;
  });
}

const TEAM_GENERAL = 'TeamGeneralParameterSet';

function teamSet(root: XmlElement, name: string): XmlElement {
  return elementsAt(root, `${TEAM_PARAMETERS}/${name}`)[0] ?? xmlElement(name);
}

function readTeamSettings(root: XmlElement): Partial<Settings> {
  const teamCriteria = readCriteria(teamSet(root, 'TeamPlacementParameterSet'), TEAM_CRITERIA);
  return {
    ...readSet(teamSet(root, TEAM_GENERAL), ['teamSize']),
    ...(teamCriteria.length > 0 && { teamCriteria }),
    ...(elementsAt(root, 'Teams/Team').length > 0 && { withTeams: true }),
  };
}

/** `lastRound` is the last in which the file has a game or a bye. */
export function readParameters(
  root: XmlElement,
  lastRound: number,
  problems: Problem[],
): Pick<ImportedEvent<Go>, 'details' | 'preset' | 'settings'> {
  const [parameters] = elementsAt(root, 'TournamentParameterSet');
  if (!parameters) {
    problems.push(notice('xml.noSettings'));
    const more = lastRound > new Settings().rounds && { rounds: lastRound };
    return { settings: { ...readTeamSettings(root), ...more } };
  }
  const setNamed = (name: string): XmlElement =>
    elementsAt(parameters, name)[0] ?? xmlElement(name);
  const general = setNamed('GeneralParameterSet');
  const criteria = readCriteria(setNamed('PlacementParameterSet'), CRITERIA);
  const system = presets.find(({ settings }) => settings?.criteria?.[0] === criteria[0]);
  const preset = criteria[0] === 'MMS' ? 'mcmahon' : (system?.id ?? 'swiss');
  const stated = at(general, () => wholeNumber(general, 'numberOfRounds', MAX_ROUNDS));
  const rounds = Math.max(stated ?? new Settings().rounds, lastRound);
  if (stated && rounds > stated) problems.push(notice('xml.moreRounds', { stated, rounds }));
  const { genMMZero: zero = '30K' } = general.attributes;
  if (zero.trim().toUpperCase() !== '30K') problems.push(notice('xml.otherZero', { zero }));

  const settings = { ...WHEN_MISSING };
  const attributes: Record<string, Attributes> = {
    Tournament: without(root.attributes, SAVING),
    [TEAM_GENERAL]: without(teamSet(root, TEAM_GENERAL).attributes, ['teamSize']),
  };
  for (const [name, names] of Object.entries(PARAMETER_SETS)) {
    const source = setNamed(name);
    Object.assign(settings, readSet(source, names));
    attributes[name] = without(source.attributes, [...names, ...DETAILS, ...COUNTS]);
  }
  const others = (parent: XmlElement, known: readonly string[]): XmlElement[] =>
    keptElements(parent.children.filter(({ name }) => !known.includes(name)));
  const kept = {
    attributes,
    parameterSets: others(parameters, Object.keys(PARAMETER_SETS)),
    elements: others(root, [...LISTS, KEPT_APART, TEAM_PARAMETERS, parameters.name]),
  };
  const categoryLimits = at(general, () => readCategoryLimits(general));
  return {
    preset,
    details: readDetails(general, problems),
    settings: {
      ...settings,
      ...readTeamSettings(root),
      ...(criteria.length > 0 && { criteria }),
      rounds,
      categoryLimits,
      kept,
    },
  };
}
