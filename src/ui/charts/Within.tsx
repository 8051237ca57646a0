import type { ReactElement, ReactNode } from 'react';
import type { Frame } from './frame.ts';

/** For a host's own drawing over a chart: an SVG in the frame's pixels that is cut off at the edges of the rows. */
export function Within({ frame, children }: { frame: Frame; children: ReactNode }): ReactElement {
  const { left, right, rows } = frame;
  const { top } = rows[0];
  const [width, height] = [right - left, rows[rows.length - 1].bottom - top];
  return (
    <svg
      className="chart-within"
      style={{ left, top }}
      width={width}
      height={height}
      viewBox={`${left} ${top} ${width} ${height}`}
      aria-hidden
    >
      {children}
    </svg>
  );
}
