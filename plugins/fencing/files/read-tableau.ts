// A `PhaseDeTableaux`: the first table gives the lines, and every bout goes to its two fencers.

import { elementsAt, planBracket, refuse, seedLines } from 'agon/sdk';
import type { XmlElement } from 'agon/sdk';
import type { Fencing } from '../fields';
import { Settings, SURVIVORS, TABLEAU } from '../settings';
import { tableauOf } from '../tableau/format';
import { boutOf, hasLeft, hitsOf, initialRanks, mentionsIn, placementOf } from './phase';
import type { Directory, Mention, ReadPhase } from './phase';
import { attribute, filled, numberAt } from './vocabulary';

const LARGEST_TABLE = 4096;

function sizeOf(table: XmlElement): number {
  const size = numberAt(table, 'Taille') ?? 0;
  if (size < 2 || size > LARGEST_TABLE || !Number.isInteger(Math.log2(size)))
    refuse('file.tableSize', { size, line: table.line ?? 1 });
  return size;
}

/** Who stands on each line. Some programs leave out the byes, whose owners then go by rank. */
function linesOf(phase: XmlElement, first: XmlElement, directory: Directory): (number | null)[] {
  const seeds = seedLines(sizeOf(first));
  const lines: (number | null)[] = seeds.map(() => null);
  const ranks = initialRanks(phase, directory);
  const rankOf = ({ who, element }: Mention): number =>
    numberAt(element, 'Place') ?? ranks.get(who) ?? 0;
  for (const [at, bout] of elementsAt(first, 'Match').entries()) {
    const top = 2 * ((numberAt(bout, 'ID') ?? at + 1) - 1);
    if (!(top in lines)) refuse('file.boutNumber', { line: bout.line ?? 1 });
    const pair = mentionsIn(bout, directory).slice(0, 2);
    const [better, worse] = seeds[top] < seeds[top + 1] ? [top, top + 1] : [top + 1, top];
    const lead = pair.length === 2 ? rankOf(pair[1]) - rankOf(pair[0]) : 1;
    const seats = lead === 0 ? [top, top + 1] : lead > 0 ? [better, worse] : [worse, better];
    pair.forEach(({ who }, side) => (lines[seats[side]] = who));
  }
  if (lines.every((who) => who === null)) return [];
  const isFree = (line: number): boolean => lines[line] === null && lines[line ^ 1] === null;
  const free = [...lines.keys()].filter(isFree).sort((a, b) => seeds[a] - seeds[b]);
  const unseated = mentionsIn(phase, directory).filter(
    ({ who, status }) => status !== 'X' && !lines.includes(who),
  );
  unseated
    .sort((a, b) => rankOf(a) - rankOf(b))
    .slice(0, free.length)
    .forEach(({ who }, at) => (lines[free[at]] = who));
  return lines;
}

function placementIn(phase: XmlElement, suites: readonly XmlElement[]): Settings['placement'] {
  const code = attribute(phase, 'PlacesTirees');
  if (code === '99' || code === '1' || suites.length > 2) return 'all';
  return code === '3' || suites.length === 2 ? 'third' : 'none';
}

export function readTableau(phase: XmlElement, directory: Directory, isLast: boolean): ReadPhase {
  const suites = elementsAt(phase, 'SuiteDeTableaux');
  const main = suites
    .slice(0, 1)
    .flatMap((suite) => elementsAt(suite, 'Tableau'))
    .sort((a, b) => sizeOf(b) - sizeOf(a));
  const lines = main.length > 0 ? linesOf(phase, main[0], directory) : [];
  const left = main.length > 0 ? sizeOf(main[main.length - 1]) / 2 : numberAt(phase, 'NbQualifies');
  const survivors = (!isLast && SURVIVORS.find((count) => count === left)) || 1;
  const shape = { placement: placementIn(phase, suites), survivors };
  const hits = hitsOf(phase, elementsAt(phase, 'SuiteDeTableaux/Tableau/Match'));
  const bouts = elementsAt(phase, 'SuiteDeTableaux/Tableau').flatMap((table) =>
    elementsAt(table, 'Match').map((bout) => ({
      bout,
      pair: mentionsIn(bout, directory),
      round: Math.log2(lines.length / sizeOf(table)) + 1,
    })),
  );
  const results = bouts
    .filter(({ pair }) => pair.length === 2)
    .map(({ bout, pair }) => ({
      ...placementOf(bout, directory),
      ...boutOf(pair, hits ?? new Settings().tableauHits, true),
    }));
  const seeds = seedLines(lines.length);
  const field = [...lines.keys()]
    .sort((a, b) => seeds[a] - seeds[b])
    .flatMap((line) => lines[line] ?? []);
  if (new Set(field).size < field.length) refuse('file.drawnTwice', { line: phase.line ?? 1 });
  const isOver = (pair: readonly Mention[]): boolean => pair.some(({ status }) => status === 'V');
  return {
    hits,
    leavers: bouts
      .flatMap(({ pair, round }) =>
        pair.filter(hasLeft).map(({ who, status }) => ({ who, status, round })),
      )
      .sort((a, b) => a.round - b.round),
    nextRound: (who) =>
      1 +
      Math.max(
        0,
        ...bouts
          .filter(({ pair }) => isOver(pair) && pair.some((each) => each.who === who))
          .map(({ round }) => round),
      ),
    stage: {
      format: TABLEAU,
      settings: { ...shape, ...filled({ tableauHits: hits }), exempt: 0 },
      ...(field.length > 0 && {
        drawn: { ...planBracket<Fencing>(tableauOf(shape, lines.length), lines), field, results },
      }),
    },
  };
}
