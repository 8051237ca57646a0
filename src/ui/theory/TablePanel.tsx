import { useEffect, useRef, type ReactElement } from 'react';
import { Row, Table } from '../controls/Table.tsx';
import type { Table as TableData } from './definition.ts';

export function TablePanel({ table: { title, columns, rows } }: { table: TableData }): ReactElement {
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
          <Table columns={columns}>
            {rows.map(({ cells: [name, ...cells], isCurrent }, row) => (
              <Row key={row} aria-current={isCurrent || undefined} heading={name} numbers={cells} />
            ))}
          </Table>
        </div>
      </div>
    </figure>
  );
}
