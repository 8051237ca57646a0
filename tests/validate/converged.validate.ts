/** The default mesh of each reference shape against results converged on far finer meshes. */
import { describe, expect, it } from 'vitest';
import { resolveDesign } from '../../src/design/resolve.ts';
import type { ResolvedDesign } from '../../src/design/resolved.ts';
import { findExample } from '../../src/examples/index.ts';
import { countUnknowns, halfRwgsByEdge } from '../../src/geometry/edges.ts';
import type { Mesh } from '../../src/geometry/mesh.ts';
import { meshDesign } from '../../src/geometry/mesh-design.ts';
import type { ModalResult } from '../../src/solver/results.ts';
import { analyseModes } from '../../src/solver/run/analyse.ts';
import converged from '../fixtures/reference/converged.json';
import { design, difference, ellipse, face, moved, rectangle, sheet } from '../geometry/designs.ts';
import { createLocalPool } from '../solver/local-pool.ts';

type Shape = (typeof converged)[keyof typeof converged];
type Frequencies = Parameters<typeof analyseModes>[1]['frequencies'];

const PLAIN_PLATES = ['plate-60x40', 'plate-85x40', 'pcb-100x40'];
/** Degrees for 1 % of frequency. A flatter crossing moves a long way with the mesh. */
const LEAST_SLOPE = 0.3;

async function solve(mesh: Mesh, frequencies: Frequencies): Promise<ModalResult> {
  const { result } = await analyseModes(
    mesh,
    { frequencies, modeCount: 12, useSymmetry: true },
    createLocalPool(),
    {},
  );
  return result;
}

/** Pairs each wanted value with a different found one, so that the worst of `miss` is least. */
function leastWorstMiss(
  wanted: readonly number[],
  found: readonly number[],
  miss: (i: number, value: number) => number,
): number[] {
  const search = (i: number, free: readonly number[]): number[] => {
    if (i === wanted.length) return [];
    const nearest = free.toSorted((p, q) => miss(i, p) - miss(i, q)).slice(0, 2);
    const options = nearest.map((value) => [value, ...search(i + 1, free.toSpliced(free.indexOf(value), 1))]);
    const worst = (values: number[]): number => Math.max(...values.map((value, k) => miss(i + k, value)));
    return options.toSorted((p, q) => worst(p) - worst(q))[0] ?? wanted.slice(i).map(() => Infinity);
  };
  return search(0, found);
}

/** The largest error in degrees among the six most significant modes at each listed frequency. */
async function worstAngleError(mesh: Mesh, shape: Shape): Promise<number> {
  const rows = Object.entries<number[]>(shape.anglesDeg).toSorted(([p], [q]) => Number(p) - Number(q));
  const { modes } = await solve(mesh, {
    kind: 'list',
    frequenciesHz: rows.map(([gigahertz]) => Number(gigahertz) * 1e9),
  });
  const errors = rows.flatMap(([, wanted], at) => {
    const found = modes
      .flatMap((mode) => mode.eigenvalues[at] ?? [])
      .toSorted((p, q) => Math.abs(p) - Math.abs(q))
      .slice(0, wanted.length)
      .map((eigenvalue) => 180 - (Math.atan(eigenvalue) * 180) / Math.PI);
    const miss = (i: number, angle: number): number => Math.abs(angle - wanted[i]);
    return leastWorstMiss(wanted, found, miss).map((angle, i) => miss(i, angle));
  });
  return Math.max(...errors);
}

/** For each steep resonance, its error and the error allowed, in percent. */
async function resonanceErrors(mesh: Mesh, shape: Shape): Promise<{ error: number; allowed: number }[]> {
  const band = { fromHz: shape.bandGHz[0] * 1e9, toHz: shape.bandGHz[1] * 1e9, points: 101 };
  const { modes } = await solve(mesh, { kind: 'band', band, direct: false });
  const found = modes.flatMap((mode) => mode.resonances.map((resonance) => resonance.frequencyHz / 1e9));
  const steep = shape.resonancesGHz
    .map((gigahertz, i) => ({
      gigahertz,
      allowed: 1.5 + 100 * Math.abs(shape.coarseResonancesGHz[i] / gigahertz - 1),
    }))
    .filter((_, i) => Math.abs(shape.slopeDegPerPercent[i]) > LEAST_SLOPE);
  const error = (i: number, gigahertz: number): number => 100 * Math.abs(gigahertz / steep[i].gigahertz - 1);
  const wanted = steep.map(({ gigahertz }) => gigahertz);
  return leastWorstMiss(wanted, found, (i, value) => error(i, value) / steep[i].allowed).map((value, i) => ({
    error: error(i, value),
    allowed: steep[i].allowed,
  }));
}

function exampleDesign(id: string): ResolvedDesign {
  const example = findExample(id);
  if (!example) throw new Error(`The gallery has no example ${id}`);
  return resolveDesign(example.document);
}

describe('the normal mesh agrees with converged results', () => {
  it.each(Object.entries(converged))('on %s', async (id, shape) => {
    const drawn = exampleDesign(id);
    const started = performance.now();
    const mesh = meshDesign(drawn, { topFrequencyHz: shape.bandGHz[1] * 1e9, quality: 'normal' });
    const milliseconds = Math.round(performance.now() - started);
    const unknowns = countUnknowns(halfRwgsByEdge(mesh));
    const angleError = await worstAngleError(mesh, shape);
    const resonances = await resonanceErrors(mesh, shape);
    const worstResonance = Math.max(0, ...resonances.map(({ error }) => error));
    const summary =
      resonances.length > 0 ? `resonances within ${worstResonance.toFixed(2)} %` : 'no steep resonance';
    console.log(
      `${id}: ${unknowns} unknowns in ${milliseconds} ms, angles within ${angleError.toFixed(2)}°, ${summary}`,
    );

    expect(angleError).toBeLessThanOrEqual(1.5 + shape.coarseAngleShiftDeg);
    for (const { error, allowed } of resonances) expect(error).toBeLessThanOrEqual(allowed);
    if (PLAIN_PLATES.includes(id)) expect(unknowns).toBeLessThanOrEqual(1500);
  });
});

/** The resonances of Q above 0.7, which is 0.8° for 1 % of frequency, of a design in millimetres. */
async function steepResonances(drawn: ResolvedDesign, toHz: number, refinement: number): Promise<number[]> {
  const mesh = meshDesign(moved(drawn, { factor: 1e-3 }), {
    topFrequencyHz: toHz,
    quality: 'normal',
    refinement,
  });
  const { modes } = await solve(mesh, {
    kind: 'band',
    band: { fromHz: toHz / 4, toHz, points: 21 },
    direct: false,
  });
  const resonances = modes.flatMap((mode) => mode.resonances).filter(({ q }) => q > 0.7);
  return resonances.map(({ frequencyHz }) => frequencyHz).toSorted((p, q) => p - q);
}

describe('the normal mesh is settled', () => {
  const slotted = sheet(difference(rectangle(-40, 40, -25, 25), rectangle(-22, 26, 4, 4.5)));
  const splitRing = sheet(difference(ellipse(0, 0, 30), ellipse(0, 0, 26), rectangle(20, 40, -1, 1)));
  const faces = (...bounds: number[][]): ResolvedDesign => design(...bounds.map((each) => face(each)));
  it.each([
    ['a slot 0.5 mm wide', design(slotted), 4e9],
    ['a split ring', design(splitRing), 3e9],
    ['a patch 1 mm above a plate', faces([-40, 40, -35, 35, 0, 0], [-21, 27, -18, 22, 1, 1]), 3.5e9],
    ['a shorted patch', faces([0, 100, 0, 40, 0, 0], [0, 22, 0, 40, 6, 6], [0, 0, 0, 5, 0, 6]), 3e9],
  ])('on %s, against cells half the size', async (name, drawn, toHz) => {
    const [normal, finer] = [await steepResonances(drawn, toHz, 1), await steepResonances(drawn, toHz, 2)];
    expect(finer.length).toBeGreaterThan(0);
    expect(normal).toHaveLength(finer.length);
    const shift = Math.max(...normal.map((frequencyHz, i) => 100 * Math.abs(frequencyHz / finer[i] - 1)));
    console.log(`${name}: ${finer.length} resonances move at most ${shift.toFixed(2)} %`);
    expect(shift).toBeLessThan(0.5);
  });

  it('as a plate is stretched, so that its resonance falls smoothly', async () => {
    const logs: number[] = [];
    for (let length = 56; length <= 68; length += 1) {
      const [lowest] = await steepResonances(faces([0, length, 0, 40, 0, 0]), 5e9, 1);
      logs.push(Math.log(lowest));
    }
    const kinks = logs.slice(2).map((log, i) => 100 * Math.abs(log - 2 * logs[i + 1] + logs[i]));
    console.log(
      `stretching a plate: second differences of the resonance within ${Math.max(...kinks).toFixed(2)} %`,
    );
    expect(Math.max(...kinks)).toBeLessThan(0.2);
  });
});
