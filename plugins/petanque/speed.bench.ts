// The draw of a supermêlée of 400 players in 10 rounds, without lanes and with.

import { seededRandom, upTo } from 'agon/sdk';
import { newEvent, runs, show } from 'agon/sdk/testing';
import petanque from '.';
import { supermelee } from './supermelee/format';

export default async function measure(): Promise<void> {
  for (const lanes of [0, 64]) {
    const { stage } = newEvent(petanque, { entries: 400, settings: { rounds: 10, lanes } });
    const task = {
      stage,
      rounds: upTo(10).map((at) => ({ number: at + 1, pool: stage.entrants })),
    };
    const times = await runs(11, (seed) => {
      supermelee.check!(task);
      supermelee.draw(task, seededRandom(seed), () => undefined);
    });
    const work = `Draw, median of 11 seeds: petanque, 400 x 10, ${lanes || 'no'} lanes`;
    show({ work, value: times[5], unit: 'ms', target: 1000 });
  }
}
