import { newEvent, problemKeys, refusalOf } from 'agon/sdk/testing';
import { FOUR_PLAYERS } from './example-events.fixture';
import go from './index';

function firstGame() {
  const event = newEvent(go);
  event.import(FOUR_PLAYERS);
  event.draw();
  const game = () => event.stage.round(1).games[0];
  const enter = (text) => {
    event.enter(game().id, text);
    return go.scoring.format(game().result);
  };
  return { event, game, enter };
}

describe('typing a result', () => {
  it.each([
    ['1-0', ['w', 'W', '1', '10', '1:0', '1 – 0', 'W+R', 'w+3,5']],
    ['0-1', ['b', 's', 'n', '0', '01', '0 1', 'B+T']],
    ['½-½', ['=', 'j', '½', '1/2-1/2', '0.5-0.5', '0,5:0,5']],
    ['1-0!', ['w!', '!w', '1-0 !']],
    ['0-0!', ['00!']],
  ])('reads %s', (result, spellings) => {
    const { enter } = firstGame();
    for (const text of spellings) expect([text, enter(text)]).toEqual([text, result]);
  });

  it('offers ten results, each of which reads back', () => {
    const { enter } = firstGame();
    const texts = go.scoring.choices.map(({ text }) => text);
    expect(new Set(texts).size).toBe(10);
    expect(texts.map(enter)).toEqual(texts);
  });

  it.each(['2-0', '1-½', '!', 'x', '1!0'])('refuses %s and keeps the result', (text) => {
    const { enter, game } = firstGame();
    enter('1-0');
    expect(problemKeys(refusalOf(() => enter(text)))).toEqual(['score.unreadable']);
    expect(game().result).toEqual({ verdict: 'white', byDefault: false });
  });

  it('does not guess whether a French b is Blanc or Black', () => {
    const { event, enter } = firstGame();
    event.run('event.update', { values: { language: 'fr' } });
    expect(problemKeys(refusalOf(() => enter('b')))).toEqual(['score.ambiguous']);
    expect(enter('blanc')).toBe('1-0');
  });
});
