// Those who sit at a board, with the defaults of an unlicensed player filled in.

import { compareNames, tidy } from 'agon/sdk';
import type { Player } from 'agon/sdk';
import type { Entry, PlayerFields, Stage } from './fields';
import { UNLICENSED } from './licence';
import { BOARDS, isFrench } from './settings';

/** The name of the dummy player and of the dummy team, and the dummy's id in a line-up. */
export const DUMMY = 'X';
export const DUMMY_ID = 0;

export interface Person {
  readonly id: number;
  /** Their team, or their own entry. */
  readonly entry: Entry;
  readonly name: string;
  readonly club: string;
  readonly licence: string;
  readonly rating: number;
  readonly k: number;
  readonly series: string;
  readonly ageGroup: string;
  readonly federation: string;
}

function personOf({ settings }: Stage, entry: Entry, player: Player<PlayerFields>): Person {
  const { fields } = player;
  const french = isFrench(settings);
  return {
    id: player.id,
    entry,
    name: tidy(`${player.name} ${player.firstName}`),
    club: player.club,
    licence: fields.licence || UNLICENSED,
    rating: fields.rating ?? (french ? settings.newRating : 0),
    k: fields.k ?? settings.newK,
    series: fields.series || (french ? settings.newSeries : ''),
    ageGroup: fields.ageGroup ?? '',
    federation: fields.federation || (french ? settings.newFederation : ''),
  };
}

const byRating = (first: Person, second: Person): number =>
  second.rating - first.rating || compareNames(first.name, second.name);

/** A team's players in board order, or the one player of an individual entry. */
export function peopleOf(stage: Stage, entry: Entry): Person[] {
  return stage.memo(`people ${entry.id}`, () =>
    (stage.settings.teams ? entry.people : [entry.player])
      .map((player) => personOf(stage, entry, player))
      .sort(byRating),
  );
}

export const playerOf = (stage: Stage, entry: Entry): Person => peopleOf(stage, entry)[0];

/** The ids on a team's boards as its roster stands, with X last. */
export function currentLineUp(stage: Stage, team: Entry): number[] {
  const people = peopleOf(stage, team);
  return Array.from({ length: BOARDS }, (_, board) => people[board]?.id ?? DUMMY_ID);
}

/** Everyone but the waiting list: teams by draw number, players by rating and then name. */
export function initialOrder(stage: Stage): Entry[] {
  const byNumber = (first: Entry, second: Entry): number =>
    (first.number ?? Infinity) - (second.number ?? Infinity) || first.id - second.id;
  return stage.memo('initial order', () =>
    stage.entrants
      .filter((entry) => entry.status !== 'waiting' && entry.checkedIn)
      .sort(
        stage.settings.teams
          ? byNumber
          : (a, b) => byRating(playerOf(stage, a), playerOf(stage, b)),
      ),
  );
}

export const alphabetical = (stage: Stage): Entry[] =>
  initialOrder(stage).toSorted((first, second) => compareNames(first.name, second.name));

/** The place in the initial order, from 1: a team's draw number. */
export function seedOf(stage: Stage, entry: Entry): number {
  const seeds = stage.memo(
    'seeds',
    () => new Map(initialOrder(stage).map(({ id }, at) => [id, at + 1])),
  );
  return seeds.get(entry.id) ?? seeds.size + 1;
}
