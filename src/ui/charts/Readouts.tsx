/** The cursor and the pointer's readings. They lie over the figure, so moving them redraws no curve. */
import type { ReactElement } from 'react';
import { clamp } from '../../math/scalars.ts';
import { isInSight, xPixel, xText, yPixel, type Frame, type FrameRow } from './frame.ts';
import { textWidth } from './labels.ts';
import { LineName } from './Legend.tsx';
import { isRead, readingText } from './lines.ts';
import type { Line, Reader } from './model.ts';
import type { Pixel, Target } from './targets.ts';

const MOST_HOVERED = 6;

function Dot({ row, line, value }: { row: FrameRow; line: Line; value: number | null }): ReactElement | null {
  const y = yPixel(row, value ?? NaN);
  if (Number.isNaN(y)) return null;
  const style = { top: clamp(y, row.top, row.bottom), borderColor: line.pen.colour };
  return <span className="chart-dot" data-weight={line.pen.weight} style={style} />;
}

/** Out of sight, its flag waits at the edge and points the way. */
export function Cursor({ frame, x, read }: { frame: Frame; x: number; read: Reader }): ReactElement {
  const { left, right, rows, width, rem } = frame;
  const pixel = clamp(xPixel(frame, x), left, right);
  const isSeen = isInSight(frame, x);
  const text = isSeen ? xText(frame, x) : pixel === left ? `← ${xText(frame, x)}` : `${xText(frame, x)} →`;
  const height = rows[rows.length - 1].bottom;
  return (
    <div className="chart-cursor" data-seen={isSeen} style={{ translate: pixel, height }}>
      <span className="chart-flag" style={{ left: Math.min(0, width - pixel - 0.6 * textWidth(text, rem)) }}>
        {text}
      </span>
      {isSeen &&
        rows.map((row, index) =>
          row.lines
            .filter(isRead)
            .map((line, dot) => <Dot key={`${index} ${dot}`} row={row} line={line} value={read(line, x)} />),
        )}
    </div>
  );
}

interface HoverProps {
  frame: Frame;
  target: Target;
  pixel: Pixel;
  read: Reader;
}

/** Reads the lines under the pointer, or in open space those that the cursor reads. */
export function Hover({ frame, target, pixel: [across, down], read }: HoverProps): ReactElement | null {
  const { row, x, mark, strips } = target;
  const words = mark?.description ?? strips.join(', ');
  const lines = words ? [] : target.lines.length > 0 ? target.lines : row.lines.filter(isRead);
  if (!words && !row.lines.some(({ name }) => name !== '')) return null;
  const readings = lines.slice(0, MOST_HOVERED).map((line) => ({
    line,
    value: line.pen.dots ? (line.points.find((point) => point.x === x)?.value ?? null) : read(line, x),
  }));
  const rise = down > frame.height / 2 ? 'calc(-100% - 0.8rem)' : '1.3rem';
  return (
    <>
      <div className="chart-pointed" style={{ translate: xPixel(frame, x) }}>
        {readings.map((reading, index) => (
          <Dot key={index} row={row} {...reading} />
        ))}
      </div>
      <div
        className="chart-hover"
        role="tooltip"
        style={{ left: across, top: down, translate: `${(-100 * across) / frame.width}% ${rise}` }}
      >
        {words || <span className="muted">{xText(frame, x)}</span>}
        {readings.map(({ line, value }, index) => (
          <p key={index}>
            <LineName line={line} typeset={frame.typeset} /> <strong>{readingText(row.axis, value)}</strong>
          </p>
        ))}
        {lines.length > MOST_HOVERED && <span className="muted">and {lines.length - MOST_HOVERED} more</span>}
      </div>
    </>
  );
}
