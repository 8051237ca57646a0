/** The curves that an analysis reports, and their numbers. */
import type { Analysis, Unnumbered } from './analysis.ts';
import type { PlacedMode } from './driven/combine.ts';
import type { Naming } from './naming/name-modes.ts';
import type { Curve } from './tracking/follow.ts';
import { type Identity, inheritIdentities, numberCurves } from './tracking/identity.ts';
import type { Blend } from './tracking/match.ts';
import { degeneracyTest } from './tracking/select.ts';

/** The curve's own shape if a member of its set is too weak to have been found. */
function mixed(
  own: Blend,
  mix: Identity['mix'],
  found: ReadonlyMap<Curve, { readonly shape: Blend }>,
): Blend {
  if (!mix) return own;
  const sums = new Map<number, number>();
  for (const [member, share] of mix) {
    const shape = found.get(member)?.shape;
    if (!shape) return own;
    shape.modes.forEach((mode, i) => sums.set(mode, (sums.get(mode) ?? 0) + share * shape.weights[i]));
  }
  return { modes: [...sums.keys()], weights: [...sums.values()] };
}

/** The numbered curves among those found at a frequency, each with its sign applied. */
export function placeModes(
  identities: ReadonlyMap<Curve, Identity>,
  ids: ReadonlySet<number>,
  found: ReadonlyMap<Curve, { readonly shape: Blend }>,
): PlacedMode[] {
  return [...found].flatMap(([curve, place]) => {
    const identity = identities.get(curve);
    if (!identity || !ids.has(identity.id)) return [];
    const shape = mixed(place.shape, identity.mix, found);
    const weights = shape.weights.map((weight) => identity.sign * weight);
    return [{ id: identity.id, symmetryClass: curve.symmetryClass, shape: { modes: shape.modes, weights } }];
  });
}

export class Roster {
  readonly reported: Set<Curve> = new Set();
  /** Also of curves that were reported earlier and may be again. */
  readonly identities: Map<Curve, Identity>;
  readonly areDegenerate: (a: Curve, b: Curve) => boolean;

  private readonly curves: readonly Curve[];

  /** @param grid Wavenumbers at which every class has a station. */
  constructor(
    tracked: Unnumbered,
    grid: readonly number[],
    private readonly naming: Naming,
    private readonly previous?: Analysis,
  ) {
    this.curves = tracked.curves.flat();
    this.areDegenerate = degeneracyTest(this.curves, grid);
    const inherited = previous
      ? inheritIdentities(previous, tracked.model, tracked.modeCount, this.curves)
      : [];
    // A name is earned afresh each time, so that it does not depend on the edits that led here.
    const unnamed = [...inherited].filter(([, { id }]) => id > this.naming.reserved);
    this.identities = new Map([...unnamed, ...this.naming.identities]);
  }

  withIds(ids: readonly number[]): Curve[] {
    return [...this.identities].filter(([, { id }]) => ids.includes(id)).map(([curve]) => curve);
  }

  /** Degenerate sets are kept whole. */
  include(chosen: readonly Curve[]): void {
    const added = [...new Set(chosen)].filter((curve) => !this.reported.has(curve));
    const whole = this.curves.filter((curve) =>
      added.some((other) => other === curve || this.areDegenerate(other, curve)),
    );
    for (const curve of whole) this.reported.add(curve);
    // A number whose mode has just vanished rests a while, lest its name pass straight to another mode.
    const resting = this.previous?.result.modes.map(({ id }) => id) ?? [];
    const ofNames = Array.from({ length: this.naming.reserved }, (_, i) => i + 1);
    numberCurves(this.identities, whole, [...ofNames, ...resting]);
    for (const [curve, identity] of this.identities) {
      const mix = this.naming.mixes.get(curve);
      if (mix) this.identities.set(curve, { ...identity, mix });
    }
  }
}
