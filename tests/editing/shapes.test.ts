import { describe, expect, it } from 'vitest';
import { blankDesign } from '../../src/design/blank.ts';
import { fixed } from '../../src/design/formula/formula.ts';
import { withParameter } from '../../src/design/parameters.ts';
import { repeated, transformed } from '../../src/editing/commands/arrange.ts';
import { combine } from '../../src/editing/commands/combine.ts';
import { drawPart } from '../../src/editing/commands/draw.ts';
import { withTheirSites } from '../../src/editing/contacts/followers.ts';
import { moveWirePoint } from '../../src/editing/parts/wire.ts';
import { bevelCorner } from '../../src/editing/shapes/bevel.ts';
import { bendSide, moveCorner, resize } from '../../src/editing/shapes/reshape.ts';
import { AXES, mapped, reflection, rotation, translation } from '../../src/editing/sketch/isometry.ts';
import { fixedDirection, valuesOf } from '../../src/editing/sketch/points.ts';
import { boxOf } from '../../src/math/box.ts';
import { distance, scale } from '../../src/math/vec3.ts';
import { documentOf } from '../driven/solve.ts';
import { areasOf, fed, gapOf, inMm, laid, meshOf, mm, plate, slot, wire } from './drawn.ts';

const WHOLE = { part: 0, operands: [] };
const at = (...values: number[]) => values.map(fixed);
const cornersOf = (document: Parameters<typeof laid>[0], part = 0) => {
  const { low, high } = boxOf(laid(document).spans[part]);
  return [inMm(low), inMm(high)];
};

describe('the first part', () => {
  it('sets a band round its half-wave resonance', () => {
    expect(
      wire([
        [0, 0, -500],
        [0, 0, 500],
      ]).band,
    ).toMatchObject({ from: '60MHz', to: '350MHz' });
  });

  it('leaves a chosen band alone, as does a second part', () => {
    const band = { from: '2GHz', to: '3GHz', points: 11 };
    expect(plate([500, 500], [0, 0], { ...blankDesign(), band }).band).toEqual(band);
    expect(plate([500, 500], [400, 0], plate([60, 40])).band).toEqual(blankDesign().band);
  });
});

describe('cuts and booleans', () => {
  it('cuts every sheet under a slot, and refuses one in the open', () => {
    const pair = plate([20, 20], [20, 0], plate([20, 20]));
    expect(areasOf(slot(pair, [10, 2], [8, 0]))).toEqual([386, 394]);
    expect(() => slot(pair, [10, 2], [0, 50])).toThrow('no metal');
  });

  it.each([
    ['union', 2400 + 400 - 100],
    ['difference', 2400 - 100],
    ['intersection', 100],
  ] as const)('finds the %s of sheets with different axes', (operation, area) => {
    const surface = { plane: { u: [0, -1, 0], v: [-1, 0, 0] }, origin: [30, 10, 0] } as const;
    const pair = plate([20, 20], [-10, 0], plate([60, 40]), structuredClone(surface) as never);
    expect(areasOf(combine(pair, ['parts[0]', 'parts[1]'], operation).document)).toEqual([area]);
  });

  it('hands a port to the sheet that takes in its own', () => {
    const strips = fed(plate([60, 2], [0, 0], plate([10, 10], [30, 0])), mm(-5, 0));
    const { document } = combine(strips, ['parts[0]', 'parts[1]'], 'union');
    expect(meshOf(document).sites).toHaveLength(1);
  });

  it('refuses sheets in two planes', () => {
    const pair = plate([9, 9], [0, 0], plate([60, 40]), { plane: 'xz' });
    expect(() => combine(pair, ['parts[0]', 'parts[1]'], 'union')).toThrow('one plane');
  });
});

describe('a bevel', () => {
  it('takes off a triangle, or what lies outside a quarter circle', () => {
    const cut = (isRound: boolean) =>
      areasOf(bevelCorner(plate([60, 40]), WHOLE, 2, { size: 10, isRound }).document)[0];
    expect(cut(false)).toBe(2350);
    expect(cut(true)).toBeCloseTo(2400 - 100 + 25 * Math.PI, 4);
  });

  it('shares one parameter between corners, and follows the size of its plate', () => {
    const once = bevelCorner(plate([60, 40]), WHOLE, 0, { size: 10, isRound: false }).document;
    const twice = bevelCorner(once, WHOLE, 2, { size: 10, isRound: false }).document;
    expect(areasOf(withParameter(withParameter(twice, 'plateBevel', '4'), 'plateLength', '80'))).toEqual([
      3200 - 16,
    ]);
  });

  it('must fit its sides', () => {
    expect(() => bevelCorner(plate([60, 40]), WHOLE, 0, { size: 40, isRound: false })).toThrow('under 40 mm');
  });
});

describe('a handle', () => {
  const parameters = [
    { name: 'L', value: 6, unit: 'cm', range: { min: 4, max: 7 } },
    { name: 'W', value: '2*L/3' },
  ];
  const region = { kind: 'rectangle', size: ['L', 'W'], centre: ['L/2', 0] };
  const linked = documentOf({ parameters, parts: [{ kind: 'sheet', region }] });

  it('keeps the opposite corner still', () => {
    expect(cornersOf(resize(plate([60, 40]), WHOLE, [1, -1], mm(44, -10)))).toEqual([
      [-30, -10, 0],
      [44, 20, 0],
    ]);
  });

  it('sets the parameter that a field names, in its own unit', () => {
    const longer = resize(linked, WHOLE, [1, 0], mm(90, 0));
    expect(longer.parameters[0]).toMatchObject({ value: 9, range: { max: 9 } });
    expect(longer.parts).toEqual(linked.parts);
  });

  it('adds to any other formula', () => {
    expect(resize(linked, WHOLE, [0, 1], mm(0, 24)).parts[0]).toMatchObject({
      region: { size: ['L', 'W + 4'], centre: ['L/2', 2] },
    });
  });

  it('moves a corner, and bends a side into an arc', () => {
    const square = drawPart(
      blankDesign(),
      {
        kind: 'sheet',
        plane: 'xy',
        region: {
          kind: 'polygon',
          corners: [
            [0, 0],
            [20, 0],
            [20, 20],
            [0, 20],
          ],
        },
      },
      'Polygon',
    ).document;
    expect(areasOf(moveCorner(square, WHOLE, 2, mm(20, 30)))).toEqual([500]);
    expect(areasOf(bendSide(square, WHOLE, 0, mm(10, -10)))[0]).toBeCloseTo(400 + 50 * Math.PI, 4);
  });

  it('keeps a closed wire closed', () => {
    const ring = wire([
      [0, 0, 0],
      [30, 0, 0],
      [0, 40, 0],
      [0, 0, 0],
    ]);
    expect(laid(moveWirePoint(ring, 0, 0, mm(-5, -5))).wires[0].axis.isClosed).toBe(true);
  });
});

describe('moving, turning and mirroring', () => {
  const corners = [[0, 0], { at: [20, 0], arc: '70deg' }, [20, 'a'], [3, 9]];
  const shapes = [
    { kind: 'polygon', corners },
    { kind: 'ellipse', radii: [3, 1], centre: [9, 4], rotation: '30deg' },
  ];
  const body = documentOf({
    parameters: [{ name: 'a', value: 14 }],
    parts: [
      { kind: 'sheet', origin: [1, 2, 3], region: { kind: 'difference', operands: shapes } },
      {
        kind: 'wire',
        radius: 0.1,
        path: { kind: 'helix', radius: 5, pitch: 'a', turns: 1.25, centre: [40, 0, 0] },
      },
      {
        kind: 'wire',
        radius: 0.1,
        path: { kind: 'arc', radius: 5, from: '10deg', to: '100deg', plane: 'xz' },
      },
      {
        kind: 'mesh',
        vertices: [
          [0, 0, 9],
          [5, 0, 9],
          [0, 7, 8],
        ],
        triangles: [[0, 1, 2]],
      },
    ],
  });
  const paths = body.parts.map((_, index) => `parts[${index}]`);

  it.each([
    ['a shift', translation(at(3, -4, 5))],
    ['a turn in the plane', rotation(at(5, 5, 0), AXES[2], 37)],
    ['a turn out of it', rotation(at(5, 5, 0), fixedDirection([0.6, 0, 0.8]), -110)],
    ['a mirror across it', reflection(at(7, 0, 0), AXES[0])],
    ['a mirror along it', reflection(at(0, 0, -2), AXES[2])],
  ])('takes every point to its image under %s, whatever the parameters become', (_, isometry) => {
    const [before, after] = [body, transformed(body, paths, isometry).document].map((each) =>
      laid(withParameter(each, 'a', '17')),
    );
    before.spans.forEach((points, part) => {
      for (const point of points) {
        const image = scale(valuesOf(mapped(isometry, at(...scale(point, 1000)))), 0.001);
        expect(Math.min(...after.spans[part].map((other) => distance(other, image)))).toBeLessThan(1e-9);
      }
    });
  });

  it('repeats a slot in a circle, each with its port', () => {
    const one = fed(slot(plate([80, 80]), [20, 2], [0, 20]), mm(4, 20));
    const turns = [90, 180, 270].map((degrees) => rotation(at(0, 0, 0), AXES[2], degrees));
    const { document } = repeated(one, withTheirSites(laid(one), ['parts[0].region.operands[1]']), turns);
    const wider = withParameter(document, 'slotWidth', '3');
    expect(areasOf(wider)).toEqual([6400 - 4 * 60]);
    expect(gapOf(wider, 1)).toEqual([
      [-18.5, 4, 0],
      [-21.5, 4, 0],
    ]);
    expect(meshOf(wider).sites).toHaveLength(4);
  });

  it('repeats a fed wire in a row', () => {
    const dipole = fed(
      wire([
        [0, 0, -70],
        [0, 0, 70],
      ]),
      mm(0, 0),
    );
    const { document } = repeated(dipole, withTheirSites(laid(dipole), ['parts[0]']), [
      translation(at(50, 0, 0)),
    ]);
    expect(document.ports[1].at).toEqual({ kind: 'wire', part: document.parts[1].id, along: 0.5 });
    expect(cornersOf(document, 1)).toEqual([
      [50, 0, -70],
      [50, 0, 70],
    ]);
  });
});
