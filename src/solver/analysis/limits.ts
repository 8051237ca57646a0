/** What the solver takes on. Everything here is checked before any real work starts. */
import type { Circuitry } from '../../design/circuitry.ts';
import { InputError } from '../../design/errors.ts';
import { formatFrequency } from '../../design/units.ts';
import { MAX_UNKNOWNS } from '../../geometry/cells/budget.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { decimal, grouped, rounded } from '../../math/format.ts';
import { sideRange } from '../basis/sector.ts';
import { frequencyOf, wavenumberOf } from '../model/frame.ts';
import type { Model } from '../model/model.ts';
import { correctionCount } from '../operators/near-corrections.ts';

export const MOST_POINTS = 5001;
export const MOST_MODES = 200;
export const MOST_SITES = 64;
/** The radius of the enclosing sphere in radians of the top frequency. */
export const LARGEST_KA = 20;
/** The longest side of a triangle in wavelengths: refused above the first, and doubtful above the second. */
const LONGEST_SIDE = 0.75;
const LONGEST_SOUND_SIDE = 0.25;
/** Below this k·side, the smallest triangle's inductance is lost in the rounding of its capacitance. */
const SMALLEST_SIDE = 3e-7;
/** For all workers together, which leaves room for the program and the results within 2 GB. */
const MEMORY_BUDGET_BYTES = 1.4e9;

export function checkCounts(unknowns: number, points: number, modeCount: number): void {
  if (unknowns === 0) {
    throw new InputError(
      'No current can flow on this mesh: no two triangles share an edge. Merge its duplicate nodes.',
    );
  }
  if (unknowns > MAX_UNKNOWNS) {
    throw new InputError(
      `The mesh has ${grouped(unknowns)} unknowns, and the limit is ${grouped(MAX_UNKNOWNS)}. Use a coarser mesh or a lower top frequency.`,
    );
  }
  if (!Number.isInteger(points) || points < 1 || points > MOST_POINTS) {
    throw new InputError(
      `${grouped(points)} frequency points were asked for, and the limit is 1 to ${grouped(MOST_POINTS)}. Use fewer points: resonances are found between them.`,
      'band.points',
    );
  }
  if (!Number.isInteger(modeCount) || modeCount < 1 || modeCount > MOST_MODES) {
    throw new InputError(
      `${grouped(modeCount)} modes were asked for, and the limit is 1 to ${MOST_MODES}. Ask for fewer modes.`,
      'modes',
    );
  }
}

export function checkSites({ sites = [] }: Mesh, circuitry: Circuitry | undefined): void {
  if (!circuitry) return;
  const count = circuitry.ports.length + circuitry.loads.length;
  if (count !== sites.length)
    throw new Error(`The mesh has ${sites.length} gaps for ${count} ports and loads.`);
  if (count > MOST_SITES)
    throw new InputError(
      `The design has ${count} ports and loads, and the limit is ${MOST_SITES}. Remove some.`,
      'ports',
    );
}

/** Throws if the body or its triangles are too large or small for these frequencies, and returns any cautions. */
export function checkElectricalSize(model: Model, fromHz: number, toHz: number): string[] {
  const at = (k: number): string => formatFrequency(frequencyOf(model.frame, k), 3);
  const top = wavenumberOf(model.frame, toHz);
  const [least, greatest] = sideRange(model.sector);
  if (top > LARGEST_KA) {
    const [body, remedy] = model.hasGround
      ? ['the body with its image in the ground', 'bring the ground nearer or remove it, or']
      : ['the body', 'or'];
    throw new InputError(
      `At ${at(top)} ${body} is ${rounded(top / Math.PI, 3)} wavelengths across, and the limit is ${decimal(LARGEST_KA / Math.PI, 1)} (ka = ${LARGEST_KA}). Lower the top frequency to under ${at(LARGEST_KA)}, ${remedy} check the unit of length.`,
      'band.to',
    );
  }
  if (wavenumberOf(model.frame, fromHz) * least < SMALLEST_SIDE) {
    throw new InputError(
      `At ${formatFrequency(fromHz)} the triangles are too small a part of a wavelength to solve accurately. Raise the lowest frequency to above ${at(SMALLEST_SIDE / least)}, or check the units.`,
      'band.from',
    );
  }
  const wavelengths = (top * greatest) / (2 * Math.PI);
  const coarseness = `At ${at(top)} the largest triangle is ${decimal(wavelengths, 2)} wavelengths long.`;
  const remedy = `Use a finer mesh, or stay under ${at((top * LONGEST_SOUND_SIDE) / wavelengths)}.`;
  if (wavelengths > LONGEST_SIDE) throw new InputError(`${coarseness} ${remedy}`, 'band.to');
  return wavelengths > LONGEST_SOUND_SIDE ? [`${coarseness} Results there are rough. ${remedy}`] : [];
}

/** A full solve with lossy metal factors a real matrix of twice the size, and keeps X and the resistance beside it. */
const LOSSY_MATRICES = 8;

export function checkLossySize({ classes }: Model): void {
  const limit = MAX_UNKNOWNS / Math.sqrt(LOSSY_MATRICES);
  if (Math.hypot(...classes.map(({ size }) => size)) <= limit) return;
  throw new InputError(
    `With a conductivity, a frequency can be solved in full for at most ${Math.floor(limit / 100) * 100} unknowns. Solve a band, use a coarser mesh, or leave the conductivity out.`,
    'conductivity',
  );
}

/** Each worker holds a full matrix, the near corrections, and a few tall matrices of waves and currents. */
export function workersThatFit(model: Model, solvesLossyInFull: boolean): number {
  const matrices =
    (solvesLossyInFull ? LOSSY_MATRICES : 1) * model.classes.reduce((sum, { size }) => sum + size * size, 0);
  const corrections = correctionCount(model.sector);
  return Math.floor(MEMORY_BUDGET_BYTES / (8 * (matrices + corrections + 2500 * model.unknowns) + 5e7));
}
