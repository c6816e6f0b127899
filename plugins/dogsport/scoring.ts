// A whole sheet as one line of text, for phones, the history and the command line.

import { error, refuse, warning } from 'agon/sdk';
import type { Random, Scoring } from 'agon/sdk';
import { Sheet } from './fields';
import type { DogSport } from './fields';
import { boxesOf, boxText, FAULTS, isFinished, readBox, sheetProblems } from './rules/sheet';
import { statusIn, statusText, TIME } from './rules/sheet';
import type { Settings } from './settings';

const EMPTY = '-';

function parse(text: string, settings: Settings): Sheet {
  const sheet = new Sheet();
  const boxes: Record<string, number> = {};
  const free = boxesOf(settings);
  const words = text.split(/\s+/).filter((word) => word && word !== '/');
  for (const [at, word] of words.entries()) {
    const status = statusIn(word);
    if (status) return { ...sheet, boxes, status, reason: words.slice(at + 1).join(' ') };
    if (/^(yellow|gelb|jaune)$/i.test(word)) sheet.yellow++;
    else if (/^(red|rot|rouge)$/i.test(word)) sheet.red = true;
    else if (/^foul$/i.test(word)) sheet.fouled = true;
    else {
      const box = free.shift() ?? refuse('sheet.tooMany', { max: boxesOf(settings).length });
      if (word !== EMPTY) boxes[box] = readBox(box, word, settings);
    }
  }
  return { ...sheet, boxes };
}

function format(sheet: Sheet, settings: Settings): string {
  const boxes = boxesOf(settings).map((box) => boxText(sheet, box, 'en') || EMPTY);
  return [
    ...boxes.slice(0, boxes.findLastIndex((text) => text !== EMPTY) + 1),
    ...Array<string>(sheet.yellow).fill('yellow'),
    sheet.red && 'red',
    sheet.fouled && 'foul',
    sheet.status && `${statusText(sheet.status, settings)} ${sheet.reason}`.trim(),
  ]
    .filter(Boolean)
    .join(' ');
}

function inventBox(random: Random, box: string, { discipline, maxPoints }: Settings): number {
  if (box === TIME) return random.int(12_000, 24_500);
  if (box === FAULTS) return random.pick([0, 0, 0, 5, 5, 10, 15, 20, 25, 30]);
  if (discipline === 'rally') return Math.round((maxPoints * random.int(56, 100)) / 100);
  return random.int(1, 16) === 1 ? 0 : random.int(13, 20) / 2;
}

export const scoring: Scoring<DogSport> = {
  parse: (text, { stage }) => parse(text, stage.settings),
  format: (sheet, { stage }) => format(sheet, stage.settings),
  check(sheet, { stage: { settings } }) {
    const lacksTime = settings.discipline === 'rally' && !sheet.status && !(TIME in sheet.boxes);
    const count = boxesOf(settings).filter((box) => box !== TIME && !(box in sheet.boxes)).length;
    if (!isFinished(sheet, settings)) return [error('sheet.incomplete', { count })];
    return [...sheetProblems(sheet, settings), ...(lacksTime ? [warning('sheet.noTime')] : [])];
  },
  outcomes: () => [null],
  random(random, { stage: { settings } }) {
    if (random.int(1, 25) === 1) return { ...new Sheet(), status: 'dns' };
    const boxes = boxesOf(settings).map((box) => [box, inventBox(random, box, settings)] as const);
    return { ...new Sheet(), boxes: Object.fromEntries(boxes) };
  },
  choices: [
    { id: 'dns', text: 'dns' },
    { id: 'dis', text: 'dis', when: { discipline: ['rally', 'hoopers'] } },
    { id: 'unrated', text: 'nb', when: { discipline: ['rally', 'hoopers'] } },
    { id: 'retired', text: 'ret', when: { discipline: ['obedience'] } },
  ],
  keys: [' ', '.', '-', '+'],
};
