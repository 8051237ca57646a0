/**
 * Chooses the frequencies at which modes are followed. They depend on the body and the band alone, never on
 * the points that are plotted: a base grid, every resonance, and halvings wherever a curve is unclear.
 */
import type { Depth, ModeSource, Query } from '../compute/mode-source.ts';
import type { Bracket, Root } from '../modes/roots.ts';
import { followCurves, type Curve, type Station } from './follow.ts';
import { hidesRoot, isUnclear, LARGEST_TURN, REACH } from './unclear-steps.ts';

/** The base grid's longest step, in ln k and in ka. */
const LONGEST_RATIO = 0.12;
const LONGEST_STEP = 0.2;
const MOST_ROUNDS = 24;
const MOST_STATIONS = 1500;
const SPARE_MODES = 4;
/** A closed body's resonant current that falls silent this near is a cavity mode, displaced by the mesh. */
const CAVITY_DISTANCE = 0.05;
const HIGHEST_Q = 1e9;

export function baseGrid(from: number, to: number): number[] {
  // Even steps in this measure of k keep to both limits.
  const measure = (k: number): number => Math.log(k) / LONGEST_RATIO + k / LONGEST_STEP;
  const steps = Math.max(6, Math.ceil(0.75 * (measure(to) - measure(from))));
  const inner = Array.from({ length: steps - 1 }, (_, i) => {
    const target = measure(from) + ((measure(to) - measure(from)) * (i + 1)) / steps;
    let [low, high] = [from, to];
    for (let halving = 0; halving < 60; halving++) {
      const middle = Math.sqrt(low * high);
      if (measure(middle) < target) low = middle;
      else high = middle;
    }
    return low;
  });
  return [from, ...inner, to];
}

export class Tracker {
  /** For each class. */
  readonly stations: Station[][];
  /** Wavenumbers at which a current resonates without radiating. */
  readonly internalResonances: number[] = [];
  /** False if the limits on effort stopped the halving early. */
  isResolved: boolean = true;
  depth: Depth;
  private readonly roots: Root[][];
  /** For each class, until it gets another station. */
  private readonly followed: (Curve[] | undefined)[];

  constructor(
    private readonly source: ModeSource,
    classCount: number,
    modeCount: number,
    private readonly enclosesVolume: boolean,
  ) {
    this.stations = Array.from({ length: classCount }, () => []);
    this.followed = this.stations.map(() => undefined);
    this.roots = this.stations.map(() => []);
    this.depth = { count: modeCount + SPARE_MODES, reach: REACH };
  }

  /** For each class. */
  get curves(): Curve[][] {
    return this.stations.map((stations, each) => (this.followed[each] ??= followCurves(each, [...stations])));
  }

  /** Solves every class at these rising wavenumbers. */
  async survey(wavenumbers: readonly number[], onProgress?: (fraction: number) => void): Promise<void> {
    const everyClass = (k: number): Query[] =>
      this.stations.map((_, symmetryClass) => ({ k, symmetryClass }));
    await this.visit(everyClass(wavenumbers[wavenumbers.length - 1]));
    const significant = this.stations.map(
      ([{ modes }]) => modes.eigenvalues.filter((value) => Math.abs(value) < REACH).length,
    );
    this.depth = { ...this.depth, count: Math.max(this.depth.count, Math.max(...significant) + SPARE_MODES) };
    await this.visit(wavenumbers.slice(0, -1).flatMap(everyClass), onProgress);
  }

  /** Puts a station on every resonance not yet known, and around the steep ones. */
  async findResonances(): Promise<void> {
    const brackets = this.stations.flatMap((_, symmetryClass) => this.openBrackets(symmetryClass));
    const found = await this.source.findRoots(brackets);
    const queries = brackets.flatMap(({ symmetryClass, low, high }, i) =>
      found[i].flatMap((root) => {
        this.roots[symmetryClass].push(root);
        if (!(root.q < HIGHEST_Q) || (this.enclosesVolume && root.distanceToSilence < CAVITY_DISTANCE)) {
          this.internalResonances.push(root.k);
          return [];
        }
        // λ ≈ 2Q·δk/k, so these stand a little under the largest turn apart.
        const turns = [1, 2, 3, 4, 5, 6, 7].flatMap((step) => [-0.95 * step, 0.95 * step]);
        const flanks = turns
          .map((turn) => root.k * (1 + Math.tan(turn * LARGEST_TURN) / (2 * root.q)))
          .filter((k) => k > low.k && k < high.k && root.q * (high.k - low.k) > 2 * root.k);
        return [{ k: root.k, symmetryClass, root }, ...flanks.map((k) => ({ k, symmetryClass }))];
      }),
    );
    await this.visit(queries);
  }

  /** Halves steps until every curve that `select` picks is clear, and no root can hide. */
  async refine(
    select: (curves: readonly Curve[]) => ReadonlySet<Curve>,
    onRound: (round: number) => void,
  ): Promise<void> {
    for (let round = 0; ; round++) {
      onRound(round);
      const unclear = this.stations.map(() => new Set<number>());
      const selected = select(this.curves.flat());
      for (const curve of this.curves.flat()) {
        const steps = unclear[curve.symmetryClass];
        for (let i = 0; i + 1 < curve.stations.length; i++) {
          if (!steps.has(i) && (hidesRoot(curve, i) || (selected.has(curve) && isUnclear(curve, i))))
            steps.add(i);
        }
      }
      const queries = this.stations.flatMap((stations, symmetryClass) =>
        [...unclear[symmetryClass]].map((i) => ({
          k: Math.sqrt(stations[i].k * stations[i + 1].k),
          symmetryClass,
        })),
      );
      if (queries.length === 0) return;
      if (round === MOST_ROUNDS || this.stations.some(({ length }) => length > MOST_STATIONS)) {
        this.isResolved = false;
        return;
      }
      await this.visit(queries);
      await this.findResonances();
    }
  }

  private async visit(
    queries: readonly (Query & { root?: Root })[],
    onProgress?: (fraction: number) => void,
  ): Promise<void> {
    const sets = await this.source.solve(queries, this.depth, onProgress);
    queries.forEach(({ k, symmetryClass, root }, i) =>
      this.stations[symmetryClass].push({ k, modes: sets[i], root }),
    );
    for (const { symmetryClass } of queries) this.followed[symmetryClass] = undefined;
    for (const stations of this.stations) stations.sort((a, b) => a.k - b.k);
  }

  /** Steps across which X's inertia changes with no root known. On a root the inertia is neither side's. */
  private openBrackets(symmetryClass: number): Omit<Bracket, 'order'>[] {
    const samples = this.stations[symmetryClass]
      .filter(({ root }) => !root)
      .map(({ k, modes }) => ({ k, ...modes.inertia }));
    return samples
      .slice(1)
      .map((high, i) => ({ symmetryClass, low: samples[i], high }))
      .filter(({ low, high }) => low.negatives !== high.negatives)
      .filter(({ low, high }) => !this.roots[symmetryClass].some(({ k }) => k >= low.k && k <= high.k));
  }
}
