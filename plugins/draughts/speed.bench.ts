import { newEvent, runs, show } from 'agon/sdk/testing';
import { planDraw } from '../../src/kernel/drawing/draw';
import { EventState } from '../../src/kernel/state';
import draughts from '.';

const ROUNDS = 11;

/** Each run starts from bare rows, as a worker does, so that nothing derived is reused. */
export default async function speed() {
  for (const [entries, target] of [
    [300, 2000],
    [500, 1000],
  ]) {
    const event = newEvent(draughts, { entries, settings: { rounds: ROUNDS } });
    const stageId = event.stage.id;
    let slowest = 0;
    for (let round = 1; round <= ROUNDS; round++) {
      const rows = event.state.snapshot();
      const request = { stageId, rounds: [round], replace: false, seed: 1 };
      const times = await runs(3, () => planDraw(draughts, EventState.from(rows), request));
      slowest = Math.max(slowest, ...times);
      event.draw();
      event.run('rehearsal.results', { stageId, round });
    }
    const work = `Draughts: pair ${entries} players, slowest of ${ROUNDS} rounds x 3 runs`;
    show({ work, value: slowest, unit: 'ms', target });
  }
}
