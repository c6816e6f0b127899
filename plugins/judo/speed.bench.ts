// A day of 700 entries in 150 categories on 6 mats, on a real server.

import { percentile, show, timed } from 'agon/sdk/testing';
import { withServer } from '../../bench/server';
import type { EventOverview } from '../../src/kernel/views/overview';
import type { HallView } from './views/hall';

const SIZES = [4, 4, 5, 4, 4, 6, 4, 4, 5, 4, 4, 9, 4, 4, 5];
const [CATEGORIES, MATS, RESULTS] = [150, 6, 600];

export default function measure(): Promise<void> {
  return withServer(async (server) => {
    const details = { sport: 'judo', name: 'Bench', date: '2030-01-01', rehearsal: true };
    const event = `/events/${(await server.json<{ id: string }>('POST', '/events', details)).id}`;
    const run = (type: string, input: object) =>
      server.json('POST', `${event}/commands/${type}`, { input, confirm: true });
    await run('settings.update', { values: { mats: MATS } });
    for (let at = 0; at < CATEGORIES; at++)
      await run('competition.add', { name: `Class ${at + 1}` });
    const [{ id: stageId }, ...categories] = (await server.json<EventOverview>('GET', event))
      .stages;
    for (const [at, { competitionId }] of categories.entries())
      await run('rehearsal.entries', { competitionId, count: SIZES[at % SIZES.length] });
    await run('judo.balance', { stageId });
    show({
      work: 'Draw, stored: judo, 700 entries in 150 categories',
      value: await timed(() => run('judo.drawAll', { stageId })),
      unit: 'ms',
      target: 2000,
    });

    const hall = () => server.json<HallView>('GET', `${event}/stages/${stageId}/screens/hall`);
    const times: number[] = [];
    let queues = (await hall()).queues;
    for (let count = 0; count < RESULTS; count++) {
      const [{ matchId, between }] = queues[count % MATS].cards;
      const winner = between[0] < between[1] ? 0 : 1;
      const bout = { winner, method: 'ippon', sides: [{ ippon: 1 - winner }, { ippon: winner }] };
      times.push(
        await timed(async () => {
          await run('judo.confirm', { matchId, between, bout });
          queues = (await hall()).queues;
        }),
      );
    }
    times.sort((first, second) => first - second);
    show({
      work: `Result stored and all ${MATS} queues fetched, p95 of ${RESULTS}: judo`,
      value: percentile(times, 0.95),
      unit: 'ms',
      target: 25,
    });
  });
}
