import { problemKeys } from 'agon/sdk/testing';
import { drawn, enter, onEvent, refusalKeys } from '../day.fixture';
import { hallTemplate } from '../files/hall-template';
import { hallScreen } from '../views/hall';

const svg = (...texts) =>
  Buffer.from(
    `<?xml version="1.0"?><svg width="100%"><title>Foyer</title>${texts.map((text) => `<text>${text}</text>`).join('')}</svg>`,
  );

/** A pool of three, whose contests are 1-2, 1-3 and 2-3. Blue has won the first. */
function shown(...texts) {
  const more = (number) => ({ firstName: 'Kim', club: `<A> & ${number}` });
  const event = drawn(3, { restSeconds: 0 }, more);
  onEvent(event, 'assign', { mat: 1 });
  enter(event, 1, 'b');
  event.import(hallTemplate.read(svg(...texts)));
  const { title, query } = hallScreen.onDisplays(event.stage, (_, { name } = {}) => name).at(-1);
  expect(title).toBe('Foyer');
  const { drawing } = hallScreen.view(event.stage, String, query) as { drawing };
  return [...drawing.matchAll(/<text>(.*?)<\/text>/g)].map(([, text]) => text);
}

it('shows the last winner and the contests to come, and leaves the rest empty', () => {
  expect(
    shown(
      '%m1-0-1-last',
      '%m1-1-1-first-s-last v %m1-1-2-last',
      'No. %m1-2#',
      "%m1-3-1-last'!'",
      '%c2-1',
    ),
  ).toEqual(['J2', 'Kim J1 v J3', 'No. 3', '', '']);
});

it('takes text in quotes or bars, and keeps a name from becoming part of the drawing', () => {
  expect(shown("%m1-1-2-last', 'first|/|club")).toEqual(['J3, Kim/&#60;A&#62; &#38; 3']);
});

it('names tags that it does not know, and refuses a drawing with none', () => {
  expect(problemKeys(hallTemplate.read(svg('%c1-1', '%t5')))).toEqual(['template.unknownTags']);
  expect(refusalKeys(() => hallTemplate.read(svg('100%')))).toEqual(['template.noTags']);
});
