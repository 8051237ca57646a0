/**
 * Names are won on a fixed range of electrical size, where modes have plain shapes, and then follow their curves.
 * So they do not depend on the frequencies asked for.
 */
import type { ModeNames } from '../../design/schema-mode-names.ts';
import type { Unnumbered } from '../analysis/analysis.ts';
import { LARGEST_FOLLOWED_LIST, surveyModes, type Survey } from '../analysis/survey.ts';
import type { Scheduler } from '../compute/scheduler.ts';
import { Stages } from '../compute/stages.ts';
import { frequencyOf } from '../model/frame.ts';
import type { Blend } from '../modes/match.ts';
import { placeCurves, type Curve } from '../tracking/follow.ts';
import { LARGEST_SIZE, noClaim, SAMPLED_SIZES, weighClaims, type Claim } from './claims.ts';
import { awardNames, degenerateSets, noNames, type Naming } from './name-modes.ts';

/** At least this many modes are followed, so that every name finds its own. */
const SPARE_MODES = 2;

function judge(tracked: Unnumbered, grid: readonly number[], names: ModeNames): Naming {
  const sets = degenerateSets(tracked.curves, grid);
  return awardNames(sets, weighClaims(tracked, names, sets, grid), names.length);
}

function overlap(a: Blend, b: Blend): number {
  return a.modes.reduce((sum, mode, i) => sum + a.weights[i] * (b.weights[b.modes.indexOf(mode)] ?? 0), 0);
}

/** The claims of a set to the names of other curves of the same model, from the first station that they share. */
function inheritedClaims(set: readonly Curve[], elders: Unnumbered, naming: Naming): Claim[] {
  const claims = Array.from({ length: naming.reserved }, () => noClaim);
  const { symmetryClass, stations } = set[0];
  const own = elders.curves[symmetryClass];
  const index = stations.findIndex((_, i) => set.every(({ steps }) => steps[i]));
  if (index < 0 || own.length === 0 || stations[index].k > (own[0].stations.at(-1)?.k ?? 0)) return claims;
  const placed = placeCurves(own, stations[index].k, stations[index].modes);
  for (const [elder, { id, sign }] of naming.identities) {
    const parts = [...(naming.mixes.get(elder) ?? [[elder, sign] as const])];
    const combination = set.map(({ steps }) =>
      parts.reduce((sum, [curve, weight]) => {
        const [before, now] = [placed.get(curve), steps[index]];
        return before && now ? sum + weight * overlap(before.shape, now.shape) : sum;
      }, 0),
    );
    const fit = Math.hypot(...combination) ** 2;
    // A curve that is there from the start has the better claim than one that takes up its shape later.
    if (fit > 0.5) claims[id - 1] = { strength: fit / (1 + index), combination };
  }
  return claims;
}

/** Where the survey does not span the sizes at which modes are judged, this makes one that does. */
export async function findNames(
  scheduler: Scheduler,
  tracked: Unnumbered,
  { grid, isContinuous }: Pick<Survey, 'grid' | 'isContinuous'>,
  stages: Stages,
): Promise<Naming> {
  const { request, model, corrections, reduction } = tracked;
  const names = request.modeNames ?? [];
  if (names.length === 0) return noNames;
  const [smallest, largest] = [Math.min(...SAMPLED_SIZES), Math.max(...SAMPLED_SIZES)];
  const isSpanned = isContinuous && grid[0] <= smallest && grid[grid.length - 1] >= largest;
  if (isSpanned || model.classes.some(({ size }) => size > LARGEST_FOLLOWED_LIST))
    return judge(tracked, grid, names);

  // A closed body's cavity resonances are slow to follow, and tell nothing about names.
  const ends = [
    Math.min(grid[0], smallest / 2),
    Math.max(grid[0], model.enclosesVolume ? largest : LARGEST_SIZE),
  ];
  const [fromHz, toHz] = ends.map((k) => frequencyOf(model.frame, k));
  const modeCount = Math.max(request.modeCount, names.length + SPARE_MODES);
  const advance = stages.begin('Naming the modes', 0.5);
  const wide = await surveyModes(
    scheduler,
    model,
    {
      ...request,
      modeCount,
      frequencies: { kind: 'band', band: { fromHz, toHz, points: 2 }, direct: false },
    },
    ends,
    new Stages(({ fraction }) => advance(fraction)),
    { corrections, reduction: null },
  );
  if (reduction) scheduler.share({ reduced: reduction.reduced });
  const { curves, depth } = wide.tracker;
  const elders = { ...tracked, modeCount, curves, depth, reduction: wide.reduction };
  const naming = judge(elders, wide.grid, names);
  const sets = degenerateSets(tracked.curves, grid);
  return awardNames(
    sets,
    sets.map((set) => inheritedClaims(set, elders, naming)),
    names.length,
  );
}
