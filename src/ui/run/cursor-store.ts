import { create } from 'zustand';
import { clamp } from '../../math/scalars.ts';
import type { ModalResult } from '../../solver/results.ts';
import { useRun } from './run-store.ts';

interface CursorState {
  readonly frequencyHz: number;
  /** Until the user moves it, the cursor rides on the first resonance. */
  readonly isPlaced: boolean;
}

export const unplacedCursor: CursorState = { frequencyHz: 0, isPlaced: false };

export const useCursor = create<CursorState>(() => unplacedCursor);

export function bandOf({ frequenciesHz }: ModalResult): readonly [fromHz: number, toHz: number] {
  return [frequenciesHz[0], frequenciesHz[frequenciesHz.length - 1]];
}

function withinBand(frequencyHz: number, result: ModalResult): number {
  return clamp(frequencyHz, ...bandOf(result));
}

export function moveCursor(frequencyHz: number): void {
  const { solution } = useRun.getState();
  if (solution) useCursor.setState({ frequencyHz: withinBand(frequencyHz, solution.result), isPlaced: true });
}

/** Keeps the cursor in a new result's band; an unplaced one goes to `preferredHz`, or else mid-band. */
export function settleCursor(result: ModalResult, preferredHz: number | undefined): void {
  const { frequencyHz, isPlaced } = useCursor.getState();
  const [fromHz, toHz] = bandOf(result);
  const wantedHz = isPlaced ? frequencyHz : (preferredHz ?? (fromHz + toHz) / 2);
  useCursor.setState({ frequencyHz: withinBand(wantedHz, result) });
}
