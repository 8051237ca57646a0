/** The inductors or capacitors that make a mode resonate at a chosen frequency. */
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { resolveDesign } from '../../design/resolve.ts';
import type { ResolvedDesign } from '../../design/resolved.ts';
import { formatFrequency } from '../../design/units.ts';
import { withoutOrphans } from '../../editing/parameters/edits.ts';
import { addCouplers, type Coupler } from '../../editing/ports/couplers.ts';
import { meshDesign } from '../../geometry/mesh-design.ts';
import { bestOf } from '../../math/scalars.ts';
import type { Pool } from '../../solver/compute/pool.ts';
import { takeSnapshot } from '../../solver/fields/snapshot.ts';
import { dot } from '../../solver/linear/matrix.ts';
import { impedanceOf } from '../../solver/network/circuit.ts';
import { analyseModes, type Analysis } from '../../solver/run/analyse.ts';
import { heirOf, type Heir } from '../feeds/confirm.ts';
import { modalPatternsOf, type ModalPatterns } from '../feeds/survey.ts';
import { modePatterns, overlap } from '../patterns.ts';
import { circuitOf, reactorFor, type Reactor } from '../reactance.ts';
import { markOf, type FeedSite, type SiteMark } from '../sites/site.ts';
import type { Solved } from '../solved.ts';
import { loadPlaces, type LoadAim, type LoadPlaces } from './places.ts';
import {
  equalLoads,
  inverseReactance,
  loadsKeeping,
  type Resonator,
  type UnloadedMode,
} from './reactances.ts';

export interface LoadRequest extends LoadAim {
  /** Of the chosen places. Null takes the existing loads, or else where the mode's current peaks. */
  readonly placeKeys: readonly string[] | null;
}

export interface LoadSolution {
  /** `own`: each load has the value that keeps the mode's currents at the loads in proportion. */
  readonly values: 'equal' | 'own';
  readonly loads: readonly (SiteMark & {
    readonly name: string;
    readonly ohms: number;
    readonly reactor: Reactor;
  })[];
  /** The share of the resonant current's power that lies in the chosen mode's pattern. */
  readonly likeness: number;
  readonly document: DesignDocument;
}

export interface LoadPlan {
  /** Everywhere that a load is or could be, with the mode's current there over its greatest. */
  readonly places: readonly (SiteMark & { readonly share: number })[];
  readonly chosenKeys: readonly string[];
  readonly peakKeys: readonly string[];
  readonly currentMap: Float32Array;
  /** The most faithful to the mode first. */
  readonly solutions: readonly LoadSolution[];
  readonly notes: readonly string[];
  /** Why there are no solutions. */
  readonly refusal: string | null;
  readonly modalPatterns: ModalPatterns;
}

export interface LoadConfirmation {
  readonly heir: Heir;
  /** That of the heir which lies nearest the aim; null if it has none in the band. */
  readonly resonance: { readonly frequencyHz: number; readonly q: number } | null;
  readonly eigenvalue: number;
}

/** A load at less than this share of the mode's greatest current has no hold on it. */
const NULL_SHARE = 0.02;
/** Below this, what resonates is some other mode. */
const LEAST_LIKENESS = 0.5;
/** Enough for the sum that falls as λ⁻³. */
const LEAST_MODES = 16;
/** A new load on a wire is as long as the wire is thick, like a chip. */
const GAP_IN_RADII = 2;

function asChip({ parts }: ResolvedDesign, coupler: Coupler): Coupler {
  if (!('site' in coupler) || coupler.site.kind !== 'wire') return coupler;
  const wire = parts[coupler.site.part];
  return 'radius' in wire
    ? { ...coupler, site: { ...coupler.site, gap: GAP_IN_RADII * wire.radius } }
    : coupler;
}

/** The document with a load at each site, and their indices. New ones are shorts. */
function withLoads(
  { document, design }: Solved,
  sites: readonly FeedSite[],
): { loaded: DesignDocument; indices: number[] } {
  const fresh: Coupler[] = [];
  const indices = sites.map(({ recipe }) =>
    recipe.form === 'load' ? recipe.index : document.loads.length + fresh.push(asChip(design, recipe)) - 1,
  );
  return { loaded: addCouplers(document, fresh, { kind: 'impedance' }), indices };
}

/** One full solve, on the mesh that the loaded design will have, with ports standing in for the loads. */
function solveGaps(
  loaded: DesignDocument,
  indices: readonly number[],
  frequencyHz: number,
  pool: Pool,
): Promise<Analysis> {
  const { network: _network, planeWave: _planeWave, conductivity: _conductivity, ...rest } = loaded;
  const source = {
    state: 'driven',
    reversed: false,
    amplitude: 1,
    phase: 0,
    reference: { resistance: 50 },
  } as const;
  const probes = indices
    .map((index) => loaded.loads[index])
    .map(({ id, name, at }) => ({ name: name ?? id, at, ...source }));
  const design = resolveDesign({
    ...rest,
    ports: [...probes, ...loaded.ports],
    loads: loaded.loads.filter((_, index) => !indices.includes(index)),
  });
  const mesh = meshDesign(design, {
    topFrequencyHz: design.band?.toHz ?? frequencyHz,
    quality: design.meshQuality,
  });
  const frequencies = { kind: 'list', frequenciesHz: [frequencyHz] } as const;
  const modeCount = Math.max(design.modeCount, LEAST_MODES);
  return analyseModes(mesh, { frequencies, modeCount, useSymmetry: true, circuitry: design.circuitry }, pool);
}

async function solutionsAt(
  solved: Solved,
  chosen: LoadPlaces['places'],
  { modeId, frequencyHz }: LoadAim,
  { gridOrder, patterns: [patterns] }: ModalPatterns,
  pool: Pool,
): Promise<LoadSolution[]> {
  const { loaded, indices } = withLoads(
    solved,
    chosen.map(({ site }) => site),
  );
  const unloaded = await solveGaps(loaded, indices, frequencyHz, pool);
  const [{ admittance, modes: responses }] = unloaded.responses ?? [];
  const snapshot = takeSnapshot(unloaded, frequencyHz);
  const modes = snapshot.modes.map(({ id, eigenvalue }): UnloadedMode => ({
    eigenvalue,
    currents: indices.map((_, gap) => responses.get(id)?.excitation[gap].re ?? 0),
  }));
  const aimed = patterns.get(modeId) ?? new Float64Array(0);
  const overlaps = [...modePatterns(unloaded.model, snapshot, gridOrder).values()].map(
    (pattern) => overlap(pattern, aimed).re,
  );
  const likenessOf = ({ weights }: Resonator): number => Math.min(1, dot(weights, overlaps) ** 2) || 0;

  const b = inverseReactance(
    indices.map((_, i) => indices.map((__, j) => admittance[i][j].im)),
    modes,
  );
  const equal = bestOf(equalLoads(b, modes), likenessOf);
  const own = loadsKeeping(
    chosen.map(({ current }) => current),
    b,
    modes,
  );
  const differs = own.ohms.some((ohms) => Math.abs(ohms - equal.ohms[0]) > 0.01 * Math.abs(ohms));
  const before = solved.design.circuitry?.loads ?? [];
  const solutionOf = (values: LoadSolution['values'], resonator: Resonator): LoadSolution => {
    const loads = indices.map((index, gap) => ({
      ...markOf(chosen[gap].site),
      name: before.at(index)?.name ?? loaded.loads[index].id ?? '',
      ohms: resonator.ohms[gap],
      reactor: reactorFor(resonator.ohms[gap], frequencyHz),
    }));
    const valued = loaded.loads.map((load, index) => {
      if (!indices.includes(index)) return load;
      const resistance = index < before.length ? impedanceOf(before[index].circuit, frequencyHz).re : 0;
      return { ...load, circuit: circuitOf(loads[indices.indexOf(index)].reactor, resistance) };
    });
    return {
      values,
      loads,
      likeness: likenessOf(resonator),
      document: withoutOrphans(solved.document, { ...loaded, loads: valued }),
    };
  };
  return [solutionOf('equal', equal), ...(differs ? [solutionOf('own', own)] : [])]
    .filter(({ likeness }) => likeness >= LEAST_LIKENESS)
    .toSorted((p, q) => q.likeness - p.likeness);
}

export async function synthesiseLoads(solved: Solved, request: LoadRequest, pool: Pool): Promise<LoadPlan> {
  const { places, peakKeys, currents, currentMap } = loadPlaces(solved, request);
  const existing = places
    .filter(({ site, share }) => site.form === 'load' && share >= NULL_SHARE)
    .map(({ site }) => site.key);
  const keys = request.placeKeys ?? (existing.length > 0 ? existing : peakKeys);
  const chosen = places.filter(({ site }) => keys.includes(site.key));
  const useful = chosen.filter(({ share }) => share >= NULL_SHARE);
  const modalPatterns = modalPatternsOf(solved, [currents], [request.modeId]);
  const plan = {
    places: places.map(({ site, share }) => ({ ...markOf(site), share })),
    chosenKeys: chosen.map(({ site }) => site.key),
    notes: chosen
      .filter((place) => !useful.includes(place))
      .map(({ site }) => `${site.description} is left out: the mode has no current there.`),
    peakKeys,
    currentMap,
    modalPatterns,
  };
  try {
    if (useful.length === 0) throw new InputError('Choose a place where the mode carries current.');
    const solutions = await solutionsAt(solved, useful, request, modalPatterns, pool);
    if (solutions.length > 0) return { ...plan, solutions, refusal: null };
    throw new InputError(
      `Loads at these places would make another mode resonate at ${formatFrequency(request.frequencyHz)}, not this one. ` +
        'Add places where its current peaks, or aim nearer to its own resonance.',
    );
  } catch (error) {
    if (error instanceof InputError) return { ...plan, solutions: [], refusal: error.message };
    throw error;
  }
}

/** Finds the mode again by its pattern, since loads can change the order of the modes. */
export function confirmLoads(
  analysis: Analysis,
  { modeId, frequencyHz }: LoadAim,
  { gridOrder, patterns }: ModalPatterns,
): LoadConfirmation {
  const snapshot = takeSnapshot(analysis, frequencyHz);
  const heir = heirOf(analysis, snapshot, patterns[0].get(modeId), gridOrder);
  const resonances = analysis.result.modes.find(({ id }) => id === heir.id)?.resonances ?? [];
  return {
    heir,
    resonance:
      resonances.length > 0 ? bestOf(resonances, (each) => -Math.abs(each.frequencyHz - frequencyHz)) : null,
    eigenvalue: snapshot.modes.find(({ id }) => id === heir.id)?.eigenvalue ?? NaN,
  };
}
