import { describe, expect, it } from 'vitest';
import { norm, subtract, vertexAt } from '../../src/math/vec3.ts';
import { arrowLayout } from '../../src/ui/surface/arrow-sites.ts';
import { bodyOf, OBLIQUE_VIEW } from '../../src/ui/surface/body.ts';
import { currentColours } from '../../src/ui/surface/colour-maps.ts';
import { paintRaster, rasterise } from '../../src/ui/surface/raster.ts';
import { surfaceValues } from '../../src/ui/surface/surface-values.ts';
import { defaultDirection, fittingDistance } from '../../src/ui/viewport/camera.ts';
import { evenLines, fieldOn, gridMesh } from './builders.ts';

/** 60 × 40 mm, with thin cells along its long sides. */
const plate = gridMesh(evenLines(-30, 30, 12), [-20, ...evenLines(-19.8, 19.8, 20), 20], (x, y) => [
  x / 1e3,
  y / 1e3,
  0,
]);
/** A deck at z = 0, a wall, and a deck of the same size at z = 1. */
const fold = gridMesh(evenLines(-4, 5, 9), evenLines(0, 2, 2), (s, y) => [
  s < 0 ? s : Math.min(0, 1 - s),
  y,
  Math.max(0, Math.min(1, s)),
]);
const globe = gridMesh(evenLines(0, 2 * Math.PI, 32), evenLines(0.01, Math.PI - 0.01, 16), (phi, theta) => [
  Math.sin(theta) * Math.cos(phi),
  Math.sin(theta) * Math.sin(phi),
  Math.cos(theta),
]);

describe('bodies', () => {
  it('outline rims and folds', () => {
    expect(bodyOf(fold).outline.length / 2).toBe(2 * 9 + 2 * 2 + 2 * 2);
  });

  it('are seen face on when flat, and obliquely otherwise', () => {
    expect(defaultDirection(bodyOf(plate))[2]).toBeGreaterThan(0.99);
    expect(defaultDirection(bodyOf(fold))).toBe(OBLIQUE_VIEW);
  });

  it('are seen from further away in a narrower view', () => {
    const [narrow, wide] = [250, 500].map((width) =>
      fittingDistance(bodyOf(plate).positions, [0, 0, 1], width, 500),
    );
    expect(narrow / wide).toBeCloseTo(2);
  });
});

describe('arrow sites', () => {
  const spacing = 0.2;

  it.each(Object.entries({ plate, fold, globe }))('neither crowd nor leave holes on the %s', (_, mesh) => {
    const body = bodyOf(mesh);
    const points = arrowLayout(body, spacing).sites.map(({ position }) => position);
    const gaps = points.flatMap((a, index) => points.slice(index + 1).map((b) => norm(subtract(a, b))));
    expect(gaps.reduce((least, gap) => Math.min(least, gap))).toBeGreaterThan(0.55 * spacing);
    for (const vertex of new Set(body.triangles)) {
      const corner = vertexAt(body.positions, vertex);
      expect(Math.min(...points.map((point) => norm(subtract(point, corner))))).toBeLessThan(1.1 * spacing);
    }
  });

  it('form whole rows and columns on a rectangle', () => {
    expect(arrowLayout(bodyOf(plate), spacing).sites).toHaveLength(9 * 5);
  });
});

describe('colour scales', () => {
  it('span a smooth current exactly', () => {
    const values = surfaceValues(
      bodyOf(plate),
      fieldOn(plate, ([x]) => [3 * Math.cos((Math.PI * x) / 0.06), 0, 0]),
      'current',
    );
    expect(values.fullScale).toBeCloseTo(3);
    expect(values.saturates).toBe(false);
  });

  it('are not washed out by a singular edge', () => {
    const field = fieldOn(plate, ([, y]) => [Math.abs(y) > 0.0199 ? 50 : 1, 0, 0]);
    const values = surfaceValues(bodyOf(plate), field, 'current');
    expect(values.fullScale).toBeLessThan(2);
    expect(values.saturates).toBe(true);
  });

  it('put opposite charges on opposite sides of the middle', () => {
    const { levels } = surfaceValues(
      bodyOf(plate),
      fieldOn(plate, () => [0, 0, 0]),
      'charge',
    );
    expect(levels[0]).toBeLessThan(0.1);
    expect(levels[12]).toBeGreaterThan(0.9);
  });
});

describe('thumbnails', () => {
  it('paint the body in proportion and leave the rest clear', () => {
    const raster = rasterise(bodyOf(plate), 100, 46);
    const pixels = new Uint8ClampedArray(4 * 100 * 46);
    paintRaster(
      raster,
      surfaceValues(
        raster.body,
        fieldOn(plate, () => [1, 0, 0]),
        'current',
      ),
      pixels,
    );
    expect(raster.triangles.filter((triangle) => triangle >= 0)).toHaveLength(60 * 40);
    expect([...pixels.subarray(4 * 2350, 4 * 2351)]).toEqual([...currentColours.table.subarray(-4)]);
    expect(pixels[3]).toBe(0);
  });

  it('show the nearer deck of a fold', () => {
    const raster = rasterise(bodyOf(fold), 100, 60);
    const heights = [...raster.triangles]
      .filter((t) => t >= 0)
      .map((t) => fold.vertices[3 * fold.triangles[3 * t] + 2]);
    expect(heights.filter((z) => z === 1).length).toBeGreaterThan(heights.length / 2);
  });
});
