/** Responses as a linear function of place, through designs that have been solved. */
import { Matrix, QrDecomposition, solve } from 'ml-matrix';
import { sum } from '../../math/scalars.ts';
import { dot } from '../../solver/linear/matrix.ts';
import { simplexMinimum, type Vector } from './simplex.ts';

export interface Sample {
  /** In the unit cube. */
  readonly place: Vector;
  readonly responses: Vector;
}

const STEPS_PER_VARIABLE = 60;
/** Of the cost at the centre, for a step as long as the radius: among equally good steps it picks the shortest. */
const STEP_PENALTY = 1e-4;

const less = (a: Vector, b: Vector): number[] => a.map((x, i) => x - b[i]);

export const distance = (a: Vector, b: Vector): number => Math.hypot(...less(a, b));

/** It is flat along any direction in which it has no sample. */
export class LinearModel {
  private readonly steps: number[][] = [];
  private readonly rises: number[][] = [];
  /** Orthonormal directions that span the steps, each with the responses' slope along it. */
  private axes: { readonly direction: Vector; readonly slope: Vector }[] = [];

  constructor(private readonly origin: Sample) {}

  /** The sine of the angle between a step from the origin and the directions that the model has. */
  novelty(step: Vector): number {
    const known = sum(this.axes.map(({ direction }) => dot(step, direction) ** 2));
    return Math.sqrt(Math.max(0, 1 - known / dot(step, step)));
  }

  noveltyOf({ place }: Sample): number {
    return this.novelty(less(place, this.origin.place));
  }

  /** With the steps as the columns of Q·R, the slopes along Q solve Rᵀ·slopes = rises. */
  add({ place, responses }: Sample): void {
    this.steps.push(less(place, this.origin.place));
    this.rises.push(less(responses, this.origin.responses));
    const { orthogonalMatrix, upperTriangularMatrix } = new QrDecomposition(
      new Matrix(this.steps).transpose(),
    );
    const slopes = solve(upperTriangularMatrix.transpose(), new Matrix(this.rises));
    this.axes = this.steps.map((_, i) => ({
      direction: orthogonalMatrix.getColumn(i),
      slope: slopes.getRow(i),
    }));
  }

  at(place: Vector): number[] {
    const step = less(place, this.origin.place);
    const responses = [...this.origin.responses];
    for (const { direction, slope } of this.axes) {
      const along = dot(step, direction);
      for (let i = 0; i < responses.length; i++) responses[i] += along * slope[i];
    }
    return responses;
  }

  /** Where the cost of the modelled responses is least, within the cube and `radius` of `centre` along each axis. */
  minimum(costOf: (responses: Vector) => number, centre: Vector, radius: number): Vector {
    const held = (place: Vector): number[] =>
      place.map((x, i) => Math.min(1, centre[i] + radius, Math.max(0, centre[i] - radius, x)));
    const penalty = (STEP_PENALTY * costOf(this.at(centre))) / radius ** 2;
    const penalised = (place: Vector): number =>
      costOf(this.at(held(place))) + penalty * distance(place, centre) ** 2;
    // A second simplex, turned the other way, frees one that has collapsed in a crease.
    return [0.5, -0.25].reduce((start, share) => {
      const sizes = centre.map((x) => share * radius * (x < 0.5 ? 1 : -1));
      return held(simplexMinimum(penalised, start, sizes, STEPS_PER_VARIABLE * centre.length));
    }, centre);
  }
}
