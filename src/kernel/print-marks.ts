// What a print said, as checksums, to tell later whether it still holds. Blanks leave no mark, so
// a sheet is not outdated by the results that were meant to be written on it.

import type { DocumentContent } from './documents';
import { groupBy } from './group-by';

export interface PrintMarks {
  readonly values: readonly number[];
  /** Of labels: by entry id. */
  readonly labels: Readonly<Record<number, number>>;
}

/** FNV-1a. */
function checksum(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

function mark(value: unknown, path: string, marks: number[]): void {
  if (!value || typeof value === 'boolean') return;
  if (typeof value !== 'object') return void marks.push(checksum(`${path} ${value as string}`));
  if (Array.isArray(value) && value.length > 0) marks.push(checksum(`${path} ${value.length}`));
  for (const [key, inner] of Object.entries(value)) mark(inner, `${path}/${key}`, marks);
}

export function marksOf({ body }: DocumentContent): PrintMarks {
  if ('design' in body) {
    const byEntry = [...groupBy(body.labels, ({ entryId }) => entryId)];
    const sums = byEntry.map(([id, labels]) => [
      id,
      checksum(JSON.stringify(labels.map(({ texts }) => texts))),
    ]);
    return { values: [], labels: Object.fromEntries(sums) as PrintMarks['labels'] };
  }
  const shown =
    'model' in body
      ? body.model
      : body.tables.map(({ title, columns, rows, notes }) => ({
          title,
          notes,
          rows: rows.map((row) =>
            Object.fromEntries(
              columns.map(({ id }) => {
                const cell = row[id];
                return [
                  id,
                  typeof cell === 'object' && cell
                    ? cell.text + (cell.small ?? '')
                    : String(cell ?? ''),
                ];
              }),
            ),
          ),
        }));
  const values: number[] = [];
  mark(shown, '', values);
  return { values, labels: {} };
}

/** Null while it holds. Of labels, the entries whose own are wrong. */
export function outdatedIn(printed: PrintMarks, now: PrintMarks): { entryIds: number[] } | null {
  const current = new Set(now.values);
  const entryIds = Object.keys(printed.labels)
    .map(Number)
    .filter((id) => printed.labels[id] !== now.labels[id]);
  return entryIds.length > 0 || printed.values.some((value) => !current.has(value))
    ? { entryIds }
    : null;
}
