import { importEvent, newEvent, translatorFor } from 'agon/sdk/testing';
import path from 'node:path';
import petanque from '..';

const t = translatorFor(path.join(__dirname, '..'));

const eventOf = (...games) =>
  importEvent(petanque, Buffer.from(['round,side_a,side_b,score_a,score_b', ...games].join('\n')));

const countsOf = (event) =>
  Object.fromEntries(
    event.report(1).rules.map(({ id, violations, unavoidable }) => [id, [violations, unavoidable]]),
  );
const casesOf = (event, rule, round = 1) =>
  event
    .report(round)
    .rules.find(({ id }) => id === rule)
    .cases.map(({ text }) => t(text));

it('shows that a whist plan cannot be bettered', () => {
  const event = newEvent(petanque, { entries: 8, settings: { rounds: 7 } });
  event.draw();
  // Each of the 28 pairs must be opponents twice.
  expect(countsOf(event)).toEqual({ byes: [0, 0], partners: [0, 0], opponents: [28, 28] });
});

it('names repeated partners and a bye out of turn', () => {
  const event = eventOf('1,A B,C D,,', '1,E,,,', '2,A B,C E,,', '2,D,,,', '3,A C,B D,,', '3,E,,,');
  expect(countsOf(event)).toMatchObject({ byes: [1, 0], partners: [1, 0] });
  expect(casesOf(event, 'partners')).toEqual(['A and B: rounds 1, 2']);
  expect(casesOf(event, 'byes')).toEqual(['E has a bye in round 3, while others have had fewer']);
  const remarks = event.stage.rounds.map(({ games }) =>
    petanque.formats[0].remark(event.stage, games[0]),
  );
  expect(remarks.map((remark) => remark && t(remark))).toEqual([
    'Same partners in round 2',
    'Same partners in round 1',
    null,
  ]);
});

it('counts the turns in a triplette that would have to change hands', () => {
  const event = eventOf('1,A B C,D E,,', '2,A B D,C E,,');
  expect(countsOf(event).oddSides).toEqual([1, 0]);
  expect(casesOf(event, 'oddSides')).toEqual(['E: 0 turns']);
});

it('finds no fault with repeats in standard mode', () => {
  const event = newEvent(petanque, { entries: 4, settings: { mode: 'standard' } });
  event.draw();
  const binding = event.report(1).rules.filter(({ informative }) => !informative);
  expect(binding.map(({ id }) => id)).toEqual(['byes']);
});
