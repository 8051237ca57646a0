/** A frame's picture: plotly's drawing, with the names of the curves and strips over it. It takes no pointer. */
import { memo, useCallback, type ReactElement } from 'react';
import { cartesianFigure } from './cartesian.ts';
import { typeSize, type Frame, type FrameRow } from './frame.ts';
import { placeLabels } from './labels.ts';
import type { Look } from './look.ts';
import { Plotted } from './Plotted.tsx';
import { placeStrips } from './strips.ts';

interface RowProps {
  frame: Frame;
  row: FrameRow;
}

function Labels({ frame, row }: RowProps): ReactElement[] {
  const height = 1.4 * typeSize(frame.rem);
  return placeLabels(frame, row).map(({ text, colour, x, y, width }, index) => (
    <g key={index} className="chart-label">
      <rect
        x={x - width / 2}
        y={y - height / 2}
        width={width}
        height={height}
        rx={2}
        style={{ stroke: colour }}
      />
      <text x={x} y={y}>
        {(frame.typeset?.(text) ?? [text]).map((piece, turn) => (
          <tspan key={turn} dy={turn === 0 ? undefined : (turn % 2 === 1 ? 1 : -1) * 0.15 * frame.rem}>
            {piece}
          </tspan>
        ))}
      </text>
    </g>
  ));
}

function Strips({ frame, row }: RowProps): ReactElement[] {
  const [bar, line] = [0.3 * frame.rem, 1.1 * typeSize(frame.rem)];
  return placeStrips(frame, row.strips ?? []).map(({ name, left, right, isStrong, label }) => (
    <g key={name} className="chart-strip" data-strong={isStrong}>
      <rect x={left} y={row.bottom - bar} width={Math.max(2, right - left)} height={bar} />
      {label && (
        <text x={label.x} y={row.bottom - bar - (label.lane + 0.55) * line}>
          {name}
        </text>
      )}
    </g>
  ));
}

export const Figure = memo(function Figure({ frame }: { frame: Frame }): ReactElement {
  const { width, height, rem, rows, x } = frame;
  const figure = useCallback((look: Look) => cartesianFigure(frame, look), [frame]);
  return (
    <div
      className="chart-figure"
      role="img"
      aria-label={`${rows.map(({ name }) => name).join(', ')} against ${x.name.replace(/^[A-Z](?=[a-z]{2})/, (letter) => letter.toLowerCase())}`}
      style={{ width, height }}
    >
      <Plotted kind="cartesian" figure={figure} />
      <svg className="chart-names" width={width} height={height} style={{ fontSize: typeSize(rem) }}>
        {rows.map((row, index) => (
          <g key={index}>
            <Strips frame={frame} row={row} />
            <Labels frame={frame} row={row} />
          </g>
        ))}
      </svg>
    </div>
  );
});
