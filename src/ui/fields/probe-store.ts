import { create } from 'zustand';
import type { Mesh } from '../../geometry/mesh.ts';
import type { Probe, ProbeRequest } from '../../solver/driven-results.ts';

/** A probe with what it answers. */
export interface AnsweredProbe {
  readonly mesh: Mesh;
  readonly request: ProbeRequest;
  /** Null where nothing is excited, or the mode lies below the numeric floor. */
  readonly probe: Probe | null;
}

export interface Probes {
  /** The total current, or the sum of the ticked modes. */
  readonly total: AnsweredProbe | null;
  /** The selected mode, while its far or near field is on show. */
  readonly mode: AnsweredProbe | null;
}

export const useProbes = create<Probes>(() => ({ total: null, mode: null }));
