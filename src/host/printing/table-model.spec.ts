import { cutAfter, tableModel } from './table-model';

const columns = [{ id: 'name', label: 'Name' }];
const model = (length, name = 'Ida') =>
  tableModel({ columns, rows: Array.from({ length }, () => ({ name })), notes: ['End'] }, 180, 10);
const shape = (parts) =>
  parts.map((part) => part.map(({ rows, notes }) => [rows.length, ...notes]));

it('ends the first page after so many rows, counted through its tables', () => {
  const tables = [model(3), model(4), model(2)];
  expect(shape(cutAfter(tables, 5))).toEqual([
    [[3, 'End'], [2]],
    [
      [2, 'End'],
      [2, 'End'],
    ],
  ]);
  expect(cutAfter(tables, 3).map(({ length }) => length)).toEqual([1, 2]);
  expect(cutAfter(tables, 9)).toEqual([tables]);
});

it('keeps a table on one page only if it has few lines', () => {
  expect([model(12).together, model(12, 'a\nb\nc').together]).toEqual([true, false]);
});

it('binds the rows of a group to its first, also by a cell that is not shown', () => {
  const rows = [{ name: 'Rovers', team: 1 }, { name: 'Ida' }, { name: 'Wanderers', team: 2 }];
  const bound = (groupsOpenWith) =>
    tableModel({ columns, rows, groupsOpenWith }, 180, 10).rows.map(([{ classes }]) =>
      classes.includes('continues'),
    );
  expect(bound('team')).toEqual([false, true, false]);
  expect(bound(undefined)).toEqual([false, false, false]);
});
