import { describe, expect, it } from 'vitest';
import type { MeshPart, MeshQuality, Part } from '../../src/design/resolved.ts';
import type { Mesh } from '../../src/geometry/mesh.ts';
import { meshDesign } from '../../src/geometry/mesh-design.ts';
import { subdivideMesh } from '../../src/geometry/subdivide.ts';
import { distance, distanceToSegment, type Vec3 } from '../../src/math/vec3.ts';
import { refusalOf } from '../design/helpers.ts';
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
  spheroid,
  turnVector,
  union,
  XY,
  type Motion,
} from './designs.ts';
import {
  areaOf,
  edgesOf,
  flawsOf,
  isMirrored,
  lengthSharedBy,
  pointsOf,
  unknownsOf,
  volumeOf,
} from './inspect.ts';

/** The designs here are a few metres across, and this wavelength is 6 m. */
const TOP_HZ = 5e7;
const NORMAL = { topFrequencyHz: TOP_HZ, quality: 'normal' } as const;
const X: Vec3 = [1, 0, 0];
const Y: Vec3 = [0, 1, 0];
const Z: Vec3 = [0, 0, 1];
const ORIGIN: Vec3 = [0, 0, 0];
const ASKEW: Motion = { factor: 1, axis: [1, 2, 3], angle: 0.7, shift: [11, -5, 2] };
const QUARTER_BULGE = Math.tan(Math.PI / 8);

const meshOf = (...parts: Part[]): Mesh => meshDesign(design(...parts), NORMAL);
const faces = (...bounds: number[][]): Part[] => bounds.map((each) => face(each));
const plate = face([-3, 3, -2, 2, 0, 0], 'plate');
const box = faces(
  [-3, 3, -2, 2, 1, 1],
  [-3, 3, -2, 2, -1, -1],
  [3, 3, -2, 2, -1, 1],
  [-3, -3, -2, 2, -1, 1],
  [-3, 3, 2, 2, -1, 1],
  [-3, 3, -2, -2, -1, 1],
);
const roundedPlate = sheet(
  polygon(
    [-2, -2],
    [2, -2, QUARTER_BULGE],
    [3, -1],
    [3, 1, QUARTER_BULGE],
    [2, 2],
    [-2, 2, QUARTER_BULGE],
    [-3, 1],
    [-3, -1, QUARTER_BULGE],
  ),
);
const imported: MeshPart = {
  kind: 'mesh',
  id: 'file',
  name: 'file',
  field: 'parts[0]',
  vertices: Float64Array.of(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0.5),
  triangles: Uint32Array.of(2, 1, 0, 0, 2, 3),
  curves: [],
};

/** The heights of the triangles that stand on the open edges passing the test. */
function rimDepths(mesh: Mesh, where: (point: Vec3) => boolean): number[] {
  return edgesOf(mesh)
    .filter(({ from, to, apexes }) => apexes.length === 1 && where(from) && where(to))
    .map(({ from, to, apexes }) => distanceToSegment(apexes[0], from, to));
}

describe('outlines', () => {
  const lens = (2 * Math.PI) / 3 - Math.sqrt(3) / 2;
  it.each([
    ['an ellipse', sheet(ellipse(1, 2, 3, 0.7, 0.4)), 2.1 * Math.PI],
    [
      'a ring with a thin wall',
      sheet(difference(ellipse(0, 0, 3), ellipse(0.004, 0.003, 2.99))),
      Math.PI * (9 - 2.99 ** 2),
    ],
    [
      'a crescent whose circles touch',
      sheet(difference(ellipse(0, 0, 2), ellipse(0.6, 0.8, 1))),
      3 * Math.PI,
    ],
    ['a lens', sheet(intersection(ellipse(0, 0, 1), ellipse(1, 0, 1))), lens],
    ['rounded corners', roundedPlate, 20 + Math.PI],
    [
      'a clockwise polygon with a hollow side',
      sheet(polygon([0, 0], [0, 2], [3, 2, 1], [3, 0])),
      6 - Math.PI / 2,
    ],
    ['a disc of two arcs', sheet(polygon([-1, 0, 1], [1, 0, 1])), Math.PI],
    ['a repeated corner', sheet(polygon([0, 0], [2, 0], [2, 0], [0, 2], [0, 0])), 2],
    ['a needle', sheet(polygon([0, 0], [6, 0], [6, 0.02])), 0.06],
    ['an oversized cut', sheet(difference(rectangle(0, 2, 0, 2), rectangle(1, 1e6, -1e6, 1e6))), 2],
    ['squares that touch at a corner', sheet(union(rectangle(0, 1, 0, 1), rectangle(1, 3, 1, 3))), 5],
  ])('keeps the true area of %s', (_, part, area) => {
    const mesh = meshOf(part);
    expect(flawsOf(mesh)).toEqual([]);
    expect(areaOf(mesh)).toBeCloseTo(area, 8);
  });

  it('lines open edges with thin cells, thinner still beside a slot', () => {
    const mesh = meshOf(sheet(difference(rectangle(-3, 3, -2, 2), rectangle(-2, 1.5, 0.3, 0.35))));
    const cell = Math.max(...edgesOf(mesh).map(({ from, to }) => distance(from, to)));
    expect(Math.max(...rimDepths(mesh, () => true))).toBeLessThan(0.15 * cell);
    expect(Math.max(...rimDepths(mesh, ([x, y]) => Math.abs(x) < 1.4 && Math.abs(y) < 1))).toBeLessThan(
      0.05 / 4,
    );
  });

  it('puts several cells across a narrow strip, but few along it', () => {
    const mesh = meshOf(face([-3, 3, 0, 0.02, 0, 0]));
    expect(Math.max(...rimDepths(mesh, ([x]) => Math.abs(x) < 2.5))).toBeLessThan(0.02 / 4);
    expect(unknownsOf(mesh)).toBeLessThan(500);
  });
});

describe('joints', () => {
  it.each([
    ['a fold', [plate, ...faces([3, 3, -2, 2, 0, 1])], 28, [22, 0, 0]],
    ['a fin', [plate, ...faces([1, 1, -1, 1.5, 0, 2])], 29, [26.5, 2.5, 0]],
    ['a fin that overhangs', [plate, ...faces([1, 1, 1, 3, 0, 2])], 28, [27, 1, 0]],
    ['a tab on part of an edge', [plate, ...faces([3, 3, 0.5, 1, 0, 2])], 25, [24, 0, 0]],
    ['a sheet through another', [plate, ...faces([1, 1, -1, 1, -1, 2])], 30, [30, 0, 2]],
    ['a corner reflector', faces([0, 2, 0, 2, 0, 0], [0, 0, 0, 2, 0, 2], [0, 2, 0, 0, 0, 2]), 12, [12, 0, 0]],
    [
      'three crossed sheets',
      faces([-1, 1, -1, 1, 0, 0], [0, 0, -1, 1, -1, 1], [-1, 1, 0, 0, -1, 1]),
      12,
      [24, 0, 6],
    ],
    ['a closed box', box, 88, [0, 0, 0]],
    [
      'coplanar sheets that overlap and abut',
      [plate, ...faces([2, 4, 0, 1, 0, 0], [4, 5, 0.5, 2, 0, 0])],
      26.5,
      [26, 0, 0],
    ],
    [
      'one sheet drawn twice, once from behind',
      [plate, sheet(rectangle(-2, 2, -3, 3), { ...XY, u: Y, v: X })],
      24,
      [20, 0, 0],
    ],
  ])('joins %s', (_, parts, area, lengths) => {
    const mesh = meshDesign(moved(design(...parts), ASKEW), NORMAL);
    expect(flawsOf(mesh)).toEqual([]);
    expect(areaOf(mesh)).toBeCloseTo(area, 9);
    [1, 3, 4].forEach((count, i) => expect(lengthSharedBy(mesh, count)).toBeCloseTo(lengths[i], 9));
  });

  it('puts no thin cells along a fold', () => {
    const mesh = meshOf(plate, face([3, 3, -2, 2, 0, 3]));
    const onFold = ([x, y, z]: Vec3): boolean => Math.hypot(x - 3, z) < 1e-9 && Math.abs(y) < 1.5;
    const fold = edgesOf(mesh).filter(({ from, to }) => onFold(from) && onFold(to));
    expect(fold.length).toBeGreaterThan(1);
    for (const { from, to, apexes } of fold) {
      for (const apex of apexes)
        expect(distanceToSegment(apex, from, to)).toBeGreaterThan(0.35 * distance(from, to));
    }
  });
});

describe('sheets close together', () => {
  it.each([
    ['in the middle', [-2, 2, -1, 1]],
    ['off centre', [-2, 1.3, -0.7, 1.1]],
  ])('have matching meshes, with a patch %s', (_, [x0, x1, y0, y1]) => {
    const points = pointsOf(meshOf(plate, face([x0, x1, y0, y1, 0.05, 0.05])));
    const isInner = ([x, y]: Vec3): boolean => Math.min(x - x0, x1 - x, y - y0, y1 - y) > 0.15;
    const isOnRim = ([x, y]: Vec3): boolean => Math.min(x - x0, x1 - x, y - y0, y1 - y) < 1e-9;
    const above = points.filter((point) => point[2] > 0.01 && (isInner(point) || isOnRim(point)));
    expect(above.length).toBeGreaterThan(20);
    expect(above.filter(([x, y]) => !points.some((point) => distance(point, [x, y, 0]) < 1e-9))).toEqual([]);
  });
});

describe('solids', () => {
  it.each([1, 0.02, 0.4, 3, 25])(
    'keeps the volume of a spheroid whose polar radius is %f times the other',
    (ratio) => {
      const mesh = meshOf(spheroid(ORIGIN, 0.5, 0.5 * ratio));
      expect(flawsOf(mesh)).toEqual([]);
      expect(edgesOf(mesh).every((edge) => edge.apexes.length === 2)).toBe(true);
      expect(volumeOf(mesh)).toBeCloseTo((Math.PI / 6) * ratio, 10);
    },
  );

  it('meshes a sphere inside another, and one in a hole in a sheet', () => {
    expect(flawsOf(meshOf(spheroid(ORIGIN, 2), spheroid([0.5, 0, 0], 1)))).toEqual([]);
    expect(
      flawsOf(meshOf(sheet(difference(rectangle(-3, 3, -2, 2), ellipse(0, 0, 1.2))), spheroid(ORIGIN, 1))),
    ).toEqual([]);
  });
});

describe('mirror symmetry', () => {
  const diagonal: Vec3 = [Math.SQRT1_2, Math.SQRT1_2, 0];
  const at = (degrees: number): Vec3 => [
    Math.cos((degrees * Math.PI) / 180),
    Math.sin((degrees * Math.PI) / 180),
    0,
  ];
  const tilted = (sign: number): Part => ({
    ...spheroid([2 * sign, 0, 0], 0.5, 1),
    axis: [0.6, 0.8 * sign, 0],
  });
  const cases: [string, Part[], Vec3[]][] = [
    ['a plate', [plate], [X, Y]],
    [
      'a plate drawn in uneven pieces',
      faces([-3, 1, -2, 2, 0, 0], [0, 3, -2, 0.5, 0, 0], [1, 3, 0.5, 2, 0, 0]),
      [X, Y],
    ],
    ['a square', [sheet(rectangle(-2, 2, -2, 2))], [X, Y, diagonal]],
    ['a disc', [sheet(ellipse(0, 0, 2))], [X, Y, at(22.5)]],
    [
      'an equilateral triangle',
      [sheet(polygon([2, 0], [-1, Math.sqrt(3)], [-1, -Math.sqrt(3)]))],
      [Y, at(30)],
    ],
    ['a turned ellipse', [sheet(ellipse(0, 0, 3, 1, Math.PI / 9))], [at(20), at(110)]],
    [
      'a disc with a hole off its axes',
      [sheet(difference(ellipse(0, 0, 3), ellipse(1, -1, 0.5)))],
      [diagonal],
    ],
    ['rounded corners', [roundedPlate], [X, Y]],
    ['a fin in the mirror plane', [plate, face([0, 0, -1, 2, 0, 1])], [X]],
    ['a box', box, [X, Y, Z]],
    ['a sphere', [spheroid(ORIGIN, 2)], [X, Y, Z]],
    ['a spheroid', [spheroid(ORIGIN, 2, 1)], [X, Y, Z]],
    [
      'two spheres over a plate',
      [plate, spheroid([1.5, 0, 1], 0.5), { ...spheroid([-1.5, 0, 1], 0.5), axis: X }],
      [X, Y],
    ],
    ['two leaning spheroids', [tilted(1), tilted(-1)], [X, Z]],
  ];
  it.each(cases)('is exact for %s, wherever it lies', (_, parts, normals) => {
    const [upright, askew] = [meshOf(...parts), meshDesign(moved(design(...parts), ASKEW), NORMAL)];
    const isRound = parts.length === 1 && parts[0].kind === 'spheroid';
    for (const normal of normals) {
      expect(isMirrored(upright, ORIGIN, normal)).toBe(true);
      // A lone spheroid has no planes of its own but its equator.
      if (!isRound || normal === Z)
        expect(isMirrored(askew, movePoint(ORIGIN, ASKEW), turnVector(normal, ASKEW))).toBe(true);
    }
    expect(unknownsOf(askew)).toBe(unknownsOf(upright));
  });

  it('is not forced on a body that is only nearly symmetric', () => {
    const mesh = meshOf(sheet(difference(rectangle(-3, 3, -2, 2), rectangle(-1, 1.001, 1, 2))));
    expect(isMirrored(mesh, ORIGIN, X)).toBe(false);
    expect(areaOf(mesh)).toBeCloseTo(24 - 2.001, 10);
  });

  it.each(cases.flatMap(([name, parts]) => [1e-6, 1e3].map((factor) => ({ name, parts, factor }))))(
    'and the whole mesh survive scaling $name by $factor',
    ({ parts, factor }) => {
      const original = meshOf(...parts);
      const scaled = meshDesign(moved(design(...parts), { factor }), {
        ...NORMAL,
        topFrequencyHz: TOP_HZ / factor,
      });
      expect(scaled.triangles).toEqual(original.triangles);
      expect(
        Math.max(...scaled.vertices.map((x, i) => Math.abs(x / factor - original.vertices[i]))),
      ).toBeLessThan(1e-9);
    },
  );
});

describe('sizes', () => {
  const count = (quality: MeshQuality, topFrequencyHz: number, refinement = 1): number =>
    unknownsOf(meshDesign(design(plate), { topFrequencyHz, quality, refinement }));

  it('follow the quality and the refinement', () => {
    const normal = count('normal', 1e8);
    expect(count('draft', 1e8) / normal).toBeGreaterThan(0.25);
    expect(count('draft', 1e8) / normal).toBeLessThan(0.45);
    expect(count('fine', 1e8) / normal).toBeGreaterThan(1.8);
    expect(count('normal', 1e8, 2) / normal).toBeGreaterThan(3);
  });

  it('follow the top frequency, down to a floor set by the body', () => {
    const mesh = meshDesign(design(plate), { ...NORMAL, topFrequencyHz: 3e8 });
    expect(Math.max(...edgesOf(mesh).map(({ from, to }) => distance(from, to)))).toBeLessThan(1 / 4.5);
    expect(count('normal', 1)).toBe(count('normal', 1e6));
    expect(count('normal', 1)).toBeGreaterThan(250);
  });

  it('do not grow with the distance between parts', () => {
    const pair = meshDesign(design(plate, face([997, 1003, -2, 2, 0, 0])), { ...NORMAL, topFrequencyHz: 1 });
    expect(unknownsOf(pair)).toBeGreaterThan(count('normal', 1));
  });
});

describe('imported meshes', () => {
  it('are taken as they are', () => {
    expect(meshOf(imported)).toEqual({
      vertices: imported.vertices,
      triangles: imported.triangles,
      labels: expect.anything(),
    });
  });

  it('are subdivided by a refinement, keeping their vertices and shape', () => {
    const finer = meshDesign(design(imported), { ...NORMAL, refinement: 1.5 });
    expect(finer).toEqual(subdivideMesh(meshOf(imported)));
    expect(finer.triangles.length).toBe(4 * imported.triangles.length);
    expect(pointsOf(finer).slice(0, 4)).toEqual(pointsOf(imported));
    expect(flawsOf(finer)).toEqual([]);
    expect(areaOf(finer)).toBeCloseTo(areaOf(imported), 12);
  });

  it('stand beside drawn parts', () => {
    expect(areaOf(meshOf(face([-3, 3, -2, 2, -1, -1]), imported))).toBeCloseTo(24 + areaOf(imported), 10);
  });
});

describe('refusals', () => {
  const ball = (centre: Vec3, name = 'ball'): Part => spheroid(centre, 1, 1, name);
  it.each([
    ['no parts', [], /no parts/, 'parts'],
    [
      'a region cut away',
      [plate, sheet(difference(ellipse(0, 0, 1), ellipse(0, 0, 2)), XY, 'gone')],
      /"gone" has no area/,
      'parts[1].region',
    ],
    ['a flat polygon', [sheet(polygon([0, 0], [1, 0], [2, 0]))], /has no area/, 'parts[0].region'],
    [
      'a self-crossing outline',
      [sheet(polygon([0, 0], [2, 2], [2, 0], [0, 1]))],
      /crosses itself/,
      'parts[0].region',
    ],
    ['a dimension that is not a number', [sheet(ellipse(NaN, 0, 1))], /not a usable number/, 'parts[0]'],
    ['a sphere of no radius', [spheroid(ORIGIN, 0)], /must be positive/, 'parts[0]'],
    [
      'a sheet through a sphere',
      [face([5, 6, 0, 1, 0, 0]), plate, ball([0, 0, 0.5])],
      /"plate" touches "ball"/,
      'parts[2]',
    ],
    ['a sphere resting on a sheet', [plate, ball([0.3, 0.1, 1])], /"plate" touches "ball"/, 'parts[1]'],
    ['spheres that overlap', [ball(ORIGIN), ball([1.5, 0, 0], 'twin')], /"ball" touches "twin"/, 'parts[1]'],
    ['an imported mesh on a sheet', [plate, imported], /"plate" touches "file"/, 'parts[1]'],
  ])('explain %s', (_, parts, message, field) => {
    const refusal = refusalOf(() => meshOf(...parts));
    expect(refusal.message).toMatch(message);
    expect(refusal.field).toBe(field);
  });

  it.each([
    ['a plate', plate, 1e9],
    ['a plate at an absurd frequency', plate, 1e18],
    ['a sphere', spheroid(ORIGIN, 3), 1e12],
    ['a long thin strip', face([0, 1000, 0, 0.01, 0, 0]), 1e9],
  ])('come before the work when %s needs too many unknowns', (_, part, topFrequencyHz) => {
    expect(refusalOf(() => meshDesign(design(part), { ...NORMAL, topFrequencyHz })).message).toMatch(
      /limit is 12,000.*lower the top frequency/,
    );
  });

  it('name the details when they are what costs too much', () => {
    const holes = Array.from({ length: 400 }, (_, i) =>
      ellipse(0.3 * (i % 20) - 2.9, 0.19 * Math.floor(i / 20) - 1.8, 0.03),
    );
    const { message } = refusalOf(() => meshOf(sheet(difference(rectangle(-3, 3, -2, 2), ...holes))));
    expect(message).toMatch(/remove small details/);
    expect(message).not.toMatch(/frequency/);
  });
});
