import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { magnitude, ZERO, type Complex } from '../../../src/math/complex.ts';
import type { ComplexMatrix } from '../../../src/math/complex-matrix.ts';
import type { DrivenResult } from '../../../src/solver/driven-results.ts';
import { impedanceOf, OPEN_OHMS } from '../../../src/solver/network/circuit.ts';
import { drivenResult } from '../../../src/solver/network/driven-result.ts';
import { bodyOf, circuitryOf, complex, expectNear } from './bodies.ts';

/** At 1 GHz. */
const line = (from: string, to: string, impedance: number, degrees: number): object => ({
  kind: 'line',
  from,
  to,
  impedance,
  delay: `${degrees / 360}ns`,
});
const lumped = (from: string, to: string, resistance: number, reactance: number = 0): object => ({
  kind: 'lumped',
  from,
  to,
  circuit: { kind: 'impedance', resistance, reactance },
});
const apart = (a: Complex, b: Complex): ComplexMatrix => [
  [a, ZERO],
  [ZERO, b],
];

function fed(impedance: ComplexMatrix, ...elements: object[]): DrivenResult {
  const ports = impedance.map(() => ({ state: 'open' }));
  return drivenResult([bodyOf(impedance)], circuitryOf(ports, { network: { elements } }), []);
}
const inputOf = ({ networkInput }: DrivenResult): Complex | null => networkInput!.impedance[0];

describe('a lumped circuit', () => {
  const parts = { resistance: 10, inductance: 1e-8, capacitance: 1e-12 };
  const resonanceHz = 1 / (2 * Math.PI * 1e-10);

  it('adds impedances in series and admittances in parallel', () => {
    expectNear(impedanceOf({ kind: 'series', ...parts }, 2 * resonanceHz), complex(10, 150));
    expectNear(impedanceOf({ kind: 'parallel', ...parts }, resonanceHz), complex(10));
    expectNear(
      impedanceOf({ kind: 'parallel', ...parts, resistance: 100, capacitance: null }, resonanceHz),
      complex(50, 50),
    );
    expectNear(impedanceOf({ kind: 'parallel', ...parts, resistance: 0 }, resonanceHz), ZERO);
  });

  it('is a finite open circuit at a lossless parallel resonance', () => {
    expect(magnitude(impedanceOf({ kind: 'parallel', ...parts, resistance: null }, resonanceHz))).toBe(
      OPEN_OHMS,
    );
  });
});

describe('a feed network', () => {
  it('matches 200 Ω to 50 Ω through a quarter-wave line of 100 Ω', () => {
    const result = fed([[complex(200)]], line('input', 'P1', 100, 90));
    expectNear(inputOf(result), complex(50));
    expectNear(result.ports[0].voltage[0], complex(0, -2));
    expectNear(result.ports[0].impedance[0], complex(200));
    expect(result.power[0].radiated).toBeCloseTo(result.power[0].available, 10);
  });

  it('takes the length of a line at its velocity factor', () => {
    const eighthWave = {
      kind: 'line',
      from: 'input',
      to: 'P1',
      length: '0.66*c0/1GHz/8',
      velocityFactor: 0.66,
    };
    expectNear(inputOf(fed([[complex(100)]], eighthWave)), complex(40, -30));
  });

  it('has the reactance of open and shorted stubs', () => {
    const withStub = (end: string): Complex | null =>
      inputOf(fed([[complex(50)]], lumped('input', 'P1', 0), line('P1', end, 50, 45)));
    expectNear(withStub('ground'), complex(25, 25));
    expectNear(withStub('open'), complex(25, -25));
  });

  it('loses three quarters of the power in a 6 dB T pad', () => {
    const result = fed(
      [[complex(50)]],
      lumped('input', 'm', 50 / 3),
      lumped('m', 'ground', 200 / 3),
      lumped('m', 'P1', 50 / 3),
    );
    expectNear(inputOf(result), complex(50));
    expect(result.power[0].inNetwork / result.power[0].input).toBeCloseTo(0.75, 9);
  });

  it('has an ideal divider that acts as a Wilkinson divider does, behind a quarter wave', () => {
    const body = [
      [complex(20, 30), complex(5, -9)],
      [complex(5, -9), complex(140, -60)],
    ];
    const arm = 50 * Math.SQRT2;
    const built = fed(
      body,
      line('input', 'P1', arm, 90),
      line('input', 'P2', arm, 90),
      lumped('P1', 'P2', 100),
    );
    const ideal = fed(body, line('input', 'm', 50, 90), { kind: 'divider', from: 'm', to: ['P1', 'P2'] });
    expectNear(inputOf(ideal), inputOf(built)!);
    for (const port of [0, 1]) expectNear(ideal.ports[port].voltage[0], built.ports[port].voltage[0]);
    expect(ideal.power[0].inNetwork).toBeCloseTo(built.power[0].inNetwork, 10);
    expect(ideal.power[0].inNetwork).toBeGreaterThan(0.1 * ideal.power[0].input);
  });

  it('repeats the load through half-wave lines and zero-ohm parts, even in a ring', () => {
    const load = complex(30, 40);
    const halfWave = line('input', 'P1', 75, 180);
    const link = lumped('input', 'P1', 0);
    for (const elements of [[halfWave], [halfWave, halfWave], [link], [link, link]]) {
      expectNear(inputOf(fed([[load]], ...elements)), load, 1e-6);
    }
  });

  it('reflects everything when its input is shorted', () => {
    const result = fed([[complex(50)]], lumped('input', 'P1', 10), line('input', 'ground', 50, 180));
    expectNear(result.networkInput!.reflection[0], complex(-1));
    expect(Object.values(result.power[0]).every(Number.isFinite)).toBe(true);
  });

  it('leaves the ports that it does not name to their own state', () => {
    const circuitry = circuitryOf([{}, { amplitude: 3 }], {
      network: { elements: [line('input', 'P1', 50, 90)] },
    });
    const { ports } = drivenResult([bodyOf(apart(complex(50), complex(10)))], circuitry, []);
    expectNear(ports[0].voltage[0], complex(0, -1));
    expectNear(ports[1].current[0], complex(0.3));
  });

  it('loads a port that it joins to ground alone, and does not count it as fed', () => {
    const tee = [
      [complex(50), complex(40)],
      [complex(40), complex(60)],
    ];
    const result = fed(tee, lumped('input', 'P1', 0), lumped('P2', 'ground', 20));
    expectNear(inputOf(result), complex(30));
    expect(result.ports.map(({ isFed }) => isFed)).toEqual([true, false]);
  });

  it('balances its power for any lines, loads and terminations', () => {
    const ohms = fc.integer({ min: 1, max: 300 });
    const angle = fc.integer({ min: 0, max: 24 }).map((step) => 15 * step);
    fc.assert(
      fc.property(ohms, ohms, ohms, angle, angle, (z1, z2, r, first, second) => {
        const body = [0, 1, 2, 3].map((i) =>
          [0, 1, 2, 3].map((j) => (i === j ? complex(70, 20 * i - 30) : complex(15, -25))),
        );
        const elements = [
          line('input', 'P1', z1, first),
          line('input', 'P2', z2, second),
          lumped('P1', 'P2', r, 10),
        ];
        const circuitry = circuitryOf([{}, {}, { state: 'terminated' }], { network: { elements } }, [
          { kind: 'series', resistance: r },
        ]);
        const [power] = drivenResult([bodyOf(body)], circuitry, []).power;
        const spent = power.radiated + power.inLoads + power.inTerminations + power.inNetwork;
        expect(Math.abs(spent - power.input)).toBeLessThan(1e-9 * power.available);
        expect(power.input).toBeLessThanOrEqual(power.available * (1 + 1e-9));
      }),
    );
  });
});
