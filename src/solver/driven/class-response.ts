/** One class's answer to a unit of each input. Complex matrices are held as in solve-driven.ts. */
import { FREE_SPACE_IMPEDANCE, SPEED_OF_LIGHT } from '../../design/constants.ts';
import { add, multiply, phasor } from '../../math/complex.ts';
import { HeapMatrix, product, productOnHeap, zeros, type Matrix } from '../linear/matrix.ts';
import { frequencyOf } from '../model/frame.ts';
import type { ModeSolution } from '../modes/solve-modes.ts';
import type { Attachments } from '../operators/attachments.ts';
import type { Operators } from '../operators/operators.ts';
import { phaseLead, unitVectorsOf } from '../radiation/directions.ts';
import { solveLossless, solveLossy } from './solve-driven.ts';

/** In the solver's units, in which one volt drives 1/η of the amperes that these stand for. */
export interface ClassResponse {
  /** One row a site. */
  readonly siteCurrents: Matrix;
  /** Real Gram matrices of the 2m columns. */
  readonly radiation: Matrix;
  readonly metalLoss: Matrix;
  /** Four rows a direction: the response weighted by each column of `waveFields`. */
  readonly fields: Matrix;
  /** One row a mode. */
  readonly excitations: Matrix;
  readonly weights: Matrix;
}

/** The currents lie in the caller's scratch space. */
export interface DrivenSolution {
  readonly response: ClassResponse;
  readonly currents: HeapMatrix;
  readonly patterns: Matrix;
}

/** √(ωμ₀/2σ), over the impedance of free space. */
function surfaceResistance(frequencyHz: number, conductivity: number): number {
  return Math.sqrt((Math.PI * frequencyHz) / (SPEED_OF_LIGHT * FREE_SPACE_IMPEDANCE * conductivity));
}

/** The plane wave as spherical waves, in the last input's columns: by reciprocity, 4π/k times E₀·F. */
function incidentWaves(
  { frame, planeWave, waveFields }: Attachments,
  symmetryClass: number,
  k: number,
  waves: number,
  inputs: number,
): Matrix {
  const incident = zeros(waves, 2 * inputs);
  if (!planeWave) return incident;
  const lead = phaseLead(frame, k, unitVectorsOf([planeWave.direction]).radial[0]);
  const factor = phasor((4 * Math.PI * frame.radius) / k, lead);
  const [theta, phi] = planeWave.field.map((part) => multiply(part, factor));
  const { data } = waveFields[symmetryClass];
  for (let wave = 0; wave < waves; wave++) {
    const at = 8 * wave + 4;
    const sum = add(
      multiply(theta, { re: data[at], im: data[at + 1] }),
      multiply(phi, { re: data[at + 2], im: data[at + 3] }),
    );
    incident.data[(2 * wave + 1) * inputs - 1] = sum.re;
    incident.data[(2 * wave + 2) * inputs - 1] = sum.im;
  }
  return incident;
}

export function solveDriven(
  operators: Operators,
  attachments: Attachments,
  k: number,
  symmetryClass: number,
  solution: ModeSolution,
): DrivenSolution {
  const { frame, conductivity, planeWave, waveFields } = attachments;
  const { radiation, modes } = solution;
  const sites = operators.sites(symmetryClass);
  const inputs = sites.columns + (planeWave ? 1 : 0);
  const voltages = planeWave
    ? product(radiation, incidentWaves(attachments, symmetryClass, k, radiation.columns, inputs))
    : zeros(sites.rows, 2 * inputs);
  sites.data.forEach(
    (x, at) => (voltages.data[2 * inputs * Math.floor(at / sites.columns) + (at % sites.columns)] = x),
  );

  let currents: HeapMatrix;
  let metalLoss = zeros(2 * inputs, 2 * inputs);
  if (voltages.data.every((x) => x === 0)) {
    currents = HeapMatrix.zeros(sites.rows, 2 * inputs);
  } else if (conductivity === null) {
    currents = solveLossless(solution, voltages);
  } else {
    const reactance = new HeapMatrix(sites.rows, sites.rows);
    operators.fillReactance(k, [symmetryClass], [reactance]);
    const metal = operators.metalResistance(symmetryClass);
    const ohms = surfaceResistance(frequencyOf(frame, k), conductivity);
    const { data } = metal;
    for (let at = 0; at < data.length; at++) data[at] *= ohms;
    currents = solveLossy(reactance, radiation, metal, voltages);
    metalLoss = product(currents, productOnHeap(metal, currents), { transposeA: true });
  }

  const patterns = product(radiation, currents, { transposeA: true });
  const response = {
    siteCurrents: product(sites, currents, { transposeA: true }),
    radiation: product(patterns, patterns, { transposeA: true }),
    metalLoss,
    fields: product(waveFields[symmetryClass], patterns, { transposeA: true }),
    excitations: product(solution.currents(modes.eigenvalues.length), voltages, { transposeA: true }),
    weights: product(modes.patterns, patterns),
  };
  return { response, currents, patterns };
}
