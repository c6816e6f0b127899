import { isOpen, isReady, Refusal, seededRandom, upTo } from 'agon/sdk';
import { newEvent } from 'agon/sdk/testing';
import { READY_FORMULAS } from './formulas/presets';
import tabletennis from './index';
import { POOLS } from './settings';
import { peopleOf } from './strength';

/** 250 players in 16 competitions: overlapping bands of strength, and two of doubles. Some pools are called match by match. */
export function fullHall() {
  const event = newEvent(tabletennis, { entries: 250 });
  const everybody = event.stage.entrants
    .toSorted((a, b) => b.player.fields.points - a.player.fields.points)
    .map(({ id }) => id);
  const formulas = Object.values(READY_FORMULAS).filter(({ poolCount }) => !poolCount);
  const stageId = event.stage.id;
  for (const at of upTo(15)) {
    const doubles = at >= 13;
    event.run('tabletennis.prepare', {
      stageId,
      name: doubles ? `Doubles ${at - 12}` : `Series ${'BCDEFGHIJKLMN'[at]}`,
      doubles,
      formula: formulas[at % formulas.length],
      players: doubles
        ? everybody.filter((_, rank) => rank % 8 === at - 13)
        : everybody.slice(18 * at, 18 * at + 34),
    });
  }
  const players = everybody.filter((_, rank) => rank % 8 === 7);
  event.run('tabletennis.prepare', { stageId, formula: formulas[0], players });
  event.run('competition.rename', { competitionId: event.stage.competition.id, name: 'Series A' });
  for (const { id } of event.stages.filter(({ format }) => format === POOLS).slice(0, 3))
    event.run('settings.update', { stageId: id, values: { calls: 'match' } });
  event.run('station.add', { count: 24 });
  for (const { id, previous } of event.stages) if (!previous) event.draw({ stageId: id });
  return event;
}

/**
 * What could go to a table or is on one, with its people. It is read from the matches themselves,
 * so that it checks the queue and does not repeat it.
 */
export function workIn(event) {
  return event.stages.flatMap((stage) =>
    stage.memo('work in the hall', () => {
      const work = (id, entryIds, match) => ({
        match,
        table: stage.placementOf(id).station,
        people: entryIds.flatMap((entry) => peopleOf(stage.entrant(entry))).map((one) => one.id),
      });
      return stage.groups.flatMap(({ id, entries, matches }) => {
        if (stage.format === POOLS && stage.settings.calls === 'pool')
          return matches.some(isOpen) ? work(id, entries, matches.find(isOpen)) : [];
        return matches.filter(isReady).map((match) =>
          work(
            match.id,
            match.sides.flatMap((side) => side.entries),
            match,
          ),
        );
      });
    }),
  );
}

/** As Enter does on the hall board. */
export function callNext(event) {
  try {
    event.run('slot.fill', { evenResting: true });
  } catch (thrown) {
    if (!(thrown instanceof Refusal) || thrown.problems[0].message.key !== 'queue.nothingToCall')
      throw thrown;
  }
}

/** Plays to the end. Matches take 3 to 7 steps, and `look` sees the hall after each call. */
export function playDay(event, look) {
  const random = seededRandom(5);
  const ends = new Map();
  for (let step = 0; ; step++) {
    for (const { id, field, previous } of event.stages) {
      if (!field && previous?.isComplete) event.draw({ stageId: id });
    }
    callNext(event);
    const work = workIn(event);
    look(work);
    if (!work.some(({ table }) => table)) return;
    for (const { match } of work.filter(({ table }) => table)) {
      if (!ends.has(match.id)) ends.set(match.id, step + random.int(2, 6));
      if (ends.get(match.id) > step) continue;
      const games = upTo(3).map(() => random.int(0, 12));
      const sign = random.pick(['', '-']);
      event.enter(match.id, games.map((points) => sign + points).join(' '));
    }
  }
}
