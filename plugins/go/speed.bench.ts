// Pairing generated McMahon fields under both profiles, beside a library matcher on the same weights.

import { createRequire } from 'node:module';
import { heaviestPerfectMatching, seededRandom } from 'agon/sdk';
import { newEvent, runs, show } from 'agon/sdk/testing';
import type { LocalEvent } from 'agon/sdk/testing';
import { nameOrder } from './cards';
import type { Go } from './fields';
import go from './index';
import { fieldBefore } from './pairing/field';
import { weightedPairing } from './pairing/format';
import { Weights } from './pairing/weights';

const TARGETS = { 300: 70, 1000: 500, 1500: 1000 };
const ROUND = 4;

type Blossom = (edges: number[][], mostPairs: boolean) => number[];

function fieldOf(entries: number): LocalEvent<Go> {
  const event = newEvent(go, { entries });
  for (let round = 1; round < ROUND; round++) {
    event.draw();
    event.run('rehearsal.results', { stageId: event.stage.id, round });
  }
  return event;
}

/** Scores, weights, matching and tables. Each run gets a stage of which nothing is derived yet. */
async function timePairing(event: LocalEvent<Go>, profile: string): Promise<number> {
  const times: number[] = [];
  for (const komi of [5.5, 6.5, 7.5]) {
    event.run('settings.update', { values: { profile, komi } });
    const { stage } = event;
    const task = { stage, rounds: [{ number: ROUND, pool: stage.entrants }] };
    times.push(...(await runs(1, () => weightedPairing.draw(task, seededRandom(1), () => {}))));
  }
  return Math.min(...times);
}

async function compareMatchers({ stage }: LocalEvent<Go>): Promise<void> {
  const field = fieldBefore(stage, ROUND);
  const seats = stage.entrants.toSorted(nameOrder).map(({ id }) => field.seat(id));
  const weights = new Weights(field);
  const table = seats.map((a) => seats.map((b) => weights.total(a, b)));
  const edges = table.flatMap((row, a) => row.map((weight, b) => [a, b, weight]).slice(a + 1));
  const blossom = createRequire(__filename)('edmonds-blossom-fixed') as Blossom;
  let ours = 0n;
  let mates: number[] = [];
  const [own] = await runs(3, () => {
    ours = heaviestPerfectMatching(seats.length, (a, b) => table[a][b])!.total;
  });
  const [peer] = await runs(3, () => (mates = blossom(edges, true)));
  const theirs = mates.reduce((sum, b, a) => (a < b ? sum + BigInt(table[a][b]) : sum), 0n);
  const verdict = ours === theirs ? 'the same total' : `${ours - theirs} short`;
  show({ work: `Go matching alone, ${seats.length} players: ours`, value: own, unit: 'ms' });
  show({ work: `The same by edmonds-blossom-fixed, ${verdict}`, value: peer, unit: 'ms' });
}

export default async function measure(): Promise<void> {
  for (const [entries, target] of Object.entries(TARGETS)) {
    const event = fieldOf(Number(entries));
    for (const profile of ['3.51', '3.52']) {
      const work = `Go pairing, best of 3: ${entries} players, round ${ROUND}, profile ${profile}`;
      show({ work, value: await timePairing(event, profile), unit: 'ms', target });
    }
  }
  const value = process.resourceUsage().maxRSS / 1024;
  show({ work: 'Peak memory of this process so far', value, unit: 'MB', target: 300 });
  await compareMatchers(fieldOf(300));
}
