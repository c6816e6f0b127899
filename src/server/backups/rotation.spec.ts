import { backupName, outdated } from './rotation';

it('keeps the last 10, one for each of 24 hours and one for each of 30 days, and no stranger is touched', () => {
  // Every ten minutes for 40 days, ending at 23:50.
  const names = Array.from({ length: 40 * 144 }, (_, at) =>
    backupName(new Date(Date.UTC(2030, 0, 1, 0, at * 10))),
  );
  const removed = new Set(outdated([...names, 'holiday.jpg', 'agon-notes.agon-backup']));
  const kept = names.filter((name) => !removed.has(name));
  // The last 10 reach into 2 hours, and the 24 hours are 1 day.
  expect(kept).toHaveLength(10 + 22 + 29);
  expect(kept.slice(-10)).toEqual(names.slice(-10));
  expect(kept[0]).toBe('agon-2030-01-11T23-50-00-000Z.agon-backup');
  expect(removed.size).toBe(names.length - kept.length);
});
