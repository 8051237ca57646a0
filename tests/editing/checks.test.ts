import { describe, expect, it } from 'vitest';
import { blankDesign } from '../../src/design/blank.ts';
import { parseDesign, type DesignDocument } from '../../src/design/document.ts';
import { withParameter } from '../../src/design/parameters.ts';
import { withValue } from '../../src/design/paths.ts';
import { resolveDesign } from '../../src/design/resolve.ts';
import { inspect, type Finding } from '../../src/editing/checks/inspect.ts';
import { checkNearMisses } from '../../src/editing/checks/near-misses.ts';
import { checkOutlines } from '../../src/editing/checks/outlines.ts';
import { addCutOut, addGround, addPreset, addRefinement } from '../../src/editing/commands/new-items.ts';
import { removeItems } from '../../src/editing/commands/remove.ts';
import { addSiteOn, hostOfNewSite } from '../../src/editing/ports/first-place.ts';
import { addElement } from '../../src/editing/ports/network.ts';
import { examples } from '../../src/examples/index.ts';
import { describeSeconds, estimateSeconds, withRun } from '../../src/ui/design/solve-time.ts';
import { documentWith, sheetOf } from '../design/helpers.ts';

const rectangle = (size: number[], centre = [0, 0], name?: string): object => ({
  kind: 'rectangle',
  size,
  centre,
  name,
});
const plate = sheetOf(rectangle([60, 40]), { name: 'Plate' });
const cut = (cutOut: object): object =>
  sheetOf({ kind: 'difference', operands: [rectangle([60, 40]), cutOut] }, { name: 'Plate' });
const wire = (...points: number[][]): object => ({
  kind: 'wire',
  radius: 0.3,
  path: { kind: 'polyline', points },
});
const bridge = (from: number[], to: number[]): object => ({ at: { kind: 'bridge', from, to, width: 1 } });
const drafted = (keys: object): DesignDocument =>
  parseDesign(documentWith({ band: { from: '1GHz', to: '2GHz' }, mesh: { quality: 'draft' }, ...keys }));
const findingsOf = (document: DesignDocument): readonly Finding[] => inspect(parseDesign(document)).findings;

describe('a problem is told on its item, and its mend leaves none', () => {
  it.each<[string, object, string, string[], RegExp]>([
    [
      'a bow tie',
      {
        parts: [
          sheetOf({
            kind: 'polygon',
            corners: [
              [0, 0],
              [40, 30],
              [40, 0],
              [0, 30],
            ],
          }),
        ],
      },
      'error',
      ['parts[0]'],
      /crosses itself.*corners 1 and 3/,
    ],
    [
      'a slot off its plate',
      { parts: [cut(rectangle([30, 2], [0, 50], 'Slot'))] },
      'warning',
      ['parts[0].region.operands[1]'],
      /“Slot” misses “Plate”/,
    ],
    [
      'a notch that stops short',
      { parts: [cut(rectangle([2, 20], [0, 9.95]))] },
      'warning',
      ['parts[0].region.operands[1]'],
      /0\.05 mm short/,
    ],
    [
      'two plates',
      { parts: [plate, sheetOf(rectangle([20, 10], [40.05, 0]))] },
      'warning',
      ['parts[1]', 'parts[0]'],
      /0\.05 mm from “Plate”/,
    ],
    [
      'two shapes',
      {
        parts: [sheetOf({ kind: 'union', operands: [rectangle([60, 40]), rectangle([20, 10], [40.1, 3])] })],
      },
      'warning',
      ['parts[0].region.operands[1]', 'parts[0].region.operands[0]'],
      /0\.1 mm/,
    ],
    [
      'a hovering wall',
      { parts: [plate, sheetOf(rectangle([20, 10]), { plane: 'yz', origin: [7, 0, 5.02] })] },
      'warning',
      ['parts[1]', 'parts[0]'],
      /0\.02 mm/,
    ],
    [
      'a hovering wire',
      { parts: [plate, wire([5, 5, 0.1], [5, 5, 30])] },
      'error',
      ['parts[1]', 'parts[0]'],
      /ends 0\.1 mm from “Plate”/,
    ],
    [
      'a sheet over the ground',
      { parts: [sheetOf(rectangle([20, 30], [0, 15.05]), { plane: 'xz' })], ground: {} },
      'warning',
      ['parts[0]', 'ground'],
      /0\.05 mm above/,
    ],
    [
      'a wire in the ground',
      { parts: [wire([0, 0, -3], [0, 0, 40])], ground: {} },
      'error',
      ['parts[0]'],
      /below the ground/,
    ],
    [
      'a port off the metal',
      { parts: [cut(rectangle([30, 4]))], ports: [bridge([0, -2, 0], [0, 1, 0])] },
      'error',
      ['ports[0]'],
      /off the metal/,
    ],
    [
      'a body too large for its band',
      { parts: [sheetOf(rectangle([6000, 4000]))] },
      'error',
      [],
      /limit is 12,000/,
    ],
  ])('%s', (_, keys, severity, paths, message) => {
    const findings = findingsOf(drafted(keys));
    expect(findings).toMatchObject([
      { severity, paths, message: expect.stringMatching(message), mended: {} },
    ]);
    expect(findingsOf(findings[0].mended!.document)).toEqual([]);
  });

  it('at its place', () => {
    const disc = sheetOf({ kind: 'ellipse', radii: [10, 10], centre: [40.1, 7] });
    const [{ at }] = findingsOf(drafted({ parts: [plate, disc] }));
    expect(at).toEqual([expect.closeTo(0.03005, 7), expect.closeTo(0.007, 6), 0]);
  });
});

it.each<[string, object]>([
  [
    'sheets that cross',
    { parts: [plate, sheetOf(rectangle([23, 17]), { plane: 'yz', origin: [7, 11, 1.3] })] },
  ],
  [
    'a disc that overlaps',
    { parts: [plate, sheetOf({ kind: 'ellipse', radii: [10, 6], centre: [37, 7], rotation: '20deg' })] },
  ],
  [
    'a slot of half a millimetre',
    { parts: [sheetOf(rectangle([30, 40], [-15.25, 0])), sheetOf(rectangle([30, 40], [15.25, 0]))] },
  ],
  [
    'a narrow gap with a port',
    { parts: [plate, sheetOf(rectangle([20, 10], [40.2, 0]))], ports: [bridge([30, 0, 0], [30.2, 0, 0])] },
  ],
])('finds no fault with %s', (_, keys) => {
  expect(findingsOf(drafted(keys))).toEqual([]);
});

it('suspects nothing in the examples', () => {
  for (const { id, document } of examples) {
    const subject = { document, design: resolveDesign(document) };
    expect([id, ...checkOutlines(subject), ...checkNearMisses(subject)]).toEqual([id]);
  }
});

describe('what the Add menu makes is sound', () => {
  const blank = { ...blankDesign(), mesh: { quality: 'draft' as const } };
  const fed = (document: DesignDocument): DesignDocument =>
    parseDesign(addSiteOn(document, 'ports', hostOfNewSite(document, [])!).document);

  it.each(['plate', 'disc', 'wire', 'loop', 'arc', 'helix'] as const)(
    'a %s, over a ground and with a port',
    (kind) => {
      expect(findingsOf(fed(addGround(addPreset(blank, kind).document).document))).toEqual([]);
    },
  );

  it('parts side by side, in inches, with a fed slot and a refinement', () => {
    const parts = (['plate', 'sphere', 'spheroid'] as const).reduce(
      (document, kind) => addPreset(document, kind).document,
      { ...blank, lengthUnit: 'in' } as DesignDocument,
    );
    const document = fed(addCutOut(parts, 'slot', []).document);
    expect(document.ports[0].at.kind).toBe('bridge');
    expect(findingsOf(addRefinement(document, 'ports[0]').document)).toEqual([]);
  });

  it('a port that stays across its slot as the slot widens', () => {
    const slotted = addCutOut(addPreset(blank, 'plate').document, 'slot', []).document;
    const parameters = [{ name: 'w', value: 2, unit: 'mm' }];
    const document = fed(withValue({ ...slotted, parameters }, 'parts[0].region.operands[1].size[1]', 'w'));
    expect(findingsOf(withParameter(document, 'w', 7))).toEqual([]);
  });

  it('a network, as elements come and go', () => {
    let document = parseDesign(addPreset(addPreset(blank, 'dipole').document, 'dipole').document);
    for (const kind of ['line', 'divider', 'lumped'] as const) document = addElement(document, kind, 0, 20);
    expect(findingsOf(document)).toEqual([]);
    for (const index of [0, 2])
      expect(findingsOf(removeItems(document, [`network.elements[${index}]`]))).toEqual([]);
  });
});

describe('the estimate of a run', () => {
  const skewPlate = { unknowns: 1993, classes: 1, ka: 7.5, points: 201 };

  it('has the size of a mesh, and of one that is refused', () => {
    const { mesh, size } = inspect(drafted({}));
    expect(size).toMatchObject({ classes: 4, ka: expect.closeTo(1.511, 2) });
    expect(size!.unknowns).toBeGreaterThan(mesh!.triangles.length / 3);
    expect(inspect(drafted({ parts: [sheetOf(rectangle([6000, 4000]))] })).size!.unknowns).toBeGreaterThan(
      12_000,
    );
  });

  it('follows this machine’s runs, and ignores one that was held up', () => {
    const ratios = [9, 9, 300, 9].reduce<number[]>(
      (known, seconds) => withRun(known, skewPlate, seconds),
      [],
    );
    expect(estimateSeconds(skewPlate, ratios)).toBeCloseTo(9);
    expect([0.2, 9.2, 43, 200].map(describeSeconds)).toEqual([
      'under a second',
      'about 9 s',
      'about 45 s',
      'about 3 min',
    ]);
  });
});
