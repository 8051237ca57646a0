import { useState, type ReactElement, type ReactNode } from 'react';

interface PagedProps<T> {
  items: readonly T[];
  pageSize: number;
  /** What the items are, in the plural. */
  noun: string;
  children: (item: T, index: number) => ReactNode;
}

/** A list that may be too long to draw at once, as imported outlines are. */
export function Paged<T>({ items, pageSize, noun, children }: PagedProps<T>): ReactElement {
  const [asked, setCount] = useState(0);
  const count = Math.max(asked, pageSize);
  return (
    <>
      {items.slice(0, count).map(children)}
      {items.length > count && (
        <button type="button" className="link" onClick={() => setCount(2 * count)}>
          Show more of the {items.length} {noun}
        </button>
      )}
    </>
  );
}
