import type { ComponentProps, ReactElement, ReactNode } from 'react';

export interface Column {
  readonly heading: ReactNode;
  readonly title?: string;
  readonly className?: string;
}

interface TableProps extends ComponentProps<'table'> {
  /** A bare heading after the first stands over numbers, and so at the right. */
  columns: readonly (string | Column)[];
}

export function Table({ columns, className = '', children, ...table }: TableProps): ReactElement {
  const headings = columns.map((column, index) => {
    const { heading, ...cell } =
      typeof column === 'string' ? { heading: column, className: index > 0 ? 'number' : undefined } : column;
    return (
      <th key={index} scope="col" {...cell}>
        {heading}
      </th>
    );
  });
  return (
    <table className={`table ${className}`} {...table}>
      <thead>
        <tr>{headings}</tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

interface RowProps extends ComponentProps<'tr'> {
  heading: ReactNode;
  /** Cells that are set as numbers. Any others follow as children. */
  numbers?: readonly ReactNode[];
}

export function Row({ heading, numbers = [], children, ...row }: RowProps): ReactElement {
  return (
    <tr {...row}>
      <th scope="row">{heading}</th>
      {numbers.map((cell, index) => (
        <td key={index} className="number">
          {cell}
        </td>
      ))}
      {children}
    </tr>
  );
}

/** A column whose heading is for screen readers alone. */
export const unheaded = (name: string): Column => ({
  heading: <span className="visually-hidden">{name}</span>,
});
