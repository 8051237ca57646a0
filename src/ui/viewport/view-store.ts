import { create } from 'zustand';
import type { SurfaceQuantity } from '../surface/surface-values.ts';

interface ViewState {
  readonly quantity: SurfaceQuantity;
  readonly showsArrows: boolean;
  readonly showsMesh: boolean;
  readonly showsPattern: boolean;
  /** Counts the requests to put the camera back. */
  readonly resets: number;
}

export const useView = create<ViewState>(() => ({
  quantity: 'current',
  showsArrows: true,
  showsMesh: false,
  showsPattern: false,
  resets: 0,
}));

export function resetCamera(): void {
  useView.setState(({ resets }) => ({ resets: resets + 1 }));
}
