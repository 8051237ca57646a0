/** Sums the classes' responses at one frequency, and puts them in volts, amperes and watts. */
import { FREE_SPACE_IMPEDANCE } from '../../design/constants.ts';
import { add, multiply, type Complex, phasor } from '../../math/complex.ts';
import type { ComplexMatrix } from '../../math/complex-matrix.ts';
import type { FarField, ModalResponse, Response } from '../driven-results.ts';
import { rowOf, rowsOf, zeros, type Matrix } from '../linear/matrix.ts';
import { wavenumberOf } from '../model/frame.ts';
import { blendRows, type Blend } from '../modes/match.ts';
import type { Attachments } from '../operators/attachments.ts';
import { phaseLead, unitVectorsOf } from '../radiation/directions.ts';
import type { ClassResponse } from './class-response.ts';

/** A reported mode among the modes of its class, with its sign. */
export interface PlacedMode {
  readonly id: number;
  readonly symmetryClass: number;
  readonly shape: Blend;
}

function toComplex(row: Float64Array, factor: number): Complex[] {
  const half = row.length / 2;
  const entries: Complex[] = [];
  for (let i = 0; i < half; i++) entries.push({ re: factor * row[i], im: factor * row[half + i] });
  return entries;
}

/** Entry (i, j) is aᵢᴴ·aⱼ, from the Gram matrix of the real and imaginary parts. */
function toHermitian(gram: Matrix): ComplexMatrix {
  const rows = rowsOf(gram).map((row) => toComplex(row, 1 / FREE_SPACE_IMPEDANCE));
  const half = rows.length / 2;
  return rows
    .slice(0, half)
    .map((row, i) =>
      row.map(({ re, im }, j) => ({ re: re + rows[half + i][j].im, im: im - rows[half + i][j].re })),
    );
}

export function combineResponses(
  attachments: Attachments,
  frequencyHz: number,
  classes: readonly ClassResponse[],
  placed: readonly PlacedMode[],
): Response {
  const { frame, directions } = attachments;
  const total = (part: keyof ClassResponse): Matrix => {
    const sum = zeros(classes[0][part].rows, classes[0][part].columns);
    for (const each of classes) each[part].data.forEach((x, at) => (sum.data[at] += x));
    return sum;
  };
  const fields = total('fields');
  const [observed, backscattered = []] = unitVectorsOf(directions).radial.map(
    (radial, direction): FarField[] => {
      // r·E = −jη·F(SᵀI), and one volt's I is 1/η of the solver's.
      const lead = phaseLead(frame, wavenumberOf(frame, frequencyHz), radial);
      const onImaginary = phasor(1, lead);
      const onReal = { re: onImaginary.im, im: -onImaginary.re };
      const parts = [0, 1, 2, 3].map((part) => toComplex(rowOf(fields, 4 * direction + part), 1));
      const partOf = (first: number, input: number): Complex =>
        add(multiply(parts[first][input], onReal), multiply(parts[first + 1][input], onImaginary));
      return parts[0].map((_, input) => [partOf(0, input), partOf(2, input)]);
    },
  );
  const modes = placed.map(({ id, symmetryClass, shape }): [number, ModalResponse] => {
    const read = (part: 'excitations' | 'weights'): Complex[] =>
      toComplex(blendRows(shape, classes[symmetryClass][part]), 1 / Math.sqrt(FREE_SPACE_IMPEDANCE));
    return [id, { excitation: read('excitations'), weight: read('weights') }];
  });
  return {
    frequencyHz,
    admittance: rowsOf(total('siteCurrents')).map((row) => toComplex(row, 1 / FREE_SPACE_IMPEDANCE)),
    radiation: toHermitian(total('radiation')),
    metalLoss: toHermitian(total('metalLoss')),
    observed,
    backscattered,
    modes: new Map(modes),
  };
}
