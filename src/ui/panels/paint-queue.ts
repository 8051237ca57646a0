/** Spreads the repainting of thumbnails over frames, so that it never holds up the cursor. */

const BUDGET_MS = 4;

/** In order of waiting: a canvas keeps its place when its painting is replaced by a newer one. */
const waiting = new Map<HTMLCanvasElement, () => void>();
let isScheduled = false;

function paintSome(): void {
  const deadline = performance.now() + BUDGET_MS;
  isScheduled = false;
  for (const [canvas, paint] of waiting) {
    waiting.delete(canvas);
    paint();
    if (performance.now() > deadline) break;
  }
  schedule();
}

function schedule(): void {
  if (isScheduled || waiting.size === 0) return;
  isScheduled = true;
  requestAnimationFrame(paintSome);
}

export function paintSoon(canvas: HTMLCanvasElement, paint: () => void): void {
  waiting.set(canvas, paint);
  schedule();
}
