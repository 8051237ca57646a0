/** The narrowest place between two figures. */
import { boundingBall, pointAt, type Curve } from '../../geometry/shapes/curve.ts';
import { distanceTo, nearestOn, type Figure } from '../../geometry/shapes/nearest.ts';
import { distance, type Vec3 } from '../../math/vec3.ts';

export interface Approach {
  /** On the first figure, and on the second. */
  readonly from: Vec3;
  readonly to: Vec3;
  readonly gap: number;
}

const SAMPLES = 24;
/** Each pass keeps two thirds of the interval, so this finds a crossing to 10⁻⁹ of the curve's length. */
const PASSES = 46;

/** The points of a curve that are locally nearest to the figure, where they may be within `reach`. */
function dipsOf(curve: Curve, figure: Figure, reach: number): Vec3[] {
  const { centre, radius } = boundingBall(curve);
  if (distanceTo(figure, centre) > radius + reach) return [];
  const heightAt = (t: number): number => distanceTo(figure, pointAt(curve, t));
  const heights = Array.from({ length: SAMPLES + 1 }, (_, i) => heightAt(i / SAMPLES));
  const slack = 1e-9 * radius;
  return heights.flatMap((height, i) => {
    // Along a gap of even width, the first sample stands for all.
    const isDip =
      height < (heights[i - 1] ?? Infinity) - slack && height <= (heights[i + 1] ?? Infinity) + slack;
    if (!isDip || height > reach + (7 * radius) / SAMPLES) return [];
    let [low, high] = [Math.max(0, i - 1) / SAMPLES, Math.min(SAMPLES, i + 1) / SAMPLES];
    for (let pass = 0; pass < PASSES; pass++) {
      const third = (high - low) / 3;
      if (heightAt(low + third) < heightAt(high - third)) high -= third;
      else low += third;
    }
    return [pointAt(curve, heightAt(low) < height - slack ? low : i / SAMPLES)];
  });
}

/** Undefined if they stay more than `reach` apart. */
export function closestApproach(first: Figure, second: Figure, reach: number): Approach | undefined {
  const pairs = [
    ...first.curves
      .flatMap((curve) => dipsOf(curve, second, reach))
      .map((from) => [from, nearestOn(second, from)]),
    ...second.curves.flatMap((curve) => dipsOf(curve, first, reach)).map((to) => [nearestOn(first, to), to]),
  ];
  const approaches = pairs.map(([from, to]) => ({ from, to, gap: distance(from, to) }));
  return approaches.filter(({ gap }) => gap <= reach).toSorted((a, b) => a.gap - b.gap)[0];
}
