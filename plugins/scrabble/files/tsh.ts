// tsh's files: a division (.t) has a line for each player, and an archive (.tsh) wraps several.

import { decodeText, encodeText, error, peekText, refuse } from 'agon/sdk';
import type { FileFormat, Problem } from 'agon/sdk';
import type { Scrabble, Stage } from '../fields';
import { divisionOf, divisionStages, eventOf, onlyIndividuals } from './divisions';
import type { Division, FilePlayer, Turn } from './divisions';
import { numberedLines } from './lines';
import type { Line } from './lines';

const STARTED = 1;
const REPLIED = 2;
const UNKNOWN = 4;

type Figures = readonly (number | null | undefined)[];

/** One player's columns as tsh keeps them, an item for each round. */
export function turnsFrom(
  columns: Record<'opponents' | 'scores' | 'p12' | 'boards', Figures>,
): (Turn | null)[] {
  return columns.opponents.map((opponent, at) =>
    typeof opponent === 'number'
      ? {
          opponent,
          score: columns.scores[at] ?? undefined,
          starts: columns.p12[at] === STARTED,
          table: columns.boards[at] ?? undefined,
        }
      : null,
  );
}

/** The name ends before the run of numbers that closes the first field. */
function splitHead(head: string): { name: string; numbers: number[] } {
  const words = head.trim().split(/\s+/);
  const length = words.findLastIndex((word) => !/^\d+$/.test(word)) + 1;
  const name = words.slice(0, length).join(' ').replace(/,$/, '');
  return { name, numbers: words.slice(length).map(Number) };
}

function readPlayer({ line, text }: Line): FilePlayer {
  const [head, scoreText = '', ...fields] = text.split(';').map((part) => part.trim());
  const { name, numbers } = splitHead(head);
  if (!name || numbers.length === 0) refuse('tsh.noRating', { line });
  const figures = (list: string): number[] =>
    (list.match(/\S+/g) ?? []).map((word) =>
      /^[+-]?\d+$/.test(word) ? Number(word) : refuse('tsh.notNumber', { line, text: word }),
    );
  const keyOf = (field: string): string => field.split(/\s/)[0];
  const under = (key: string): number[] =>
    figures(fields.find((field) => keyOf(field) === key)?.slice(key.length) ?? '');
  const [rating, ...opponents] = numbers;
  const scores = figures(scoreText);
  if (scores.length > opponents.length) refuse('tsh.moreScores', { line, name });
  return {
    name,
    line,
    rating,
    withdrawn: fields.some((field) => keyOf(field) === 'off'),
    tshFields: fields.filter((field) => field && !['p12', 'board'].includes(keyOf(field))),
    turns: turnsFrom({ opponents, scores, p12: under('p12'), boards: under('board') }),
  };
}

const isContent = ({ text }: Line): boolean => !/^\s*(#|$)/.test(text);

function playerLine(player: FilePlayer, forfeitLoss: number): string {
  const { name, rating = 0, withdrawn, tshFields = [] } = player;
  const paired = player.turns.slice(0, player.turns.findLastIndex((turn) => turn) + 1);
  const turns = paired.map((turn): Turn => turn ?? { opponent: 0, score: 0 });
  const open = turns.findIndex(({ score }) => score === undefined);
  const start = ({ opponent, starts }: Turn): number =>
    opponent === 0 ? 0 : starts === undefined ? UNKNOWN : starts ? STARTED : REPLIED;
  const isOff = (field: string): boolean => /^off\b/.test(field);
  const fields = [
    [/\d$/.test(name) ? `${name},` : name, rating, ...turns.map(({ opponent }) => opponent)],
    turns.slice(0, open < 0 ? undefined : open).map(({ score }) => score),
    ...(turns.length > 0 ? [['p12', ...turns.map(start)]] : []),
    ...(turns.length > 0 ? [['board', ...turns.map(({ table }) => table ?? 0)]] : []),
    ...tshFields.filter((field) => withdrawn || !isOff(field)).map((field) => [field]),
    ...(withdrawn && !tshFields.some(isOff) ? [['off', forfeitLoss]] : []),
  ];
  return fields.map((field) => field.join(' ')).join('; ');
}

const linesOf = (stage: Stage): string[] =>
  divisionOf(stage).players.map((player) => playerLine(player, stage.settings.forfeitLoss));

/** Scores are a list by round, so none can follow a gap. */
function obstacles(stage: Stage): Problem[] {
  return divisionOf(stage).players.flatMap(({ name, turns }) => {
    if (/;|^#/.test(name)) return error('tsh.badName', { name });
    const open = turns.findIndex((turn) => turn && turn.score === undefined);
    const isPassed = open >= 0 && turns.slice(open).some((turn) => turn?.opponent && turn.score);
    return isPassed ? error('tsh.gap', { name, round: open + 1 }) : [];
  });
}

export const tshDivision: FileFormat<Scrabble> = {
  id: 't',
  extension: '.t',
  detect(bytes) {
    const [first] = numberedLines(peekText(bytes, 4000)).filter(isContent);
    const [head, scores] = first?.text.split(';') ?? [];
    if (scores === undefined || !/^[-+\d\s]*$/.test(scores)) return false;
    const { name, numbers } = splitHead(head);
    // "Fruges 2;1500" is a row of a table: it would have a score and no opponent.
    return name !== '' && numbers.length > (scores.trim() ? 1 : 0);
  },
  read(bytes) {
    const players = numberedLines(decodeText(bytes).text).filter(isContent).map(readPlayer);
    return eventOf([{ name: '', players }]);
  },
  check: ({ stage }) => (stage.settings.teams ? onlyIndividuals(stage) : obstacles(stage)),
  write: ({ stage }) => encodeText(`${linesOf(stage).join('\n')}\n`),
};

function readDivision(lines: readonly Line[], name: string, file: string): Division {
  const marked = (mark: string): number =>
    lines.findIndex(({ text }) => text.trim() === `#${mark}_file name=${file}`);
  const [begin, end] = [marked('begin'), marked('end')];
  if (begin < 0 || end < begin) refuse('tsh.noFile', { name, file });
  return {
    name,
    players: lines
      .slice(begin + 1, end)
      .filter(isContent)
      .map(readPlayer),
  };
}

const divisionWord = ({ competition }: Stage): string =>
  competition.name.replace(/[^\p{L}\d]+/gu, '_') || 'A';

export const tshArchive: FileFormat<Scrabble> = {
  id: 'tsh',
  extension: '.tsh',
  detect: (bytes) =>
    /^\s*(#begin_file name=|division +\S+ +\S+\.t\s*$)/m.test(peekText(bytes, 20_000)),
  read(bytes) {
    const lines = numberedLines(decodeText(bytes).text);
    const found = (pattern: RegExp): string[][] =>
      lines.flatMap(({ text }) => (pattern.test(text) ? [pattern.exec(text)!.slice(1)] : []));
    const config = new Map(
      found(/^\s*config\s+(\w+)\s*=\s*(["']?)(.*)\2\s*$/).map(([key, , value]) => [key, value]),
    );
    return eventOf(
      found(/^\s*division\s+(\S+)\s+(\S+)\s*$/).map(([name, file]) =>
        readDivision(lines, name, file),
      ),
      {
        name: config.get('event_name')?.replace(/\\(['\\])/g, '$1'),
        rounds: Number(config.get('max_rounds')) || 0,
      },
    );
  },
  check: ({ stage }) => [...onlyIndividuals(stage), ...divisionStages(stage).flatMap(obstacles)],
  write({ stage }) {
    const stages = divisionStages(stage);
    const lines = [
      '# tsh archive file',
      ...stages.map(divisionWord).map((word) => `division ${word} ${word}.t`),
      // tsh reads the value as Perl, which evaluates nothing between single quotes.
      `config event_name = '${stage.event.name.replace(/['\\]/g, '\\$&')}'`,
      ...stages.flatMap((one) => [
        `#begin_file name=${divisionWord(one)}.t`,
        ...linesOf(one),
        `#end_file name=${divisionWord(one)}.t`,
      ]),
    ];
    return encodeText(`${lines.join('\n')}\n`);
  },
};
