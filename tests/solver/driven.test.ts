import { describe, expect, it } from 'vitest';
import { mieBackscatter } from '../../src/analytic/sphere.ts';
import type { Circuit, Circuitry, Load, Port } from '../../src/design/circuitry.ts';
import { halfRwgsByEdge } from '../../src/geometry/edges.ts';
import type { Mesh, Site } from '../../src/geometry/mesh.ts';
import { add, divide, magnitude, scale, subtract, type Complex } from '../../src/math/complex.ts';
import type { Pool } from '../../src/solver/compute/pool.ts';
import type { ProbeRequest } from '../../src/solver/driven-results.ts';
import { probeFields } from '../../src/solver/fields/probe.ts';
import { farFieldAt, powerIn } from '../../src/solver/polarisation.ts';
import { analyseModes } from '../../src/solver/run/analyse.ts';
import {
  C0,
  gridMesh,
  moved,
  referenceMesh,
  resonancesOf,
  solveBand,
  solveList,
  worstAngleDeg,
} from './bodies.ts';
import { createLocalPool } from './local-pool.ts';

const ETA = 376.730313412;
const real = (re: number): Complex => ({ re, im: 0 });
const relativeGap = (a: Complex, b: Complex) => magnitude(subtract(a, b)) / magnitude(b);

/** A delta gap across the edges at height z (mm) whose x lies within 5 mm of `x`, with the current upward. */
function cut(mesh: Mesh, x: number, z: number): Site {
  const coordinate = (half: number, step: number, axis: number) =>
    1e3 * mesh.vertices[3 * mesh.triangles[half - (half % 3) + ((half + step) % 3)] + axis];
  const halfRwgs = halfRwgsByEdge(mesh)
    .filter(([half]) =>
      [1, 2].every(
        (step) =>
          Math.abs(coordinate(half, step, 2) - z) < 1e-6 && Math.abs(coordinate(half, step, 0) - x) < 5,
      ),
    )
    .map((edge) => edge.find((half) => coordinate(half, 0, 2) > z)!);
  return {
    halfRwgs: Int32Array.from(halfRwgs),
    weights: Float64Array.from(halfRwgs, () => -1),
    from: [x / 1e3, 0, z / 1e3],
    to: [x / 1e3, 0, (z + 1) / 1e3],
  };
}

const withCuts = (mesh: Mesh, ...places: [number, number][]): Mesh => ({
  ...mesh,
  sites: places.map(([x, z]) => cut(mesh, x, z)),
});
const at = { kind: 'curve', part: '', curve: '' } as const;
const port = (id: string, changes: Partial<Port> = {}): Port => ({
  id,
  name: id,
  field: id,
  at,
  reversed: false,
  state: 'driven',
  voltage: real(1),
  reference: real(50),
  ...changes,
});
const load = (circuit: Circuit): Load => ({ id: 'load', name: 'load', field: 'load', at, circuit });
const fixed = (re: number, im: number) => load({ kind: 'impedance', impedance: { re, im } });
const circuitryOf = (changes: Partial<Circuitry>): Circuitry => ({
  ports: [],
  loads: [],
  network: null,
  planeWave: null,
  conductivity: null,
  observation: { theta: Math.PI / 2, phi: 0 },
  ...changes,
});
const total = (frequencyHz: number, changes: Partial<ProbeRequest> = {}): ProbeRequest => ({
  frequencyHz,
  source: { kind: 'driven', modeIds: null },
  cuts: [],
  nearField: null,
  ...changes,
});

/** Strips 4 mm wide along z: 140 mm long at x = 0, and 110 mm long at x = 40. */
const dipole = gridMesh([[-2, 0, -70], [4, 0, 0], [0, 0, 140], 2, 28]);
const pair = gridMesh(
  [[-2, 0, -70], [4, 0, 0], [0, 0, 140], 2, 28],
  [[40, -2, -40], [0, 4, 0], [0, 0, 110], 2, 22],
);
const threeSites = withCuts(pair, [0, 0], [40, 10], [0, 30]);
const twoPorts = [port('a'), port('b', { voltage: { re: 0.3, im: -0.8 } })];

describe('two coupled strips with a lossy load and lossy metal', () => {
  const circuitry = circuitryOf({ ports: twoPorts, loads: [fixed(20, 90)], conductivity: 2e4 });

  it('are reciprocal, balance their power, and give the same from the reduced model', async () => {
    const reduced = (await solveBand(threeSites, 0.5e9, 3e9, 11, { circuitry })).result;
    const direct = (await solveBand(threeSites, 0.5e9, 3e9, 11, { circuitry, direct: true })).result;
    expect(worstAngleDeg(reduced, direct, 8)).toBeLessThan(0.1);
    for (const hz of reduced.frequenciesHz) {
      const [a, b] = [reduced, direct].map(({ driven }) => ({
        driven: driven!,
        i: driven!.frequenciesHz.indexOf(hz),
      }));
      const matrix = a.driven.impedance[a.i]!;
      expect(relativeGap(matrix[0][1], matrix[1][0])).toBeLessThan(1e-8);
      for (const p of [0, 1])
        expect(
          relativeGap(a.driven.ports[p].impedance[a.i]!, b.driven.ports[p].impedance[b.i]!),
        ).toBeLessThan(1e-3);
      const { radiated, inMetal, inLoads } = a.driven.power[a.i];
      const delivered = a.driven.ports.reduce(
        (sum, { voltage, current }) =>
          sum + (voltage[a.i].re * current[a.i].re + voltage[a.i].im * current[a.i].im) / 2,
        0,
      );
      expect(Math.min(inMetal, inLoads) / delivered).toBeGreaterThan(1e-4);
      expect((radiated + inMetal + inLoads) / delivered).toBeCloseTo(1, 6);
    }
  });

  it('have modal powers that sum to the total, and modes that rebuild the pattern', async () => {
    const analysis = await solveList(threeSites, [1.3e9], { circuitry, modeCount: 16 });
    const { modes, power } = analysis.result.driven!;
    expect(modes.reduce((sum, { powerShare }) => sum + powerShare[0]!, 0)).toBeCloseTo(1, 6);
    const whole = probeFields(analysis, total(1.3e9))!;
    const rebuilt = probeFields(
      analysis,
      total(1.3e9, { source: { kind: 'driven', modeIds: modes.map(({ id }) => id) } }),
    )!;
    expect(whole.radiatedW / power[0].radiated).toBeCloseTo(1, 8);
    expect(
      Math.max(
        ...whole.pattern.re.map((x, i) =>
          Math.hypot(x - rebuilt.pattern.re[i], whole.pattern.im[i] - rebuilt.pattern.im[i]),
        ),
      ),
    ).toBeLessThan(1e-3);
  });

  it('send the radiated power through a box around them, by their near fields', async () => {
    const analysis = await solveList(threeSites, [1.3e9], { circuitry });
    const [side, count] = [0.24, 16];
    let flux = 0;
    for (const axis of [0, 1, 2]) {
      for (const sign of [-1, 1]) {
        const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
        const span = side * (1 - 1 / count);
        const vector = (along: number, first: number, second: number) =>
          [0, 1, 2].map((i) => (i === axis ? along : i === u ? first : second)) as [number, number, number];
        const plane = {
          corner: vector((sign * side) / 2, -span / 2, -span / 2),
          across: vector(0, span, 0),
          up: vector(0, 0, span),
          count,
        };
        const { electric: e, magnetic: h } = probeFields(
          analysis,
          total(1.3e9, { nearField: plane }),
        )!.nearField!;
        for (let i = 0; i < 3 * count * count; i += 3) {
          const poynting =
            e.re[i + u] * h.re[i + v] +
            e.im[i + u] * h.im[i + v] -
            e.re[i + v] * h.re[i + u] -
            e.im[i + v] * h.im[i + u];
          flux += (sign * poynting * (side / count) ** 2) / 2;
        }
      }
    }
    expect(Math.abs(flux / analysis.result.driven!.power[0].radiated - 1)).toBeLessThan(0.005);
  });
});

describe('loads', () => {
  it('act in X as they would as a termination of one more port', async () => {
    const impedance = { re: 15, im: -220 };
    const loaded = await solveList(threeSites, [1.1e9], {
      circuitry: circuitryOf({ ports: twoPorts, loads: [load({ kind: 'impedance', impedance })] }),
    });
    const terminated = await solveList(threeSites, [1.1e9], {
      circuitry: circuitryOf({
        ports: [...twoPorts, port('c', { state: 'terminated', reference: impedance })],
      }),
    });
    const [a, b] = [loaded, terminated].map(({ result }) => result.driven!.ports[0].impedance[0]!);
    expect(relativeGap(a, b)).toBeLessThan(1e-7);
  });

  it('move the modes with no new fill, and new sources need no work at all', async () => {
    const mesh = withCuts(dipole, [0, 0], [0, 0]);
    const called = new Set<string | symbol>();
    const local = createLocalPool();
    const pool: Pool = {
      size: 1,
      run: (worker, task) =>
        local.run(worker, (node) =>
          task(new Proxy(node, { get: (_, name) => (called.add(name), Reflect.get(node, name).bind(node)) })),
        ),
    };
    const frequencies = {
      kind: 'band',
      band: { fromHz: 0.4e9, toHz: 1.5e9, points: 21 },
      direct: false,
    } as const;
    const solve = (reactance: number, volts: number, previous?: Awaited<ReturnType<typeof analyseModes>>) => {
      called.clear();
      const circuitry = circuitryOf({
        ports: [port('a', { voltage: real(volts) })],
        loads: [fixed(0, reactance)],
      });
      return analyseModes(mesh, { frequencies, modeCount: 4, useSymmetry: true, circuitry }, pool, {
        previous,
      });
    };
    const bare = await solve(0, 1);
    expect(called).toContain('project');
    const loaded = await solve(200, 1, bare);
    expect(
      [...called].filter((name) => ['nearCorrections', 'solveAnchor', 'project'].includes(String(name))),
    ).toEqual([]);
    expect(resonancesOf(loaded.result)[0]).toBeLessThan(0.8 * resonancesOf(bare.result)[0]);
    const [before, after] = [bare, loaded].map(({ result }) => result.driven!.ports[0].impedance[0]!);
    expect(relativeGap(after, add(before, { re: 0, im: 200 }))).toBeLessThan(1e-7);
    const louder = await solve(200, 3, loaded);
    expect(called.size).toBe(0);
    expect(louder.result.driven!.power[0].radiated / loaded.result.driven!.power[0].radiated).toBeCloseTo(
      9,
      8,
    );
  });

  it("do not take a lossless trap's pole for a resonance", async () => {
    const trap = load({ kind: 'parallel', resistance: null, inductance: 20e-9, capacitance: 1e-12 });
    const mesh = withCuts(dipole, [0, 30]);
    const circuitry = circuitryOf({ loads: [trap] });
    const { result } = await solveBand(mesh, 0.5e9, 2e9, 301, { circuitry });
    const crossings = result.modes.flatMap(({ eigenvalues }) =>
      eigenvalues.filter((value, i) => i > 0 && value! > 0 && eigenvalues[i - 1]! < 0 && value! < 20),
    );
    expect(crossings.length).toBeGreaterThan(1);
    expect(resonancesOf(result)).toHaveLength(crossings.length);
    expect([result.internalResonancesHz, result.warnings]).toEqual([[], []]);
  });
});

describe('a ground', () => {
  const upper = gridMesh([[-2, 0, 0], [4, 0, 0], [0, 0, 70], 2, 14]);
  const monopole = { ...moved(withCuts(upper, [0, 0]), ([x, y, z]) => [x, y, z + 0.25]), groundZ: 0.25 };

  it.each([true, false])(
    "gives a monopole half its dipole's impedance and twice its directivity (symmetry %s)",
    async (useSymmetry) => {
      const circuitry = circuitryOf({ ports: [port('a')], conductivity: 1e5 });
      const [half, whole] = [
        await solveList(monopole, [1e9], { circuitry, useSymmetry }),
        await solveList(withCuts(dipole, [0, 0]), [1e9], { circuitry }),
      ];
      const [a, b] = [half.result.driven!, whole.result.driven!];
      expect(relativeGap(a.ports[0].impedance[0]!, scale(b.ports[0].impedance[0]!, 0.5))).toBeLessThan(1e-6);
      expect(b.observation[0]!.directivity).toBeCloseTo(1.64, 1);
      expect(a.observation[0]!.gain! / b.observation[0]!.gain!).toBeCloseTo(2, 5);
      const [elevation] = probeFields(half, total(1e9, { cuts: [{ kind: 'elevation', phiDeg: 0 }] }))!.cuts;
      expect(powerIn(farFieldAt(elevation, 90), 'theta')).toBeCloseTo(a.observation[0]!.directivity, 4);
      expect(powerIn(farFieldAt(elevation, 120), 'total')).toBe(0);
    },
  );

  it('has no tangential electric field on it', async () => {
    const analysis = await solveList(monopole, [1e9], { circuitry: circuitryOf({ ports: [port('a')] }) });
    const nearField = { corner: [0.02, 0.01, 0.25], across: [0, 0, 0], up: [0, 0, 0], count: 1 } as const;
    const { re } = probeFields(analysis, total(1e9, { nearField }))!.nearField!.electric;
    expect(Math.hypot(re[0], re[1])).toBeLessThan(1e-6 * Math.abs(re[2]));
  });
});

describe('a plane wave', () => {
  const direction = { theta: 1.1, phi: 0.6 };

  it("gives a sphere the Mie series' cross-section, through its internal resonance too", async () => {
    const hertz = (ka: number) => (ka * C0) / (2 * Math.PI * 0.1);
    const circuitry = circuitryOf({ planeWave: { direction, field: [real(1.2), real(-1.6)] } });
    const analysis = await solveBand(
      moved(referenceMesh('sphere-750'), ([x, y, z]) => [x + 0.3, y, z]),
      hertz(0.3),
      hertz(3.2),
      30,
      { circuitry },
    );
    const { frequenciesHz, crossSection } = analysis.result.driven!;
    frequenciesHz.forEach((hz, i) =>
      expect(Math.abs(crossSection![i] / (Math.PI * 0.01) / mieBackscatter(hz / hertz(1)) - 1)).toBeLessThan(
        0.01,
      ),
    );
    const { cuts, toCrossSection } = probeFields(
      analysis,
      total(hertz(1), { cuts: [{ kind: 'azimuth', thetaDeg: (1.1 * 180) / Math.PI }] }),
    )!;
    expect(
      (powerIn(farFieldAt(cuts[0], 34), 'total') * toCrossSection!) / (Math.PI * 0.01) / mieBackscatter(1),
    ).toBeCloseTo(1, 2);
  });

  it.each([false, true])(
    "drives the current through a port that the port's own far field foretells (ground %s)",
    async (hasGround) => {
      const mesh = {
        ...moved(threeSites, ([x, y, z]) => [x + 0.05, y, z + 0.1]),
        groundZ: hasGround ? 0.01 : undefined,
      };
      const field = [{ re: 0.6, im: 0.2 }, real(0)] as const;
      const circuitry = circuitryOf({
        ports: [...twoPorts, port('c')],
        observation: direction,
        planeWave: { direction, field },
      });
      const [{ admittance, observed }] = (await solveList(mesh, [1e9], { circuitry })).responses!;
      // I = E₀·(r·E)·4π/(−jkη), by reciprocity.
      const foretold = divide(observed[0][0], { re: 0, im: (-ETA * 1e9) / (2 * C0) });
      expect(relativeGap(divide(admittance[0][3], field[0]), foretold)).toBeLessThan(1e-7);
    },
  );
});
