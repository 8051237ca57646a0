/**
 * A trust-region search of the unit cube that needs no derivatives. It models the responses, which are smooth, and
 * not the cost, which has creases. When it settles short of the goals it samples the cube and starts again.
 */
import { bestOf, clamp } from '../../math/scalars.ts';
import { distance, LinearModel, type Sample } from './linear-model.ts';
import type { Vector } from './simplex.ts';

export interface Finding {
  /** As many at every place. */
  readonly responses: Vector;
  /** Whether the search may end here. */
  readonly isGoodEnough: boolean;
}

export interface SearchProblem {
  readonly start: Vector;
  /** The most calls of `evaluate`. */
  readonly budget: number;
  /** Null where there is no design. */
  evaluate(place: Vector): Promise<Finding | null>;
  /** Cheap, and never negative. */
  costOf(responses: Vector): number;
}

/** `settled`: searches from several starts found nothing better. */
export type Ending = 'met' | 'settled' | 'budget';

interface Visit extends Sample {
  readonly cost: number;
}

const [FIRST_RADIUS, LARGEST_RADIUS, LEAST_RADIUS] = [0.15, 0.5, 4e-4];
/** In radii: a nearer sample would show only the noise of remeshing, and a farther one another slope. */
const [NEAREST, FARTHEST] = [0.05, 3];
const LEAST_NOVELTY = 0.3;
/** Of the cost: a descent that gains less in this many steps has settled, and so has a restart that gains less. */
const [LEAST_GAIN, IDLE_STEPS, IDLE_RESTARTS] = [0.005, 6, 2];
const PRIMES: readonly number[] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

/** Halton's sequence, which fills the cube evenly however soon it is cut off. */
function scattered(index: number, count: number): number[] {
  return PRIMES.slice(0, count).map((base) => {
    let [x, digit] = [0, 1];
    for (let left = index; left > 0; left = Math.floor(left / base)) x += (digit /= base) * (left % base);
    return x;
  });
}

const cheapest = (visits: readonly Visit[]): Visit => bestOf(visits, ({ cost }) => -cost);

class Search {
  ending?: Ending;
  private readonly tried: { readonly place: Vector; readonly visit: Visit | null }[] = [];
  private scatteredCount: number = 0;

  constructor(private readonly problem: SearchProblem) {}

  private get visits(): Visit[] {
    return this.tried.flatMap(({ visit }) => visit ?? []);
  }

  private async visit(place: Vector): Promise<Visit | null> {
    const earlier = this.tried.find((other) => distance(other.place, place) < LEAST_RADIUS / 10);
    if (earlier || this.ending) return earlier?.visit ?? null;
    const found = await this.problem.evaluate(place);
    const visit = found && { place, responses: found.responses, cost: this.problem.costOf(found.responses) };
    this.tried.push({ place, visit });
    if (found?.isGoodEnough) this.ending = 'met';
    else if (this.tried.length >= this.problem.budget) this.ending = 'budget';
    return visit;
  }

  /** From the nearest samples that span the space, and new ones along the axes where there are none. */
  private async modelRound(centre: Visit, radius: number): Promise<{ model: LinearModel; best: Visit }> {
    const model = new LinearModel(centre);
    const radiiTo = ({ place }: Sample): number => distance(place, centre.place) / radius;
    const near = this.visits.filter((other) => radiiTo(other) >= NEAREST && radiiTo(other) <= FARTHEST);
    for (const other of near.toSorted((a, b) => radiiTo(a) - radiiTo(b)))
      if (model.noveltyOf(other) >= LEAST_NOVELTY) model.add(other);

    let best = centre;
    for (const [axis, x] of centre.place.entries()) {
      if (model.novelty(centre.place.map((_, i) => Number(i === axis))) < LEAST_NOVELTY) continue;
      const inward = x < 0.5 ? radius : -radius;
      for (const moved of [x + inward, x - inward].filter((to) => to >= 0 && to <= 1)) {
        const probe = await this.visit(centre.place.with(axis, moved));
        if (!probe) continue;
        model.add(probe);
        best = cheapest([best, probe]);
        break;
      }
    }
    return { model, best };
  }

  private async descend(start: Visit): Promise<void> {
    const costOf = (responses: Vector): number => this.problem.costOf(responses);
    let [centre, radius] = [start, FIRST_RADIUS];
    const costs = [start.cost];
    while (!this.ending && radius >= LEAST_RADIUS) {
      const { model, best } = await this.modelRound(centre, radius);
      const place = model.minimum(costOf, best.place, radius);
      const promised = best.cost - costOf(model.at(place));
      const trial = promised > 1e-9 * best.cost ? await this.visit(place) : null;
      const kept = trial ? (best.cost - trial.cost) / promised : 0;
      const step = Math.max(...place.map((x, i) => Math.abs(x - best.place[i])));
      if (kept < 0.1) radius /= 2;
      else radius = clamp((kept > 0.7 ? 2 : 1) * step, radius / 2, LARGEST_RADIUS);
      centre = cheapest([best, trial ?? best]);
      costs.push(centre.cost);
      const gain = (costs.at(-1 - IDLE_STEPS) ?? Infinity) - centre.cost;
      if (gain <= LEAST_GAIN * centre.cost && gain <= LEAST_GAIN * (start.cost - centre.cost)) return;
    }
  }

  async run(): Promise<Ending> {
    const { start } = this.problem;
    const leastCost = (): number => Math.min(...this.visits.map(({ cost }) => cost));
    const first = await this.visit(start);
    if (first) await this.descend(first);
    for (let idle = 0; !this.ending && idle < IDLE_RESTARTS;) {
      const before = leastCost();
      const samples: Visit[] = [];
      // The sequence may fall on places that were tried, which cost nothing, so its length has its own limit.
      while (
        !this.ending &&
        samples.length < 2 * start.length + 1 &&
        this.scatteredCount < 2 * this.problem.budget
      ) {
        const sample = await this.visit(scattered(++this.scatteredCount, start.length));
        if (sample) samples.push(sample);
      }
      if (samples.length > 0) await this.descend(cheapest(samples));
      idle = leastCost() < (1 - LEAST_GAIN) * before ? 0 : idle + 1;
    }
    return this.ending ?? 'settled';
  }
}

/** The caller sees every evaluation, and keeps the best. The same problem always takes the same path. */
export function search(problem: SearchProblem): Promise<Ending> {
  return new Search(problem).run();
}
