/** The curves that an analysis reports, and their numbers. */
import type { Analysis } from './analysis.ts';
import type { PlacedMode } from './driven/combine.ts';
import type { Model } from './model/model.ts';
import type { Curve } from './tracking/follow.ts';
import { type Identity, inheritIdentities, numberCurves } from './tracking/identity.ts';
import type { Blend } from './tracking/match.ts';
import { degeneracyTest } from './tracking/select.ts';

/** The numbered curves among those found at a frequency, each with its sign applied. */
export function placeModes(
  identities: ReadonlyMap<Curve, Identity>,
  ids: ReadonlySet<number>,
  found: ReadonlyMap<Curve, { readonly shape: Blend }>,
): PlacedMode[] {
  return [...found].flatMap(([curve, { shape }]) => {
    const identity = identities.get(curve);
    if (!identity || !ids.has(identity.id)) return [];
    const weights = shape.weights.map((weight) => identity.sign * weight);
    return [{ id: identity.id, symmetryClass: curve.symmetryClass, shape: { modes: shape.modes, weights } }];
  });
}

export class Roster {
  readonly reported: Set<Curve> = new Set();
  /** Also of curves that were reported earlier and may be again. */
  readonly identities: Map<Curve, Identity>;
  readonly areDegenerate: (a: Curve, b: Curve) => boolean;

  /** @param grid Wavenumbers at which every class has a station. */
  constructor(
    private readonly curves: readonly Curve[],
    grid: readonly number[],
    model: Model,
    modeCount: number,
    private readonly previous?: Analysis,
  ) {
    this.identities = previous ? inheritIdentities(previous, model, modeCount, curves) : new Map();
    this.areDegenerate = degeneracyTest(curves, grid);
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
    numberCurves(this.identities, whole, this.previous?.result.modes.map(({ id }) => id) ?? []);
  }
}
