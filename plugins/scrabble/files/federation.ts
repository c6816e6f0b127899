// The result files for the DNSC and the FFSc, written from a template that the director can edit.

import { Choice, encodeText, error, notice, warning, writeDelimited } from 'agon/sdk';
import type { FileFormat, Problem } from 'agon/sdk';
import type { Scrabble, Stage } from '../fields';
import { DUMMY } from '../people';
import type { Person } from '../people';
import { performances } from '../ranking/players';
import { boardsOf, sheetOrder } from '../results/boards';
import type { Board } from '../results/boards';
import { wholeChange } from '../results/expectancy';
import { markOf } from '../results/notation';
import { ratingTableOf } from '../results/rating-table';
import { isFrench } from '../settings';
import { codeOf } from '../teams/codes';

type Values = Record<string, string | number>;

const OF_PERSON = ['licence', 'name', 'club', 'federation', 'series', 'category', 'rating', 'k'];
const OF_BOTH = [...OF_PERSON, 'team', 'code', 'wins', 'diff', 'change'];
const OF_EVENT = ['event', 'date', 'type', 'place', 'rounds'];
const OF_PLAYER = [...OF_BOTH, 'games', 'newRating'];
const OF_GAME = [
  ...['round', 'table'],
  ...[1, 2].flatMap((seat) => [...OF_BOTH, 'score'].map((name) => name + seat)),
];

const PLACEHOLDER = /\{([^{}]*)\}/g;

const namesIn = (line: string): string[] => [...line.matchAll(PLACEHOLDER)].map(([, name]) => name);

export function templateProblems(template: string): Problem[] {
  return template.split('\n').flatMap((text, at) => {
    const names = namesIn(text).filter((name) => !OF_EVENT.includes(name));
    const unknown = names.find((name) => !OF_GAME.includes(name) && !OF_PLAYER.includes(name));
    if (unknown !== undefined) return error('template.unknown', { line: at + 1, name: unknown });
    const isPure = [OF_GAME, OF_PLAYER].some((kind) => names.every((name) => kind.includes(name)));
    return isPure ? [] : error('template.mixed', { line: at + 1 });
  });
}

function personValues(stage: Stage, person: Person | null): Values {
  if (!person) return { name: DUMMY };
  const { entry, id, ageGroup, ...own } = person;
  const team = stage.settings.teams && { team: entry.name, code: codeOf(stage, entry) };
  return { ...own, category: ageGroup, ...team };
}

function gameValues(stage: Stage, board: Board): Values {
  const seats = sheetOrder(board).flatMap((side, at) => {
    const { person, value, change } = board.seats[side];
    const mark = markOf(board.game!, side);
    return Object.entries({
      ...personValues(stage, person),
      score: mark === 'W' ? '' : mark,
      wins: value!.halves / 2,
      diff: value!.diff,
      change: change === null ? '' : wholeChange(change),
    }).map(([name, cell]) => [`${name}${at + 1}`, cell]);
  });
  return { round: board.match.round, table: board.table ?? '', ...Object.fromEntries(seats) };
}

/** A line is written for each game or for each player, by what it names, or else once. */
function valuesFor(stage: Stage, line: string): Values[] {
  const names = namesIn(line);
  if (names.some((name) => OF_GAME.includes(name))) {
    return stage.rounds
      .flatMap(({ games, byes }) => [...games, ...byes])
      .flatMap((match) => boardsOf(stage, match))
      .filter(({ game, seats }) => game && seats.some(({ person }) => person))
      .map((board) => gameValues(stage, board));
  }
  if (!names.some((name) => OF_PLAYER.includes(name))) return [{}];
  return performances(stage, Infinity).map(({ person, games, halves, diff, change }) => ({
    ...personValues(stage, person),
    games: games.length,
    wins: halves / 2,
    diff,
    change,
    newRating: person.rating + change,
  }));
}

function fill(stage: Stage, template: string): string {
  const { event, settings, rounds } = stage;
  const ofEvent: Values = {
    event: event.name,
    date: event.date.split('-').reverse().join('/'),
    type: settings.teams ? settings.level : '',
    place: event.place,
    rounds: rounds.length,
  };
  const delimiter = [';', '\t', '|', ','].find((one) => template.includes(one)) ?? ';';
  const rows = template.split('\n').flatMap((line) =>
    valuesFor(stage, line).map((own) => {
      const valueOf = (name: string): string | number => own[name] ?? ofEvent[name] ?? '';
      // A cell that is one figure stays a number, so that its minus is not taken for a formula.
      return line
        .split(delimiter)
        .map((cell) =>
          /^\{\w+\}$/.test(cell)
            ? valueOf(cell.slice(1, -1))
            : cell.replace(PLACEHOLDER, (_, name: string) => String(valueOf(name))),
        );
    }),
  );
  return writeDelimited(rows, delimiter, '\r\n');
}

class Options {
  @Choice(['utf-8', 'windows-1252'], { literal: true, key: 'fileEncoding' }) encoding = 'utf-8';
}

function resultFile(
  id: string,
  setting: 'dnscTemplate' | 'ffscTemplate',
): FileFormat<Scrabble, Options> {
  return {
    id,
    extension: '.csv',
    options: Options,
    check({ stage }) {
      if (!isFrench(stage.settings)) return [error('template.notFrench')];
      const count = stage.rounds
        .flatMap(({ games }) => games)
        .filter(({ result }) => !result).length;
      return [
        ...templateProblems(stage.settings[setting]),
        ...(count > 0 ? [warning('export.open', { count })] : []),
        ...(ratingTableOf(stage).table.length === 0 ? [notice('note.estimate')] : []),
        notice('template.unofficial'),
      ];
    },
    write({ stage, options: { encoding } }) {
      const mark = encoding === 'utf-8' ? '\uFEFF' : '';
      return encodeText(mark + fill(stage, stage.settings[setting]), encoding);
    },
  };
}

export const dnscFile = resultFile('dnsc', 'dnscTemplate');
export const ffscFile = resultFile('ffsc', 'ffscTemplate');
