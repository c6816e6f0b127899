// The event as OpenGotha's file, with whatever an import kept put back in its place.

import { entriesOf, refuse } from 'agon/sdk';
import type { EntryId, XmlElement } from 'agon/sdk';
import { isAbsent } from '../cards';
import { clubGroups, teams } from '../fields';
import type { Game, GoEntrant, GoStage, Team } from '../fields';
import { MAX_CRITERIA, MAX_ROUNDS } from '../settings';
import { rankLabel, rankNamed, rankOf, ratingOf, shownRank } from '../strength';
import { element, keptAttributes, keptElements, partOf } from './attributes';
import type { Attributes } from './attributes';
import { PARAMETER_SETS, PLAYER_TEXTS, playerKey, resultName } from './vocabulary';

type KeyOf = (id: EntryId) => string;

/** OpenGotha takes no player without a first name, so a name typed whole is split. */
function namesOf({ player: { name, firstName } }: GoEntrant): { name: string; firstName: string } {
  if (firstName) return { name, firstName };
  const [surname, ...rest] = name.split(' ');
  if (rest.length === 0) refuse('xml.noFirstName', { name });
  return { name: surname, firstName: rest.join(' ') };
}

function keysOf(stage: GoStage): KeyOf {
  const keyOf = ({ player }: GoEntrant): string => playerKey(player.name, player.firstName);
  const holders = new Map<string, GoEntrant>();
  for (const entrant of stage.entrants) {
    const holder = holders.get(keyOf(entrant));
    if (holder) refuse('xml.sameKey', { first: holder.name, second: entrant.name });
    holders.set(keyOf(entrant), entrant);
  }
  return (id) => keyOf(stage.entrant(id));
}

function writePlayer(entrant: GoEntrant): XmlElement {
  const { fields } = entrant.player;
  const rounds = Array.from({ length: MAX_ROUNDS }, (_, at) => (isAbsent(entrant, at + 1) ? 0 : 1));
  return element('Player', {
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

function writeMatch(match: Game, keyOf: KeyOf): XmlElement {
  const [first, second] = entriesOf(match).map(keyOf);
  const { handicap, knownColor, kept } = match.fields;
  const shared = { ...keptAttributes(kept), roundNumber: match.round };
  if (match.bye) return element('ByePlayer', { ...shared, player: first });
  return element('Game', {
    ...shared,
    tableNumber: match.number ?? undefined,
    whitePlayer: first,
    blackPlayer: second,
    handicap,
    knownColor,
    result: resultName(match.result),
  });
}

function writeTeam({ number, name, boards, kept }: Team, keyOf: KeyOf): XmlElement {
  return element(
    'Team',
    { ...keptAttributes(kept), teamNumber: number, teamName: name },
    boards.map(({ round, board, player }) =>
      element('Board', { roundNumber: round, boardNumber: board, player: keyOf(player) }),
    ),
  );
}

function keptOn({ settings }: GoStage, name: string): Attributes {
  return keptAttributes(partOf(partOf(settings.kept, 'attributes'), name));
}

const list = (name: string, items: readonly XmlElement[]): XmlElement[] =>
  items.length > 0 ? [element(name, {}, items)] : [];

function writeParameters(stage: GoStage): XmlElement {
  const { settings, event } = stage;
  const limits = settings.categoryLimits
    .toSorted((first, second) => rankNamed(second) - rankNamed(first))
    .map((lowerLimit, at) => element('Category', { number: at + 1, lowerLimit }));
  const criteria = Array.from({ length: MAX_CRITERIA }, (_, at) =>
    element('PlacementCriterion', { number: at + 1, name: settings.criteria[at] ?? 'NULL' }),
  );
  const general = {
    name: event.name,
    shortName: settings.shortName || event.name,
    location: event.place,
    director: event.organiser,
    beginDate: event.date,
    endDate: event.endDate ?? event.date,
    numberOfRounds: settings.rounds,
    numberOfCategories: limits.length + 1,
    genMMZero: '30K',
  };
  const children: Record<string, XmlElement[] | undefined> = {
    GeneralParameterSet: list('Categories', limits),
    PlacementParameterSet: list('PlacementCriteria', criteria),
  };
  const sets = Object.entries(PARAMETER_SETS).map(([name, names]) => {
    const own = Object.fromEntries(names.map((setting) => [setting, settings[setting]]));
    const more = name === 'GeneralParameterSet' ? general : {};
    return element(name, { ...more, ...keptOn(stage, name), ...own }, children[name]);
  });
  const others = keptElements(partOf(settings.kept, 'parameterSets'));
  return element('TournamentParameterSet', {}, [...sets, ...others]);
}

export function writeTournament(stage: GoStage, now: string): XmlElement {
  const keyOf = keysOf(stage);
  const matches = (kind: 'games' | 'byes'): XmlElement[] =>
    stage.rounds.flatMap((round) => round[kind]).map((match) => writeMatch(match, keyOf));
  const squads = stage.records(teams).map(({ fields }) => writeTeam(fields, keyOf));
  const groups = stage.records(clubGroups).map(({ fields }) => {
    const clubs = fields.clubs.map((name) => element('Club', { name }));
    return element('ClubsGroup', { name: fields.name }, clubs);
  });
  // Without a data version OpenGotha reads ratings on the old scale, and loses some games.
  const saving = { dataVersion: 201, saveDT: now.replace(/\D/g, '').slice(0, 14) };
  return element('Tournament', { ...keptOn(stage, 'Tournament'), ...saving }, [
    element('Players', {}, stage.entrants.map(writePlayer)),
    element('Games', {}, matches('games')),
    ...list('ByePlayers', matches('byes')),
    ...list('Teams', squads),
    ...list('ClubsGroups', groups),
    writeParameters(stage),
    ...keptElements(partOf(stage.settings.kept, 'elements')),
  ]);
}
