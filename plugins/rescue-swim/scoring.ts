// The notation of a swim: a time, then penalties. What is not typed stays as it is, so that a
// timekeeper and a judge can each send their own part.

import { refuse, warning } from 'agon/sdk';
import type { MatchContext, Scoring } from 'agon/sdk';
import type { Lifesaving, SwimResult } from './fields';
import { disciplineOf, enteredFor, recordOf, swimmerOf } from './rules/competitors';
import { penaltyWord, readPenalty } from './rules/penalties';
import type { Penalty } from './rules/rule-set';
import { readValue, timeText, valueText } from './rules/time';

const NO_RESULT: SwimResult = { time: 0, penalties: [] };

/** `#` clears the penalties, and `+P2` adds one even if the swim has it already. */
function parse(text: string, { stage, match, settings }: MatchContext<Lifesaving>): SwimResult {
  const { measure } = disciplineOf(stage, match);
  const words = text.trim().split(/\s+/);
  const old = match.result ?? NO_RESULT;
  const [typed, second] = words.filter((word) => /^\d/.test(word));
  if (second) refuse('swim.twoTimes', { text });
  const time = typed
    ? (readValue(typed, measure) ?? refuse(`swim.no.${measure}`, { text: typed }))
    : old.time;
  // Somebody who has a time after all did start.
  const stays = ({ kind }: Penalty): boolean => !(kind === 'dns' && time > 0 && old.time === 0);
  const penalties = words.includes('#') ? [] : old.penalties.filter(stays);
  const unmatched = penalties.map((penalty) => penaltyWord(penalty, settings.penalties));
  for (const word of words.filter((each) => /^[^\d#]/.test(each))) {
    const penalty = readPenalty(word.replace(/^\+/, ''), settings.penalties);
    const at = unmatched.indexOf(penaltyWord(penalty, settings.penalties));
    const mayRepeat = word.startsWith('+') && penalty.kind === 'points';
    if (at >= 0 && !mayRepeat) unmatched.splice(at, 1);
    else if (penalty.kind === 'dns' && time > 0) refuse('swim.startedAfterAll');
    else penalties.push(penalty);
  }
  return { time, penalties };
}

export const scoring: Scoring<Lifesaving> = {
  parse,
  format: ({ time, penalties }, { stage, match, settings }) =>
    [
      valueText(time, disciplineOf(stage, match).measure),
      ...penalties.map((penalty) => penaltyWord(penalty, settings.penalties)),
    ]
      .filter(Boolean)
      .join(' ') || '0',
  check({ time }, { stage, match, settings }) {
    if (!settings.warnSlow || time === 0) return [];
    const record = recordOf(stage, match);
    const isNew =
      time !==
      stage.matchesOf(match.sides[0].entries[0]).find(({ id }) => id === match.id)?.result?.time;
    const { name } = swimmerOf(stage, match);
    return isNew && record > 0 && time > 5 * record
      ? [warning('swim.slow', { name, time: timeText(time), record: timeText(record) })]
      : [];
  },
  outcomes: () => [null],
  random(random, { stage, match, settings }) {
    const { measure, name } = disciplineOf(stage, match);
    const luck = random.int(1, 40);
    if (luck === 1) return { time: 0, penalties: [readPenalty('n', [])] };
    const usual =
      recordOf(stage, match) || (enteredFor(swimmerOf(stage, match), name)?.time ?? 6000);
    const time = measure === 'place' ? match.fields.lane || 1 : usual + random.int(50, usual >> 1);
    const faults = settings.penalties.filter(({ kind }) => kind === 'points' || kind === 'dq');
    return { time, penalties: luck < 4 && faults.length > 0 ? [random.pick(faults)] : [] };
  },
  choices: [
    { id: 'dns', text: 'n' },
    { id: 'dq', text: 'd' },
  ],
  width: 16,
  keys: [' ', '#', 'V', 'W', 'S', 'H', 'P', 'G', 'R', 'DQ'],
};
