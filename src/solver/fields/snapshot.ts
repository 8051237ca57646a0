/** An analysis solved again at one frequency, with its currents on the RWG functions. */
import { clamp } from '../../math/scalars.ts';
import type { Analysis, Unnumbered } from '../analysis/analysis.ts';
import { solveDriven } from '../driven/class-response.ts';
import { combineResponses } from '../driven/combine.ts';
import type { Response } from '../driven-results.ts';
import { withScratch } from '../kernels/heap.ts';
import { fromRows, product, rowOf, transpose, type Matrix } from '../linear/matrix.ts';
import { frequencyOf, wavenumberOf } from '../model/frame.ts';
import { blendRows, type Blend } from '../modes/match.ts';
import { solveModes, type ModeSolution } from '../modes/solve-modes.ts';
import { createOperators } from '../operators/factory.ts';
import type { WaveCoefficients } from '../radiation/far-field.ts';
import { waveOrder } from '../radiation/waves.ts';
import { placeCurves, type Curve } from '../tracking/follow.ts';
import { placeModes } from '../tracking/identity.ts';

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

/** From the reduced model's basis, if there is one, to the class's unknowns. */
function expanded({ reduction }: Unnumbered, rows: Matrix, symmetryClass: number): Matrix {
  return reduction ? product(rows, reduction.bases[symmetryClass], { transposeB: true }) : rows;
}

function unknownsOf(
  findings: Unnumbered,
  solution: ModeSolution,
  symmetryClass: number,
  shapes: readonly Blend[],
): Matrix {
  const currents = transpose(solution.currents(solution.modes.eigenvalues.length));
  const rows = shapes.map((shape) => blendRows(shape, currents));
  return expanded(findings, fromRows(rows, currents.columns), symmetryClass);
}

/** The unknowns of each of these curves that is found at the wavenumber k, before any has a number. */
export function curveCurrents(
  findings: Unnumbered,
  wanted: readonly Curve[],
  k: number,
): Map<Curve, Float64Array> {
  const { curves, depth, modeCount } = findings;
  const classes = [...new Set(wanted.map(({ symmetryClass }) => symmetryClass))].sort((a, b) => a - b);
  if (classes.length === 0) return new Map();
  return withScratch(() => {
    const request = { k, classes, order: waveOrder(k, modeCount), ...depth };
    const operators = createOperators(findings, findings.reduction?.reduced, classes);
    const found = solveModes(operators, request).flatMap((solution, i) => {
      const placed = [...placeCurves(curves[classes[i]], k, solution.modes)].filter(([curve]) =>
        wanted.includes(curve),
      );
      const shapes = placed.map(([, { shape }]) => shape);
      const unknowns = unknownsOf(findings, solution, classes[i], shapes);
      return placed.map(([curve], row): [Curve, Float64Array] => [curve, rowOf(unknowns, row)]);
    });
    return new Map(found);
  });
}

/** A frequency outside the band is taken at its nearer end. */
export function takeSnapshot(
  analysis: Analysis,
  frequencyHz: number,
  withResponse: boolean = false,
): Snapshot {
  const { model, modeCount, curves, identities, attachments, depth, result } = analysis;
  const { stations } = curves.flat()[0];
  const k = clamp(wavenumberOf(model.frame, frequencyHz), stations[0].k, stations[stations.length - 1].k);
  const order = waveOrder(k, modeCount);
  const ids = new Set(result.modes.map(({ id }) => id));
  const classes = withResponse
    ? [...model.classes.keys()]
    : [...new Set(result.modes.map(({ symmetryClass }) => symmetryClass))];

  return withScratch(() => {
    const operators = createOperators(analysis, analysis.reduction?.reduced, classes);
    const solutions = solveModes(operators, { k, classes, order, ...depth });
    const placed = solutions.map(({ modes }, i) =>
      placeModes(identities, ids, placeCurves(curves[classes[i]], k, modes)),
    );
    const modes = solutions.flatMap((solution, i) => {
      const { eigenvalues, patterns } = solution.modes;
      const shapes = placed[i].map(({ shape }) => shape);
      const unknowns = unknownsOf(analysis, solution, classes[i], shapes);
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
        unknowns: expanded(analysis, transpose(currents), i),
        patterns: transpose(patterns),
      })),
    };
    return { k, order, modes, driven };
  });
}
