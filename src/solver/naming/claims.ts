/** How strong a claim each curve has to each name. */
import type { ModeName, ModeNames } from '../../design/schema-mode-names.ts';
import { clamp } from '../../math/scalars.ts';
import type { Unnumbered } from '../analysis/analysis.ts';
import { curveCurrents } from '../fields/snapshot.ts';
import { surfaceField } from '../fields/surface-field.ts';
import { modalSignificance } from '../modal-quantities.ts';
import { frequencyOf } from '../model/frame.ts';
import { halfRwgCurrents } from '../model/rwg-functions.ts';
import type { Curve } from '../tracking/follow.ts';
import { resonancesOf, type CurveResonance } from '../tracking/resonances.ts';
import { interpolateEigenvalue } from '../tracking/select.ts';
import { compareWithSketches } from './sketch.ts';

export interface Claim {
  /** 0 for no claim. */
  readonly strength: number;
  /** The weights of a degenerate set's members that best give the sketch. For a lone curve, its sign. */
  readonly combination: readonly number[];
}

/** A curve, or a degenerate set, at one frequency. */
interface ModeSample {
  readonly k: number;
  readonly eigenvalue: number;
  /** By member, and then by name. */
  readonly correlations: readonly (readonly number[])[];
}

/** A name goes unused rather than to a current whose correlation with its sketch is below this. */
const LEAST_CORRELATION = 0.3;
/** The values of ka at which currents are looked at. A curve is also looked at where it first resonates. */
export const SAMPLED_SIZES: readonly number[] = [1.25, 2];
/** The largest ka at which a resonance counts. Every drawn mesh is fine enough for it, whatever its band. */
export const LARGEST_SIZE = 5.5;
/** Curves can trade shapes as they rise, and the shape that they resonate with matters most. */
const RESONANCE_WEIGHT = 3;
/** Weak modes of high order share the outline of a strong one, so a claim falls with this power of significance. */
const WEAKNESS = 0.15;
/** A sharp mode takes over the curve of a broad one as it resonates, and should win it from that mode's name. */
const SHARP_FAVOUR = 2;
/** Just enough to give names that share one sketch to their modes in order of resonance. */
const TIE_BREAK = 1e-7;

export const noClaim: Claim = { strength: 0, combination: [] };

function firstResonance(curve: Curve): CurveResonance | undefined {
  return resonancesOf(curve).find(({ k }) => k <= LARGEST_SIZE);
}

/** For each set, at the sampled sizes and then at its first resonance. */
function sampleSets(
  tracked: Unnumbered,
  names: ModeNames,
  sets: readonly (readonly Curve[])[],
  grid: readonly number[],
): ModeSample[][] {
  const { mesh, model } = tracked;
  const compare = compareWithSketches(mesh, names);
  const sampled = SAMPLED_SIZES.map((k) => clamp(k, grid[0], grid[grid.length - 1]));
  const resonances = sets.map(([first]) => firstResonance(first)?.k);
  const samples = sets.map((): ModeSample[] => []);
  for (const k of new Set([...sampled, ...resonances.filter((own) => own !== undefined)])) {
    const isDue = (set: number): boolean => sampled.includes(k) || resonances[set] === k;
    const found = curveCurrents(tracked, sets.filter((_, i) => isDue(i)).flat(), k);
    sets.forEach((set, i) => {
      const currents = set.flatMap((curve) => {
        const unknowns = found.get(curve);
        const slots =
          unknowns && halfRwgCurrents(model, curve.symmetryClass, unknowns, mesh.triangles.length);
        return slots ? [surfaceField(mesh, slots, frequencyOf(model.frame, k)).current] : [];
      });
      const eigenvalue = interpolateEigenvalue(set[0], k);
      if (eigenvalue !== null && currents.length === set.length)
        samples[i].push({ k, eigenvalue, correlations: compare(currents) });
    });
  }
  return samples;
}

function claimOf(
  curve: Curve,
  samples: readonly ModeSample[],
  { inductive, leastQ }: ModeName,
  name: number,
): Claim {
  const resonance = firstResonance(curve);
  if (inductive && (resonance || !(samples[0]?.eigenvalue > 0))) return noClaim;
  if (leastQ !== undefined && (!resonance || resonance.q < leastQ)) return noClaim;
  const counted = leastQ === undefined ? samples : samples.filter(({ k }) => k === resonance?.k);

  let [totalWeight, likeness, best] = [0, 0, 0];
  let combination: number[] = [];
  for (const { k, correlations } of counted) {
    const own = correlations.map((member) => member[name]);
    const weight = k === resonance?.k ? RESONANCE_WEIGHT : 1;
    const fit = weight * Math.hypot(...own) ** 2;
    totalWeight += weight;
    likeness += fit;
    if (fit > best) [best, combination] = [fit, own];
  }
  if (likeness <= LEAST_CORRELATION ** 2 * totalWeight) return noClaim;
  const significance = Math.max(
    ...counted.slice(0, SAMPLED_SIZES.length).map(({ eigenvalue }) => modalSignificance(eigenvalue)),
  );
  const order = TIE_BREAK * name * (resonance?.k ?? LARGEST_SIZE);
  const favour = leastQ === undefined ? significance ** WEAKNESS : SHARP_FAVOUR;
  return { strength: (likeness / totalWeight) * favour + order, combination };
}

/** By set, and then by name. */
export function weighClaims(
  tracked: Unnumbered,
  names: ModeNames,
  sets: readonly (readonly Curve[])[],
  grid: readonly number[],
): Claim[][] {
  return sampleSets(tracked, names, sets, grid).map((samples, set) =>
    names.map((rule, name) => claimOf(sets[set][0], samples, rule, name)),
  );
}
