import { entriesOf } from 'agon/sdk';
import { newEvent, problemKeys, refusalOf, translatorFor } from 'agon/sdk/testing';
import { example, FOUR_PLAYERS } from '../example-events.fixture';
import go from '../index';
import { workbenchView } from '../views/workbench';

function eventOf(imported, settings = {}, wishes = []) {
  const event = newEvent(go);
  event.import({ ...imported, settings: { ...imported.settings, ...settings } });
  const idOf = (name) => event.stage.entrants.find(({ player }) => player.name === name).id;
  for (const [first, second, wish] of wishes.map((text) => text.split(' '))) {
    const values = { first: idOf(first), second: idOf(second), wish };
    event.run('record.add', { list: 'keptApart', values });
  }
  return Object.assign(event, { idOf });
}

function pairs(event) {
  event.draw();
  const { games, byes } = event.stage.rounds.at(-1);
  const names = (match) => entriesOf(match).map((id) => event.stage.entrant(id).player.name);
  return [...games, ...byes].map((match) => names(match).sort().join('-')).sort();
}

const TWO_GROUPS = example(['A 1K', 'B 1K', 'C 5K', 'D 5K']);

it('parts an unwanted pair up to the gap allowed, and a forbidden one at any gap', () => {
  expect(pairs(eventOf(TWO_GROUPS, { unwantedGap: 4 }, ['A B unwanted']))).not.toContain('A-B');
  expect(pairs(eventOf(TWO_GROUPS, { unwantedGap: 3 }, ['A B unwanted']))).toContain('A-B');
  expect(pairs(eventOf(TWO_GROUPS, { unwantedGap: 0 }, ['B A forbidden']))).not.toContain('A-B');
});

it('prefers an unwanted game to a rematch, and a rematch to a forbidden game', () => {
  const played = example(
    ['A 1K', 'B 1K', 'C 1K', 'D 1K'],
    ['A-B 0 1-0, C-D 0 1-0', 'A-C 0 1-0, B-D 0 1-0'],
  );
  expect(pairs(eventOf(played, {}, ['A D unwanted']))).toContain('A-D');
  expect(pairs(eventOf(played, {}, ['A D forbidden']))).not.toContain('A-D');
});

it('moves the bye where the others could not be paired', () => {
  const event = eventOf(example(['A 1K', 'B 2K', 'C 9K']), {}, ['A B forbidden']);
  expect(pairs(event)).toEqual(['A-C', 'B']);
});

it('says so where no pairing is left, and asks before a forbidden game by hand', () => {
  const event = eventOf(TWO_GROUPS, {}, ['A B forbidden', 'A C forbidden', 'A D forbidden']);
  expect(problemKeys(refusalOf(() => event.draw()))).toEqual(['pairing.impossible']);
  const game = { stageId: event.stage.id, round: 1, entryIds: ['A', 'B'].map(event.idOf) };
  const byHand = () => event.run('match.add', game, { confirm: false });
  expect(problemKeys(refusalOf(byHand))).toEqual(['pairing.forbidden']);
  event.run('match.add', game);
  expect(event.report(1).rules.find(({ id }) => id === 'keptApart').violations).toBe(1);
});

it('keeps a family apart even in the top group', () => {
  const family = (keepFamiliesApart) => {
    const event = eventOf(FOUR_PLAYERS, { keepFamiliesApart });
    const values = { name: 'ABÉ', firstName: 'Y' };
    event.run('entry.update', { entryIds: [event.idOf('Bo')], values });
    return pairs(event);
  };
  expect(family(false)).toContain('ABÉ-Abe');
  expect(family(true)).not.toContain('ABÉ-Abe');
});

it('lets club mates meet where their club has more than 40% of the field', () => {
  const four = ['A 5K FR Lyon', 'B 5K FR Lyon', 'C 6K FR Nice', 'D 6K FR Metz'];
  expect(pairs(eventOf(example(four)))).not.toContain('A-B');
  expect(pairs(eventOf(example(four), { relaxLargeClub: true }))).toContain('A-B');
  const five = example([...four, 'E 20K FR Caen']);
  expect(pairs(eventOf(five, { relaxLargeClub: true }))).not.toContain('A-B');
});

describe('the explanation', () => {
  const explain = (event, ...names) =>
    workbenchView(event.stage, translatorFor(`${__dirname}/..`), {
      round: '1',
      selected: names.map(event.idOf).join(),
    }).explanation;

  it('gives the terms of the worked example', () => {
    const { game } = explain(eventOf(FOUR_PLAYERS, { profile: '3.51' }), 'Abe', 'Cy');
    expect(game.terms.map(({ value }) => value).filter(Boolean)).toEqual([
      5e14, 95486111111, 22920138889, 40000000,
    ]);
    expect(game.total).toBe(500118446250001);
  });

  it('lists the heaviest opponents before the pairing, and what each would cost after it', () => {
    const event = eventOf(FOUR_PLAYERS, { profile: '3.51' });
    const choices = () => explain(event, 'Abe').alternatives;
    expect(choices().map(({ name }) => name)).toEqual(['Cy X', 'Di X', 'Bo X']);
    event.draw();
    expect(choices().map(({ verdict }) => verdict)).toEqual([
      'Just as good',
      'Loses on “Club and country”',
    ]);
  });
});
