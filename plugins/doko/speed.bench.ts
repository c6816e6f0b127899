// The draw of 200 players in 8 rounds, under the federation's rules and with no club rule.

import { oneTo, seededRandom } from 'agon/sdk';
import { newEvent, runs, show } from 'agon/sdk/testing';
import doko from '.';
import { randomDraw } from './seating/random-draw';

export default async function measure(): Promise<void> {
  for (const [rules, clubsApart] of [
    ['8 clubs', true],
    ['no club rule', false],
  ] as const) {
    const { stage } = newEvent(doko, {
      preset: 'ddv',
      entries: 200,
      settings: { rounds: 8, clubsApart },
    });
    const task = {
      stage,
      rounds: oneTo(8).map((number) => ({ number, pool: stage.entrants })),
    };
    const times = await runs(21, (seed) => {
      randomDraw.check!(task);
      randomDraw.draw(task, seededRandom(seed), () => undefined);
    });
    const work = `Draw, median of 21 seeds: doko, 200 x 8, ${rules}`;
    show({ work, value: times[10], unit: 'ms', target: 300 });
  }
}
