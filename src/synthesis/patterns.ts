/** Far fields on one grid of directions. They compare across meshes and bodies, as currents do not. */
import { squaredMagnitude, type Complex } from '../math/complex.ts';
import type { Vec3 } from '../math/vec3.ts';
import type { Snapshot } from '../solver/fields/snapshot.ts';
import { dot, rowOf, rowsOf } from '../solver/linear/matrix.ts';
import type { Model } from '../solver/model/model.ts';
import { phaseLead } from '../solver/radiation/directions.ts';
import { farFields } from '../solver/radiation/far-field.ts';

/**
 * For each direction, x, y, z of the real and then the imaginary part, times the root of the direction's
 * weight. It has unit length, or is zero where nothing radiates.
 */
export type Pattern = Float64Array;

/** Fejér's rule in cos θ and the trapezoid rule in φ, exact for the product of two patterns of this order. */
function gridOf(order: number): { directions: Vec3[]; roots: number[] } {
  const count = 2 * order + 1;
  const [directions, roots]: [Vec3[], number[]] = [[], []];
  for (let row = 0; row < count; row++) {
    const theta = (Math.PI * (row + 0.5)) / count;
    let weight = 1;
    for (let m = 1; m <= order; m++) weight -= (2 * Math.cos(2 * m * theta)) / (4 * m * m - 1);
    for (let column = 0; column < count; column++) {
      const phi = (2 * Math.PI * column) / count;
      directions.push([Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)]);
      roots.push(Math.sqrt(weight));
    }
  }
  return { directions, roots };
}

/** Weights each direction, and moves the phase from the frame's origin, which is the body's, to the global one. */
function finish(field: Float64Array, model: Model, k: number, grid: ReturnType<typeof gridOf>): Pattern {
  const pattern = new Float64Array(field.length);
  grid.directions.forEach((direction, i) => {
    const lead = phaseLead(model.frame, k, direction);
    const [cos, sin] = [grid.roots[i] * Math.cos(lead), grid.roots[i] * Math.sin(lead)];
    for (let at = 6 * i; at < 6 * i + 3; at++) {
      pattern[at] = cos * field[at] - sin * field[at + 3];
      pattern[at + 3] = sin * field[at] + cos * field[at + 3];
    }
  });
  const length = Math.sqrt(dot(pattern, pattern)) || 1;
  return pattern.map((x) => x / length);
}

/** By the mode's id. Only patterns of one `gridOrder` can be compared. */
export function modePatterns(
  model: Model,
  { k, order, modes }: Snapshot,
  gridOrder: number,
): Map<number, Pattern> {
  if (modes.length === 0) return new Map();
  const grid = gridOf(gridOrder);
  const fields = rowsOf(farFields(model, modes, order, grid.directions));
  return new Map(modes.map(({ id }, i) => [id, finish(fields[i], model, k, grid)]));
}

/** Of the total current under the inputs of the snapshot's response. */
export function drivenPattern(
  model: Model,
  { k, order, driven }: Snapshot,
  inputs: readonly Complex[],
  gridOrder: number,
): Pattern {
  const grid = gridOf(gridOrder);
  const weights = [...inputs, ...inputs.map(({ re, im }) => ({ re: -im, im: re }))];
  const sources = (driven?.classes ?? []).flatMap(({ patterns }, symmetryClass) =>
    (['re', 'im'] as const).map((part) => {
      const coefficients = new Float64Array(patterns.columns);
      weights.forEach((weight, row) =>
        rowOf(patterns, row).forEach((x, i) => (coefficients[i] += weight[part] * x)),
      );
      return { symmetryClass, coefficients };
    }),
  );
  const field = new Float64Array(6 * grid.directions.length);
  rowsOf(farFields(model, sources, order, grid.directions)).forEach((row, source) => {
    for (let at = 0; at < field.length; at++)
      field[at] += source % 2 === 0 ? row[at] : at % 6 < 3 ? -row[at + 3] : row[at - 3];
  });
  return finish(field, model, k, grid);
}

/** ∮ first*·second dΩ */
export function overlap(first: Pattern, second: Pattern): Complex {
  let im = 0;
  for (let at = 0; at < first.length; at++)
    im += at % 6 < 3 ? first[at] * second[at + 3] : -first[at] * second[at - 3];
  return { re: dot(first, second), im };
}

/** The share of either pattern's power that lies in the other. */
export function likeness(first: Pattern | undefined, second: Pattern | undefined): number {
  return first && second ? Math.min(1, squaredMagnitude(overlap(first, second))) : 0;
}
