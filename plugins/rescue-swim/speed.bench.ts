// A meet of 444 entries in every age group, on a real server: its heats, its times and its report.

import { execFileSync } from 'node:child_process';
import { percentile, show, timed } from 'agon/sdk/testing';
import { withServer } from '../../bench/server';
import type { EventOverview } from '../../src/kernel/views/overview';
import { DLRG_2026_INDIVIDUAL } from './rules/dlrg-2026';
import type { TimesView } from './views/times';

const ENTRIES = 444;
const TYPED_HEATS = 30;

const field = Array.from({ length: ENTRIES }, (_, at) => {
  const { name, disciplines } = DLRG_2026_INDIVIDUAL[at % DLRG_2026_INDIVIDUAL.length];
  return {
    name: `Mustermann Freifrau von und zu Beispielhausen${at}x`,
    firstName: 'Annemarie Charlotte',
    club: `Ortsgruppe Oberbeispielbach an der Weinstraße ${at % 40}`,
    region: `Landesverband ${at % 18}`,
    sex: at % 2 ? 'male' : 'female',
    ageGroup: name,
    entryPoints: 3000 - at,
    entered: disciplines.slice(0, 3).map((own) => ({ discipline: own.name, time: own.male + at })),
  };
});

export default function measure(): Promise<void> {
  return withServer(async (server) => {
    const details = { sport: 'rescue-swim', name: 'Bench', date: '2030-01-01', rehearsal: true };
    const event = `/events/${(await server.json<{ id: string }>('POST', '/events', details)).id}`;
    const run = (type: string, input: object) =>
      server.json('POST', `${event}/commands/${type}`, { input, confirm: true });
    const [{ id: stageId, competitionId }] = (await server.json<EventOverview>('GET', event))
      .stages;
    await run('entry.add', { competitionId, entries: field });
    show({
      work: `Heat list, stored: rescue-swim, ${ENTRIES} entries`,
      value: await timed(() => run('draw', { stageId })),
      unit: 'ms',
      target: 2000,
    });

    const screen = (heat = 0) =>
      server.json<TimesView>('GET', `${event}/stages/${stageId}/screens/times?heat=${heat}`);
    const times: number[] = [];
    for (const { code } of (await screen()).heats.slice(0, TYPED_HEATS)) {
      for (const { id: matchId } of (await screen(code)).swims[code]!)
        times.push(
          await timed(async () => {
            await run('result.enter', { matchId, text: '10234' });
            await screen(code);
          }),
        );
    }
    times.sort((first, second) => first - second);
    show({
      work: `Time stored and its heat fetched, p95 of ${times.length}: rescue-swim`,
      value: percentile(times, 0.95),
      unit: 'ms',
      target: 75,
    });

    for (let round = 1, view = await screen(); view.entered < view.count; view = await screen())
      await run('rehearsal.results', { stageId, round: round++ });
    let pdf = Buffer.alloc(0);
    const value = await timed(async () => {
      const answer = await server.request('GET', `${event}/documents/protocol`);
      pdf = Buffer.from(await answer.arrayBuffer());
    });
    const text = String(execFileSync('pdftotext', ['-raw', '-', '-'], { input: pdf }));
    const printed = text.replace(/\s/g, '');
    const cut = field.find(
      ({ name, firstName }) => !printed.includes(`${name},${firstName}`.replace(/\s/g, '')),
    );
    if (cut) throw new Error(`The report does not hold "${cut.name}" whole.`);
    show({
      work: `Protokoll as one PDF, browser cold: rescue-swim, ${ENTRIES} entries`,
      value,
      unit: 'ms',
      target: 15_000,
    });
  });
}
