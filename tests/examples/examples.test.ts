import { describe, expect, it } from 'vitest';
import { parseDesign } from '../../src/design/document.ts';
import { evaluateParameters } from '../../src/design/parameters.ts';
import { resolveDesign } from '../../src/design/resolve.ts';
import type { Part, Region } from '../../src/design/resolved.ts';
import { examples, findExample } from '../../src/examples/index.ts';
import { offeredPlots } from '../../src/ui/plots/catalogue.ts';
import converged from '../fixtures/reference/converged.json';
import { sliderEnds, withSettings } from './slider-ends.ts';

const partsOf = (id: string): readonly Part[] => resolveDesign(findExample(id)!.document).parts;

function regionHolds(region: Region, point: readonly number[]): boolean {
  if (region.kind === 'rectangle') {
    return point.every(
      (coordinate, axis) => Math.abs(coordinate - region.centre[axis]) < region.size[axis] / 2,
    );
  }
  if (!('operands' in region)) throw new Error(`unexpected ${region.kind}`);
  const [first, ...rest] = region.operands.map((operand) => regionHolds(operand, point));
  return region.kind === 'union' ? first || rest.includes(true) : first && !rest.includes(true);
}

function isMetal(parts: readonly Part[], pointMm: readonly number[]): boolean {
  return parts.some((part) => {
    if (part.kind !== 'sheet') return false;
    const offset = pointMm.map((mm, axis) => mm / 1000 - part.plane.origin[axis]);
    const inPlane = [part.plane.u, part.plane.v].map((unit) =>
      unit.reduce((sum, c, axis) => sum + c * offset[axis], 0),
    );
    return (
      Math.abs(Math.hypot(...offset) - Math.hypot(...inPlane)) < 1e-12 && regionHolds(part.region, inPlane)
    );
  });
}

/** Points a little to either side of every edge of the reference rectangles, on each one's plane. */
function* probes(rectangles: readonly number[][]): Generator<number[]> {
  for (const rectangle of rectangles) {
    const [xs, ys, zs] = [0, 2, 4].map((low) =>
      rectangle[low] === rectangle[low + 1]
        ? [rectangle[low]]
        : rectangles
            .flatMap((other) => other.slice(low, low + 2))
            .flatMap((edge) => [edge - 0.004, edge + 0.004]),
    );
    for (const x of xs) for (const y of ys) for (const z of zs) yield [x, y, z];
  }
}

describe('the gallery', () => {
  it('holds every reference shape and the sphere, and opens on the plate', () => {
    const ids = examples.map(({ id }) => id);
    expect(ids).toEqual(expect.arrayContaining([...Object.keys(converged), 'sphere']));
    expect(new Set(ids).size).toBe(ids.length);
    expect(examples[0].id).toBe('plate-60x40');
    expect(findExample('constructor')).toBeUndefined();
  });

  const rectangular = Object.entries(converged).flatMap(([id, shape]) =>
    'rectanglesMm' in shape ? [{ id, ...shape }] : [],
  );

  it.each(rectangular)('$id has the reference geometry, and a band round its resonances', (shape) => {
    const parts = partsOf(shape.id);
    for (const point of probes(shape.rectanglesMm)) {
      const expected = shape.rectanglesMm.some((box) =>
        point.every((c, axis) => c >= box[2 * axis] && c <= box[2 * axis + 1]),
      );
      expect(isMetal(parts, point), `at ${point.join(', ')}`).toBe(expected);
    }
    const { document } = findExample(shape.id)!;
    const { fromHz, toHz } = resolveDesign(document).band!;
    expect(shape.resonancesGHz.filter((ghz) => ghz * 1e9 < fromHz || ghz * 1e9 > toHz)).toEqual([]);
    expect(document.parameters.slice(0, 2).map(({ name }) => name)).toEqual(['length', 'width']);
  });

  it('has the round bodies at their sizes', () => {
    expect(partsOf('disc-40')).toMatchObject([{ region: { kind: 'ellipse', radii: [0.02, 0.02] } }]);
    expect(partsOf('sphere')).toMatchObject([{ equatorialRadius: 0.1, polarRadius: 0.1 }]);
  });

  it.each(examples)('$id can be saved, and resolves at the ends of its sliders', ({ document }) => {
    expect(parseDesign(JSON.parse(JSON.stringify(document)))).toEqual(document);
    for (const { value, range } of evaluateParameters(document))
      expect(value > range!.min && value <= range!.max).toBe(true);
    for (const settings of sliderEnds(document, 30))
      expect(resolveDesign(withSettings(document, settings)).parts).toHaveLength(document.parts.length);
  });

  it.each(examples)('$id speaks only of parameters, modes and plots that it has', (example) => {
    const { document, ourChoice, published, view, section, omitsSubstrate } = example;
    const figures = published?.figures ?? [];
    const parameters = [
      ...(ourChoice?.parameters ?? []),
      ...figures.flatMap(({ settings = {} }) => Object.keys(settings)),
    ];
    expect(document.parameters.map(({ name }) => name)).toEqual(expect.arrayContaining(parameters));
    const modes = [
      ...figures.flatMap(({ measure }) => ('mode' in measure ? measure.mode : [])),
      ...(view?.mode ? [view.mode] : []),
    ];
    expect(document.modeNames?.map(({ name }) => name) ?? []).toEqual(expect.arrayContaining(modes));
    expect(['modes', ...offeredPlots(resolveDesign(document).circuitry)]).toContain(view?.plot);
    if (/^[56]/.test(section)) expect(omitsSubstrate).toBe(true);
  });
});
