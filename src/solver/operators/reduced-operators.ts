/** The operators projected on a few currents Q: QᵀXQ and QᵀS, interpolated in k² to any frequency in a band. */
import { placeDoubles, withScratch } from '../kernels/heap.ts';
import { kernels } from '../kernels/kernels.ts';
import { HeapMatrix, product, scaleColumns, sliceRows, type Matrix } from '../linear/matrix.ts';
import type { Model } from '../model/model.ts';
import { waveFactors, wavesOfClass } from '../radiation/waves.ts';
import { interpolationWeights } from './chebyshev.ts';
import { addLoads } from './loaded-operators.ts';
import type { Operators } from './operators.ts';

export const PROBES_PER_ANCHOR = 4;

export interface NodalMatrix {
  /** Wavenumbers. */
  readonly nodes: readonly number[];
  readonly atNodes: readonly Matrix[];
}

/** Each matrix but the last has a row for each basis current, and then for each probe of each anchor. */
export interface ReducedClass {
  readonly size: number;
  /** kX */
  readonly reactance: NodalMatrix;
  /** Unscaled S */
  readonly radiation: NodalMatrix;
  readonly sites: Matrix;
  /** Null unless the metal has loss. */
  readonly metalResistance: Matrix | null;
}

export interface ReducedModel {
  /** Wavenumbers. */
  readonly anchors: readonly number[];
  readonly classes: readonly ReducedClass[];
}

/** The nodes' matrices lie one after the other. */
interface Placed {
  readonly nodes: readonly number[];
  readonly columns: number;
  readonly address: number;
  readonly nodeBytes: number;
}

function place({ nodes, atNodes }: NodalMatrix): Placed {
  const [{ rows, columns }] = atNodes;
  const all = new HeapMatrix(atNodes.length, rows * columns);
  atNodes.forEach(({ data }, node) => all.data.set(data, node * all.columns));
  return { nodes, columns, address: all.address, nodeBytes: 8 * all.columns };
}

/** It copies the model into the caller's scratch space, and lasts as long as that does. */
export class ReducedOperators implements Operators {
  private readonly placed: Map<number, { reactance: Placed; radiation: Placed }> = new Map();

  constructor(
    private readonly model: Model,
    private readonly reduced: ReducedModel,
    classes: Iterable<number>,
  ) {
    for (const symmetryClass of new Set(classes)) {
      const { reactance, radiation } = reduced.classes[symmetryClass];
      this.placed.set(symmetryClass, { reactance: place(reactance), radiation: place(radiation) });
    }
  }

  sizeOf(symmetryClass: number): number {
    return this.reduced.classes[symmetryClass].size;
  }

  fillReactance(k: number, classes: readonly number[], targets: readonly HeapMatrix[]): void {
    targets.forEach((target, i) =>
      this.interpolate(this.matricesOf(classes[i]).reactance, k, 1 / k, 0, target, true),
    );
  }

  radiation(k: number, classes: readonly number[], order: number): HeapMatrix[] {
    return classes.map((each) => this.radiationRows(k, each, order, 0, this.sizeOf(each)));
  }

  sites(symmetryClass: number): Matrix {
    return sliceRows(this.reduced.classes[symmetryClass].sites, 0, this.sizeOf(symmetryClass));
  }

  metalResistance(symmetryClass: number): HeapMatrix {
    const { metalResistance } = this.reduced.classes[symmetryClass];
    if (!metalResistance) throw new Error('The reduced model was built for lossless metal.');
    return HeapMatrix.copyOf(metalResistance);
  }

  /**
   * The error in each mode's angle, in degrees. With the full residual r = X·J − λ·R·J, the error in λ is about
   * rᵀ·X⁻¹·r, and the mean square of r's products with the nearest anchor's probes estimates a bound on that.
   * @param loads The reactance at each site.
   */
  estimateErrors(
    k: number,
    symmetryClass: number,
    order: number,
    { eigenvalues, patterns }: { readonly eigenvalues: readonly number[]; readonly patterns: Matrix },
    currents: Matrix,
    loads: readonly number[],
  ): number[] {
    // The loops' reactance grows as k and the stars' as 1/k, so probes hold at another k within this ratio.
    const ratios = this.reduced.anchors.map((anchor) => Math.max(anchor / k, k / anchor));
    const ratio = Math.min(...ratios);
    const size = this.sizeOf(symmetryClass);
    const firstProbe = size + PROBES_PER_ANCHOR * ratios.indexOf(ratio);
    return withScratch(() => {
      const reactance = new HeapMatrix(PROBES_PER_ANCHOR, size);
      this.interpolate(this.matricesOf(symmetryClass).reactance, k, 1 / k, firstProbe, reactance, false);
      const radiation = this.radiationRows(k, symmetryClass, order, firstProbe, PROBES_PER_ANCHOR);
      const { sites } = this.reduced.classes[symmetryClass];
      const probeSites = sliceRows(sites, firstProbe, firstProbe + PROBES_PER_ANCHOR);
      addLoads(reactance, probeSites, this.sites(symmetryClass), loads);
      const stored = product(reactance, currents).data;
      const radiated = product(radiation, patterns, { transposeB: true }).data;
      return eigenvalues.map((value, mode) => {
        let sum = 0;
        for (let at = mode; at < stored.length; at += eigenvalues.length)
          sum += (stored[at] - value * radiated[at]) ** 2;
        return ((180 / Math.PI) * ratio * sum) / PROBES_PER_ANCHOR / (1 + value * value);
      });
    });
  }

  private matricesOf(symmetryClass: number): { reactance: Placed; radiation: Placed } {
    const matrices = this.placed.get(symmetryClass);
    if (!matrices) throw new Error(`Class ${symmetryClass} of the reduced model was not loaded.`);
    return matrices;
  }

  private radiationRows(
    k: number,
    symmetryClass: number,
    order: number,
    firstRow: number,
    rows: number,
  ): HeapMatrix {
    const { radiation } = this.matricesOf(symmetryClass);
    const waves = wavesOfClass(this.model, symmetryClass, order);
    const target = new HeapMatrix(rows, Math.min(waves.places.length, radiation.columns));
    this.interpolate(radiation, k, 1, firstRow, target, false);
    scaleColumns(target, waveFactors(waves, k));
    return target;
  }

  private interpolate(
    source: Placed,
    k: number,
    factor: number,
    firstRow: number,
    target: HeapMatrix,
    upperOnly: boolean,
  ): void {
    const { nodes } = source;
    target.data.fill(0);
    withScratch(() => {
      const weights = placeDoubles(interpolationWeights(nodes, k));
      for (let row = 0; row < target.rows; row++) {
        // The kernel is quickest on whole runs of eight.
        const skipped = upperOnly ? Math.max(0, row - ((((row - target.columns) % 8) + 8) % 8)) : 0;
        const from = source.address + 8 * ((firstRow + row) * source.columns + skipped);
        const to = target.address + 8 * (row * target.columns + skipped);
        const length = target.columns - skipped;
        kernels().addCombination(to, length, factor, from, source.nodeBytes, weights, 8, nodes.length);
      }
    });
  }
}
