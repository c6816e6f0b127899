/** Puts the columns that are named into that order. The others keep their places. */
export function inOrder<Column extends { id: string }>(
  columns: readonly Column[],
  order: readonly string[],
): Column[] {
  const named = columns
    .filter(({ id }) => order.includes(id))
    .sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
  return columns.map((column) => (order.includes(column.id) ? named.shift()! : column));
}
