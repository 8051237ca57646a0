import { describe, expect, it } from 'vitest';
import { refusalOf, resolveWith, sheetOf } from './helpers.ts';

const near = (...values: number[]): unknown[] => values.map((value): unknown => expect.closeTo(value, 12));
const square = { kind: 'rectangle', size: [1, 1] };
const tile = {
  kind: 'mesh',
  vertices: [
    [0, 0, 0],
    [2, 0, 0],
    [0, 2, 0],
    [4, 0, 0],
  ],
  triangles: [[0, 1, 2]],
};

describe('resolveDesign', () => {
  it('gives metres, hertz and radians', () => {
    const design = resolveWith({
      lengthUnit: 'cm',
      parameters: [
        { name: 'L', value: 6 },
        { name: 'f', value: 2, unit: 'GHz' },
      ],
      parts: [
        sheetOf(
          { kind: 'ellipse', radii: ['L/2', '5mm'], centre: [1, '-L'], rotation: '90deg' },
          { origin: [0, 0, '1in'] },
        ),
      ],
      band: { from: 'f/2', to: 5e9, points: 11 },
      modes: 3,
      mesh: { quality: 'fine' },
    });
    expect(design).toMatchObject({
      parts: [
        {
          field: 'parts[0]',
          plane: { origin: near(0, 0, 0.0254), u: [1, 0, 0], v: [0, 1, 0] },
          region: { radii: near(0.03, 0.005), centre: near(0.01, -0.06), rotation: Math.PI / 2 },
        },
      ],
      band: { fromHz: 1e9, toHz: 5e9, points: 11 },
      modeCount: 3,
      meshQuality: 'fine',
    });
  });

  it('makes the axes of a plane orthonormal, keeping u', () => {
    const [part] = resolveWith({
      parts: [sheetOf(square, { plane: { u: ['3mm', 0, 4], v: [3, 7, 4] } })],
    }).parts;
    expect(part).toMatchObject({ plane: { u: near(0.6, 0, 0.8), v: near(0, 1, 0) } });
  });

  it('turns an arc angle into a bulge', () => {
    const corners = [[-1, 0], { at: [1, 0], arc: '180deg' }];
    const [part] = resolveWith({ parts: [sheetOf({ kind: 'polygon', corners })] }).parts;
    expect(part).toMatchObject({ region: { corners: near(0, 1).map((bulge) => ({ bulge })) } });
  });

  it('resolves solids and meshes', () => {
    const { parts } = resolveWith({
      parts: [
        { kind: 'sphere', radius: 5 },
        { kind: 'spheroid', axis: [0, 2, 0], centre: [20, 0, 0], equatorialRadius: 3, polarRadius: 1 },
        { ...tile, curves: [{ name: 'port1', edges: [[0, 1]] }] },
      ],
    });
    expect(parts).toMatchObject([
      { kind: 'spheroid', equatorialRadius: 0.005, polarRadius: 0.005 },
      { axis: [0, 1, 0], centre: [0.02, 0, 0], equatorialRadius: 0.003, polarRadius: 0.001 },
      {
        vertices: Float64Array.of(0, 0, 0, 0.002, 0, 0, 0, 0.002, 0, 0.004, 0, 0),
        triangles: Uint32Array.of(0, 1, 2),
        curves: [{ name: 'port1', edges: Uint32Array.of(0, 1) }],
      },
    ]);
    expect(new Set(parts.map(({ id }) => id)).size).toBe(3);
  });

  it.each<[object, string, RegExp]>([
    [
      sheetOf({ ...square, size: [1, '2GHz'] }),
      'region.size[1]',
      /expected a length, but this is a frequency/,
    ],
    [sheetOf({ ...square, size: ['5 - 8', 1] }), 'region.size[0]', /above zero, but "5 - 8" comes to -3/],
    [sheetOf({ ...square, rotation: 30 }), 'region.rotation', /needs its unit/],
    [
      sheetOf({ kind: 'union', operands: [square, { ...square, centre: ['W', 0] }] }),
      'region.operands[1].centre[0]',
      /no parameter "W"/,
    ],
    [
      sheetOf({
        kind: 'polygon',
        corners: [
          [0, 0],
          [1, 0],
        ],
      }),
      'region.corners',
      /three corners/,
    ],
    [
      sheetOf({ kind: 'polygon', corners: [[0, 0], { at: [1, 0], arc: '360deg' }] }),
      'region.corners[1].arc',
      /full turn/,
    ],
    [sheetOf(square, { plane: { u: [1, 1, 0], v: [-2, -2, 0] } }), 'plane.v', /parallel/],
    [sheetOf(square, { plane: { u: [0, 0, 0], v: [0, 1, 0] } }), 'plane.u', /cannot be zero/],
    [{ kind: 'sphere', radius: 0 }, 'radius', /above zero/],
    [{ ...tile, triangles: [[0, 1, 4]] }, 'triangles[0]', /from 0 to 3/],
    [
      {
        ...tile,
        triangles: [
          [0, 1, 2],
          [0, 1, 3],
        ],
      },
      'triangles[1]',
      /no area/,
    ],
    [
      {
        ...tile,
        triangles: [
          [0, 1, 2],
          [2, 1, 0],
        ],
      },
      'triangles[1]',
      /repeats triangles\[0\]/,
    ],
  ])('names the field of a bad part %#', (part, field, message) => {
    const refusal = refusalOf(() => resolveWith({ parts: [part] }));
    expect(refusal.field).toBe(`parts[0].${field}`);
    expect(refusal.message).toContain(`parts[0].${field}: `);
    expect(refusal.message).toMatch(message);
  });

  it.each<[object, string]>([
    [{ parts: [] }, 'parts: the design has no metal'],
    [{ band: { from: 1, to: 5 } }, 'band.from: 1 needs a unit'],
    [{ band: { from: '1GHz', to: '5mm' } }, 'band.to: expected a frequency, but this is a length'],
    [{ band: { from: '2GHz', to: '1GHz' } }, 'band.to: must be above the start of the band, 2 GHz'],
  ])('refuses %j', (changes, message) => {
    expect(refusalOf(() => resolveWith(changes)).message).toContain(message);
  });
});
