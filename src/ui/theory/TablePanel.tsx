import { useEffect, useRef, type ReactElement } from 'react';
import type { Table } from './definition.ts';

export function TablePanel({ table: { title, columns, rows } }: { table: Table }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const current = rows.findIndex(({ isCurrent }) => isCurrent);
  useEffect(() => {
    // Not `scrollIntoView`, which would move the page around the table too.
    const row = box.current?.querySelectorAll<HTMLElement>('tbody tr')[current];
    if (box.current && row)
      box.current.scrollTop = row.offsetTop + row.offsetHeight - box.current.clientHeight;
  }, [current]);
  return (
    <figure className="explorer-panel">
      <figcaption>
        <strong>{title}</strong>
      </figcaption>
      <div className="panel-body">
        <div ref={box} className="fills explorer-table" tabIndex={0} role="group" aria-label={title}>
          <table className="table">
            <thead>
              <tr>
                {columns.map((column, index) => (
                  <th key={column} scope="col" className={index > 0 ? 'number' : undefined}>
                    {column}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(({ cells: [name, ...cells], isCurrent }, row) => (
                <tr key={row} aria-current={isCurrent || undefined}>
                  <th scope="row">{name}</th>
                  {cells.map((cell, index) => (
                    <td key={index} className="number">
                      {cell}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </div>
    </figure>
  );
}
