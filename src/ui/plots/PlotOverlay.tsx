/** The cursor and the pointer's feedback, drawn over the plots so that moving them redraws no curve. */
import { useRef, useState, type PointerEvent, type ReactElement } from 'react';
import { hertz } from '../../math/format.ts';
import { selectedMode, selectMode, useModes } from '../modes/mode-store.ts';
import { moveCursor, useCursor } from '../run/cursor-store.ts';
import { modeOf } from './chart.ts';
import { lineStyle } from './line-style.ts';
import { frequencyAt, xOf, yOf, type PlotFrame } from './plot-frame.ts';
import { targetAt } from './pointer-targets.ts';

interface OverlayProps {
  frame: PlotFrame;
}

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 4;

function CursorLine({ frame }: OverlayProps): ReactElement {
  const frequencyHz = useCursor((cursor) => cursor.frequencyHz);
  const selectedId = useModes((state) => selectedMode(state)?.id);
  const dots = frame.rows.flatMap((row) =>
    row.chart.lines.flatMap((line) => {
      const mode = modeOf(line);
      const value = mode && mode.id !== selectedId ? null : line.valueAt(frequencyHz);
      if (value === null) return [];
      const top = Math.max(row.top, Math.min(row.bottom, yOf(row, value)));
      return { isSmall: !mode, style: { top, borderColor: lineStyle(line).colour } };
    }),
  );
  const x = xOf(frame, frequencyHz);
  const flagShift = Math.min(0, frame.width - x - 3 * frame.rem);
  return (
    <div className="plot-cursor" style={{ translate: x, height: frame.rows[frame.rows.length - 1].bottom }}>
      <span className="plot-cursor-flag" style={{ left: flagShift }}>
        {hertz(frequencyHz)}
      </span>
      {dots.map(({ isSmall, style }, index) => (
        <span key={index} className="plot-cursor-dot" data-small={isSmall} style={style} />
      ))}
    </div>
  );
}

function pixelOf({ currentTarget, clientX, clientY }: PointerEvent): [number, number] {
  const { left, top } = currentTarget.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

export function PlotOverlay({ frame }: OverlayProps): ReactElement {
  const [hover, setHover] = useState<{ text: string; x: number; y: number } | null>(null);
  const press = useRef<{ x: number; isDrag: boolean } | null>(null);

  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    const [x, y] = pixelOf(event);
    const target = targetAt(frame, x, y);
    event.currentTarget.setPointerCapture(event.pointerId);
    press.current = { x, isDrag: target === null };
    if (!target) moveCursor(frequencyAt(frame, x));
  };
  const onPointerMove = (event: PointerEvent): void => {
    const [x, y] = pixelOf(event);
    const target = press.current ? null : targetAt(frame, x, y);
    setHover(target && { text: target.description, x, y });
    if (!press.current) return;
    press.current.isDrag ||= Math.abs(x - press.current.x) >= DRAG_PIXELS;
    if (press.current.isDrag) moveCursor(frequencyAt(frame, x));
  };
  const onPointerUp = (event: PointerEvent): void => {
    const target = press.current?.isDrag === false ? targetAt(frame, ...pixelOf(event)) : null;
    if (!target) return;
    if (target.modeId !== null) selectMode(target.modeId);
    if (target.frequencyHz !== null) moveCursor(target.frequencyHz);
  };

  return (
    <div
      className="plot-overlay"
      data-over-target={hover !== null}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerUp}
      onLostPointerCapture={() => (press.current = null)}
      onPointerLeave={() => setHover(null)}
    >
      <CursorLine frame={frame} />
      {hover && (
        <span
          className="tooltip plot-hover"
          style={{ left: hover.x, top: hover.y, translate: `${(-100 * hover.x) / frame.width}% 1.3rem` }}
        >
          {hover.text}
        </span>
      )}
    </div>
  );
}
