// Which automatic backups are kept: dense for the last minutes, thinner further back.

const NAME = /^agon-(\d{4}-\d\d-\d\d)T(\d\d)-(\d\d)-(\d\d)-(\d{3})Z\.agon-backup$/;

/** The newest of each of so many periods, where a period is so many characters of the name. */
const KEPT = [
  { length: Infinity, count: 10 },
  { length: 'agon-2030-01-01T00'.length, count: 24 },
  { length: 'agon-2030-01-01'.length, count: 30 },
];

export function backupName(moment: Date): string {
  return `agon-${moment.toISOString().replace(/[:.]/g, '-')}.agon-backup`;
}

/** Null for a file that is no automatic backup. */
export function momentOf(name: string): string | null {
  return NAME.test(name) ? name.replace(NAME, '$1T$2:$3:$4.$5Z') : null;
}

/** Never names a file that Agon did not write. */
export function outdated(names: readonly string[]): string[] {
  const newestFirst = names.filter(momentOf).sort().reverse();
  const kept = KEPT.flatMap(({ length, count }) =>
    newestFirst
      .filter((name, at) => name.slice(0, length) !== newestFirst[at - 1]?.slice(0, length))
      .slice(0, count),
  );
  return newestFirst.filter((name) => !kept.includes(name));
}
