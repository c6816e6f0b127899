import { entriesOf } from 'agon/sdk';
import { documentTables, newEvent, playOut } from 'agon/sdk/testing';
import path from 'node:path';
import petanque from '..';

const partnersIn = (stage) =>
  stage.rounds
    .flatMap(({ games }) => games.flatMap(({ sides }) => sides))
    .map(({ entries }) =>
      entries
        .map((id) => stage.entrant(id).name)
        .sort()
        .join(),
    );

it('avoids the partners of earlier days', () => {
  const event = newEvent(petanque, { entries: 20, settings: { rounds: 3 } });
  playOut(event);
  for (const day of [2, 3]) {
    event.run('petanque.nextDay', { stageId: event.stages.at(-1).id, name: `Day ${day}` });
    const stageId = event.stages.at(-1).id;
    event.draw({ stageId });
    for (const round of [1, 2, 3]) event.run('rehearsal.results', { stageId, round });
  }
  expect(new Set(event.stages.flatMap(partnersIn)).size).toBe(90);
});

it('ranks the days of a season without the worst of each player', () => {
  const event = newEvent(petanque, { settings: { rounds: 1 } });
  event.add(['Ann', 'Ben', 'Cy', 'Dee']);
  const annScores = (won, lost) => {
    event.draw({ stageId: event.stages.at(-1).id });
    const stage = event.stages.at(-1);
    const [{ id, sides }] = stage.round(1).games;
    const isFirst = sides[0].entries.includes(stage.entrants[0].id);
    event.enter(id, isFirst ? `${won}:${lost}` : `${lost}:${won}`);
  };
  const annsRow = (options) =>
    documentTables(path.join(__dirname, '..'), event, { document: 'season', options })[0]
      .rows.find(([, name]) => name === 'Ann')
      .slice(2);
  annScores(4, 13);
  event.run('petanque.nextDay', { stageId: event.stage.id, name: 'Day 2' });
  annScores(13, 2);
  expect(annsRow()).toEqual(['(0)', '1', '1', '+1', '+11', '13']);
  expect(annsRow({ droppedDays: 0 })).toEqual(['0', '1', '1', '0', '+2', '17']);
});

it('never makes partners of a keep-apart group that can be spread, and reports one that cannot', () => {
  for (const [shooters, together] of [
    [8, 0],
    [10, 8],
  ]) {
    const event = newEvent(petanque, { entries: 16, settings: { rounds: 4 } });
    const entryIds = event.stage.entrants.slice(0, shooters).map(({ id }) => id);
    event.run('entry.update', { entryIds, values: { apart: '1' } });
    event.draw();
    const sides = event.stage.rounds.flatMap(({ games }) => games.flatMap((game) => game.sides));
    expect(
      sides.filter(({ entries }) => entries.every((id) => entryIds.includes(id))),
    ).toHaveLength(together);
    expect(event.report(1).rules.find(({ id }) => id === 'apart')).toMatchObject({
      violations: together,
      unavoidable: together,
    });
  }
});

it('draws round by round among those who are there, with no partner twice', () => {
  const event = newEvent(petanque, { preset: 'supermelee-by-round', entries: 16 });
  const [pausing] = event.stage.entrants.map(({ id }) => id);
  event.run('entry.attend', { entryIds: [pausing], rounds: [2], absent: true });
  for (const round of [1, 2, 3]) {
    if (round === 3) event.add(['Late Arrival']);
    event.draw();
    event.run('rehearsal.results', { stageId: event.stage.id, round });
  }
  expect(event.stage.rounds.map(({ games }) => games.flatMap(entriesOf).length)).toEqual([
    16, 15, 17,
  ]);
  expect(new Set(partnersIn(event.stage)).size).toBe(partnersIn(event.stage).length);
});
