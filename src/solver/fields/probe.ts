/** One current at one frequency, modal or driven, with its far and near fields. */
import { FREE_SPACE_IMPEDANCE } from '../../design/constants.ts';
import { add, magnitude, multiply, scale, type Complex } from '../../math/complex.ts';
import type { Analysis } from '../analysis/analysis.ts';
import type { Phasors, PowerBudget, Probe, ProbeRequest } from '../driven-results.ts';
import { dot, rowOf } from '../linear/matrix.ts';
import { frequencyOf } from '../model/frame.ts';
import type { Model } from '../model/model.ts';
import { halfRwgCurrents } from '../model/rwg-functions.ts';
import { excite } from '../network/excite.ts';
import { isFed } from '../operators/attachments.ts';
import {
  cutVectors,
  patternGrid,
  phaseLead,
  PHI_COUNT,
  polarisedFields,
  THETA_COUNT,
  type UnitVectors,
} from '../radiation/directions.ts';
import type { WaveCoefficients } from '../radiation/far-field.ts';
import { nearField } from './near-field.ts';
import { takeSnapshot, type Snapshot } from './snapshot.ts';
import { surfaceField } from './surface-field.ts';

/** A real current of one class, scaled as a mode's is, and the phasor that it is multiplied by. */
interface Term extends WaveCoefficients {
  readonly unknowns: Float64Array;
  readonly weight: Complex;
}

/** The real or the imaginary part of a sum of terms, class by class. */
function sumTerms(terms: readonly Term[], part: keyof Complex): Omit<Term, 'weight'>[] {
  const sums = new Map<number, Omit<Term, 'weight'>>();
  for (const { symmetryClass, unknowns, coefficients, weight } of terms) {
    const sum = sums.get(symmetryClass) ?? {
      symmetryClass,
      unknowns: new Float64Array(unknowns.length),
      coefficients: new Float64Array(coefficients.length),
    };
    sums.set(symmetryClass, sum);
    unknowns.forEach((x, i) => (sum.unknowns[i] += weight[part] * x));
    coefficients.forEach((x, i) => (sum.coefficients[i] += weight[part] * x));
  }
  return [...sums.values()];
}

function drivenTerms(
  { modes, driven }: Snapshot,
  inputs: readonly Complex[],
  modeIds: readonly number[] | null,
): Term[] {
  if (modeIds) {
    const weightOf = (id: number): Complex =>
      (driven?.response.modes.get(id)?.weight ?? []).reduce(
        (sum, each, i) => add(sum, multiply(each, inputs[i])),
        { re: 0, im: 0 },
      );
    return modes
      .filter(({ id }) => modeIds.includes(id))
      .map((mode) => ({ ...mode, weight: weightOf(mode.id) }));
  }
  const weights = [...inputs, ...inputs.map(({ re, im }) => ({ re: -im, im: re }))];
  return (driven?.classes ?? []).flatMap(({ unknowns, patterns }, symmetryClass) =>
    weights.map((weight, row) => ({
      symmetryClass,
      unknowns: rowOf(unknowns, row),
      coefficients: rowOf(patterns, row),
      weight: scale(weight, 1 / Math.sqrt(FREE_SPACE_IMPEDANCE)),
    })),
  );
}

/** −j·factor·F(real + j·imaginary), with the phase moved to the global origin. */
function radiate(
  model: Model,
  { k, order }: Snapshot,
  parts: readonly (readonly WaveCoefficients[])[],
  factor: number,
  vectors: UnitVectors,
): Phasors {
  const count = vectors.radial.length;
  const { data } = polarisedFields(model, parts.flat(), order, vectors);
  const [re, im] = [new Float32Array(2 * count), new Float32Array(2 * count)];
  for (let i = 0; i < 2 * count; i++) {
    let [x, y] = [0, 0];
    for (let row = 0; row < 2 * parts[0].length; row++) {
      const at = 4 * count * row + 2 * i;
      x += row < parts[0].length ? data[at] : -data[at + 1];
      y += row < parts[0].length ? data[at + 1] : data[at];
    }
    const lead = phaseLead(model.frame, k, vectors.radial[i >> 1]);
    re[i] = factor * (x * Math.sin(lead) + y * Math.cos(lead));
    im[i] = factor * (y * Math.sin(lead) - x * Math.cos(lead));
  }
  return { re, im };
}

/** Null if there is no such mode at this frequency, or nothing feeds the body. */
export function probeFields(
  analysis: Analysis,
  { frequencyHz, source, cuts, nearField: plane }: ProbeRequest,
): Probe | null {
  const { model, mesh } = analysis;
  const { circuitry } = analysis.request;
  const snapshot = takeSnapshot(analysis, frequencyHz, source.kind === 'driven' && isFed(circuitry));
  let terms: Term[];
  let power: PowerBudget | undefined;
  if (source.kind === 'mode') {
    terms = snapshot.modes
      .filter(({ id }) => id === source.id)
      .map((mode) => ({ ...mode, weight: { re: 1, im: 0 } }));
    if (terms.length === 0) return null;
  } else {
    if (!snapshot.driven || !circuitry) return null;
    const excitation = excite(snapshot.driven.response, circuitry);
    terms = drivenTerms(snapshot, excitation.inputs, source.modeIds);
    power = excitation.power;
  }

  const parts = [sumTerms(terms, 're'), sumTerms(terms, 'im')];
  const [real, imaginary] = parts.map((classes) => {
    const total = new Float64Array(mesh.triangles.length);
    for (const { symmetryClass, unknowns } of classes)
      halfRwgCurrents(model, symmetryClass, unknowns, total.length).forEach((x, i) => (total[i] += x));
    return surfaceField(mesh, total, frequencyOf(model.frame, snapshot.k));
  });
  const current = { re: real.current, im: imaginary.current };
  const charge = { re: imaginary.charge.map((x) => -x), im: real.charge };
  const radiatedW = parts
    .flat()
    .reduce((sum, { coefficients }) => sum + dot(coefficients, coefficients) / 2, 0);
  const toDirectivity = radiatedW > 0 ? Math.sqrt((2 * Math.PI) / radiatedW) : 0;
  const over = (watts: number | undefined): number | null =>
    watts !== undefined && watts > 0 ? radiatedW / watts : null;
  const incident = power && circuitry?.planeWave?.field.reduce((sum, part) => sum + magnitude(part) ** 2, 0);
  return {
    frequencyHz,
    current,
    charge,
    pattern: {
      ...radiate(model, snapshot, parts, toDirectivity, patternGrid()),
      thetaCount: THETA_COUNT,
      phiCount: PHI_COUNT,
    },
    cuts: cuts.map((cut) => radiate(model, snapshot, parts, toDirectivity, cutVectors(cut))),
    radiatedW,
    toGain: over(power?.input),
    toRealisedGain: over(power?.available),
    toCrossSection: over(incident && incident / (2 * FREE_SPACE_IMPEDANCE)),
    nearField: plane && nearField(mesh, current, charge, snapshot.k / model.frame.radius, plane),
  };
}
