import { describe, expect, it } from 'vitest';
import { resolveDesign } from '../../../src/design/resolve.ts';
import { withImport } from '../../../src/formats/import/add-import.ts';
import type { ImportedDesign } from '../../../src/formats/import/outcome.ts';
import { meshDesign } from '../../../src/geometry/mesh-design.ts';
import { analyseModes } from '../../../src/solver/run/analyse.ts';
import { createLocalPool } from '../../solver/local-pool.ts';
import { complaintAbout, designOf, measure, questionOf } from '../importing.ts';
import {
  circle,
  fan,
  GMSH_41,
  gmshSoup,
  prism,
  RECTANGLE,
  stlBytes,
  stlText,
  type Triangle,
} from '../samples.ts';

const MM = { unit: 'mm' } as const;
const moved = (triangles: readonly Triangle[], map: (point: readonly number[]) => number[]): Triangle[] =>
  triangles.map((corners) => corners.map(map));
const shifted = (dx: number): Triangle[] => moved(fan(RECTANGLE), ([x, y, z]) => [x + dx, y, z]);

describe('repair', () => {
  it.each([1e-6, 1, 1e6])('welds by a relative tolerance, at a scale of %d', (factor) => {
    const openEdges = (gap: number): number => {
      const triangles = moved([...shifted(0), ...shifted(60 + gap)], (point) =>
        point.map((value) => value * factor),
      );
      return measure(designOf(gmshSoup(triangles), MM)).openEdges;
    };
    expect([openEdges(1e-4), openEdges(0.02)]).toEqual([6, 8]);
  });

  it('keeps a junction, and reports what it welded and dropped', () => {
    const fin = [
      [0, 0, 0],
      [60, 40, 0],
      [30, 20, 30],
    ];
    const flat = [
      [0, 0, 0],
      [60, 0, 0],
      [60, 0, 0],
    ];
    const design = designOf(gmshSoup([...fan(RECTANGLE), fin, flat, fin.toReversed()]), MM);
    expect(measure(design)).toMatchObject({ triangles: 3, junctions: 1 });
    expect(design.notes.join(' ')).toMatch(
      /Welded 10 nodes.*Dropped 1 triangle with no area \(line 27\).*Dropped 1 repeated triangle \(line 28\)/,
    );
  });

  it('joins a node that lies along the side of another triangle', () => {
    const tab = fan([
      [60, 10],
      [80, 10],
      [80, 30],
      [60, 30],
    ]);
    const design = designOf(gmshSoup([...fan(RECTANGLE), ...tab]), MM);
    expect(measure(design)).toMatchObject({ area: expect.closeTo(2800) as number, openEdges: 8 });
    expect(design.notes.join()).toMatch(/join 2 nodes/);
  });

  it('warns of a fin that stands on a face without sharing its nodes', () => {
    const fin = [
      [30, 5, 0],
      [50, 5, 0],
      [40, 5, 20],
    ];
    expect(designOf(gmshSoup([...fan(RECTANGLE), fin]), MM).notes.join()).toMatch(
      /another face at \(40, 5\)/,
    );
  });

  it('names the groups that overlap, and takes those that are picked', () => {
    const file = gmshSoup(shifted(0), shifted(17), shifted(100));
    expect(questionOf(file, MM)).toMatchObject({
      message: 'the groups "1" and "2" overlap',
      choices: ['1', '2', '3'],
    });
    expect(measure(designOf(file, { ...MM, groups: ['2,3'] }))).toMatchObject({
      low: [17, 0, 0],
      triangles: 4,
    });
    expect(complaintAbout(file, { groups: ['1', '2'] })).toMatch(/take only one/);
    expect(complaintAbout(file, { groups: ['4'] })).toMatch(/no group "4"; the file has "1", "2" and "3"/);
  });
});

describe('flat faces and thin solids', () => {
  const asSheet = { ...MM, thinSolid: 'sheet' } as const;

  it('offers a foil as its mid-plane, and keeps it whole if told to', () => {
    const file = stlBytes(prism(RECTANGLE, 0.035));
    expect(questionOf(file, MM)).toMatchObject({
      answer: 'thinSolid',
      message: expect.stringContaining('35 µm thick') as string,
    });
    expect(designOf(file, asSheet).document.parts).toMatchObject([
      { origin: [0, 0, 0.0175], region: { kind: 'rectangle', size: [60, 40] } },
    ]);
    expect(measure(designOf(file, { ...MM, thinSolid: 'solid' }))).toMatchObject({
      triangles: 12,
      openEdges: 0,
    });
  });

  it('gives a faceted disc its circle back, but leaves a hexagon alone', () => {
    const regionOf = (sides: number): unknown =>
      designOf(stlText(prism(circle(10, sides), 0.1)), asSheet).document.parts[0];
    expect(regionOf(48)).toMatchObject({ region: { kind: 'ellipse', radii: [10, 10] } });
    expect(regionOf(6)).toMatchObject({ region: { corners: { length: 6 } } });
  });

  it('takes bent sheet metal as its outer skin', () => {
    const section = [
      [0, 0],
      [40, 0],
      [40, 0.3],
      [0.3, 0.3],
      [0.3, 10],
      [0, 10],
    ];
    expect(measure(designOf(stlText(prism(section, 20)), asSheet)).area).toBeCloseTo(50 * 20);
  });

  it('turns a tilted box in single precision into six sheets that still close', () => {
    const tilted = moved(prism(RECTANGLE, 10), ([x, y, z]) => [
      x * Math.cos(1) - z * Math.sin(1),
      y,
      x * Math.sin(1) + z * Math.cos(1),
    ]);
    const design = designOf(stlBytes(tilted), MM);
    expect([design.document.parts.length, measure(design)]).toMatchObject([
      6,
      { area: expect.closeTo(6800) as number, openEdges: 0 },
    ]);
  });
});

describe('refining', () => {
  async function anglesOf({ document }: ImportedDesign, hz: number): Promise<number[]> {
    const mesh = meshDesign(resolveDesign(document), { topFrequencyHz: hz, quality: 'normal' });
    const request = {
      frequencies: { kind: 'list', frequenciesHz: [hz] },
      modeCount: 3,
      useSymmetry: true,
    } as const;
    const { modes } = (await analyseModes(mesh, request, createLocalPool())).result;
    return modes.map(({ eigenvalues }) => (Math.atan(eigenvalues[0]!) * 180) / Math.PI).sort((a, b) => a - b);
  }

  it('is advised for a coarse mesh, and keeps its area and its port', () => {
    const band = { toHz: 5e9 };
    expect(designOf(GMSH_41, { ...MM, band }).advice).toMatchObject([
      { answer: 'refine', message: expect.stringContaining('5 GHz') as string },
    ]);
    const refined = designOf(GMSH_41, { ...MM, band, refine: true });
    expect([refined.advice, measure(refined)]).toMatchObject([
      [],
      { area: expect.closeTo(2400) as number, junctions: 0 },
    ]);
    const { vertices, curves } = refined.document.parts[0] as {
      vertices: number[][];
      curves: { edges: number[][] }[];
    };
    const length = curves[0].edges.reduce(
      (sum, [p, q]) => sum + Math.hypot(...vertices[p].map((value, axis) => value - vertices[q][axis])),
      0,
    );
    expect(length).toBeCloseTo(Math.hypot(60, 40));
  });

  it('gives a fan of slivers the modes of the disc that it stands for', async () => {
    const file = stlText(fan(circle(20, 64)));
    const refined = await anglesOf(
      designOf(file, { ...MM, flat: 'mesh', refine: true, band: { toHz: 3e9 } }),
      3e9,
    );
    const drawn = await anglesOf(designOf(file, MM), 3e9);
    refined.forEach((angle, mode) => expect(Math.abs(angle - drawn[mode])).toBeLessThan(1.5));
  });

  it('is refused where it would pass the limit of unknowns', () => {
    expect(complaintAbout(GMSH_41, { unit: 'm', band: { toHz: 1e9 }, refine: true })).toMatch(
      /limit of 12,000 unknowns/,
    );
  });
});

it('adds an import to a design in another unit, under ids of its own', () => {
  const [open, added] = [
    designOf(GMSH_41, MM),
    designOf(GMSH_41.replace(/(?<=\n\d+ \d+) 0(?= [01]\n|\n)/g, ' 1'), { unit: 'cm' }),
  ];
  const document = withImport(open.document, added.document);
  expect(measure({ document }).high).toEqual([600, 400, 10]);
  expect(document.ports).toMatchObject([
    { id: 'port1', at: { part: 'mesh' } },
    { id: 'port1_2', at: { part: 'mesh_2' } },
  ]);
});
