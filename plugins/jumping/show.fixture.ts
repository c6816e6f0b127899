// A class whose horses are named by single letters or numbers, for tests.

import { newEvent } from 'agon/sdk/testing';
import jumping from '.';
import { checkSettings } from './checks';
import { legOf } from './rules/legs';
import { horseOf, orderOf, verdictIn } from './rules/pairs';

export function newClass(settings, horses: string | object[]) {
  const event = newEvent(jumping, { settings });
  const rows =
    typeof horses === 'string' ? horses.split(' ').map((animal) => ({ animal })) : horses;
  event.add(rows.map((row: { animal? }) => ({ name: `Rider ${row.animal}`, ...row })));
  const pair = (horse) => event.stage.entrants.find((one) => horseOf(one) === horse);
  const run = (id, input = {}, answers?) =>
    event.run(`jumping.${id}`, { stageId: event.stage.id, ...input }, answers);
  return {
    event,
    pair,
    run,
    /** Each horse's ride in the notation. */
    ride(rides, round = 1) {
      for (const [horse, text] of Object.entries(rides))
        run('ride', { entryIds: [pair(horse).id], round, text });
      return this;
    },
    set: (values) => event.run('settings.update', { values }),
    places: () =>
      event
        .standings()
        .rows.map(({ entrant, place }) => `${horseOf(entrant)}${place ? `=${place}` : ''}`)
        .join(' '),
    order: (round) => orderOf(event.stage, round).map(horseOf).join(' '),
    verdict: (horse, round = 1) => verdictIn(event.stage, pair(horse), round),
    leg: (round = 1) => legOf(event.stage, round),
    problems: () => checkSettings(event.stage).map(({ message }) => message.key),
  };
}
