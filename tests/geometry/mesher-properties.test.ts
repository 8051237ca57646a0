import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/design/errors.ts';
import type { Region, ResolvedDesign } from '../../src/design/resolved.ts';
import type { Mesh } from '../../src/geometry/mesh.ts';
import { meshDesign } from '../../src/geometry/mesh-design.ts';
import type { Vec3 } from '../../src/math/vec3.ts';
import {
  design,
  difference,
  ellipse,
  face,
  intersection,
  moved,
  movePoint,
  polygon,
  rectangle,
  sheet,
  STILL,
  turnVector,
  union,
  XY,
  type Motion,
} from './designs.ts';
import { areaOf, flawsOf, isMirrored, lengthSharedBy } from './inspect.ts';

/** Set MESHER_RUNS to multiply the number of cases, and MESHER_SEED to draw other ones. */
const runs = (count: number): fc.Parameters<unknown> => ({
  seed: Number(process.env.MESHER_SEED ?? 2008),
  endOnFailure: true,
  numRuns: count * Number(process.env.MESHER_RUNS ?? 1),
});

/** Evenly spread, unlike fc.double, which favours tiny values. */
const between = (low: number, high: number): fc.Arbitrary<number> =>
  fc.integer({ min: 0, max: 1e6 }).map((i) => low + ((high - low) * i) / 1e6);
const whole = (min: number, max: number): fc.Arbitrary<number> => fc.integer({ min, max });

const motions: fc.Arbitrary<Motion> = fc
  .tuple(between(-6, 3), between(-1, 1), between(-1, 1), between(0, 6.3), between(-20, 20))
  .map(([power, x, y, angle, shift]) => {
    const factor = 10 ** power;
    return { factor, axis: [x, y, 0.5], angle, shift: [shift * factor, x * factor, -3 * factor] };
  });

function meshOf(drawn: ResolvedDesign, motion: Motion): Mesh {
  return meshDesign(moved(drawn, motion), { topFrequencyHz: 1e7 / motion.factor, quality: 'draft' });
}

function expectSound(mesh: Mesh, { factor }: Motion, area: number, boundary?: number): void {
  expect(flawsOf(mesh)).toEqual([]);
  expect(areaOf(mesh) / factor ** 2 / area).toBeCloseTo(1, 8);
  if (boundary !== undefined) expect(lengthSharedBy(mesh, 1) / factor / boundary).toBeCloseTo(1, 8);
}

function measurePolygon(corners: readonly number[][]): { area: number; perimeter: number } {
  let [area, perimeter] = [0, 0];
  corners.forEach(([x, y], i) => {
    const [nextX, nextY] = corners[(i + 1) % corners.length];
    area += (x * nextY - nextX * y) / 2;
    perimeter += Math.hypot(nextX - x, nextY - y);
  });
  return { area, perimeter };
}

/** Spiky outlines that hold the square |x|, |y| < 2, with corners down to a few degrees. */
const stars = fc
  .array(fc.tuple(between(4, 16), between(0, 0.97)), { minLength: 9, maxLength: 18 })
  .map((rays) =>
    rays.map(([radius, jitter], i) => {
      const angle = (2 * Math.PI * (i + jitter)) / rays.length;
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    }),
  );

const primitives: fc.Arbitrary<Region> = fc.oneof(
  fc
    .tuple(between(-4, 2), between(0.02, 8), between(-4, 2), between(0.02, 8), between(0, 3))
    .map(([x, width, y, height, turn]) => rectangle(x, x + width, y, y + height, turn)),
  fc
    .tuple(between(-3, 3), between(-3, 3), between(0.2, 5), between(0.2, 5), between(0, 3))
    .map((p) => ellipse(...p)),
  // On a grid, sides coincide and circles touch.
  fc
    .tuple(whole(-3, 2), whole(1, 4), whole(-3, 2), whole(1, 4))
    .map(([x, w, y, h]) => rectangle(x, x + w, y, y + h)),
  fc.tuple(whole(-2, 2), whole(-2, 2), whole(1, 4)).map(([x, y, radius]) => ellipse(x, y, radius)),
  fc
    .tuple(whole(1, 4), between(-0.2, 1), whole(0, 1))
    .map(([s, bulge, round]) => polygon([-s, 0, bulge], [s, 0, round], [0, s])),
);

/** Unit squares of a 3D grid are named by their normal's axis and their lowest corner. */
const gridFaces = fc
  .tuple(whole(0, 2), fc.array(fc.tuple(whole(0, 3), whole(1, 3)), { minLength: 3, maxLength: 3 }))
  .map(([normal, spans]) => spans.flatMap(([low, span], axis) => [low, axis === normal ? low : low + span]));

/** The area, and the length of edge shared by 1, 2, 3 or 4 faces, by counting unit squares. */
function countOnGrid(faces: readonly number[][]): { area: number; sharedBy: number[] } {
  // Squares and their sides are keyed by their centres, in half units.
  const squares = new Map<string, number[]>();
  for (const bounds of faces) {
    const [xs, ys, zs] = [0, 2, 4].map((at) => {
      const [low, high] = bounds.slice(at);
      return low === high ? [2 * low] : Array.from({ length: high - low }, (_, i) => 2 * (low + i) + 1);
    });
    for (const x of xs) for (const y of ys) for (const z of zs) squares.set([x, y, z].join(), [x, y, z]);
  }
  const sides = new Map<string, number>();
  for (const centre of squares.values()) {
    for (const axis of [0, 1, 2].filter((k) => centre[k] % 2 === 1)) {
      for (const key of [-1, 1].map((way) => centre.with(axis, centre[axis] + way).join())) {
        sides.set(key, (sides.get(key) ?? 0) + 1);
      }
    }
  }
  const counts = [...sides.values()];
  return {
    area: squares.size,
    sharedBy: [0, 1, 2, 3, 4].map((n) => counts.filter((count) => count === n).length),
  };
}

function meshUnlessEmpty(region: Region, motion: Motion): Mesh | undefined {
  try {
    return meshOf(design(sheet(region)), motion);
  } catch (error) {
    if (error instanceof InputError && error.message.includes('has no area')) return undefined;
    throw error;
  }
}

describe('random designs, on random planes and at random scales', () => {
  it('keep the area and boundary of outlines with acute corners, a slot and an island', () => {
    const slots = fc.tuple(between(0.2, 1.8), between(-3, -0.5), between(0, 3));
    const property = fc.property(stars, slots, motions, (corners, [length, power, turn], motion) => {
      const width = 10 ** power;
      const slot = rectangle(-1 - length / 2, -1 + length / 2, 0, width, turn);
      const region = union(
        difference(polygon(...corners), slot, rectangle(0.5, 1.9, -1, 1)),
        rectangle(0.6, 1.7, -0.5, 0.5),
      );
      const { area, perimeter } = measurePolygon(corners);
      const mesh = meshOf(design(sheet(region)), motion);
      expectSound(
        mesh,
        motion,
        area - length * width - 2.8 + 1.1,
        perimeter + 2 * (length + width) + 6.8 + 4.2,
      );
    });
    fc.assert(property, runs(40));
  });

  it('keep the true area round an elliptical hole', () => {
    const holes = fc.tuple(between(0.05, 1.9), between(0.05, 1.9), between(0, 3));
    const property = fc.property(stars, holes, motions, (corners, [a, b, turn], motion) => {
      const mesh = meshOf(design(sheet(difference(polygon(...corners), ellipse(0, 0, a, b, turn)))), motion);
      expectSound(mesh, motion, measurePolygon(corners).area - Math.PI * a * b);
    });
    fc.assert(property, runs(30));
  });

  it('split any region into what lies inside another and what lies outside', () => {
    const pairs = fc.tuple(primitives, primitives);
    const regions = fc.oneof(
      primitives,
      pairs.map((pair) => union(...pair)),
      pairs.map((pair) => difference(...pair)),
    );
    const property = fc.property(regions, regions, motions, (first, second, motion) => {
      const [all, inside, outside] = [first, intersection(first, second), difference(first, second)].map(
        (region) => {
          const mesh = meshUnlessEmpty(region, motion);
          if (mesh) expect(flawsOf(mesh)).toEqual([]);
          return mesh ? areaOf(mesh) / motion.factor ** 2 : 0;
        },
      );
      // Features under a millionth of the size are merged away.
      expect(inside + outside).toBeCloseTo(all, 3);
    });
    fc.assert(property, runs(120));
  });

  it('join faces that abut, overlap and cross in three dimensions', () => {
    const property = fc.property(
      fc.array(gridFaces, { minLength: 2, maxLength: 7 }),
      motions,
      (faces, motion) => {
        const mesh = meshOf(design(...faces.map((bounds) => face(bounds))), motion);
        const { area, sharedBy } = countOnGrid(faces);
        expectSound(mesh, motion, area, sharedBy[1]);
        for (const count of [3, 4])
          expect(lengthSharedBy(mesh, count) / motion.factor).toBeCloseTo(sharedBy[count], 7);
      },
    );
    fc.assert(property, runs(80));
  });

  it('join sheets that pass through each other at any angle', () => {
    const placings = fc.array(fc.tuple(primitives, between(0.1, 1), between(-1, 1)), {
      minLength: 2,
      maxLength: 3,
    });
    const property = fc.property(placings, motions, (placed, motion) => {
      // Each has its own range of tilt, so that no two are coplanar.
      const singles = placed.map(([region, tilt, offset], i) =>
        moved(design(sheet(region)), { axis: [1, offset, 0], angle: i + tilt, shift: [offset, 0, tilt] }),
      );
      const area =
        singles.reduce((sum, single) => sum + areaOf(meshOf(single, motion)), 0) / motion.factor ** 2;
      expectSound(meshOf(design(...singles.flatMap((single) => single.parts)), motion), motion, area);
    });
    fc.assert(property, runs(50));
  });

  it('give a mirrored design a mirrored mesh', () => {
    const property = fc.property(
      fc.array(gridFaces, { minLength: 1, maxLength: 3 }),
      whole(0, 2),
      motions,
      (faces, at, motion) => {
        const images = faces.map(([x0, x1, ...rest]) => [2 * at - x1, 2 * at - x0, ...rest]);
        const mesh = meshOf(design(...[...faces, ...images].map((bounds) => face(bounds))), motion);
        const origin: Vec3 = [at, 0, 0];
        expect(isMirrored(mesh, movePoint(origin, motion), turnVector([1, 0, 0], motion))).toBe(true);
      },
    );
    fc.assert(property, runs(50));
  });

  it('stay sound when one sheet lies just above another', () => {
    const property = fc.property(
      primitives,
      primitives,
      between(-3, 0),
      motions,
      (lower, upper, power, motion) => {
        const parts = [sheet(lower), sheet(upper, { ...XY, origin: [0, 0, 10 ** power] })];
        const area = parts.reduce((sum, part) => sum + areaOf(meshOf(design(part), STILL)), 0);
        expectSound(meshOf(design(...parts), motion), motion, area);
      },
    );
    fc.assert(property, runs(50));
  });

  it('have the same mesh at every scale', () => {
    const designs = fc.oneof(
      fc
        .array(gridFaces, { minLength: 1, maxLength: 4 })
        .map((faces) => design(...faces.map((bounds) => face(bounds)))),
      fc.array(primitives, { minLength: 1, maxLength: 3 }).map((regions) => design(sheet(union(...regions)))),
    );
    const property = fc.property(designs, fc.constantFrom(1e-6, 1e3), (drawn, factor) => {
      expect(meshOf(drawn, { ...STILL, factor }).triangles).toEqual(meshOf(drawn, STILL).triangles);
    });
    fc.assert(property, runs(100));
  });

  it('end in a sound mesh or a message, however nearly their edges meet', () => {
    const hairs = fc
      .tuple(between(-9, -2), fc.constantFrom(-1, 1))
      .map(([power, sign]) => sign * 10 ** power);
    const property = fc.property(primitives, hairs, hairs, motions, (region, shift, angle, motion) => {
      const nudged = moved(design(sheet(region)), { shift: [shift, 1, 0], angle });
      const drawn = design(sheet(region), face([-1, 1 + shift, 0, 0, Math.abs(angle), 2]), ...nudged.parts);
      let mesh: Mesh;
      try {
        mesh = meshOf(drawn, motion);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        return;
      }
      expect(flawsOf(mesh)).toEqual([]);
    });
    fc.assert(property, runs(60));
  });
});
