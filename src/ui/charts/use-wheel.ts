import { useEffect, useEffectEvent, type RefObject } from 'react';
import { clamp } from '../../math/scalars.ts';

/** The wheel's travel that doubles or halves a range, in pixels, and what a line of it counts as. */
const [DOUBLING, LINE_PIXELS] = [250, 33];
/** A pinch on a trackpad comes as a wheel with Ctrl, in far smaller steps. */
const PINCH_GAIN = 4;

function liesInScrollingPage(element: Element): boolean {
  const { parentElement: parent } = element;
  if (!parent) return false;
  const canScroll =
    parent === document.documentElement || /auto|scroll/.test(getComputedStyle(parent).overflowY);
  return (canScroll && parent.scrollHeight > parent.clientHeight + 1) || liesInScrollingPage(parent);
}

interface WheelHandlers {
  /** A `factor` under 1 zooms in. */
  readonly onZoom: (event: WheelEvent, factor: number) => void;
  readonly onPan: (pixels: number) => void;
}

/** Where the page scrolls the wheel is left to it, unless Ctrl or ⌘ is held. React's own listener could not keep it. */
export function useWheel(ref: RefObject<HTMLElement | null>, { onZoom, onPan }: WheelHandlers): void {
  const onWheel = useEffectEvent((event: WheelEvent) => {
    const isForced = event.ctrlKey || event.metaKey;
    const [across, down] = [event.deltaX, event.deltaY].map(
      (delta) => delta * (event.deltaMode ? LINE_PIXELS : 1),
    );
    const isSideways = event.shiftKey || Math.abs(across) > Math.abs(down);
    if (!isSideways && !isForced && liesInScrollingPage(ref.current!)) return;
    event.preventDefault();
    if (isSideways) return onPan(across || down);
    const travel = isForced ? clamp(PINCH_GAIN * down, -DOUBLING / 2, DOUBLING / 2) : down;
    onZoom(event, 2 ** (travel / DOUBLING));
  });
  useEffect(() => {
    const listening = new AbortController();
    ref.current?.addEventListener('wheel', (event) => onWheel(event), {
      passive: false,
      signal: listening.signal,
    });
    return () => listening.abort();
  }, [ref]);
}
