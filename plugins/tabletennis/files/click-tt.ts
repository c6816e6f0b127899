// click-TT: the file of entries goes back to the portal with the matches added.

import {
  Choice,
  decodeText,
  encodeText,
  error,
  fold,
  groupLabel,
  notice,
  upTo,
  warning,
  writeXml,
  xmlElement,
  xmlRootName,
} from 'agon/sdk';
import type { FileFormat, Problem, XmlElement } from 'agon/sdk';
import { eventsOf } from '../entries';
import type { Person, Stage, TableTennis } from '../fields';
import { gamesWon, playedOut, totalPoints } from '../matches/games';
import type { Pair } from '../matches/games';
import { playedIn } from '../matches/list';
import type { Played } from '../matches/list';
import { POOLS } from '../settings';
import { peopleOf } from '../strength';
import { MOST_GAMES } from './click-tt-matches';
import { readClickTt } from './read-click-tt';
import type { Attributes, Portal } from './read-click-tt';

/** The portal's own mark for a match that was not played out is not known. */
class Options {
  @Choice(['none', 'stopped', 'all']) unplayedAsScores: 'none' | 'stopped' | 'all' = 'none';
}

const portalOf = ({ competition }: Stage): Portal | undefined =>
  competition.settings.portal as Portal | undefined;

/** As the portal wrote it, but for what has been corrected since. */
function personElement({ name, firstName, club, fields }: Person): XmlElement {
  const kept = (fields.kept ?? {}) as Attributes;
  const now = {
    lastname: name,
    firstname: firstName,
    birthyear: fields.birthYear,
    'licence-nr': fields.licence,
    sex: fields.sex && Number(fields.sex === 'M'),
    'club-name': club,
    'club-nr': fields.clubNumber,
    ttr: fields.points,
  };
  const changed = Object.entries(now)
    .map(([key, value = '']) => [key, String(value)])
    .filter(([key, value]) => value !== '' && fold(value) !== fold(kept[key] ?? ''));
  const required = { firstname: '', birthyear: '', 'internal-nr': '', 'licence-nr': '', sex: '' };
  return xmlElement('person', { ...required, ...kept, ...Object.fromEntries(changed) });
}

/** The portal calls games `sets` and points `games`. */
export function scoreAttributes(points: readonly Pair[]): Attributes {
  const [games, total] = [gamesWon(points), totalPoints(points)];
  return Object.fromEntries(
    ['a', 'b'].flatMap((letter, side) =>
      [
        [`matches-${letter}`, Number(games[side] > games[1 - side])],
        [`sets-${letter}`, games[side]],
        [`games-${letter}`, total[side]],
        ...upTo(MOST_GAMES).map((at) => [`set-${letter}-${at + 1}`, points.at(at)?.[side] ?? 0]),
      ].map(([key, value]) => [key, String(value)]),
    ),
  );
}

/** Undefined for a match that is left out. */
function pointsToWrite(
  { stage, match, result: { ending, winner, points } }: Played,
  { unplayedAsScores }: Options,
): readonly Pair[] | undefined {
  if (ending === 'played') return points;
  const isWanted = ending === 'walkover' ? unplayedAsScores === 'all' : unplayedAsScores !== 'none';
  return isWanted && winner !== undefined
    ? playedOut(points ?? [], winner, stage.round(match.round).settings)
    : undefined;
}

/** An entry keeps the portal's id; a late one gets an id that the file does not use. */
function playerIds(events: readonly Stage[]): Map<number, string> {
  const taken = new Set(events.flatMap((event) => portalOf(event)!.playerIds));
  let next = 0;
  const fresh = (): string => (taken.has(`PLAYER${++next}`) ? fresh() : `PLAYER${next}`);
  return new Map(
    events.flatMap((event) => {
      const own = new Set(portalOf(event)!.playerIds);
      return event.entrants.map(({ id, fields: { portalId } }) => [
        id,
        own.delete(portalId) ? portalId : fresh(),
      ]);
    }),
  );
}

/** In German, as the portal shows it. */
function groupName({ stage, group, match }: Played): string {
  if (stage.format === POOLS) return `Gruppe ${group.number}`;
  const brackets = stage.stages.filter(({ format }) => format === stage.format);
  const bracket = brackets.length > 1 ? ` ${brackets.indexOf(stage) + 1}` : '';
  return `Endrunde${bracket} (Runde ${match.round})`;
}

function competitionElement(
  event: Stage,
  ids: ReadonlyMap<number, string>,
  options: Options,
): XmlElement {
  const players = event.entrants.map((entrant) =>
    xmlElement(
      'player',
      { type: entrant.people.length > 1 ? 'double' : 'single', id: ids.get(entrant.id)! },
      peopleOf(entrant).map(personElement),
    ),
  );
  const matches = playedIn(event)
    .filter((played) => pointsToWrite(played, options))
    .map((played, at) =>
      xmlElement('match', {
        nr: String(at + 1),
        group: groupName(played),
        'player-a': ids.get(played.players[0].id)!,
        'player-b': ids.get(played.players[1].id)!,
        ...scoreAttributes(pointsToWrite(played, options)!),
      }),
    );
  // An empty `matches` would delete the event's results on the portal.
  return xmlElement('competition', portalOf(event)!.competition, [
    xmlElement('players', {}, players),
    ...(matches.length > 0 ? [xmlElement('matches', {}, matches)] : []),
  ]);
}

function problemsIn(event: Stage, options: Options): Problem[] {
  const { name } = event.competition;
  if (!portalOf(event))
    return playedIn(event).length > 0 ? [notice('export.notFromPortal', { name })] : [];
  const unknown = event.entrants
    .flatMap(peopleOf)
    .filter(({ fields }) => !fields.kept && !fields.licence);
  return [
    ...playedIn(event)
      .filter((played) => !pointsToWrite(played, options))
      .map(({ group, match, players }) =>
        warning('export.noPoints', {
          name,
          round: groupLabel(group, match.round),
          match: players.map((player) => player.name).join(' – '),
        }),
      ),
    ...unknown.map((person) => warning('export.noLicence', { name, player: person.name })),
  ];
}

export const clickTt: FileFormat<TableTennis, Options> = {
  id: 'click-tt',
  extension: '.xml',
  detect: (bytes) => xmlRootName(bytes) === 'tournament',
  read: readClickTt,
  options: Options,
  check({ stage, options }) {
    const events = eventsOf(stage);
    const portals = events.flatMap((event) => portalOf(event) ?? []);
    if (portals.length === 0) return [error('export.noPortal')];
    if (new Set(portals.map(({ tournament }) => tournament['tournament-id'])).size > 1)
      return [error('export.twoPortals')];
    const problems = events.flatMap((event) => problemsIn(event, options));
    const matches = events.flatMap((event) => playedIn(event)).length;
    return problems.length > 0 ? problems : [notice('export.complete', { matches })];
  },
  write({ stage, options }) {
    const events = eventsOf(stage).filter(portalOf);
    const { tournament, dtd } = portalOf(events[0])!;
    const ids = playerIds(events);
    const competitions = events.map((event) => competitionElement(event, ids, options));
    const { text } = decodeText(writeXml(xmlElement('tournament', tournament, competitions)));
    const type = dtd ? `<!DOCTYPE tournament SYSTEM "${dtd}">\n` : '';
    return encodeText(text.replace('\n', () => `\n${type}`));
  },
};
