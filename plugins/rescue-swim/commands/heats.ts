// The heat list by hand, and built again. A time belongs to its swim, so none of this touches one.

import { EntryRef, Flag, Int, List, message, Refusal, refuse, seededRandom, Str } from 'agon/sdk';
import type { Editor, Stage } from '../fields';
import { seedingProblems } from '../heats/format';
import {
  heatName,
  heatNumber,
  heatsOf,
  inLane,
  laneCount,
  nextHeatNumber,
} from '../heats/heat-list';
import type { Heat } from '../heats/heat-list';
import { numbered, poolFor, seedHeats } from '../heats/seeding';
import { addSwims, syncSwims } from '../heats/swims';
import { setState, stateOf } from '../records';
import { nextRounds, seedRound } from '../results/finals';
import { allSwims, swimmerOf, swimOf } from '../rules/competitors';
import { CLOCK, minutesOf } from '../rules/time';
import { command, HIDDEN } from './command';

const LETTERS = 26;

export class OnHeat {
  @Int({ ...HIDDEN, min: 0 }) heat!: number;
}

class Place extends OnHeat {
  @Int({ ...HIDDEN, min: 0 }) lane = 0;
}

class Exchange extends OnHeat {
  @Int(HIDDEN) other!: number;
}

class Rebuild {
  @Int({ ...HIDDEN, min: 1, optional: true }) seed?: number;
}

export class Lock {
  @Flag(HIDDEN) locked!: boolean;
}

export class ActualStart {
  @Str({ key: 'heatName' }) heat!: string;
  /** Left out, the heat follows the one before it again. */
  @Str({ pattern: CLOCK, optional: true, key: 'actualStart' }) time?: string;
}

class Programme {
  @List(Str({ maxLength: 400 }), HIDDEN) blocks!: string[];
}

class RoundDraw {
  @Str({ ...HIDDEN, maxLength: 400 }) key!: string;
  /** Of those who are tied at the cut. */
  @List(EntryRef(), { ...HIDDEN, distinct: true }) picked: number[] = [];
}

function unlocked({ stage }: Editor): Stage {
  if (stateOf(stage).locked) refuse('heats.isLocked');
  return stage;
}

export const heatAt = (stage: Stage, wanted: number): Heat =>
  heatsOf(stage).find(({ code }) => code === wanted) ?? refuse('heats.gone');

/** Gives heats other codes, all at once. */
function recode(editor: Editor, codes: ReadonlyMap<number, number>): void {
  const { stage } = editor;
  const addedHeats = stateOf(stage).addedHeats.map((code) => codes.get(code) ?? code);
  for (const { id, fields } of allSwims(stage))
    if (codes.has(fields.heat))
      editor.updateMatch(id, { fields: { heat: codes.get(fields.heat) } });
  const actualStarts = stateOf(stage).actualStarts.map((start) => ({
    ...start,
    heat: codes.get(start.heat) ?? start.heat,
  }));
  setState(editor, { addedHeats, actualStarts });
}

const rebuild = command(
  'rebuild',
  'stage',
  Rebuild,
  (editor, { seed = editor.random.int(1, 999_999) }) => {
    for (const problem of seedingProblems(editor.stage)) {
      if (problem.severity === 'error') throw new Refusal([problem]);
      editor.warn(problem.message);
    }
    if (heatsOf(editor.stage).length > 0) editor.warn(message('heats.rebuilds'));
    syncSwims(editor, editor.stage.entrants);
    const { stage } = editor;
    const seats = seedHeats(stage, stage.entrants, seededRandom(seed), {
      wanted: ({ who, discipline }) => swimOf(stage, who, discipline) !== undefined,
    });
    const places = new Map(
      seats.map(({ who, discipline, heat, lane }) => [
        swimOf(stage, who, discipline)!.id,
        { heat, lane },
      ]),
    );
    // Later rounds keep their lanes, and follow the new heats.
    const later = heatsOf(stage).filter(({ swims }) =>
      swims.some(({ fields }) => fields.phase > 0),
    );
    const last = seats.at(-1)?.heat ?? 0;
    const shift = Math.max(0, 100 * (heatNumber(last) + 1 - heatNumber(later[0]?.code ?? 0)));
    for (const { id, fields } of allSwims(stage)) {
      const place = places.get(id) ?? { heat: fields.heat && fields.heat + shift };
      editor.updateMatch(id, { fields: place });
    }
    setState(editor, { addedHeats: [], actualStarts: [], seed });
  },
);

const emptyList = command('emptyList', 'stage', undefined, (editor) => {
  const stage = unlocked(editor);
  if (heatsOf(stage).length > 0) editor.warn(message('heats.empties'));
  for (const { id } of allSwims(stage)) editor.updateMatch(id, { fields: { heat: 0, lane: 0 } });
  syncSwims(editor, editor.stage.entrants);
  if (editor.stage.rounds.length === 0) refuse('draw.nobody', { round: 1 });
  setState(editor, { addedHeats: [100 * editor.stage.settings.firstHeat] });
});

/** Whoever holds the lane takes the place that the swim leaves. Heat 0 is the waiting list. */
const place = command('place', 'match', Place, (editor, { heat, lane }, swim) => {
  const stage = unlocked(editor);
  const from = { heat: swim.fields.heat, lane: swim.fields.lane };
  if (heat > 0 && (lane < 1 || lane > laneCount(stage))) refuse('heats.noSuchLane', { lane });
  const other = heat > 0 ? inLane(heatAt(stage, heat), lane) : undefined;
  if (heat > 0 && poolFor(stage.settings, [swim.fields.discipline]).blocked.includes(lane))
    editor.warn(message('heats.laneBlocked', { lane, discipline: swim.fields.discipline }));
  const { addedHeats } = stateOf(stage);
  const isLeftEmpty = from.heat > 0 && heatAt(stage, from.heat).swims.length === 1;
  if (other) editor.updateMatch(other.id, { fields: from });
  editor.updateMatch(swim.id, { fields: { heat, lane: heat && lane } });
  if (isLeftEmpty) setState(editor, { addedHeats: [...new Set([...addedHeats, from.heat])] });
  const now = editor.stage;
  for (const { name, swims } of heatsOf(now).filter(
    ({ code }) => code === heat || code === from.heat,
  )) {
    const twice = swims
      .map((each) => swimmerOf(now, each))
      .find((who, at, all) => all.indexOf(who) < at);
    if (twice) refuse('heats.twice', { name: twice.name, heat: name });
  }
});

/** After heat 10 comes 10a, so that printed cards stay valid. Heat 0 adds one at the end. */
const insert = command('insertHeat', 'stage', OnHeat, (editor, { heat }) => {
  const stage = unlocked(editor);
  const taken = heatsOf(stage).map(({ code }) => code);
  let code = heat === 0 ? 100 * nextHeatNumber(stage) : heatAt(stage, heat).code + 1;
  while (taken.includes(code)) code++;
  if (code % 100 > LETTERS) refuse('heats.noLetter', { heat: heatName(stage, heat) });
  setState(editor, { addedHeats: [...stateOf(stage).addedHeats, code] });
});

const remove = command('removeHeat', 'stage', OnHeat, (editor, { heat }) => {
  const stage = unlocked(editor);
  const addedHeats = stateOf(stage).addedHeats.filter((code) => code !== heat);
  for (const { id } of heatAt(stage, heat).swims)
    editor.updateMatch(id, { fields: { heat: 0, lane: 0 } });
  setState(editor, { addedHeats });
});

const exchange = command('exchangeHeats', 'stage', Exchange, (editor, { heat, other }) => {
  const stage = unlocked(editor);
  const [first, second] = [heat, other].map((code) => heatAt(stage, code).code);
  recode(
    editor,
    new Map([
      [first, second],
      [second, first],
    ]),
  );
});

const renumber = command('renumber', 'stage', undefined, (editor) => {
  const stage = unlocked(editor);
  editor.warn(message('heats.renumbers'));
  const heats = heatsOf(stage).filter(({ swims }) => swims.length > 0);
  const hundredOf = (code: number): number =>
    stage.settings.hundreds ? Math.floor(code / 10_000) : 0;
  const codes = heats.map(({ code }, at): [number, number] => {
    const hundred = hundredOf(code);
    const position = at - heats.findIndex((other) => hundredOf(other.code) === hundred);
    return [code, 100 * (position + (hundred ? 100 * hundred + 1 : stage.settings.firstHeat))];
  });
  recode(editor, new Map(codes));
  setState(editor, { addedHeats: [] });
});

const lock = command('lock', 'stage', Lock, (editor, { locked }) => setState(editor, { locked }));

/** It changes no heat, so a locked list allows it. What was noted for later heats lapses. */
const noteStart = command('noteStart', 'stage', ActualStart, (editor, { heat, time }) => {
  const { stage } = editor;
  const { code } =
    heatsOf(stage).find(({ name }) => name === heat.toLowerCase()) ??
    refuse('heats.noSuchHeat', { heat });
  const earlier = stateOf(stage).actualStarts.filter((start) => start.heat < code);
  setState(editor, {
    actualStarts: time ? [...earlier, { heat: code, time: minutesOf(time) }] : earlier,
  });
});

const programme = command('programme', 'stage', Programme, (editor, { blocks }) => {
  unlocked(editor);
  setState(editor, { programme: blocks });
});

/** Drawn again, the round keeps its heats' numbers and the results of those who stay in it. */
const drawRound = command('drawRound', 'stage', RoundDraw, (editor, { key, picked }) => {
  const { stage } = editor;
  const round = nextRounds(stage).find((each) => each.key === key) ?? refuse('heats.gone');
  const { qualified, tied, places, phase, drawn, missing, remainder, candidates } = round;
  if (drawn.length > 0) unlocked(editor);
  const chosen = tied.filter(({ id }) => picked.includes(id));
  if (tied.length > 0 && chosen.length === 0)
    refuse('final.tie', { names: tied.map(({ name }) => name), count: places - qualified.length });
  const field = candidates
    .map(({ who }) => who)
    .filter((who) => qualified.includes(who) || chosen.includes(who));
  if (field.length === 0) refuse('final.nobody');
  if (missing > 0) editor.warn(message('final.missing', { count: missing }));
  if (remainder > 0) editor.warn(message('final.remainder', { places, count: remainder }));
  if (field.length > places)
    editor.warn(message('final.overfull', { places, count: field.length }));
  const heats = seedRound(stage, round, field, editor.random);
  const own = heatsOf(stage).filter(
    ({ swims }) => swims.length > 0 && swims.every((swim) => drawn.includes(swim)),
  );
  const seats =
    own.length >= heats.length
      ? numbered([heats], 0, false).map((seat) => ({
          ...seat,
          heat: own[heatNumber(seat.heat)].code,
        }))
      : numbered([heats], nextHeatNumber(stage), stage.settings.hundreds);
  const kept = new Map(drawn.map((swim) => [swimmerOf(stage, swim), swim.id]));
  for (const [who, id] of kept) if (!field.includes(who)) editor.removeMatch(id);
  for (const { who, heat, lane } of seats)
    if (kept.has(who)) editor.updateMatch(kept.get(who)!, { fields: { heat, lane } });
  addSwims(
    editor,
    seats.filter(({ who }) => !kept.has(who)).map((seat) => ({ ...seat, phase })),
  );
});

export const heatCommands = [
  rebuild,
  emptyList,
  place,
  insert,
  remove,
  exchange,
  renumber,
  lock,
  noteStart,
  programme,
  drawRound,
];
