import { evening, open, quoits } from '../../../test/support/quoits';
import { allStages } from '../stage-view';
import { PublicMirror } from './mirror';

const hide = (event, values) => event.run('event.publicity', { values });

function shown(event, now = 0, mirror = new PublicMirror(quoits)) {
  mirror.update(event.state, now);
  return allStages(mirror.state);
}

const visible = (event) =>
  shown(event)[0]
    .entrants.map(({ name }) => name)
    .filter((name) => !name.startsWith('N. N.'));

it('hides a person, a group, and those below an age by the year', () => {
  const { event, entrant } = evening([
    { name: 'Ann', born: '2016-12-31' },
    { name: 'Bo', born: '2017-01-01' },
    { name: 'Cy', club: 'Hügel' },
    { name: 'Di', hand: 'left' },
    'Eve',
  ]);
  hide(event, { hiddenBelowAge: 14 });
  expect(visible(event)).toEqual(['Ann', 'Cy', 'Di', 'Eve']);
  hide(event, {
    hiddenGroups: ['club=HUGEL', 'hand=left'],
    hiddenPlayers: [entrant('Eve').player.id],
  });
  expect(visible(event)).toEqual(['Ann']);
});

it('hides somebody in every competition, and under a corrected name', () => {
  const { event, entrant, update } = evening();
  event.run('competition.add', { name: 'Doubles' });
  event.run('entry.add', {
    competitionId: event.stages[1].competition.id,
    entries: [{ name: 'a' }],
  });
  hide(event, { hiddenPlayers: [entrant('A').player.id] });
  expect(shown(event)[1].entrants[0].name).toMatch(/^N\. N\./);
  update('A', { name: 'Anna' });
  expect(visible(event)).toEqual(['B', 'C', 'D']);
});

it('shows neither results nor who went on under an embargo, until its time', () => {
  const { event, draw, beat } = open(4, {}, true);
  draw(0);
  beat(0, 'P1', 'P4');
  hide(event, { embargo: true, embargoUntil: '2030-06-21T12:00:00.000Z' });
  const mirror = new PublicMirror(quoits);
  const at = (time) => shown(event, Date.parse(`2030-06-21T${time}Z`), mirror)[0];
  const known = ({ rounds }) => [
    rounds[0].games[0].result,
    rounds[1].games[0].sides[0].entries.length,
  ];
  expect(known(at('11:59'))).toEqual([null, 0]);
  expect(known(at('12:00'))).toEqual([{ points: [21, 9] }, 1]);
});

it('follows removals, and keeps the views of competitions that did not change', () => {
  const { event, ids } = evening();
  event.run('competition.add', { name: 'Doubles' });
  const mirror = new PublicMirror(quoits);
  const [, doubles] = shown(event, 0, mirror);
  event.run('entry.remove', { entryIds: ids('B') });
  const [singles, again] = shown(event, 0, mirror);
  expect(singles.entrants.map(({ name }) => name)).toEqual(['A', 'C', 'D']);
  expect(again).toBe(doubles);
});
