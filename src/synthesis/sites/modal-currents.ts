/** The reported modes at one frequency, as currents on the mesh's half RWGs. */
import type { Analysis } from '../../solver/analysis/analysis.ts';
import { takeSnapshot, type Snapshot } from '../../solver/fields/snapshot.ts';
import { halfRwgCurrents } from '../../solver/model/rwg-functions.ts';
import { currentThrough, fluxThrough, type Flux } from './flux.ts';
import type { FeedSite } from './site.ts';

export interface ModalCurrents {
  readonly frequencyHz: number;
  readonly snapshot: Snapshot;
  readonly modes: readonly {
    readonly id: number;
    readonly eigenvalue: number;
    readonly halfRwgs: Float64Array;
  }[];
}

export function modalCurrents(analysis: Analysis, frequencyHz: number): ModalCurrents {
  const { model, mesh } = analysis;
  const snapshot = takeSnapshot(analysis, frequencyHz);
  const modes = snapshot.modes.map(({ id, eigenvalue, symmetryClass, unknowns }) => ({
    id,
    eigenvalue,
    halfRwgs: halfRwgCurrents(model, symmetryClass, unknowns, mesh.triangles.length),
  }));
  return { frequencyHz, snapshot, modes };
}

/** JₙᵀV for one volt at the site, for each frequency and mode. It is also the mode's current through the site. */
export function excitationsAt(
  { mesh }: Analysis,
  site: FeedSite,
  band: readonly ModalCurrents[],
): number[][] {
  const flux: Flux = site.cuts.flatMap((cut) => fluxThrough(mesh, cut));
  return band.map(({ modes }) => modes.map(({ halfRwgs }) => currentThrough(flux, halfRwgs)));
}
