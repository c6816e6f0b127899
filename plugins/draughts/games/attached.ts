// The game records that an event keeps, and how each finds its board.

import { Data, entriesOf, EntryRef, fold, Int, matchIn } from 'agon/sdk';
import type { RecordList } from 'agon/sdk';
import type { Board, Stage } from '../fields';
import { singleGames } from '../line-ups';
import type { Someone } from '../line-ups';
import { roundOf } from './pdn';
import type { PdnGame, Tags } from './pdn';

/** Without `first` and `second` it waits for the arbiter to name its board. */
export class GameRecord {
  @Int({ hidden: true, optional: true }) stageId?: number;
  @Int({ hidden: true, optional: true }) round?: number;
  @EntryRef({ hidden: true, optional: true }) first?: number;
  @EntryRef({ hidden: true, optional: true }) second?: number;
  /** Which game of a micro-match, or board of a team match, from 0. */
  @Int({ hidden: true }) part = 0;
  @Data() tags!: Tags;
  @Data() moves!: string;
}

export const gameRecords: RecordList<GameRecord> = {
  id: 'games',
  fields: GameRecord,
  hidden: true,
  ofPlay: true,
};

export interface Seating {
  readonly board: Board;
  readonly part: number;
}

export interface KeptGame extends PdnGame {
  readonly id: number;
  readonly seating: Seating | null;
}

/** By round and board, after those that have none. */
export function keptGames(stage: Stage): KeptGame[] {
  const here = new Set(stage.entrants.map(({ id }) => id));
  const games = stage.records(gameRecords).flatMap(({ id, fields }): KeptGame[] => {
    const { stageId, round, first, second, part, tags, moves } = fields;
    if (first === undefined ? stageId !== stage.id : !here.has(first)) return [];
    const board = first !== undefined && matchIn(stage, first, round ?? 0);
    const seating = board && entriesOf(board).includes(second ?? 0) ? { board, part } : null;
    return [{ id, tags, moves, seating }];
  });
  const order = ({ seating }: KeptGame): number =>
    seating ? seating.board.round * 1e7 + seating.board.number! * 100 + seating.part : 0;
  return games.sort((a, b) => order(a) - order(b));
}

/** The event has these itself, and keeps personal data only with its players. */
export function ownTags(tags: Tags): Tags {
  const isDerived = /^(White|Black)(FmjdId|Rating|Title)?$|^(Round|Board|ManualPairing)$/;
  return Object.fromEntries(Object.entries(tags).filter(([key]) => !isDerived.test(key)));
}

/** By id where both have one; else the whole surname, and first names or initials that agree. */
function isNamed(person: Someone | undefined, tags: Tags, colour: 'White' | 'Black'): boolean {
  if (!person) return false;
  const id = tags[`${colour}FmjdId`];
  if (id && person.fields.fmjdId) return id === person.fields.fmjdId;
  const wordsOf = (text: string): string[] =>
    fold(text.replaceAll('.', ' ')).split(' ').filter(Boolean);
  const [words, surname, given] = [tags[colour] ?? '', person.name, person.firstName].map(wordsOf);
  const rest = words.filter((word) => !surname.includes(word));
  const agrees = (word: string): boolean =>
    given.some((own) => own.startsWith(word) || word.startsWith(own));
  return (
    surname.every((word) => words.includes(word)) &&
    (rest.length === 0 || given.length === 0 || rest.some(agrees))
  );
}

export function seatingsIn(stage: Stage, round: number | undefined): Seating[] {
  const rounds = round === undefined ? stage.rounds : [stage.round(round)];
  return rounds
    .flatMap(({ games }) => games)
    .flatMap((board) => singleGames(stage, board).map((_, part) => ({ board, part })));
}

/** White, then Black. */
export function peopleAt(stage: Stage, { board, part }: Seating): (Someone | undefined)[] {
  const { people = [], white = 0 } = singleGames(stage, board).at(part) ?? {};
  return [people[white], people[1 - white]];
}

/** Null unless exactly one game of its round has these two with these colours. */
export function seatingOf(stage: Stage, game: PdnGame): Seating | null {
  const fitting = seatingsIn(stage, roundOf(game)).filter((seating) => {
    const [white, black] = peopleAt(stage, seating);
    return isNamed(white, game.tags, 'White') && isNamed(black, game.tags, 'Black');
  });
  return fitting.length === 1 ? fitting[0] : null;
}
