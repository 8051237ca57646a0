import { create } from 'zustand';
import type { SurfaceQuantity } from '../surface/surface-values.ts';

export type Subject = SurfaceQuantity | 'pattern' | 'cuts' | 'near field';

interface ViewState {
  readonly subject: Subject;
  readonly showsArrows: boolean;
  readonly showsMesh: boolean;
  /** Counts the requests to put the camera back. */
  readonly resets: number;
}

export const useView = create<ViewState>(() => ({
  subject: 'current',
  showsArrows: true,
  showsMesh: false,
  resets: 0,
}));

/** What colours the metal and the thumbnails. */
export function surfaceQuantity({ subject }: ViewState): SurfaceQuantity {
  return subject === 'charge' ? 'charge' : 'current';
}

export function resetCamera(): void {
  useView.setState(({ resets }) => ({ resets: resets + 1 }));
}
