// The DARC's result archive. Its check sum is not documented, so it is only read.

import { decodeText, message, peekText, refuse, within } from 'agon/sdk';
import type { FileFormat } from 'agon/sdk';
import type { Ardf } from '../fields';
import { clockText } from '../race/clock';
import { Category, controlsOf } from '../settings';
import type { Control } from '../settings';
import {
  definedOnly,
  readClock,
  readDate,
  readNumber,
  readPositions,
  runnersInto,
  windowAround,
} from './imported-race';
import type { ImportedRunner } from './imported-race';

interface Block {
  readonly line: number;
  readonly fields: Partial<Record<number, string>>;
}

/** A person begins with the family name, 101. */
function blocksOf(text: string): Block[] {
  const blocks: Block[] = [];
  for (const [at, line] of text.split('\n').entries()) {
    const [, key, value] = /^\s*(\d{3}):(.*)$/.exec(line) ?? [];
    if (key === (blocks.length === 0 ? '000' : '101')) blocks.push({ line: at + 1, fields: {} });
    const block = blocks.at(-1);
    if (key && block) block.fields[Number(key)] ??= value.trim();
  }
  return blocks;
}

function runnerOf({ line, fields }: Block, controls: readonly Control[]): ImportedRunner {
  const clock = (text: string | undefined): number | undefined =>
    text ? readClock(text) : undefined;
  const [listed, finish] = [clock(fields[302]), clock(fields[301])];
  const punches = controls.flatMap((control) => {
    const at = clock(fields[310 + control.fox] ?? fields[810 + control.fox]);
    return at === undefined ? [] : [{ control, at }];
  });
  const [minutes, seconds = 0] = fields[121]?.split(':').map(readNumber) ?? [];
  const isTimed = listed !== undefined && finish !== undefined && minutes !== undefined;
  const bonus = isTimed ? finish - listed - minutes * 60 - seconds : 0;
  const count = readNumber(fields[120]);
  const onList = controls.filter(({ fox }) => fields[310 + fox]).length;
  const values = {
    name: fields[101],
    firstName: fields[102],
    club: fields[103],
    callSign: fields[104],
    category: fields[107] ?? fields[106],
    birthYear: readNumber(fields[109]),
    master: /^[FP]M$/.test(fields[150] ?? ''),
    card: readNumber(fields[160]) || undefined,
    number: readNumber(fields[800]),
    tag: fields[801],
    startWish: fields[802],
  };
  const ruling = { bonus: bonus || undefined, foxes: count === onList ? undefined : count };
  return { line, values, listed, finish, punches, ruling };
}

export const edad: FileFormat<Ardf> = {
  id: 'edad',
  extension: '.eda',
  detect: (bytes) => /^\s*000:[^]*^\s*001:/m.test(peekText(bytes, 8192)),
  read(bytes) {
    const isOld = /^\s*099:.*V ?1/m.test(peekText(bytes, 8192));
    const [{ fields: race }, ...people] = blocksOf(
      decodeText(bytes, isOld ? 'cp437' : undefined).text,
    );
    if (!people.at(-1)?.fields[999]) refuse('read.cutShort');
    const { start, finish, foxes } = readPositions(race[710]);
    const codes = race[719]?.split(/\s+/).map(readNumber) ?? [];
    const beacon = readNumber(race[714]) ?? 0;
    const length = Math.max(codes.length, beacon, readNumber(race[4]) ?? 0);
    const controls = controlsOf(
      Array.from({ length }, (_, at) => ({
        ...foxes[at],
        code: codes[at] || 31 + at,
        kind: at + 1 === beacon ? 'beacon' : 'fox',
      })),
    );
    const settings = {
      ...windowAround(readClock(race[8] ?? '9:00')),
      level: race[0],
      band: race[3]?.replace('80+2', '2+80'),
      limit: readNumber(race[9]),
      closingTime: race[10] && clockText(readClock(race[10])),
      headerLines: Array.from({ length: 8 }, (_, at) => race[700 + at] ?? [])
        .flat()
        .join('\n'),
      controls,
      categories: (race[51]?.split(',') ?? []).map((name, at) => ({
        ...new Category(),
        name,
        foxes: race[721 + at] ?? '',
      })),
      startPoint: start,
      finishPoint: finish,
    };
    const runners = people.map((block) =>
      within(message('place.line', { line: block.line }), () => runnerOf(block, controls)),
    );
    const organiser = [race[31], race[32]].filter(Boolean).join(' ');
    const details = definedOnly({ name: race[1], date: race[2] && readDate(race[2]), organiser });
    return { details, preset: 'classic', settings: definedOnly(settings), ...runnersInto(runners) };
  },
};
