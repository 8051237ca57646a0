/** The curves that an analysis reports, and their numbers. */
import type { Analysis, Unnumbered } from '../analysis/analysis.ts';
import type { Naming } from '../naming/name-modes.ts';
import type { Curve } from '../tracking/follow.ts';
import { inheritIdentities, numberCurves, type Identity } from '../tracking/identity.ts';
import { degeneracyTest } from '../tracking/select.ts';

export class ModeNumbering {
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
    // Names are matched afresh each time, so that it does not depend on the edits that led here.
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
    // The number of a mode that has just vanished is held back, so that it does not pass to another mode.
    const heldBack = this.previous?.result.modes.map(({ id }) => id) ?? [];
    const ofNames = Array.from({ length: this.naming.reserved }, (_, i) => i + 1);
    numberCurves(this.identities, whole, [...ofNames, ...heldBack]);
    for (const [curve, identity] of this.identities) {
      const mix = this.naming.mixes.get(curve);
      if (mix) this.identities.set(curve, { ...identity, mix });
    }
  }
}
