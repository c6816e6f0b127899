import fs from 'node:fs';
import path from 'node:path';
import { evening, quoits, refused, t } from '../../../test/support/quoits';
import { verifyDraws } from '../drawing/verify';
import { erasePlayers } from '../erasure';
import { LocalEvent } from '../local-event';
import { parseArchive, readArchive, writeArchive } from './archive';

const open = (text) => readArchive(quoits, parseArchive(text));

function played() {
  const day = evening([
    { name: 'Ann', club: 'Hill', licence: '007', born: '1990-01-02' },
    'Ann Berg',
    'C',
    'D',
  ]);
  day.event.draw();
  day.event.run('rehearsal.results', { stageId: day.stageId, round: 1 });
  return day;
}

function altered(change) {
  const archive = JSON.parse(writeArchive(played().event));
  change(archive);
  return JSON.stringify(archive);
}

/** Written by format version 1. Never write it again: every later release must open it as it is. */
it('opens the frozen sample whole', () => {
  const text = fs.readFileSync(
    path.join(__dirname, '../../../test/samples/version-1.agon.json'),
    'utf8',
  );
  const { state, journal } = open(text);
  const event = new LocalEvent(quoits, state, journal);
  expect(state.snapshot()).toMatchObject(JSON.parse(text).rows);
  expect(Object.entries(state.snapshot()).filter(([, rows]) => rows.length === 0)).toEqual([]);
  // Round 1: Ada and Cy win by 12. Round 2 has no result. An official put Cy first.
  expect(event.standings().rows.map(({ place, entrant }) => [place, entrant.name])).toEqual([
    [1, 'Cy'],
    [2, 'Ada'],
    [3, 'Eve'],
    [4, 'Bo'],
    [4, 'Zoé'],
  ]);
  expect(journal.map(({ summary }) => t(summary))).toContain('Zoé replaces Di from round 2');
  expect(verifyDraws(quoits, state, journal)).toMatchObject({
    journalAgrees: true,
    draws: Array(3).fill({ verdict: 'reproduced' }),
  });
  expect(event.stages[2].field.map(({ name }) => name)).toEqual(['Flo', 'Gus', 'Hal']);
  event.enter(event.stage.round(2).games[0].id, '11:3');
  expect(event.stage.lastPlayedRound).toBe(2);
});

it.each([
  ['a newer version', (archive) => (archive.version = 2), 'archive.newer'],
  ['a missing player', (archive) => archive.rows.players.pop(), 'row.gone'],
  [
    'a result of the wrong shape',
    (archive) => (archive.rows.matches[0].result = { points: 'x' }),
    'value.notList',
  ],
  ['no event', (archive) => (archive.rows.details = []), 'archive.incomplete'],
  ['a gap in the history', (archive) => archive.journal.splice(1, 1), 'archive.incomplete'],
  [
    'somebody in two games of a round',
    ({ rows: { matches } }) => (matches[0].sides[0] = matches[1].sides[0]),
    'match.twice',
  ],
])('refuses an archive with %s', (_, change, key) => {
  expect(refused(() => open(altered(change)))[0]).toBe(key);
});

it('refuses one that is cut short or nested too deep', () => {
  expect(refused(() => open(writeArchive(played().event).slice(0, 500)))).toEqual([
    'archive.brokenJson',
  ]);
  expect(refused(() => open('['.repeat(100_000)))).toEqual(['file.tooDeep']);
});

it('shows rows that were changed behind the history', () => {
  const { state, journal } = open(altered(({ rows }) => rows.matches[0].sides.reverse()));
  expect(verifyDraws(quoits, state, journal).journalAgrees).toBe(false);
});

it('erases a person from rows and history, under every name they had, and keeps the places', () => {
  const { event, entrant, update, game } = played();
  const { id, player } = entrant('Ann');
  event.enter(game(1, 'Ann').id, '20:21', { reason: 'Ann asked for it' });
  update('Ann', { name: 'Annabel' });
  const places = (local) =>
    local
      .standings()
      .rows.map((row) => [row.entrant.id, row.place])
      .sort();
  const stamp = { commandId: 'erasure', actor: 'Admin', at: '2030-01-01T00:00:00.000Z' };
  const text = writeArchive(erasePlayers(quoits, event, new Set([player.id]), stamp));
  expect(text.replaceAll('Ann Berg', '')).not.toMatch(/Ann|Hill|007|1990-01/);
  const { state, journal } = open(text);
  const erased = new LocalEvent(quoits, state, journal);
  expect(places(erased)).toEqual(places(event));
  expect(erased.stage.entrants.map(({ name }) => name)).toEqual([
    `N. N. ${player.id}`,
    'Ann Berg',
    'C',
    'D',
  ]);
  expect(erased.stage.matchesOf(id)).toHaveLength(1);
  expect(verifyDraws(quoits, state, journal).journalAgrees).toBe(true);
});
