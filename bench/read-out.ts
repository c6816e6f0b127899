// The finish of a radio race: from a card's observation to its runner's place.

import type { EntryView } from '../src/kernel/views/entries';
import type { EventOverview } from '../src/kernel/views/overview';
import type { RoundDetail } from '../src/kernel/views/round';
import { percentile, runs, show } from '../src/sdk/testing/measure';
import type { BenchServer } from './server';

export const READ_OUT_SPORT = 'ardf';
const RUNNERS = 1000;
const TIMED = 200;

const later = (time: string, seconds: number): string =>
  new Date(Date.parse(`2030-01-01T${time}Z`) + seconds * 1000).toISOString().slice(11, 19);

export async function readOut(server: BenchServer): Promise<void> {
  const details = { sport: READ_OUT_SPORT, name: 'Bench', date: '2030-01-01', rehearsal: true };
  const event = `/events/${(await server.json<{ id: string }>('POST', '/events', details)).id}`;
  const run = (type: string, input: object): Promise<unknown> =>
    server.json('POST', `${event}/commands/${type}`, { input, confirm: true });
  const [{ id: stageId, competitionId }] = (await server.json<EventOverview>('GET', event)).stages;
  const stage = `${event}/stages/${stageId}`;
  await run('rehearsal.entries', { competitionId, count: RUNNERS });
  await run('draw', { stageId });
  const { entries } = await server.json<{ entries: EntryView[] }>('GET', `${stage}/entries`);
  const { games } = await server.json<RoundDetail>('GET', `${stage}/rounds/1`);
  const read = (at: number): Promise<unknown> => {
    const { card } = entries.find(({ id }) => id === games[at].sides[0].seats[0].entryId)!.values;
    const { start } = games[at].fields as { start: string };
    const punches = [31, 32, 33, 34, 35, 36].map((code, fox) => ({
      code,
      time: later(start, 400 * (fox + 1)),
    }));
    const data = {
      kind: 'card',
      card,
      punches,
      finish: { time: later(start, 2500 + ((at * 37) % 900)) },
    };
    return run('observation.add', {
      device: 'sportident',
      key: String(at),
      subject: String(card),
      data,
    });
  };
  await runs(RUNNERS - TIMED, read);
  let placed = 0;
  const times = await runs(TIMED, async (at) => {
    await read(RUNNERS - TIMED + at);
    const { reads } = await server.json<{ reads: { runner?: { place?: unknown } }[] }>(
      'GET',
      `${stage}/screens/readout`,
    );
    placed += Number(!!reads[0].runner?.place);
  });
  show({
    work: `Card stored and place fetched, p95: last ${TIMED} of 1,000, ${placed} placed`,
    value: percentile(times, 0.95),
    unit: 'ms',
    target: 100,
  });
}
