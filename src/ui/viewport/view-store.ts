import { create } from 'zustand';
import type { Vec3 } from '../../math/vec3.ts';
import type { SurfaceQuantity } from '../surface/surface-values.ts';

export type Subject = SurfaceQuantity | 'pattern' | 'cuts' | 'near field';

/** In units of the body's radius, from its centre. */
export interface CameraPlace {
  readonly position: Vec3;
  readonly target: Vec3;
}

interface ViewState {
  readonly subject: Subject;
  readonly showsArrows: boolean;
  readonly showsMesh: boolean;
  /** Where the user left the camera. While it is null, the body is kept fitted to the view. */
  readonly camera: CameraPlace | null;
  /** The side from which a fitted body is seen. Null leaves that to its shape. */
  readonly side: Vec3 | null;
  /** Counts the requests to move the camera that did not come from the camera itself. */
  readonly resets: number;
}

export const useView = create<ViewState>(() => ({
  subject: 'current',
  showsArrows: true,
  showsMesh: false,
  camera: null,
  side: null,
  resets: 0,
}));

/** What colours the metal and the thumbnails. */
export function surfaceQuantity({ subject }: ViewState): SurfaceQuantity {
  return subject === 'charge' ? 'charge' : 'current';
}

export function placeCamera(camera: CameraPlace | null, side: Vec3 | null = null): void {
  useView.setState(({ resets }) => ({ camera, side, resets: resets + 1 }));
}

export function resetCamera(): void {
  placeCamera(null);
}
