// The draw of a large class, and one mark in a large event.

import { seededRandom } from 'agon/sdk';
import { newEvent, runs, show, translatorFor } from 'agon/sdk/testing';
import dogsport from '.';
import { checkSettings } from './checks';
import { orderFormat } from './order/format';
import { marksView } from './views/marks';

export default async function measure(): Promise<void> {
  const rally = newEvent(dogsport, { preset: 'rally-fci', entries: 120 });
  const task = { stage: rally.stage, rounds: [{ number: 1, pool: rally.stage.entrants }] };
  const draws = await runs(
    21,
    (seed) => void orderFormat.draw(task, seededRandom(seed), () => undefined),
  );
  show({
    work: 'Draw, median of 21 seeds: dogsport, 120 teams with jumps',
    value: draws[10],
    unit: 'ms',
    target: 300,
  });

  const event = newEvent(dogsport, { preset: 'obedience-vdh' });
  for (const { id, competition } of event.stages) {
    event.run('rehearsal.entries', { competitionId: competition.id, count: 60 });
    event.draw({ stageId: id });
    event.run('dogsport.time', { stageId: id, part: 'first', text: '8:00' });
    event.run('rehearsal.results', { stageId: id, round: 1 });
  }
  const t = translatorFor(__dirname);
  const marks = await runs(21, (at) => {
    const matchId = event.stage.round(1).games[at].id;
    event.run('dogsport.box', { matchId, box: 'heel.0', text: '5' });
    marksView(event.stage, t);
    event.stages.forEach(checkSettings);
  });
  show({
    work: 'One mark, the matrix and all warnings, median: dogsport, 5 classes of 60',
    value: marks[10],
    unit: 'ms',
    target: 25,
  });
}
