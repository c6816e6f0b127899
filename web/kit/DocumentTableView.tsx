import type { ReactNode } from 'react';
import type { DocumentTable } from '../../src/kernel/contract/document';

/** A table that is defined for print, on screen. */
export function DocumentTableView({
  table: { title, columns, rows, notes = [] },
}: {
  table: DocumentTable;
}): ReactNode {
  return (
    <>
      {title && <h2 style={{ margin: '10px 10px 0' }}>{title}</h2>}
      <table className="table">
        <thead>
          <tr>
            {columns.map(({ id, label, align }) => (
              <th key={id} className={align}>
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <tr key={at}>
              {columns.map(({ id, align = '', strong }) => {
                const cell = row[id];
                const { text, tone, small } =
                  typeof cell === 'object' && cell
                    ? cell
                    : { text: cell, tone: undefined, small: undefined };
                return (
                  <td
                    key={id}
                    className={`${align} ${tone === 'faint' ? 'dim' : strong || tone ? 'strong' : ''}`}
                  >
                    {text}
                    {small && <small className="dim"> {small}</small>}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      <div className="dim small" style={{ padding: 10 }}>
        {notes.map((note) => (
          <div key={note}>{note}</div>
        ))}
      </div>
    </>
  );
}
