// Players, games, byes, teams and club groups from the file. Nothing is dropped in silence.

import { elementsAt, Refusal, refuse } from 'agon/sdk';
import type { ImportedEntry, ImportedEvent, ImportedMatch, Problem, XmlElement } from 'agon/sdk';
import { GoEntry, GoGame, GoPlayer, KeptApart, VERDICTS } from '../fields';
import type { Board, ClubGroup, Go, GoResult, Team } from '../fields';
import { MAX_ROUNDS } from '../settings';
import { egfRating, knownRank, parseRank, rankLabel } from '../strength';
import { at, keep, readFields, wholeNumber } from './attributes';
import { readParameters } from './read-parameters';
import { KEPT_APART, plainKey, PLAYER_TEXTS, playerKey, resultName } from './vocabulary';
import { refuseAny } from './read-cells';

const PLAYER = [
  ...PLAYER_TEXTS,
  ...['name', 'firstName', 'club', 'rank', 'rating'],
  ...['smmsCorrection', 'participating', 'registeringStatus'],
];
const GAME = [
  ...['roundNumber', 'tableNumber', 'whitePlayer', 'blackPlayer'],
  ...['handicap', 'knownColor', 'result'],
];

const RESULTS = new Map(
  [
    null,
    ...VERDICTS.flatMap((verdict) => [true, false].map((byDefault) => ({ verdict, byDefault }))),
  ].map((result) => [resultName(result), result]),
);

/** The position among the players of the one whom an attribute names. */
type Resolve = (source: XmlElement, attribute: string) => number;

/** Up to data version 200, ratings were on the French scale. Version 3.51.02 states none. */
function ratingScale(root: XmlElement): 'EGF' | 'FFG' {
  const assumed = 'fullVersionNumber' in root.attributes ? 201 : 200;
  return (wholeNumber(root, 'dataVersion') ?? assumed) > 200 ? 'EGF' : 'FFG';
}

function readPlayer(source: XmlElement, scale: 'EGF' | 'FFG'): ImportedEntry<Go> {
  const { attributes } = source;
  const { name = '', firstName = '', club = '', rank = '', grade } = attributes;
  if (rank.trim() && parseRank(rank) === null) refuse('xml.unknownRank', { rank });
  const participating = attributes.participating?.trim() ?? '';
  if (/[^01]/.test(participating)) refuse('xml.participation', { value: participating });
  const status = attributes.registeringStatus?.trim().toUpperCase() || 'FIN';
  if (status !== 'FIN' && status !== 'PRE') {
    refuse('value.notOption', { field: 'registeringStatus', value: status, options: 'PRE, FIN' });
  }
  const stated = wholeNumber(source, 'rating');
  const rating = stated === undefined ? undefined : egfRating(scale, stated);
  const strength = knownRank({ rank, grade, rating });
  const values = {
    name,
    firstName,
    club,
    ...readFields(GoPlayer, PLAYER_TEXTS, attributes),
    ...readFields(GoEntry, ['smmsCorrection'], attributes),
    ...(strength !== null && { rank: rankLabel(strength) }),
    ...(rating !== undefined && { rating }),
    checkedIn: status === 'FIN',
    absentRounds: [...participating.slice(0, MAX_ROUNDS)].flatMap((on, round) =>
      on === '0' ? round + 1 : [],
    ),
    ...keep(source, PLAYER),
  };
  return { values, line: source.line };
}

function resolver(players: readonly XmlElement[]): Resolve {
  const keys = players.map(({ attributes: a }) => playerKey(a.name ?? '', a.firstName));
  const [exact, plain] = [keys, keys.map(plainKey)].map((list) => {
    const index = new Map<string, number[]>();
    list.forEach((key, position) => index.set(key, [...(index.get(key) ?? []), position]));
    index.delete('');
    return index;
  });
  return (source, attribute) => {
    const key = source.attributes[attribute] ?? refuse('value.required', { field: attribute });
    const found =
      exact.get(playerKey(key)) ??
      plain.get(plainKey(playerKey(key))) ??
      refuse('xml.unknownPlayer', { key });
    return found.length === 1 ? found[0] : refuse('xml.ambiguousPlayer', { key });
  };
}

function counted(source: XmlElement, field: string, max: number): number | undefined {
  const value = wholeNumber(source, field, max);
  if (value !== undefined && value < 1) refuse('value.tooSmall', { field, value, min: 1 });
  return value;
}

function required(source: XmlElement, field: string, max: number): number {
  return counted(source, field, max) ?? refuse('value.required', { field });
}

function readResult(text = ''): GoResult | null {
  const result = RESULTS.get(text.trim().toUpperCase() || resultName(null));
  return result === undefined ? refuse('xml.unknownResult', { result: text }) : result;
}

function readGame(source: XmlElement, resolve: Resolve): ImportedMatch<Go> {
  return {
    round: required(source, 'roundNumber', MAX_ROUNDS),
    number: counted(source, 'tableNumber', 99_999),
    sides: [[resolve(source, 'whitePlayer')], [resolve(source, 'blackPlayer')]],
    result: readResult(source.attributes.result),
    fields: {
      handicap: wholeNumber(source, 'handicap', 9) ?? 0,
      ...readFields(GoGame, ['knownColor'], source.attributes),
      ...keep(source, GAME),
    },
  };
}

function readBye(source: XmlElement, resolve: Resolve): ImportedMatch<Go> {
  return {
    round: required(source, 'roundNumber', MAX_ROUNDS),
    bye: true,
    sides: [[resolve(source, 'player')]],
    fields: keep(source, ['roundNumber', 'player']),
  };
}

function readBoard(source: XmlElement, resolve: Resolve): Board {
  return {
    round: counted(source, 'roundNumber', MAX_ROUNDS),
    board: required(source, 'boardNumber', 99),
    player: resolve(source, 'player'),
  };
}

function readClubGroup(source: XmlElement): ClubGroup {
  const clubs = elementsAt(source, 'Club').map(({ attributes }) => attributes.name?.trim() ?? '');
  return { name: source.attributes.name?.trim() || '?', clubs: clubs.filter(Boolean) };
}

export function readTournament(root: XmlElement): ImportedEvent<Go> {
  const problems: Problem[] = [];
  /** Reads on past a faulty element, so that one attempt names all that is wrong. */
  function each<Item>(parent: XmlElement, path: string, read: (e: XmlElement) => Item): Item[] {
    return elementsAt(parent, path).flatMap((source) => {
      try {
        return [at(source, () => read(source))];
      } catch (thrown) {
        if (!(thrown instanceof Refusal)) throw thrown;
        problems.push(...thrown.problems);
        return [];
      }
    });
  }
  if (!root.children.some(({ name }) => name === 'Players' || name === 'TournamentParameterSet')) {
    refuse('xml.notOpenGotha');
  }
  const scale = at(root, () => ratingScale(root));
  const resolve = resolver(elementsAt(root, 'Players/Player'));
  const entries = each(root, 'Players/Player', (source) => readPlayer(source, scale));
  const matches = [
    ...each(root, 'Games/Game', (source) => readGame(source, resolve)),
    // Pairgoth gives the list of byes the name of its items.
    ...['ByePlayers/ByePlayer', 'ByePlayer/ByePlayer'].flatMap((path) =>
      each(root, path, (source) => readBye(source, resolve)),
    ),
  ];
  const teams = each(root, 'Teams/Team', (source): Team => ({
    number: wholeNumber(source, 'teamNumber') ?? 0,
    name: source.attributes.teamName ?? '',
    boards: each(source, 'Board', (board) => readBoard(board, resolve)),
    ...keep(source, ['teamNumber', 'teamName']),
  }));
  const clubGroups = each(root, 'ClubsGroups/ClubsGroup', readClubGroup);
  const keptApart = each(root, `${KEPT_APART}/Pair`, (source) => ({
    first: resolve(source, 'first'),
    second: resolve(source, 'second'),
    ...readFields(KeptApart, ['wish'], source.attributes),
  }));
  refuseAny(problems);
  const lastRound = matches.reduce((last, { round }) => Math.max(last, round), 0);
  const parameters = readParameters(root, lastRound, problems);
  return { ...parameters, entries, matches, records: { teams, clubGroups, keptApart }, problems };
}
