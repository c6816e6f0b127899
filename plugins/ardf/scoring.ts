// Corrections as text: `start=10:00 finish=11:02:03 foxes=5 bonus=-60 3=10:20:00 4=- DSQ discard`.

import { error, refuse } from 'agon/sdk';
import type { Scoring } from 'agon/sdk';
import { Correction, VERDICTS } from './fields';
import type { Ardf } from './fields';
import { clockText, DAY, parseClock } from './race/clock';
import { listStart, raceOf } from './race/race';

function parse(text: string): Correction {
  const correction = new Correction();
  for (const token of text.trim().split(/\s+/)) {
    const [name, value = ''] = token.toLowerCase().split('=');
    const verdict = VERDICTS.find((each) => each === token.toUpperCase());
    const isTime = parseClock(value) !== null;
    if (verdict) correction.verdict = verdict;
    else if (name === 'discard') correction.discardOld = true;
    else if ((name === 'start' || name === 'finish') && isTime) correction[name] = value;
    else if ((name === 'foxes' || name === 'bonus') && /^[+-]?\d+$/.test(value))
      correction[name] = Number(value);
    else if (/^\d+$/.test(name) && (isTime || value === '-'))
      correction.foxTimes.push({ fox: Number(name), ...(isTime && { time: value }) });
    else refuse('correction.unreadable', { text: token });
  }
  return correction;
}

export function correctionText(correction: Correction): string {
  return [
    ...(['start', 'finish', 'foxes', 'bonus'] as const).map((name) =>
      correction[name] === undefined ? '' : `${name}=${correction[name]}`,
    ),
    ...correction.foxTimes.map(({ fox, time = '-' }) => `${fox}=${time}`),
    correction.verdict,
    correction.discardOld && 'discard',
  ]
    .filter(Boolean)
    .join(' ');
}

export const scoring: Scoring<Ardf> = {
  parse,
  format: correctionText,
  check: ({ foxTimes }, { settings }) =>
    foxTimes
      .filter(({ fox }) => !settings.controls.some((control) => control.fox === fox))
      .map(({ fox }) => error('correction.unknownFox', { fox })),
  outcomes: () => [null],
  random(random, { stage, match }) {
    const race = raceOf(stage);
    const runner = stage.entrant(match.sides[0].entries[0]);
    const course = race.course(runner.fields.category);
    const start = listStart(stage, runner) ?? race.firstStart;
    const found = course.loops
      .flatMap((loop) => random.shuffle(loop))
      .filter(() => random.int(0, 9) > 0);
    const controls = [...found, ...(race.beacon ? [race.beacon] : [])];
    const leg = Math.floor(
      ((course.limit || 7200) * random.int(40, 105)) / 100 / (controls.length + 1),
    );
    let time = start + race.settings.startDelay * 60;
    const next = (): string =>
      clockText(
        Math.min(2 * DAY - 1, (time += random.int(Math.ceil(leg / 2), Math.ceil(leg * 1.5)))),
      );
    const foxTimes = controls.map(({ fox }) => ({ fox, time: next() }));
    const usesList = ['list', 'override'].includes(race.settings.startSource);
    return {
      foxTimes,
      finish: next(),
      discardOld: false,
      ...(!usesList && { start: clockText(start) }),
    };
  },
};
