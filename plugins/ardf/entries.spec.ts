import { TestRace } from './race.fixture';
import { readoutView } from './views/readout';

it("enters a person's usual card, and knows the other one when it is read", () => {
  const race = new TestRace();
  const id = race.enter(undefined, { cards: [11, 12] });
  expect(race.runs[0].entrant.fields.card).toBe(11);
  race.read(12, '1@10:20 Z@10:41');
  expect(readoutView(race.event.stage, String).unknown).toMatchObject([{ owner: { id } }]);
});

it('adds a card to their own unless it is on loan', () => {
  const race = new TestRace();
  const entryIds = [race.enter(11)];
  race.command('giveCard', { entryIds, card: 12 });
  race.command('giveCard', { entryIds, card: 13, loan: true });
  expect(race.runs[0].entrant.player.fields.cards).toEqual([11, 12]);
});
