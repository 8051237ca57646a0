/** The layer over a figure that takes the pointer, the wheel and the keys. */
import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
} from 'react';
import { clamp } from '../../math/scalars.ts';
import { xAt, xPixel, type Frame } from './frame.ts';
import {
  afterBox,
  afterDrag,
  afterKey,
  afterPinch,
  boxBetween,
  gripAt,
  zoomedAt,
  type Grip,
  type Tool,
  type ZoomBox,
} from './gestures.ts';
import type { ChartView, Reader } from './model.ts';
import { Cursor, Hover } from './Readouts.tsx';
import { targetAt, type Pixel, type Target } from './targets.ts';
import { useWheel } from './use-wheel.ts';
import { unzoomed } from './view.ts';
import './surface.css';

export interface SurfaceEvents {
  /** Without it the cursor cannot be dragged. */
  onCursor?: (x: number) => void;
  /** A click or a tap within a row. Without it, one moves the cursor. */
  onPick?: (target: Target, pixel: Pixel, frame: Frame) => void;
  /** The x that is read under the pointer, or null. */
  onHover?: (x: number | null) => void;
}

interface SurfaceProps extends SurfaceEvents {
  frame: Frame;
  view: ChartView;
  onView: (view: ChartView) => void;
  tool: Tool;
  cursor: number | undefined;
  read: Reader;
}

/** The view and the frame are those at its start, so that a gesture does not feed on its own result. */
interface Press {
  readonly view: ChartView;
  readonly frame: Frame;
  readonly grip: Grip;
  /** Where each pointer went down, and where it is. */
  readonly from: readonly Pixel[];
  readonly pointers: Map<number, Pixel>;
  isDrag: boolean;
}

/** In pixels: a press that moves less is a click, and how far an arrow key moves the cursor. */
const [DRAG_PIXELS, KEY_PIXELS] = [4, 2];
const ARROWS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

function Box({ frame, box: { row, across, down } }: { frame: Frame; box: ZoomBox }): ReactElement {
  const [[left, right], [top, bottom]] = [across ?? [frame.left, frame.right], down ?? [row.top, row.bottom]];
  return <div className="chart-box" style={{ left, top, width: right - left, height: bottom - top }} />;
}

export function Surface(props: SurfaceProps): ReactElement {
  const { frame, view, onView, tool, cursor, read, onCursor, onPick, onHover } = props;
  const host = useRef<HTMLDivElement>(null);
  const press = useRef<Press | null>(null);
  const [pointer, setPointer] = useState<Pixel | null>(null);
  const [box, setBox] = useState<ZoomBox | null>(null);
  const target = pointer && targetAt(frame, pointer);
  const hoveredX = target?.x ?? null;
  const tellHover = useEffectEvent((x: number | null) => onHover?.(x));
  useEffect(() => tellHover(hoveredX), [hoveredX]);

  const pixelOf = ({ clientX, clientY }: { clientX: number; clientY: number }): Pixel => {
    const { left, top } = host.current!.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  useWheel(host, {
    onZoom: (event, factor) => onView(zoomedAt(view, frame, pixelOf(event), factor)),
    onPan: (pixels) => onView(afterDrag(view, frame, { kind: 'x axis' }, [pixels, 0], [0, 0])),
  });

  const onPointerDown = (event: PointerEvent): void => {
    const earlier = press.current?.pointers ?? new Map<number, Pixel>();
    if (event.button > 1 || earlier.size > 1) return;
    const pixel = pixelOf(event);
    const wanted = event.button === 1 ? 'pan' : event.shiftKey ? 'zoom' : tool;
    const pointers = new Map(earlier).set(event.pointerId, pixel);
    const grip = gripAt(frame, pixel, wanted, onCursor !== undefined);
    press.current = { view, frame, grip, from: [...pointers.values()], pointers, isDrag: pointers.size > 1 };
    event.currentTarget.setPointerCapture(event.pointerId);
    setBox(null);
  };
  const onPointerMove = (event: PointerEvent): void => {
    const [pixel, held] = [pixelOf(event), press.current];
    if (!held) return setPointer(event.pointerType === 'touch' ? null : pixel);
    if (!held.pointers.has(event.pointerId)) return;
    // Otherwise the panels' splitters measure the whole page on every move.
    event.preventDefault();
    held.pointers.set(event.pointerId, pixel);
    if (held.from.length > 1)
      return onView(afterPinch(held.view, held.frame, held.from, [...held.pointers.values()]));
    const [across, down] = pixel.map((end, axis) => Math.abs(end - held.from[0][axis]));
    // A finger that sets off up or down is scrolling the page.
    held.isDrag ||=
      event.pointerType === 'touch' ? across > Math.max(DRAG_PIXELS, down) : across + down >= DRAG_PIXELS;
    if (!held.isDrag) return;
    setPointer(null);
    if (held.grip.kind === 'cursor') onCursor?.(xAt(frame, pixel[0]));
    else if (held.grip.kind === 'zoom') setBox(boxBetween(frame, held.from[0], pixel));
    else onView(afterDrag(held.view, held.frame, held.grip, held.from[0], pixel));
  };
  const release = (): void => {
    press.current = null;
    setBox(null);
  };
  const onPointerUp = (event: PointerEvent): void => {
    const [pixel, held] = [pixelOf(event), press.current];
    release();
    if (!held || held.from.length > 1) return;
    const { kind } = held.grip;
    if (held.isDrag) {
      if (kind === 'zoom') onView(afterBox(view, frame, boxBetween(frame, held.from[0], pixel)));
      return;
    }
    // Someone who has put the cursor's tool down does not mean to move it.
    const picked = kind === 'marker' || (onCursor && kind !== 'cursor') ? null : targetAt(frame, pixel);
    if (picked && onPick) onPick(picked, pixel, frame);
    else if (picked || kind === 'cursor') onCursor?.(picked?.x ?? xAt(frame, pixel[0]));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey) return;
    if (key in ARROWS && !shiftKey && onCursor && cursor !== undefined) {
      onCursor(xAt(frame, clamp(xPixel(frame, cursor), frame.left, frame.right) + ARROWS[key] * KEY_PIXELS));
    } else {
      const next = afterKey(view, frame, key, cursor);
      if (!next) return;
      onView(next);
    }
    event.preventDefault();
    event.stopPropagation();
  };

  const grip = pointer ? gripAt(frame, pointer, tool, onCursor !== undefined).kind : tool;
  const isOnSomething = onPick && grip === 'cursor' && (target?.mark || target?.lines.length);
  return (
    <div
      ref={host}
      className="chart-surface"
      role="application"
      aria-label="Explore the chart"
      aria-description="Plus and minus zoom, Shift with the arrow keys pans, 0 resets, and M sets a marker."
      tabIndex={0}
      data-grip={isOnSomething ? 'pick' : grip}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerUp}
      onPointerCancel={release}
      onPointerLeave={() => setPointer(null)}
      onDoubleClick={() => onView(unzoomed(view, frame))}
      onKeyDown={onKeyDown}
    >
      {cursor !== undefined && <Cursor frame={frame} x={cursor} read={read} />}
      {box && <Box frame={frame} box={box} />}
      {target && grip !== 'marker' && <Hover frame={frame} target={target} pixel={pointer} read={read} />}
    </div>
  );
}
