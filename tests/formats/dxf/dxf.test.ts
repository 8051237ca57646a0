import { describe, expect, it } from 'vitest';
import { complaintAbout, designOf, measure, questionOf } from '../importing.ts';
import {
  circle,
  dxfBlock,
  dxfCircle,
  dxfLine,
  dxfLines,
  dxfOf,
  dxfPolyline,
  entity,
  RECTANGLE,
} from '../samples.ts';

const { PI, SQRT1_2 } = Math;
const PLATE = dxfPolyline(RECTANGLE);
const regionOf = (text: string): unknown => (designOf(text).document.parts[0] as { region: unknown }).region;
const codes = (code: number, values: readonly number[]): number[] => values.flatMap((value) => [code, value]);
const points = (code: number, list: readonly number[][]): number[] =>
  list.flatMap(([x, y]) => [code, x, code + 10, y]);
const insert = (name: string, ...more: (string | number)[]): string =>
  entity('INSERT', 2, name, 10, 10, 20, 10, ...more);

describe('outlines', () => {
  it.each<[string, string[], number]>([
    [
      'lines in any order and direction, one drawn twice',
      [
        dxfLine([60, 40], [0, 40]),
        dxfLine([0, 0], [60, 0]),
        dxfLine([0, 0], [0, 40]),
        dxfLine([60, 0], [0, 0]),
        dxfLine([60, 40], [60, 0]),
      ],
      2400,
    ],
    [
      'lines that overlap',
      [...dxfLines(RECTANGLE).slice(1), dxfLine([0, 0], [40, 0]), dxfLine([20, 0], [60, 0])],
      2400,
    ],
    [
      'a tab whose lines end on a side',
      [
        ...dxfLines(RECTANGLE),
        ...dxfLines([
          [60, 10],
          [70, 10],
          [70, 20],
          [60, 20],
        ]).slice(0, 3),
      ],
      2500,
    ],
    [
      'a bulge each way',
      [
        dxfPolyline([
          [0, 0],
          [60, 0, 1],
          [60, 40],
          [0, 40],
          [0, 30, -1],
          [0, 10],
        ]),
      ],
      2400 + 150 * PI,
    ],
    [
      'an old polyline',
      [
        entity('POLYLINE', 70, 1),
        ...[
          [0, 0, 1],
          [20, 0, 0],
        ].map(([x, y, bulge]) => entity('VERTEX', 10, x, 20, y, 42, bulge)),
        entity('SEQEND'),
      ],
      50 * PI,
    ],
    [
      'an arc through 0°, mirrored by its extrusion',
      [entity('ARC', 10, -5, 20, 0, 40, 10, 50, 270, 51, 90, 230, -1), dxfLine([5, -10], [5, 10])],
      50 * PI,
    ],
    [
      'half an ellipse',
      [entity('ELLIPSE', 10, 0, 20, 0, 11, 0, 21, 20, 40, 0.5, 41, 0, 42, PI), dxfLine([0, -20], [0, 20])],
      100 * PI,
    ],
    [
      'a parabola',
      [
        entity(
          'SPLINE',
          71,
          2,
          ...codes(40, [0, 0, 0, 1, 1, 1]),
          ...points(10, [
            [0, 0],
            [30, 40],
            [60, 0],
          ]),
        ),
        dxfLine([0, 0], [60, 0]),
      ],
      800,
    ],
    [
      'a spline through points of a circle',
      [entity('SPLINE', 70, 1, ...points(11, circle(10, 16)))],
      100 * PI,
    ],
    ['a hole with an island in it', [dxfCircle(20, 20, 4), PLATE, dxfCircle(20, 20, 10)], 2400 - 84 * PI],
    [
      'a notch that touches the rim',
      [
        PLATE,
        dxfPolyline([
          [0, 10],
          [20, 10],
          [20, 15],
          [0, 15],
        ]),
      ],
      2300,
    ],
    ['outlines that overlap', [PLATE, dxfCircle(60, 20, 10), PLATE], 2400 + 50 * PI],
    [
      'a bow tie',
      [
        dxfPolyline([
          [0, 0],
          [20, 20],
          [20, 0],
          [0, 20],
        ]),
      ],
      200,
    ],
    ['a solid', [entity('SOLID', 10, 0, 20, 0, 11, 9, 21, 0, 12, 0, 22, 5, 13, 9, 23, 5)], 45],
    [
      'a track with a corner and a bend',
      [
        dxfPolyline(
          [
            [0, 0],
            [30, 0],
            [30, 10],
            [0, 10, -1],
            [0, 20],
          ],
          [43, 2],
        ),
      ],
      2 * (70 + 5 * PI),
    ],
    [
      'a hatch with a clockwise edge',
      [
        entity(
          'HATCH',
          91,
          1,
          92,
          1,
          93,
          3,
          72,
          1,
          10,
          0,
          20,
          0,
          11,
          0,
          21,
          10,
          72,
          2,
          10,
          0,
          20,
          0,
          40,
          10,
          50,
          270,
          51,
          360,
          73,
          0,
          72,
          1,
          10,
          10,
          20,
          0,
          11,
          0,
          21,
          0,
          97,
          0,
          75,
          0,
        ),
      ],
      25 * PI,
    ],
  ])('have their area: %s', (_, entities, area) => {
    expect(measure(designOf(dxfOf(entities))).area / area).toBeCloseTo(1, 3);
  });

  it('keep arcs as arcs, and find rectangles and circles', () => {
    expect(
      regionOf(
        dxfOf([
          dxfPolyline([
            [0, 0],
            [9, 0, 1],
            [9, 4],
          ]),
        ]),
      ),
    ).toEqual({
      kind: 'polygon',
      corners: expect.arrayContaining([{ at: [9, 0], arc: '180deg' }]) as unknown,
    });
    const square = [
      [1, 0],
      [1, 1],
      [0, 1],
      [-1, 1],
      [-1, 0],
      [-1, -1],
      [0, -1],
      [1, -1],
      [1, 0],
    ];
    const round = entity(
      'SPLINE',
      71,
      2,
      ...codes(40, [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4]),
      ...codes(
        41,
        square.map((_, i) => (i % 2 ? SQRT1_2 : 1)),
      ),
      ...points(10, square),
    );
    expect(regionOf(dxfOf([round]))).toEqual({ kind: 'ellipse', centre: [0, 0], radii: [1, 1] });
    expect(regionOf(dxfOf(dxfLines(RECTANGLE)))).toEqual({
      kind: 'rectangle',
      centre: [30, 20],
      size: [60, 40],
    });
  });

  it('chain 5,000 shuffled lines into the circle that they follow', () => {
    const lines = dxfLines(circle(10, 5000));
    expect(regionOf(dxfOf(lines.map((_, i) => lines[(i * 1237) % 5000])))).toMatchObject({
      radii: [expect.closeTo(10, 3), expect.closeTo(10, 3)],
    });
  });

  it('stand in the plane of their extrusion direction', () => {
    expect(
      measure(designOf(dxfOf([dxfPolyline(RECTANGLE, [70, 1, 38, 5, 210, 0, 220, 1, 230, 0])]))),
    ).toMatchObject({ low: [-60, 5, 0], high: [0, 5, 40] });
  });
});

describe('blocks, layers and units', () => {
  it('places nested blocks, scaled, turned and in arrays', () => {
    const blocks =
      dxfBlock('Dot', dxfCircle(1, 1, 1)) + dxfBlock('Oval', entity('INSERT', 2, 'DOT', 10, 1, 20, 1, 41, 2));
    const { document } = designOf(dxfOf([insert('Oval', 50, 90, 70, 2, 44, 7)], { blocks }));
    expect(document.parts).toMatchObject(
      [10, 17].map((y) => ({ region: { kind: 'ellipse', centre: [10, y], radii: [1, 2] } })),
    );
  });

  it('asks only where layers overlap, and passes over frozen ones', () => {
    const onLayers = (x: number, tables = ''): string =>
      dxfOf([dxfPolyline(RECTANGLE, [8, 'Board', 70, 1]), dxfCircle(x, 20, 10, 8, 'Top')], { tables });
    expect(questionOf(onLayers(20))).toMatchObject({ message: 'the layers "Board" and "Top" overlap' });
    expect(measure(designOf(onLayers(20), { groups: ['top'] })).area).toBeCloseTo(100 * PI);
    expect(measure(designOf(onLayers(20), { groups: ['Top', 'Board'] })).area).toBeCloseTo(2400 - 100 * PI);
    expect(designOf(onLayers(90)).document.parts).toHaveLength(2);
    expect(designOf(onLayers(20, entity('LAYER', 2, 'BOARD', 70, 1))).advice[0].message).toMatch(
      /"Top", and not of "Board"/,
    );
  });

  it("takes the file's unit, asks if it has none, and says so if another is given", () => {
    expect(measure(designOf(dxfOf([PLATE], { units: 1 }))).high).toEqual([1524, 1016, 0]);
    expect(questionOf(dxfOf([PLATE], { units: 0 })).answer).toBe('unit');
    expect(designOf(dxfOf([PLATE], { units: 6 }), { unit: 'mm' }).notes).toEqual([
      expect.stringMatching(/as mm, although .* 1 m\./),
    ]);
  });
});

describe('what cannot be taken', () => {
  it('is named', () => {
    const almost = [...dxfLines(RECTANGLE).slice(1), dxfLine([0.01, 0], [60, 0])];
    const { notes } = designOf(dxfOf([...almost, dxfLine([70, 0], [80, 5]), entity('REGION')]));
    expect(notes.join(' ')).toMatch(
      /REGION \(line \d+\).*Closed 1 gap of up to 0\.01 .*Left out 1 piece .*free ends at \(70, 0\) and \(80, 5\)/,
    );
  });

  const tower = Array.from({ length: 9 }, (_, i) => dxfBlock(`B${i + 1}`, insert(`B${i}`).repeat(10))).join(
    '',
  );
  it.each([
    [
      dxfOf(dxfLines(RECTANGLE).slice(1)),
      /no closed outline.*3 pieces .*free ends at \(60, 0\) and \(0, 0\)/,
    ],
    [dxfOf([PLATE]).slice(0, -30), /^line \d+: the file is cut off/],
    [dxfOf([entity('LINE', 10, 0, 20, 'x', 11, 1, 21, 1)]), /^line 38: expected a finite number, not "x"/],
    [dxfOf([entity('CIRCLE', 10, 0, 20, 0)]), /^line 34: this CIRCLE lacks its group code 40/],
    [dxfOf([insert('A')]), /^line 34: the block "A" is not defined/],
    [dxfOf([insert('A')], { blocks: dxfBlock('A', insert('A')) }), /the block "A" contains itself/],
    [dxfOf([insert('A', 70, 30000, 71, 30000)], { blocks: dxfBlock('A') }), /limit of 200,000 pieces/],
    [dxfOf([insert('B9')], { blocks: dxfBlock('B0') + tower }), /limit of 200,000 pieces/],
    [
      dxfOf([insert('A', 70, 1000, 44, 3)], { blocks: dxfBlock('A', dxfCircle(0, 0, 1)) }),
      /limit of 3,000 sides/,
    ],
  ])('is refused with its cause: %#', (text, message) => expect(complaintAbout(text)).toMatch(message));
});

describe('surfaces', () => {
  const vertex = ([x, y, z = 0]: readonly number[], flags: number, ...more: number[]): string =>
    entity('VERTEX', 10, x, 20, y, 30, z, 70, flags, ...more);
  const polyface = (...faces: number[][]): string =>
    dxfOf([
      entity('POLYLINE', 70, 64),
      ...[...RECTANGLE, [0, 0, 10]].map((point) => vertex(point, 192)),
      ...faces.map((face) => vertex([0, 0], 128, ...face.flatMap((number, i) => [71 + i, number]))),
      entity('SEQEND'),
    ]);

  it('may be a polyface mesh, in the unit of the file', () => {
    expect(measure(designOf(polyface([1, 2, -3, 4], [1, 2, 5]))).area).toBeCloseTo(2700);
    expect(complaintAbout(polyface([1, 2, 6]))).toMatch(/^line \d+: this face names vertex 6/);
  });

  it('may be a polygon mesh, which keeps its triangles if it is curved', () => {
    const rim = Array.from({ length: 24 }, (_, i) => [Math.cos, Math.sin].map((f) => 10 * f((PI * i) / 12)));
    const tube = [0, 30].flatMap((z) => rim.map(([x, y]) => vertex([x, y, z], 64)));
    const found = measure(designOf(dxfOf([entity('POLYLINE', 70, 48, 71, 2, 72, 24), ...tube])));
    expect(found).toMatchObject({ triangles: 48, openEdges: 48 });
    expect(found.area).toBeCloseTo(24 * 30 * 20 * Math.sin(PI / 24));
  });
});
