// The .tou file: for each division a head of three lines, then a line of fixed columns for each player.

import { decodeText, encodeText, error, isoDay, notice, peekText, refuse, warning } from 'agon/sdk';
import type { FileFormat, Problem } from 'agon/sdk';
import type { Scrabble } from '../fields';
import { divisionOf, divisionStages, eventOf, onlyIndividuals } from './divisions';
import type { Division, FilePlayer, Turn } from './divisions';
import { numberedLines } from './lines';
import type { Line } from './lines';

const NAME_WIDTH = 20;
const END = '*** END OF FILE ***';
const HEAD = /^\*M(\d\d?)\.(\d\d?)\.(\d{4}) *(.*)$/;

/** By the sign of the margin, plus 1. */
const OUTCOMES = [' ', '1', '2'];

interface TouPlayer extends FilePlayer {
  readonly line: number;
  readonly outcomes: readonly string[];
}

function readPlayer({ line, text }: Line, own: number): TouPlayer {
  const cell = / ([ 12])( {0,2}-?\d{1,3}) +(\+?)(\d+)/y;
  const turns: Turn[] = [];
  const outcomes: string[] = [];
  for (cell.lastIndex = NAME_WIDTH; cell.lastIndex < text.length;) {
    const [, outcome, written, plus, number] =
      cell.exec(text) ?? refuse('tou.unreadable', { line, round: turns.length + 1 });
    const [score, opponent] = [Number(written), Number(number)];
    const spread = (OUTCOMES.indexOf(outcome) - 1) * Math.abs(score) || 0;
    outcomes.push(outcome);
    turns.push(
      opponent === own
        ? { opponent: 0, score: spread, isTie: outcome === '1' }
        : { opponent: opponent || -1, score, starts: plus === '+' },
    );
  }
  return { name: text.slice(0, NAME_WIDTH).trim(), line, turns, outcomes };
}

function outcomeOf(
  { opponent, score = 0, isTie }: Turn,
  round: number,
  all: Division['players'],
): string {
  if (opponent === 0) return isTie ? '1' : score > 0 ? '2' : ' ';
  return OUTCOMES[1 + Math.sign(score - (all[opponent - 1]?.turns[round]?.score ?? 0))];
}

function contradictions(players: readonly TouPlayer[]): Problem[] {
  return players.flatMap(({ line, turns, outcomes }) => {
    const at = turns.findIndex(
      (turn, round) => turn?.opponent && outcomes[round] !== outcomeOf(turn, round, players),
    );
    return at < 0 ? [] : error('tou.contradiction', { line, round: at + 1 });
  });
}

const ascii = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/g, '?');

/** A line that begins with a star would be read as a heading. */
const nameIn = (name: string): string => ascii(name).replace(/^\*/, '?').slice(0, NAME_WIDTH);

/** The file cannot hold an open game, so it ends before the first round that has one. */
function completeRounds({ players }: Division): number {
  const counts = players.map(({ turns }) => {
    const open = turns.findIndex((turn) => turn && turn.score === undefined);
    return open < 0 ? turns.length : open;
  });
  return Math.min(...counts);
}

function playerLines(division: Division): string[] {
  const { players } = division;
  const rounds = completeRounds(division);
  const width = players.length > 99 ? 4 : 3;
  return players.map(({ name, turns }, at) => {
    const cells = turns.slice(0, rounds).map((given, round) => {
      const turn = given ?? { opponent: 0 };
      const score = turn.opponent === 0 ? Math.abs(turn.score ?? 0) : turn.score;
      const opponent = `${turn.starts ? '+' : ''}${turn.opponent || at + 1}`;
      const outcome = outcomeOf(turn, round, players);
      return ` ${outcome}${String(score).padStart(3)} ${opponent.padStart(width)}`;
    });
    return nameIn(name).padEnd(NAME_WIDTH) + cells.join('');
  });
}

function obstacles(division: Division): Problem[] {
  const { players } = division;
  const rounds = completeRounds(division);
  const names = players.map(({ name }) => name).filter((name) => nameIn(name) !== name);
  const unfit = players.filter(({ turns }) =>
    turns.some((turn) => turn?.opponent && String(turn.score ?? 0).length > 3),
  );
  const isCut = players.some(({ turns }) => turns.length > rounds);
  return [
    ...unfit.map(({ name }) => error('tou.wideScore', { name })),
    ...(isCut ? [warning('tou.cut', { name: division.name, round: rounds + 1 })] : []),
    ...(names.length > 0 ? [notice('tou.names', { names })] : []),
  ];
}

export const touFile: FileFormat<Scrabble> = {
  id: 'tou',
  extension: '.tou',
  detect: (bytes) => /^\s*\*M\d/.test(peekText(bytes, 200)),
  read(bytes) {
    const lines = numberedLines(decodeText(bytes).text);
    const end = lines.findIndex(({ text }) => text.trim() === END);
    if (end < 0) refuse('tou.cutShort', { end: END });
    const [, day, month, year, name] =
      HEAD.exec(lines[0].text.trim()) ?? refuse('tou.head', { line: lines[0].line });
    const divisions: { name: string; players: TouPlayer[] }[] = [];
    for (const line of lines.slice(1, end)) {
      if (HEAD.test(line.text) || /^\s+\d+$/.test(line.text)) continue;
      if (line.text.startsWith('*'))
        divisions.push({ name: line.text.slice(1).trim(), players: [] });
      else {
        const { players } = divisions.at(-1) ?? refuse('tou.head', { line: line.line });
        players.push(readPlayer(line, players.length + 1));
      }
    }
    const everyone = divisions.flatMap(({ players }) => players);
    const hasByes = everyone.some(({ turns }) => turns.some((turn) => turn?.opponent === 0));
    return eventOf(divisions, {
      name,
      date: isoDay(year, month, day),
      problems: [
        ...divisions.flatMap(({ players }) => contradictions(players)),
        ...(hasByes ? [notice('tou.byes')] : []),
      ],
    });
  },
  check: ({ stage }) => [
    ...onlyIndividuals(stage),
    ...divisionStages(stage).map(divisionOf).flatMap(obstacles),
  ],
  write({ stage }) {
    const { date, name } = stage.event;
    const lines = divisionStages(stage)
      .map(divisionOf)
      .flatMap((division) => [
        `*M${date.split('-').reverse().join('.')} ${ascii(name)}`,
        `*${ascii(division.name)}`,
        `${' '.repeat(38)}0`,
        ...playerLines(division),
      ]);
    return encodeText([...lines, END, ''].join('\r\n'));
  },
};
