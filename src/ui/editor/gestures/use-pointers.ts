/** Turns mouse, pen and touch events into gestures and movements of the camera. */
import { useEffect, type RefObject } from 'react';
import type { Vec2 } from '../../../math/vec3.ts';
import { pixelsBetween } from '../../design/drawing/camera.ts';
import { useEditor, type Pointer } from '../editor-store.ts';
import { currentTool } from '../tools/drafting.ts';
import { moveCamera } from '../view-commands.ts';
import { beginDrawing, hover, leave } from './drawing.ts';
import type { Gesture } from './gesture.ts';
import { beginSelecting, selectShape } from './selecting.ts';

/** In pixels. */
const [MOUSE_RADIUS, FINGER_RADIUS] = [10, 22];
const DEGREES_A_PIXEL = 0.5;
const [MIDDLE_BUTTON, RIGHT_BUTTON] = [1, 2];

function steering(pressed: Pointer, isPan: boolean): Gesture {
  let last = pressed.pixel;
  const move = ({ pixel }: Pointer): void => {
    const [x, y] = [pixel[0] - last[0], pixel[1] - last[1]];
    moveCamera((view) =>
      isPan ? view.panned([x, y]) : view.orbited([x * DEGREES_A_PIXEL, y * DEGREES_A_PIXEL]),
    );
    last = pixel;
  };
  return { move };
}

function listen(canvas: HTMLElement, signal: AbortSignal): void {
  const fingers = new Map<number, Vec2>();
  let held: { gesture: Gesture; id: number; pixel: Vec2; hasMoved: boolean } | null = null;
  let isSpaceDown = false;
  /** The second click of a double click may have finished a shape. */
  let lastDrawn = -Infinity;

  const pointerOf = (event: MouseEvent): Pointer => {
    const { left, top } = canvas.getBoundingClientRect();
    return {
      pixel: [event.clientX - left, event.clientY - top],
      radius: event instanceof PointerEvent && event.pointerType === 'touch' ? FINGER_RADIUS : MOUSE_RADIUS,
      isFree: event.altKey || !useEditor.getState().snaps,
      hasShift: event.shiftKey,
    };
  };
  const cancel = (): void => {
    held?.gesture.cancel?.();
    held = null;
  };
  const begin = (event: PointerEvent, pointer: Pointer): Gesture => {
    const isOnOrbit = event.target instanceof Element && event.target.closest('.draw-orbit') !== null;
    if (event.button === MIDDLE_BUTTON || isSpaceDown) return steering(pointer, true);
    if (event.button === RIGHT_BUTTON || isOnOrbit) return steering(pointer, event.shiftKey);
    const tool = currentTool();
    if (!tool || tool.gesture === 'form') return beginSelecting(pointer, !tool);
    lastDrawn = event.timeStamp;
    return beginDrawing(tool, pointer);
  };
  const pinch = (id: number, pixel: Vec2): void => {
    const [was, other] = [fingers.get(id), [...fingers].find(([each]) => each !== id)?.[1]];
    if (!was || !other) return;
    moveCamera((view) =>
      view.zoomed((pixelsBetween(pixel, other) + 1) / (pixelsBetween(was, other) + 1), [
        (was[0] + other[0]) / 2,
        (was[1] + other[1]) / 2,
      ]),
    );
    moveCamera((view) => view.panned([(pixel[0] - was[0]) / 2, (pixel[1] - was[1]) / 2]));
  };
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    react: (event: HTMLElementEventMap[Type]) => void,
  ): void => canvas.addEventListener(type, react, { signal, passive: false });

  on('pointerdown', (event) => {
    const pointer = pointerOf(event);
    canvas.setPointerCapture(event.pointerId);
    canvas.focus({ preventScroll: true });
    if (event.pointerType === 'touch') fingers.set(event.pointerId, pointer.pixel);
    cancel();
    if (fingers.size < 2)
      held = { gesture: begin(event, pointer), id: event.pointerId, pixel: pointer.pixel, hasMoved: false };
  });
  on('pointermove', (event) => {
    const pointer = pointerOf(event);
    pinch(event.pointerId, pointer.pixel);
    if (fingers.has(event.pointerId)) fingers.set(event.pointerId, pointer.pixel);
    if (held?.id === event.pointerId) {
      held.hasMoved ||= pixelsBetween(held.pixel, pointer.pixel) > 0.4 * pointer.radius;
      if (held.hasMoved) held.gesture.move?.(pointer);
    } else if (event.pointerType !== 'touch') hover(pointer);
  });
  on('pointerup', (event) => {
    fingers.delete(event.pointerId);
    if (held?.id !== event.pointerId) return;
    const { gesture, hasMoved } = held;
    held = null;
    gesture.end?.(pointerOf(event), hasMoved);
  });
  on('pointercancel', (event) => {
    fingers.delete(event.pointerId);
    cancel();
  });
  on('pointerleave', leave);
  // Left to the browser, a quick stroke starts a fling, and the next tap would only stop that.
  on('touchmove', (event) => event.preventDefault());
  on('dblclick', (event) => event.timeStamp - lastDrawn > 600 && selectShape(pointerOf(event)));
  // The press has set the focus itself, and a middle click must not start scrolling.
  on('mousedown', (event) => event.preventDefault());
  on('contextmenu', (event) => event.preventDefault());
  on('wheel', (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a trackpad arrives as a wheel with Ctrl held, in small steps.
    const rate = event.ctrlKey && Math.abs(pixels) < 50 ? 0.01 : 0.0016;
    if (event.shiftKey || event.deltaX !== 0) moveCamera((view) => view.panned([-event.deltaX, -pixels]));
    else moveCamera((view) => view.zoomed(Math.exp(-rate * pixels), pointerOf(event).pixel));
  });
  on('keydown', (event) => {
    if (event.key === 'Escape' && held) {
      event.preventDefault();
      cancel();
    }
    if (event.key !== ' ') return;
    event.preventDefault();
    isSpaceDown = true;
  });
  on('keyup', (event) => (isSpaceDown &&= event.key !== ' '));
  on('blur', () => (isSpaceDown = false));
  signal.addEventListener('abort', cancel);
}

export function usePointers(canvas: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const listening = new AbortController();
    if (canvas.current) listen(canvas.current, listening.signal);
    return () => listening.abort();
  }, [canvas]);
}
