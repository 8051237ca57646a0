/** Builds the reduced model of a band: full solves at the anchors, then projection at the Chebyshev nodes. */
import type { Scheduler } from '../compute/scheduler.ts';
import { fromRows, product, rowsOf, transpose, type Matrix } from '../linear/matrix.ts';
import type { Model } from '../model/model.ts';
import type { AnchorVectors } from '../modes/anchor.ts';
import { radiationNodes, reactanceNodes } from '../operators/chebyshev.ts';
import { projectMetalResistance } from '../operators/metal-resistance.ts';
import type { NodalMatrix, ReducedModel } from '../operators/reduced-operators.ts';
import { waveOrder } from '../radiation/waves.ts';

export interface Anchor {
  readonly k: number;
  readonly classes: readonly AnchorVectors[];
}

export interface Reduction {
  readonly anchors: readonly Anchor[];
  readonly reduced: ReducedModel;
  /** For each class: its basis currents and then its probes, one a column. */
  readonly bases: readonly Matrix[];
}

/** In ka. Modal currents change with the body's size in wavelengths, not with the ratio of frequencies. */
const ANCHOR_SPACING = 3;
const SPARE_MODES = 10;
/** An anchor keeps every mode below this |λ|, since such a mode may be significant before the next anchor. */
const ANCHOR_REACH = 100;

export function firstAnchors(from: number, to: number): number[] {
  const gaps = Math.max(2, Math.ceil((to - from) / ANCHOR_SPACING));
  return Array.from({ length: gaps + 1 }, (_, i) => (i === gaps ? to : from + ((to - from) * i) / gaps));
}

export async function solveAnchors(
  scheduler: Scheduler,
  model: Model,
  wavenumbers: readonly number[],
  options: { readonly modeCount: number; readonly exciteCavities: boolean },
  onProgress: (fraction: number) => void,
): Promise<Anchor[]> {
  const { modeCount, exciteCavities } = options;
  const classes = [...model.classes.keys()];
  const count = modeCount + Math.ceil(SPARE_MODES / classes.length);
  // The highest takes longest, so it starts first.
  const falling = wavenumbers.toSorted((a, b) => b - a);
  const solved = await scheduler.map(
    falling,
    (worker, job, k) =>
      worker.solveAnchor(job, {
        k,
        classes,
        order: waveOrder(k, modeCount),
        count,
        reach: ANCHOR_REACH,
        exciteCavities,
      }),
    onProgress,
  );
  return falling.map((k, i) => ({ k, classes: solved[i] }));
}

/**
 * A current that adds less than `tolerance` of itself to the basis is left out.
 * @param anchors Rising, from one end of the band to the other.
 */
export async function buildReduction(
  scheduler: Scheduler,
  model: Model,
  anchors: readonly Anchor[],
  options: { readonly modeCount: number; readonly tolerance: number; readonly isLossy: boolean },
  onProgress: (fraction: number) => void,
): Promise<Reduction> {
  const { modeCount, tolerance, isLossy } = options;
  const gather = (symmetryClass: number, part: 'loops' | 'stars' | 'probes'): Float64Array[] =>
    anchors.flatMap(({ classes }) => rowsOf(classes[symmetryClass][part]));
  const parts = await scheduler.map(
    model.classes.flatMap(({ size }, symmetryClass) =>
      (['loops', 'stars'] as const).map((part) => ({
        symmetryClass,
        currents: fromRows(gather(symmetryClass, part), size),
      })),
    ),
    (worker, job, { symmetryClass, currents }) =>
      worker.orthonormalise(job, symmetryClass, currents, tolerance),
  );
  const sizes = model.classes.map((_, i) => parts[2 * i].rows + parts[2 * i + 1].rows);
  const bases = model.classes.map(({ size }, i) =>
    transpose(fromRows([...rowsOf(parts[2 * i]), ...rowsOf(parts[2 * i + 1]), ...gather(i, 'probes')], size)),
  );
  scheduler.share({ bases });

  const top = anchors[anchors.length - 1].k;
  const nodes = {
    reactance: reactanceNodes(anchors[0].k, top),
    radiation: radiationNodes(anchors[0].k, top),
  };
  const order = waveOrder(top, modeCount);
  // The short tasks come last, to even out the workers' finish.
  const tasks = (['reactance', 'radiation'] as const).flatMap((operator) =>
    nodes[operator].map((k) => ({ operator, k })),
  );
  const projections = await scheduler.map(
    tasks,
    (worker, job, { operator, k }) => worker.project(job, operator, k, order),
    onProgress,
  );
  const nodal = (operator: keyof typeof nodes, symmetryClass: number): NodalMatrix => ({
    nodes: nodes[operator],
    atNodes: projections
      .filter((_, i) => tasks[i].operator === operator)
      .map((atNode) => atNode[symmetryClass]),
  });
  const classes = sizes.map((size, i) => ({
    size,
    sites: product(bases[i], model.sites[i], { transposeA: true }),
    metalResistance: isLossy ? projectMetalResistance(model, i, bases[i], size) : null,
    reactance: nodal('reactance', i),
    radiation: nodal('radiation', i),
  }));
  const reduced = { anchors: anchors.map(({ k }) => k), classes };
  return { anchors, reduced, bases };
}
