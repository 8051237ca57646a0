/** The mesh of the open design and what it will cost, ahead of the solver. */
import { create } from 'zustand';
import type { Mesh } from '../../geometry/mesh.ts';

export interface MeshPreview {
  /** Null where the design cannot be meshed. */
  readonly mesh: Mesh | null;
  /** Of a mesh refused as too large, a low estimate. */
  readonly unknowns: number | null;
  /** The estimated time to solve. */
  readonly seconds: number | null;
  /** False while these are from before the last edit. */
  readonly isCurrent: boolean;
}

export const useMeshPreview = create<MeshPreview>(() => ({
  mesh: null,
  unknowns: null,
  seconds: null,
  isCurrent: false,
}));
