/**
 * Z/η = S·Sᵀ + j(k·A − P/k) on the metal's space of each class. Sₙᵥ is the projection of function n on the regular
 * spherical wave v, so R = S·Sᵀ is never indefinite (Tayli and others 2018).
 */
import type { Space } from '../basis/block.ts';
import { allocate, placeDoubles, placeIntegers, withScratch } from '../kernels/heap.ts';
import { kernels } from '../kernels/kernels.ts';
import { HeapMatrix, scaleColumns, type Matrix } from '../linear/matrix.ts';
import type { Model } from '../model/model.ts';
import { waveFactors, waveLineLength, wavesOfClass } from '../radiation/waves.ts';
import { listMetalResistance } from './metal-resistance.ts';
import type { NearCorrections } from './near-corrections.ts';
import type { Operators } from './operators.ts';
import { THREE_POINTS } from './quadrature.ts';
import { placeRows, Reactance } from './reactance.ts';

export class FullOperators implements Operators {
  private readonly spaces: readonly Space[];
  readonly reactance: Reactance;

  constructor(
    private readonly model: Model,
    corrections: readonly NearCorrections[],
  ) {
    this.spaces = model.classes.map(({ blocks }) => blocks.metal);
    this.reactance = new Reactance(model.sector, this.spaces, corrections);
  }

  sizeOf(symmetryClass: number): number {
    return this.model.classes[symmetryClass].size;
  }

  fillReactance(k: number, classes: readonly number[], targets: readonly HeapMatrix[]): void {
    this.reactance.fill(k, classes, targets);
  }

  radiation(k: number, classes: readonly number[], order: number): HeapMatrix[] {
    const matrices = this.unscaledRadiation(k, classes, order);
    classes.forEach((symmetryClass, i) =>
      scaleColumns(matrices[i], waveFactors(wavesOfClass(this.model, symmetryClass, order), k)),
    );
    return matrices;
  }

  sites(symmetryClass: number): Matrix {
    return this.model.sites[symmetryClass];
  }

  metalResistance(symmetryClass: number): HeapMatrix {
    const size = this.sizeOf(symmetryClass);
    const matrix = HeapMatrix.zeros(size, size);
    const { data } = matrix;
    listMetalResistance(
      this.model,
      symmetryClass,
      (row, column, value) => (data[row * size + column] += value),
    );
    return matrix;
  }

  /** S without the powers of k in `waveFactors`, which leaves an entire function of k². */
  unscaledRadiation(k: number, classes: readonly number[], order: number): HeapMatrix[] {
    const { sector } = this.model;
    const bases = classes.map((symmetryClass) => this.spaces[symmetryClass]);
    const waves = classes.map((each) => wavesOfClass(this.model, each, order).places);
    const matrices = bases.map(({ size }, i) => HeapMatrix.zeros(size, waves[i].length));
    withScratch(() => {
      // Each image of the sector adds the same again, and the basis carries 1/√|G|.
      const rule = placeDoubles(
        THREE_POINTS.map((x, i) => (i % 4 === 3 ? x * Math.sqrt(sector.imageHalfRwgs.length) : x)),
      );
      const corners = placeDoubles(sector.corners);
      const lines = allocate(3 * 8 * waveLineLength(order));
      const places = waves.map(placeIntegers);
      const users = bases.map((basis) => placeRows(basis.users));
      for (let triangle = 0; triangle < sector.triangleCount; triangle++) {
        kernels().integrateWaves(corners + 72 * triangle, rule, THREE_POINTS.length / 4, k, order, lines);
        matrices.forEach(({ columns, address }, i) => {
          const [starts, ...entries] = users[i];
          kernels().scatterWaves(
            lines,
            order,
            places[i],
            columns,
            starts + 12 * triangle,
            ...entries,
            address,
          );
        });
      }
    });
    return matrices;
  }
}
