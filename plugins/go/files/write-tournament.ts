// The event as OpenGotha's file, with whatever an import kept put back in its place.

import { entriesOf, keptAttributes, refuse, upTo, xmlElement } from 'agon/sdk';
import type { EntryId, XmlElement } from 'agon/sdk';
import { isAbsent } from '../cards';
import { clubGroups, keptApart, teams } from '../fields';
import type { Game, GoEntrant, GoStage, Team } from '../fields';
import { MAX_CRITERIA, MAX_ROUNDS } from '../settings';
import { rankLabel, rankNamed, rankOf, ratingOf, shownRank } from '../strength';
import { keptElements, partOf } from './attributes';
import type { Attributes } from './attributes';
import type { Excerpt } from './excerpt';
import { namesOf } from './result-table';
import { KEPT_APART, PARAMETER_SETS, PLAYER_TEXTS, playerKey } from './vocabulary';
import { resultName, TEAM_PARAMETERS } from './vocabulary';

/** Undefined for somebody whom the file leaves out. */
type KeyOf = (id: EntryId) => string | undefined;

function keysOf(entrants: readonly GoEntrant[]): KeyOf {
  const keyOf = ({ player }: GoEntrant): string => playerKey(player.name, player.firstName);
  const holders = new Map<string, GoEntrant>();
  for (const entrant of entrants) {
    const holder = holders.get(keyOf(entrant));
    if (holder) refuse('xml.sameKey', { first: holder.name, second: entrant.name });
    holders.set(keyOf(entrant), entrant);
  }
  const keys = new Map(entrants.map((entrant) => [entrant.id, keyOf(entrant)]));
  return (id) => keys.get(id);
}

function writePlayer(entrant: GoEntrant, { sources }: Excerpt): XmlElement {
  const { fields } = entrant.player;
  if (!namesOf(entrant).firstName) refuse('xml.noFirstName', { name: entrant.name });
  const rounds = upTo(MAX_ROUNDS).map((at) => (isAbsent(entrant, sources[at] ?? 0) ? 0 : 1));
  return xmlElement('Player', {
    ...keptAttributes(fields.kept),
    ...namesOf(entrant),
    club: entrant.club,
    ...Object.fromEntries(PLAYER_TEXTS.map((name) => [name, fields[name]])),
    rank: rankLabel(rankOf(fields)),
    grade: fields.grade || shownRank(fields),
    rating: ratingOf(fields),
    smmsCorrection: entrant.fields.smmsCorrection,
    participating: rounds.join(''),
    registeringStatus: entrant.checkedIn && entrant.status !== 'waiting' ? 'FIN' : 'PRE',
  });
}

function writeMatch(match: Game, roundNumber: number, keyOf: KeyOf): XmlElement {
  const [first, second] = entriesOf(match).map(keyOf);
  const { handicap, knownColor, kept } = match.fields;
  const shared = { ...keptAttributes(kept), roundNumber };
  if (match.bye) return xmlElement('ByePlayer', { ...shared, player: first });
  return xmlElement('Game', {
    ...shared,
    tableNumber: match.number ?? undefined,
    whitePlayer: first,
    blackPlayer: second,
    handicap,
    knownColor,
    result: resultName(match.result),
  });
}

function writeTeam(
  { number, name, boards, kept }: Team,
  { sources }: Excerpt,
  keyOf: KeyOf,
): XmlElement {
  return xmlElement(
    'Team',
    { ...keptAttributes(kept), teamNumber: number, teamName: name },
    boards.flatMap(({ round, board, player }) => {
      const roundNumber = round && sources.indexOf(round) + 1;
      if (roundNumber === 0 || keyOf(player) === undefined) return [];
      return xmlElement('Board', { roundNumber, boardNumber: board, player: keyOf(player) });
    }),
  );
}

function keptOn({ settings }: GoStage, name: string): Attributes {
  return keptAttributes(partOf(partOf(settings.kept, 'attributes'), name));
}

const list = (name: string, items: readonly XmlElement[]): XmlElement[] =>
  items.length > 0 ? [xmlElement(name, {}, items)] : [];

function writeCriteria(ids: readonly string[]): XmlElement {
  const criteria = upTo(MAX_CRITERIA).map((at) =>
    xmlElement('PlacementCriterion', { number: at + 1, name: ids[at] ?? 'NULL' }),
  );
  return xmlElement('PlacementCriteria', {}, criteria);
}

function writeParameters(stage: GoStage, excerpt: Excerpt): XmlElement {
  const { settings, event } = stage;
  const limits = settings.categoryLimits
    .toSorted((first, second) => rankNamed(second) - rankNamed(first))
    .map((lowerLimit, at) => xmlElement('Category', { number: at + 1, lowerLimit }));
  const part = excerpt.isWhole ? '' : ` (R${excerpt.sources.filter(Boolean).join(', ')})`;
  const general = {
    name: event.name.slice(0, 200 - part.length) + part,
    shortName: settings.shortName || event.name,
    location: event.place,
    director: event.organiser,
    beginDate: event.date,
    endDate: event.endDate ?? event.date,
    numberOfRounds: excerpt.rounds,
    numberOfCategories: limits.length + 1,
    genMMZero: '30K',
  };
  const children: Record<string, XmlElement[] | undefined> = {
    GeneralParameterSet: list('Categories', limits),
    PlacementParameterSet: [writeCriteria(settings.criteria)],
  };
  const sets = Object.entries(PARAMETER_SETS).map(([name, names]) => {
    const own = Object.fromEntries(names.map((setting) => [setting, String(settings[setting])]));
    const more = name === 'GeneralParameterSet' ? general : {};
    return xmlElement(name, { ...more, ...keptOn(stage, name), ...own }, children[name]);
  });
  const others = keptElements(partOf(settings.kept, 'parameterSets'));
  return xmlElement('TournamentParameterSet', {}, [...sets, ...others]);
}

function writeTeamParameters(stage: GoStage): XmlElement {
  const { teamSize, teamCriteria } = stage.settings;
  return xmlElement(TEAM_PARAMETERS, {}, [
    xmlElement('TeamGeneralParameterSet', {
      ...keptOn(stage, 'TeamGeneralParameterSet'),
      teamSize,
    }),
    xmlElement('TeamPlacementParameterSet', {}, [writeCriteria(teamCriteria)]),
  ]);
}

export function writeTournament(stage: GoStage, now: string, excerpt: Excerpt): XmlElement {
  const keyOf = keysOf(excerpt.entrants);
  const isListed = (id: EntryId): boolean => keyOf(id) !== undefined;
  const matches = (kind: 'games' | 'byes'): XmlElement[] =>
    excerpt.sources.flatMap((source, at) =>
      (source ? stage.round(source)[kind] : []).map((match) => writeMatch(match, at + 1, keyOf)),
    );
  const squads = stage.records(teams).map(({ fields }) => writeTeam(fields, excerpt, keyOf));
  const groups = stage.records(clubGroups).map(({ fields }) => {
    const clubs = fields.clubs.map((name) => xmlElement('Club', { name }));
    return xmlElement('ClubsGroup', { name: fields.name }, clubs);
  });
  const pairs = stage
    .records(keptApart)
    .filter(({ entryIds }) => entryIds.every(isListed))
    .map(({ fields: { first, second, wish } }) =>
      xmlElement('Pair', { first: keyOf(first), second: keyOf(second), wish }),
    );
  const players = excerpt.entrants.map((entrant) => writePlayer(entrant, excerpt));
  // Without a data version OpenGotha reads ratings on the old scale, and loses some games.
  const saving = { dataVersion: 201, saveDT: now.replace(/\D/g, '').slice(0, 14) };
  return xmlElement('Tournament', { ...keptOn(stage, 'Tournament'), ...saving }, [
    xmlElement('Players', {}, players),
    xmlElement('Games', {}, matches('games')),
    ...list('ByePlayers', matches('byes')),
    ...list('Teams', squads),
    ...list('ClubsGroups', groups),
    ...list(KEPT_APART, pairs),
    writeParameters(stage, excerpt),
    writeTeamParameters(stage),
    ...keptElements(partOf(stage.settings.kept, 'elements')),
  ]);
}
