// One ride in a large show, up to the console's new ranking.

import { newEvent, runs, show, translatorFor } from 'agon/sdk/testing';
import jumping from '.';
import { checkSettings } from './checks';
import { timingView } from './views/desk';

export default async function measure(): Promise<void> {
  const event = newEvent(jumping, { preset: 'jump-off', entries: 120 });
  for (let number = 2; number <= 20; number++) {
    event.run('competition.add', { name: `Class ${number}` });
    event.run('rehearsal.entries', {
      competitionId: event.stages[number - 1].competition.id,
      count: 60,
    });
  }
  event.draw();
  const stageId = event.stage.id;
  event.run('rehearsal.results', { stageId, round: 1, count: 90 });
  const t = translatorFor(__dirname);
  const times = await runs(21, (at) => {
    const [{ entries: entryIds }] = event.stage.round(1).games[90 + at].sides;
    event.run('jumping.ride', { stageId, entryIds, round: 1, text: '64.82 k' });
    timingView(event.stage, t);
    event.stages.forEach(checkSettings);
  });
  show({
    work: 'One ride and the console’s ranking, median: jumping, a class of 120 among 20',
    value: times[10],
    unit: 'ms',
    target: 25,
  });
}
