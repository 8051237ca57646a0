/** The instant ωt at which time-harmonic fields are shown. */
import { create } from 'zustand';

interface PhaseState {
  /** Null shows the peak over a period. */
  readonly phaseDeg: number | null;
  readonly isPlaying: boolean;
}

export const atPeak: PhaseState = { phaseDeg: null, isPlaying: false };

export const usePhase = create<PhaseState>(() => atPeak);

const DEGREES_PER_MS = 360 / 3000;
/** With reduced motion, a period is a slow series of stills. */
const STILL_STEP_DEG = 45;
const STILL_MS = 1000;

/** Advances the phase until the returned function is called. */
export function runPhase(inStills: boolean): () => void {
  const startDeg = usePhase.getState().phaseDeg ?? 0;
  const startMs = performance.now();
  const advance = (): void => {
    const elapsedMs = performance.now() - startMs;
    const turnDeg = inStills ? STILL_STEP_DEG * Math.floor(elapsedMs / STILL_MS) : DEGREES_PER_MS * elapsedMs;
    if (usePhase.getState().isPlaying) usePhase.setState({ phaseDeg: (startDeg + turnDeg) % 360 });
    frame = requestAnimationFrame(advance);
  };
  let frame = requestAnimationFrame(advance);
  return () => cancelAnimationFrame(frame);
}
