/** An analysis solved again at one frequency, with its currents on the RWG functions. */
import type { Analysis } from '../analysis.ts';
import type { Response } from '../driven-results.ts';
import { solveDriven } from '../driven/class-response.ts';
import { combineResponses } from '../driven/combine.ts';
import { withScratch } from '../kernels/heap.ts';
import { type Matrix, fromRows, product, rowOf, transpose } from '../linear/matrix.ts';
import { frequencyOf, wavenumberOf } from '../model/frame.ts';
import { solveModes } from '../modes/solve-modes.ts';
import { FullOperators } from '../operators/full-operators.ts';
import { LoadedOperators } from '../operators/loaded-operators.ts';
import { waveOrder } from '../operators/waves.ts';
import { placeModes } from '../roster.ts';
import { ReducedOperators } from '../sweep/reduced-operators.ts';
import { placeCurves } from '../tracking/follow.ts';
import { blendRows } from '../tracking/match.ts';
import type { WaveCoefficients } from './far-field.ts';

export interface ModeVectors extends WaveCoefficients {
  readonly id: number;
  readonly eigenvalue: number;
  readonly unknowns: Float64Array;
}

export interface Snapshot {
  readonly k: number;
  readonly order: number;
  /** The reported ones, by id. */
  readonly modes: readonly ModeVectors[];
  readonly driven: {
    readonly response: Response;
    /** For each class. The rows are the real parts for each input, and then the imaginary parts. */
    readonly classes: readonly { readonly unknowns: Matrix; readonly patterns: Matrix }[];
  } | null;
}

/** A frequency outside the band is taken at its nearer end. */
export function takeSnapshot(
  analysis: Analysis,
  frequencyHz: number,
  withResponse: boolean = false,
): Snapshot {
  const { model, modeCount, curves, identities, attachments, corrections, reduction, depth, result } =
    analysis;
  const { stations } = curves.flat()[0];
  const k = Math.min(
    Math.max(wavenumberOf(model.frame, frequencyHz), stations[0].k),
    stations[stations.length - 1].k,
  );
  const order = waveOrder(k, modeCount);
  const ids = new Set(result.modes.map(({ id }) => id));
  const classes = withResponse
    ? [...model.classes.keys()]
    : [...new Set(result.modes.map(({ symmetryClass }) => symmetryClass))];
  const expand = (rows: Matrix, symmetryClass: number): Matrix =>
    reduction ? product(rows, reduction.bases[symmetryClass], { transposeB: true }) : rows;

  return withScratch(() => {
    const bare = reduction
      ? new ReducedOperators(model, reduction.reduced, classes)
      : new FullOperators(model, corrections);
    const operators = new LoadedOperators(bare, attachments);
    const solutions = solveModes(operators, { k, classes, order, ...depth });
    const placed = solutions.map(({ modes }, i) =>
      placeModes(identities, ids, placeCurves(curves[classes[i]], k, modes)),
    );
    const modes = solutions.flatMap((solution, i) => {
      const { eigenvalues, patterns } = solution.modes;
      const currents = transpose(solution.currents(eigenvalues.length));
      const unknowns = expand(
        fromRows(
          placed[i].map(({ shape }) => blendRows(shape, currents)),
          currents.columns,
        ),
        classes[i],
      );
      return placed[i].map(({ id, symmetryClass, shape }, row) => ({
        id,
        symmetryClass,
        eigenvalue: shape.modes.reduce((sum, mode, j) => sum + shape.weights[j] ** 2 * eigenvalues[mode], 0),
        coefficients: blendRows(shape, patterns),
        unknowns: rowOf(unknowns, row),
      }));
    });
    modes.sort((a, b) => a.id - b.id);
    if (!withResponse) return { k, order, modes, driven: null };
    const fed = solutions.map((solution, i) => solveDriven(operators, attachments, k, classes[i], solution));
    const driven = {
      response: combineResponses(
        attachments,
        frequencyOf(model.frame, k),
        fed.map(({ response }) => response),
        placed.flat(),
      ),
      classes: fed.map(({ currents, patterns }, i) => ({
        unknowns: expand(transpose(currents), i),
        patterns: transpose(patterns),
      })),
    };
    return { k, order, modes, driven };
  });
}
