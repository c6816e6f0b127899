import { open, quoits, refused, t } from '../../../test/support/quoits';
import { stationsView } from '../views/stations';

function hall(entries, stations) {
  const day = open(entries, {}, true);
  day.draw(0);
  day.event.run('station.add', { count: stations });
  const view = () => stationsView({ sport: quoits, state: day.event.state, language: 'en', t });
  return {
    ...day,
    view,
    called: () =>
      view().stations.map(({ queue }) => queue.map(({ names }) => names.join('-')).join()),
    call: (unitId, at, answers?) =>
      day.event.run('slot.call', { unitId, stationId: view().stations[at].id }, answers),
  };
}

it('calls what is ready, and frees a station with its result', () => {
  const day = hall(8, 2);
  day.event.run('slot.fill', {});
  expect(day.called()).toEqual(['P1-P8', 'P5-P4']);
  day.beat(0, 'P1', 'P8');
  day.event.run('slot.fill', {});
  expect(day.called()).toEqual(['P3-P6', 'P5-P4']);
  expect(day.view().waiting.map(({ names }) => names)).toEqual([['P7', 'P2']]);
});

it('lets people rest, unless the desk insists', () => {
  const day = hall(4, 1);
  day.beat(0, 'P1', 'P4');
  day.beat(0, 'P2', 'P3');
  day.wait(4);
  expect(refused(() => day.event.run('slot.fill', {}))).toEqual(['queue.nothingToCall']);
  expect(refused(() => day.call(day.match(0, 'P1', 'P2').id, 0, { confirm: false }))).toEqual([
    'queue.resting',
  ]);
  day.wait(1);
  day.event.run('slot.fill', {});
  expect(day.called()).toEqual(['P1-P2']);
});

it('knows that somebody is busy in another competition', () => {
  const day = hall([{ name: 'Ada', licence: '7' }, 'Bo'], 2);
  const { event } = day;
  event.run('competition.add', { name: 'Juniors' });
  const { id: stageId, competition } = event.stages[1];
  event.run('entry.add', {
    competitionId: competition.id,
    entries: [{ name: 'Ada', licence: '7' }, { name: 'Cy' }],
  });
  event.draw({ stageId });
  event.run('slot.fill', {});
  expect(day.called()).toEqual(['Ada-Bo', '']);
  expect(day.view().waiting.map(({ clashes }) => clashes)).toEqual([['Ada is busy on Station 1.']]);
});

it('picks officials who are free and have no conflict, and warns of one chosen by hand', () => {
  const day = hall([{ name: 'A', club: 'Reds' }, 'B', 'C', 'D'], 2);
  day.event.run('record.add', { list: 'judges', values: { name: 'Red', club: 'Reds' } });
  day.event.run('record.add', { list: 'judges', values: { name: 'Neutral' } });
  day.event.run('slot.fill', { withOfficials: true });
  const { officials, stations } = day.view();
  const [red, neutral] = officials.map(({ id }) => id);
  expect(stations.map(({ queue }) => queue[0].officialIds)).toEqual([[neutral], [red]]);
  const byHand = { unitId: stations[0].queue[0].id, officialIds: [red] };
  expect(refused(() => day.event.run('slot.staff', byHand, { confirm: false })).sort()).toEqual([
    'judge.ownClub',
    'queue.busy',
  ]);
});

it('calls nothing to a closed station', () => {
  const day = hall(4, 2);
  day.event.run('station.update', { stationId: day.view().stations[0].id, closed: true });
  day.event.run('slot.fill', {});
  expect(day.called()).toEqual(['', 'P1-P4']);
});

it('does not put a reopened match back on a station that has other work', () => {
  const day = hall(8, 1);
  day.event.run('slot.fill', {});
  const matchId = day.match(0, 'P1', 'P8').id;
  day.beat(0, 'P1', 'P8');
  day.event.run('result.clear', { matchId });
  expect(day.called()).toEqual(['P1-P8']);
  day.beat(0, 'P1', 'P8');
  day.event.run('slot.fill', {});
  day.event.run('result.clear', { matchId });
  expect(day.called()).toEqual(['P5-P4']);
  expect(day.view().waiting.map(({ id }) => id)).toContain(matchId);
});
