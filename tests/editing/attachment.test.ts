import { describe, expect, it } from 'vitest';
import { blankDesign } from '../../src/design/blank.ts';
import type { DesignDocument } from '../../src/design/document.ts';
import { fixed } from '../../src/design/formula/formula.ts';
import { withParameter } from '../../src/design/parameters.ts';
import { withValue } from '../../src/design/paths.ts';
import { inspect } from '../../src/editing/checks/inspect.ts';
import { repeated, transformed } from '../../src/editing/commands/arrange.ts';
import { drawPart, cutShape } from '../../src/editing/commands/draw.ts';
import { removeItems } from '../../src/editing/commands/remove.ts';
import { keepAttached } from '../../src/editing/contacts/keep-attached.ts';
import { addParameter } from '../../src/editing/parameters/edits.ts';
import { usualFeedOf } from '../../src/editing/ports/find-site.ts';
import { hasOwnFormula, moveSite } from '../../src/editing/ports/place-site.ts';
import { moveCorner, resize } from '../../src/editing/shapes/reshape.ts';
import { AXES, reflection, rotation, translation, type Isometry } from '../../src/editing/sketch/isometry.ts';
import { Sketch } from '../../src/editing/sketch/sketch.ts';
import { halfRwgsByEdge } from '../../src/geometry/edges.ts';
import type { Mesh } from '../../src/geometry/mesh.ts';
import { samplesOf } from '../../src/geometry/shapes/curve.ts';
import { documentOf, example, modalResonancesHz, solve } from '../driven/solve.ts';
import reference from '../fixtures/reference/converged.json';
import {
  areasOf,
  fed,
  folded,
  found,
  gapOf,
  inMm,
  laid,
  LEVEL,
  meshOf,
  mm,
  plate,
  retyped,
  slot,
  wire,
} from './drawn.ts';

const at = (...values: number[]) => values.map(fixed);
const set = (document: DesignDocument, values: Record<string, number>) =>
  Object.entries(values).reduce(
    (changed, [name, value]) => withParameter(changed, name, String(value)),
    document,
  );
const carried = (document: DesignDocument, path: string, isometry: Isometry) =>
  keepAttached(document, transformed(document, [path], isometry).document);

/** Vertices − edges + faces: 1 for one piece without holes. */
function eulerNumber(mesh: Mesh) {
  return mesh.vertices.length / 3 - halfRwgsByEdge(mesh).length + mesh.triangles.length / 3;
}

const isWithinTwoPercent = (ratio: number) => Math.abs(ratio - 1) < 0.02;

const slotted = fed(slot(plate([60, 40]), [40, 2]), mm(10, 0));
const chassis = fed(folded(plate([100, 40]), mm(50, 0), { leg: 49.15 }), mm(20, 5, 10));
const overGround = { ...blankDesign(), ground: { z: 0 } };

describe('the kind of site', () => {
  const ring = cutShape(plate([60, 60]), LEVEL, { kind: 'ellipse', radii: [20, 3] }, 'Hole').document;
  const necked = slot(slot(plate([85, 40]), [5, 19], [0, 10.5]), [5, 19], [0, -10.5]);
  const halves = wire(
    [
      [0, 0, 1],
      [0, 0, 70],
    ],
    wire([
      [0, 0, -70],
      [0, 0, -1],
    ]),
  );
  const strip = documentOf({
    parts: [
      {
        kind: 'mesh',
        vertices: [-20, 0, 20].flatMap((x) => [-2, 0, 2].map((y) => [x, y, 0])),
        triangles: [0, 1, 3, 4].flatMap((i) => [
          [i, i + 3, i + 4],
          [i, i + 4, i + 1],
        ]),
      },
    ],
  });

  it.each([
    ['a slot, near its end', slot(plate([60, 40]), [40, 2]), mm(19.5, 0), 'across the gap'],
    ['a slanting slot', slot(plate([60, 40]), [30, 2], [0, 0], '30deg'), mm(0, 0), 'across the gap'],
    ['an elliptical slot', ring, mm(0, 1), 'across the gap'],
    ['a gap between plates', plate([30, 20], [32, 4], plate([30, 40])), mm(16, 0), 'across the gap'],
    ['a strip', plate([100, 3]), mm(0, 0), 'across the strip'],
    ['a neck', necked, mm(0.5, 0), 'across the strip'],
    [
      'a plate monopole',
      plate([30, 30], [0, 16], overGround, { plane: 'xz' }),
      mm(0, 0, 0.5),
      'down to the ground',
    ],
    [
      'a patch',
      plate([50, 40], [0, 0], overGround, { plane: 'xy', origin: [0, 0, 4] }),
      mm(9, 0, 4),
      'as a probe down to the ground',
    ],
    [
      'the rim of a fold',
      folded(plate([100, 40]), mm(50, 0), { leg: 40 }),
      mm(10, 0, 10),
      'as a probe between the sheets',
    ],
    [
      'a wire',
      wire([
        [0, 0, -70],
        [0, 0, 70],
      ]),
      mm(0, 0),
      'at the middle of the wire',
    ],
    [
      'the free end of a wire',
      wire([
        [0, 0, -70],
        [0, 0, 70],
      ]),
      mm(0, 0, 70),
      'on the wire',
    ],
    [
      'the foot of a monopole',
      wire(
        [
          [5, 0, 0],
          [5, 0, 70],
        ],
        plate([60, 60]),
      ),
      mm(5, 0, 1),
      'at the foot of the wire',
    ],
    ['two arms', halves, mm(0, 0, 1), 'across the gap'],
    ['an imported strip', strip, mm(0, 1), 'on 2 edges of the mesh'],
  ])('suits %s, and meshes', (_, document, point, caption) => {
    expect(found(document, point)?.caption).toBe(caption);
    expect(meshOf(fed(document, point)).sites).toHaveLength(1);
  });

  it('does not cut a wall between the two sheets that it joins', () => {
    expect(found(chassis, mm(50, 3, 5))).toBeNull();
    expect(meshOf(fed(chassis, mm(50, 3, 5), 'strip')).sites).toHaveLength(2);
  });

  it('is none on a bare plate, unless a cut across it is asked for', () => {
    expect(found(plate([60, 40]), mm(3, 3))).toBeNull();
    expect(meshOf(fed(plate([60, 40]), mm(3, 3), 'strip')).sites).toHaveLength(1);
  });
});

describe('a port across a slot', () => {
  const SLOT = 'parts[0].region.operands[1]';

  it('is written over the parameters of the slot', () => {
    expect(slotted.ports[0].at).toMatchObject({
      from: ['slotLength/4', '-slotWidth/2', 0],
      to: ['slotLength/4', 'slotWidth/2', 0],
    });
  });

  it.each([
    [
      'a parameter',
      set(slotted, { slotLength: 20, slotWidth: 4 }),
      [
        [5, -2, 0],
        [5, 2, 0],
      ],
    ],
    [
      'a typed centre',
      retyped(slotted, `${SLOT}.centre`, [2, 7]),
      [
        [12, 6, 0],
        [12, 8, 0],
      ],
    ],
    [
      'a typed rotation',
      retyped(set(slotted, { slotLength: 20 }), `${SLOT}.rotation`, '90deg'),
      [
        [1, 5, 0],
        [-1, 5, 0],
      ],
    ],
    [
      'a typed formula',
      set(retyped(slotted, `${SLOT}.size[1]`, 'slotLength/10'), { slotLength: 32 }),
      [
        [8, -1.6, 0],
        [8, 1.6, 0],
      ],
    ],
    [
      'a typed plane',
      retyped(slotted, 'parts[0].plane', 'yz'),
      [
        [0, 10, -1],
        [0, 10, 1],
      ],
    ],
    [
      'a handle',
      keepAttached(slotted, resize(slotted, { part: 0, operands: [1] }, [0, 1], mm(0, 5))),
      [
        [10, -1, 0],
        [10, 5, 0],
      ],
    ],
    [
      'a move',
      carried(slotted, 'parts[0]', translation(at(1, 2, 3))),
      [
        [11, 1, 3],
        [11, 3, 3],
      ],
    ],
    [
      'a turn, and then a parameter',
      set(carried(slotted, 'parts[0]', rotation(at(0, 0, 0), AXES[0], 90)), { slotWidth: 6 }),
      [
        [10, 0, -3],
        [10, 0, 3],
      ],
    ],
  ])('follows %s', (_, document, gap) => {
    expect(gapOf(document)).toEqual(gap);
    expect(eulerNumber(meshOf(document))).toBe(-1);
  });

  it('keeps its width when it is moved, and tells a formula of the user from its own', () => {
    const wide = retyped(slotted, 'ports[0].at.width', 1.5);
    const moved = moveSite(wide, laid(wide), 'ports[0]', found(wide, mm(-12, 0))!);
    expect(moved.ports[0].at).toMatchObject({ from: ['-0.3*slotLength', '-slotWidth/2', 0], width: 1.5 });
    expect(hasOwnFormula(moved, laid(moved), 'ports', 0)).toBe(false);
    const own = retyped(moved, 'ports[0].at.from[0]', '8 - slotLength/2');
    expect(hasOwnFormula(own, laid(own), 'ports', 0)).toBe(true);
  });
});

describe('other attachments', () => {
  it('keeps a notch open as it or its plate is resized', () => {
    const notched = slot(plate([60, 40]), [20, 2], [20, 5]);
    expect(areasOf(set(notched, { slotLength: 10, plateLength: 80 }))).toEqual([3200 - 20]);
    const dragged = keepAttached(notched, resize(notched, { part: 0, operands: [0] }, [1, 0], mm(50, 0)));
    expect(eulerNumber(meshOf(dragged))).toBe(1);
    expect(areasOf(dragged)).toEqual([3200 - 40]);
  });

  it('ties a port that was written in numbers to the parameters that a second one brings', () => {
    const plain = { ...slot(plate([60, 40]), [40, 2]), ports: slotted.ports };
    const first = withValue(plain, 'ports[0].at', {
      kind: 'bridge',
      from: [10, -1, 0],
      to: [10, 1, 0],
      width: 2,
    });
    expect(gapOf(set(fed(first, mm(-8, 0)), { slotWidth: 4 }))).toEqual([
      [10, -2, 0],
      [10, 2, 0],
    ]);
  });

  it('keeps a port in a neck that moves', () => {
    const necked = fed(slot(slot(plate([85, 40]), [5, 19], [0, 10.5]), [5, 19], [0, -10.5]), mm(0, 0));
    const paths = [1, 2].map((i) => `parts[0].region.operands[${i}]`);
    const moved = keepAttached(necked, transformed(necked, paths, translation(at(20, 0, 0))).document);
    expect(gapOf(moved)).toEqual([
      [19, 0, 0],
      [21, 0, 0],
    ]);
  });

  it('keeps a bridge square across a gap between plates', () => {
    const pair = fed(plate([30, 20], [32, 4], plate([30, 40])), mm(16, 4));
    expect(gapOf(retyped(pair, 'parts[1].region.centre', [35, -2]))).toEqual([
      [15, -2, 0],
      [20, -2, 0],
    ]);
  });

  it('keeps a probe upright under a patch, and on the ground', () => {
    const patch = fed(plate([50, 40], [0, 0], overGround, { plane: 'xy', origin: [0, 0, 4] }), mm(10, 0, 4));
    const raised = retyped(retyped(patch, 'parts[0].origin', [5, 0, 7]), 'ground.z', -1);
    expect(gapOf(set(raised, { plateLength: 100 }))).toEqual([
      [25, 0, -1],
      [25, 0, 7],
    ]);
  });

  it('keeps a wire standing on its plate', () => {
    const monopole = wire(
      [
        [30, 20, 0],
        [30, 20, 50],
      ],
      plate([60, 40]),
    );
    const moved = set(carried(monopole, 'parts[0]', translation(at(0, 0, 5))), { plateLength: 80 });
    expect(laid(moved).wires[0].points.map(inMm)).toEqual([
      [40, 20, 5],
      [40, 20, 55],
    ]);
  });
});

describe('a fold', () => {
  const isWhole = (document: DesignDocument, areas: number[]) => {
    expect(areasOf(document)).toEqual(areas);
    const mesh = meshOf(document);
    expect(mesh.sites ?? []).toHaveLength(document.ports.length);
    expect(eulerNumber(meshOf({ ...document, ports: [] }))).toBe(1);
  };

  it('makes the chassis of chapter 6, with the resonances of an independent solver', async () => {
    const drawn = folded(plate([100, 40]), mm(50, 0), { leg: 49.15 });
    const once = folded(plate([90, 20]), mm(45, 0), { height: 8, leg: 39.8 });
    const twice = folded(once, mm(-45, 0), { height: 8, leg: 39.8 });
    for (const [id, document] of [
      ['folded-pcb', drawn],
      ['double-folded-pcb', twice],
    ] as const) {
      const { result } = await solve({
        ...document,
        band: { from: '800MHz', to: '1.8GHz', points: 11 },
        modes: 3,
        mesh: { quality: 'draft' },
      });
      const [first, second] = modalResonancesHz(result);
      expect(first / 1e9 / reference[id].resonancesGHz[0]).toSatisfy(isWithinTwoPercent);
      expect(second / 1e9 / reference[id].resonancesGHz[1]).toSatisfy(isWithinTwoPercent);
    }
  });

  it('follows its parameters, with its probe', () => {
    const changed = set(chassis, { plateLength: 80, plateWidth: 32, wallHeight: 6, topLength: 49.15 / 2 });
    isWhole(changed, [2560, 192, 786.4]);
    expect(gapOf(changed)).toEqual([
      [25, 4, 0],
      [25, 4, 6],
    ]);
  });

  it('follows its board through a handle, a typed rotation and a turn', () => {
    const dragged = keepAttached(chassis, resize(chassis, { part: 0, operands: [] }, [1, 1], mm(60, 30)));
    isWhole(dragged, [5500, 500, 2457.5]);
    isWhole(
      set(retyped(chassis, 'parts[0].region.rotation', '25deg'), { plateLength: 90 }),
      [3600, 400, 1966],
    );
    isWhole(
      set(carried(chassis, 'parts[0]', rotation(at(3, 2, 1), AXES[1], 40)), { wallHeight: 5 }),
      [4000, 200, 1966],
    );
  });

  it('leans at an angle that is a parameter, and may go down or be narrow', () => {
    const leaning = set(
      folded(plate([100, 40]), mm(0, 20), { height: -10, angle: '60deg', width: 30, leg: 15 }),
      { wallAngle: 30 },
    );
    isWhole(leaning, [4000, 300, 450]);
    expect(inMm(laid(leaning).sheets[2].part.plane.origin)[2]).toBe(-5);
    isWhole(
      set(carried(leaning, 'parts[0]', rotation(at(0, 0, 0), AXES[2], 30)), { wallAngle: 100 }),
      [4000, 300, 450],
    );
  });

  it('is mirrored into one that follows too, in whatever order it was selected', () => {
    const once = folded(plate([90, 20]), mm(45, 0), { height: 8, leg: 30 });
    const twice = repeated(once, ['parts[2]', 'parts[1]'], [reflection(at(0, 0, 0), AXES[0])]).document;
    isWhole(carried(twice, 'parts[0]', translation(at(0, 0, 20))), [1800, 160, 600, 160, 600]);
  });

  it('stays as wide as the side of a polygon whose corner is dragged', () => {
    const region = {
      kind: 'polygon' as const,
      corners: [
        [0, 0],
        [40, 0],
        [0, 30],
      ] as [number, number][],
    };
    const walled = folded(
      drawPart(blankDesign(), { kind: 'sheet', plane: 'xy', region }, 'Polygon').document,
      mm(20, 15),
      {},
    );
    isWhole(keepAttached(walled, moveCorner(walled, { part: 0, operands: [] }, 1, mm(72, 0))), [1080, 780]);
  });

  it('carries the fold of an example, whose formulas are not the editor’s', () => {
    isWhole(
      set(carried(example('folded-pcb'), 'parts[0]', translation(at(4, 5, 6))), { length: 80 }),
      [3200, 400, 1966],
    );
  });
});

describe('a turn by a parameter', () => {
  const tilted = (document: DesignDocument) =>
    addParameter(document, { name: 'tilt', value: 0, unit: 'deg' });
  const byTilt = (document: DesignDocument, axis: number) =>
    rotation(at(3, 2, 1), AXES[axis], new Sketch(document).angle('tilt'));
  const cornersOf = (document: DesignDocument) => [laid(document).spans.flat().map(inMm), gapOf(document)];

  it.each([0, 1, 2])('moves a fed, leaning fold about axis %i as the number would', (axis) => {
    const leaning = folded(plate([100, 40]), mm(50, 0), { angle: '70deg', leg: 40 });
    const chassis = tilted(
      wire(
        [
          [-20, 0, 0],
          [-20, 0, 15],
        ],
        fed(slot(leaning, [20, 2], [-20, 10]), mm(-20, 10)),
      ),
    );
    const all = [...chassis.parts.map((_, index) => `parts[${index}]`), 'ports[0]'];
    const values = { tilt: 35, wallAngle: 100 };
    const [following, fixedTurn] = [byTilt(chassis, axis), rotation(at(3, 2, 1), AXES[axis], 35)].map(
      (turn) => laid(set(transformed(chassis, all, turn).document, values)),
    );
    const placesOf = ({ sheets, wires, design }: typeof following) => [
      sheets.map(({ outline }) => outline.map((curve) => inMm(samplesOf(curve)[0]).join()).toSorted()),
      wires.map(({ points }) => points.map(inMm)),
      design.circuitry!.ports.map(({ at: place }) => 'from' in place && [place.from, place.to].map(inMm)),
    ];
    expect(placesOf(following)).toEqual(placesOf(fixedTurn));
  });

  it('turns a slot in its sheet, with its port, and refuses to turn it out', () => {
    const slotted = tilted(fed(slot(plate([60, 40]), [30, 2]), mm(10, 0)));
    const path = 'parts[0].region.operands[1]';
    const following = set(carried(slotted, path, byTilt(slotted, 2)), { tilt: 25 });
    expect(cornersOf(following)).toEqual(
      cornersOf(carried(slotted, path, rotation(at(3, 2, 1), AXES[2], 25))),
    );
    meshOf(following);
    expect(() => carried(slotted, path, byTilt(slotted, 0))).toThrow('must stay in the plane');
  });
});

describe('a wire that stands on something', () => {
  const upright: [number, number, number][] = [
    [0, 0, 30],
    [0, 0, 0],
  ];
  const overGround = wire(upright, { ...blankDesign(), ground: { z: 0 } });
  const feedOf = (document: DesignDocument) => {
    const layout = laid(document);
    return inMm(usualFeedOf(layout, layout.wires[0]));
  };

  it('is offered a feed at its foot, and a free one in the middle', () => {
    const documents = [overGround, wire(upright, plate([60, 60])), wire(upright)];
    expect(documents.map((document) => feedOf(document)[2])).toEqual([0, 0, 15]);
  });

  it('gets the band of the dipole that it makes with its image', () => {
    expect(overGround.band).toEqual(
      wire([
        [0, 0, -30],
        [0, 0, 30],
      ]).band,
    );
  });
});

it('offers to delete a port whose slot has been deleted', () => {
  const bare = removeItems(fed(slot(plate([60, 40]), [30, 2]), mm(10, 0)), ['parts[0].region.operands[1]']);
  const [{ paths, mended }] = inspect(bare).findings;
  expect([paths, mended?.label, mended?.document.ports]).toEqual([['ports[0]'], 'Delete it', []]);
});
