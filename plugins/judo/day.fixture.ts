// Categories with known draw numbers, for tests.

import { isReady } from 'agon/sdk';
import { newEvent, problemKeys, refusalOf } from 'agon/sdk/testing';
import { contestsOf } from './contest/contests';
import judo from '.';
import { placedIn } from './ranking/places';

export const refusalKeys = (work) => problemKeys(refusalOf(work));

/** Judoka are named after their draw number: `J1`, `J2` and so on. */
export function drawn(numbers, settings = {}, more?) {
  const event = newEvent(judo, { settings });
  const list = Array.isArray(numbers)
    ? numbers
    : Array.from({ length: numbers }, (_, at) => at + 1);
  event.add(
    list.map((drawNumber) => ({ name: `J${drawNumber}`, drawNumber, ...more?.(drawNumber) })),
  );
  event.draw();
  return event;
}

export const numberOf = (event, id) => Number(event.stage.entrant(id).name.slice(1));
export const idOf = (event, number) =>
  event.stage.entrants.find(({ name }) => name === `J${number}`).id;
export const contest = (event, number) =>
  contestsOf(event.stage).find((each) => each.number === number);
export const pairOf = (event, { sides }) =>
  sides.map(({ entries }) => entries.map((id) => numberOf(event, id))[0]);
export const nextReady = (event) => contestsOf(event.stage).find(isReady);

export function enter(event, number, text, answers?) {
  return event.run('judo.result', { matchId: contest(event, number).id, text }, answers);
}

/** Fights whatever becomes ready, in order, and returns each as `number:white-blue`. */
export function fight(
  event,
  result = (white, blue) => (white < blue ? 'w' : 'b'),
  most = Infinity,
) {
  const fought = [];
  for (let next; fought.length < most && (next = nextReady(event));) {
    const [white, blue] = pairOf(event, next);
    enter(event, next.number, result(white, blue));
    fought.push(`${next.number}:${white}-${blue}`);
  }
  return fought;
}

/** As `place:number`, by place and then number. */
export function placesOf(event) {
  return placedIn(event.stage)
    .map(({ place, judoka }) => [place, numberOf(event, judoka.id)])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1])
    .map((pair) => pair.join(':'))
    .join(' ');
}

export const category = (event, name) =>
  event.stages.find(({ competition }) => competition.name === name);

export function onEvent(event, command, input = {}, answers?) {
  return event.run(`judo.${command}`, { stageId: event.stage.id, ...input }, answers);
}

/** 100 categories of four, 30 of five, 10 of six and 10 of nine; every 35th judoka fights in two. */
export function bigDayEntries() {
  const sizes = Array.from(
    { length: 150 },
    (_, at) => [4, 4, 5, 4, 4, 6, 4, 4, 5, 4, 4, 9, 4, 4, 5][at % 15],
  );
  let count = 0;
  return sizes.flatMap((size, at) =>
    Array.from({ length: size }, () => {
      const person = ++count % 35 === 0 ? count - 12 : count;
      const values = {
        name: `Judoka ${person}`,
        firstName: 'Kim',
        club: `Club ${person % 23}`,
        born: 2019 - Math.floor(person / 100),
        sex: 'm',
        weight: 30 + (person % 100) / 2,
      };
      return { competition: `Class ${at + 1}`, values };
    }),
  );
}
