import { describe, expect, it } from 'vitest';
import { FREE_SPACE_IMPEDANCE } from '../../../src/design/constants.ts';
import { add, divide, ONE, scale, ZERO, type Complex } from '../../../src/math/complex.ts';
import type { DrivenResult, Response, Terminal } from '../../../src/solver/driven-results.ts';
import { impedanceOf } from '../../../src/solver/network/circuit.ts';
import { drivenResult } from '../../../src/solver/network/driven-result.ts';
import { excite } from '../../../src/solver/network/excite.ts';
import * as quantities from '../../../src/solver/network/quantities.ts';
import { bodyOf, bodyOfAdmittance, circuitryOf, complex, expectNear } from './bodies.ts';

/** Arms of 10 Ω and 20 Ω, and 40 Ω to ground. */
const tee = bodyOf([
  [complex(50), complex(40)],
  [complex(40), complex(60)],
]);
const solved = (body: Response, ...ports: object[]): DrivenResult =>
  drivenResult([body], circuitryOf(ports), []);

describe('two ports joined by a T', () => {
  it.each([
    [{ state: 'open' }, 50],
    [{ state: 'shorted' }, 10 + 40 / 3],
    [{ amplitude: 0 }, 10 + 40 / 3],
    [{ state: 'terminated', reference: { resistance: 20 } }, 30],
    [{ phase: '180deg' }, 14],
  ])('with the second as %j present %d Ω at the first', (second, ohms) => {
    const { ports } = solved(tee, {}, second);
    expectNear(ports[0].impedance[0], complex(ohms));
    expect(ports[1].impedance[0] !== null).toBe('phase' in second);
  });

  it('have the Z and S of the textbook, between unequal references too', () => {
    const { impedance, scattering } = solved(tee, {}, { reference: { resistance: 20 } });
    expectNear(impedance[0]![0][1], complex(40));
    expectNear(scattering[0][0][0], complex(-0.25));
    const transmission = complex((2 * 40 * Math.sqrt(50 * 20)) / (100 * 80 - 1600));
    expectNear(scattering[0][1][0], transmission);
    expectNear(scattering[0][0][1], transmission);
  });

  it('give one correlation from S and from patterns, unless a load takes power', () => {
    const ports = [{ reference: { resistance: 20, reactance: -70 } }, {}];
    const [pair] = solved(tee, ...ports).pairs;
    expect(pair.correlationFromS[0]).toBeGreaterThan(0.05);
    expect(pair.correlationFromPatterns[0]).toBeCloseTo(pair.correlationFromS[0]!, 10);

    // One mode, and so one pattern, passes through both ports and the load.
    const shared = [1, 1, 1].map((_, i) => [1, 1, 1].map((__, j) => complex(50, i === j ? 30 * i + 20 : 0)));
    const [lossy] = drivenResult(
      [bodyOf(shared)],
      circuitryOf([{}, {}], {}, [{ kind: 'series', resistance: 40 }]),
      [],
    ).pairs;
    expect(lossy.correlationFromPatterns[0]).toBeCloseTo(1, 9);
    expect(lossy.correlationFromS[0]).toBeLessThanOrEqual(1);
  });

  it('treat a resistive load as a termination, but for its name in the budget', () => {
    const { inputs, power } = excite(tee, circuitryOf([{}], {}, [{ kind: 'impedance', resistance: 20 }]));
    expectNear(inputs[1], complex(1 / 3));
    expect([power.input, power.inLoads, power.radiated]).toEqual(
      [1 / 60, 1 / 360, 1 / 72].map((watts) => expect.closeTo(watts, 12) as unknown),
    );
  });
});

describe('one port', () => {
  it('takes all the available power at the conjugate match', () => {
    const { ports, power, scattering } = solved(bodyOf([[complex(20, 100)]]), {
      reference: { resistance: 20, reactance: -100 },
    });
    expectNear(ports[0].reflection[0], ZERO);
    expectNear(scattering[0][0][0], ZERO);
    expect(quantities.totalEfficiency(power[0])).toBeCloseTo(1, 12);
  });

  it('has the figures of merit of a 2 : 1 mismatch', () => {
    const field = complex(Math.sqrt((1.5 * FREE_SPACE_IMPEDANCE) / (4 * Math.PI * 200)));
    const halves = [[complex(1 / 200)]];
    const body = {
      ...bodyOf([[complex(100)]]),
      radiation: halves,
      metalLoss: halves,
      observed: [[field, ZERO]],
    } as const;
    const { ports, power, observation } = solved(body, { amplitude: 7 });
    const reflection = ports[0].reflection[0]!;
    expect(quantities.vswr(reflection)).toBeCloseTo(2, 12);
    expect(quantities.magnitudeDb(reflection)).toBeCloseTo(-9.5424, 4);
    expect(quantities.matchingCoefficient(reflection)).toBeCloseTo(8 / 9, 12);
    expect(quantities.radiationEfficiency(power[0])).toBeCloseTo(0.5, 12);
    expect(observation[0]!.directivity).toBeCloseTo(1.5, 12);
    expect(observation[0]!.gain).toBeCloseTo(0.75, 12);
    expect(observation[0]!.realisedGain).toBeCloseTo(2 / 3, 12);
  });

  it('splits its admittance and power among modes, and leaves the rest as a remainder', () => {
    const currents = [0.1, 0.05, 0.2];
    const weights = [0.5, -3, -1e4].map((eigenvalue, n) =>
      divide(complex(currents[n]), complex(1, eigenvalue)),
    );
    const parts = weights.map((weight, n) => scale(weight, currents[n]));
    const modes = new Map(
      [0, 1].map((n) => [n + 1, { excitation: [complex(currents[n])], weight: [weights[n]] }]),
    );
    const body = { ...bodyOfAdmittance([[parts.reduce(add)]]), modes };
    const result = drivenResult([body], circuitryOf([{ amplitude: 2, phase: '90deg' }]), [2, 1, 9]);
    expectNear(result.modes[1].admittance[0][0], complex(0.008, -0.004), 1e-12);
    expectNear(result.modes[0].excitation[0], complex(0, 0.1), 1e-12);
    expectNear(result.admittanceRemainder[0][0], parts[2], 1e-12);
    expect(result.modes[1].powerShare[0]).toBeCloseTo(0.008 / 0.00825, 6);
    expect(result.modes[2]).toMatchObject({ weight: [null], powerShare: [null], admittance: [[null]] });
  });

  it('receives from a plane wave, and still reports its impedance', () => {
    const body: Response = {
      ...bodyOf([[complex(50)]]),
      admittance: [[complex(0.02), complex(0.04)]],
      radiation: [
        [complex(0.02), complex(0.04)],
        [complex(0.04), complex(0.08)],
      ],
      metalLoss: [
        [ZERO, ZERO],
        [ZERO, ZERO],
      ],
      observed: [
        [ONE, ZERO],
        [complex(2), ZERO],
      ],
      backscattered: [
        [ONE, ZERO],
        [complex(2), ZERO],
      ],
    };
    const result = drivenResult(
      [body],
      circuitryOf([{}], { planeWave: { amplitude: 2, polarisation: 'rhcp' } }),
      [],
    );
    expectNear(result.ports[0].receivedVoltage?.[0], complex(-1));
    expectNear(result.ports[0].impedance[0], complex(50));
    // A matched antenna of one mode scatters as much as it receives.
    expect(result.power[0].inTerminations).toBeCloseTo(0.01, 12);
    expect(result.power[0].radiated).toBeCloseTo(0.01, 12);
    expect(result.crossSection![0]).toBeCloseTo(Math.PI, 12);
    expect([result.excitedBy, result.power[0].input, result.observation[0]!.gain]).toEqual([
      'plane wave',
      0,
      null,
    ]);
  });
});

describe('across a band', () => {
  const uneven = Array.from({ length: 41 }, (_, i) => 1.5e9 + 5e7 * i + 1.3e7 * Math.sin(3 * i));
  const omega = 2 * Math.PI * 2.44e9;

  function resonator(
    kind: 'series' | 'parallel',
    resistance: number,
    reactance: number,
    at: number[] = uneven,
  ): Terminal {
    const circuit = { kind, resistance, inductance: reactance / omega, capacitance: 1 / (reactance * omega) };
    return drivenResult(
      at.map((hz) => bodyOf([[impedanceOf(circuit, hz)]], hz)),
      circuitryOf([{}]),
      [],
    ).ports[0];
  }

  it('finds a resonance, and the edges of its matched bands', () => {
    const { resonancesHz, antiresonancesHz, matchedBands } = resonator('series', 50, 500);
    expect([resonancesHz.length, antiresonancesHz.length]).toEqual([1, 0]);
    expect(resonancesHz[0] / 2.44e9).toBeCloseTo(1, 5);
    // At −10 dB, X = ±2R/3.
    const detuning = 100 / 3 / 500 / 2;
    expect(matchedBands.map(({ levelDb, covers }) => [levelDb, covers])).toEqual([
      [-6, ['Wi-Fi 2.4']],
      [-10, ['Wi-Fi 2.4']],
    ]);
    expect(matchedBands[1].fromHz / 2.44e9).toBeCloseTo(Math.hypot(1, detuning) - detuning, 5);
    expect(matchedBands[1].toHz / 2.44e9).toBeCloseTo(Math.hypot(1, detuning) + detuning, 5);
  });

  it('finds an antiresonance far sharper than the step', () => {
    expect(resonator('parallel', 1e6, 100).antiresonancesHz.map((hz) => (hz / 2.44e9).toFixed(5))).toEqual([
      '1.00000',
    ]);
    expect(resonator('parallel', 1e6, 100, [2.43e9, 2.48e9]).antiresonancesHz[0] / 2.44e9).toBeCloseTo(1, 3);
  });

  it('ends a band at the ends of the sweep', () => {
    expect(resonator('series', 50, 1).matchedBands[0]).toMatchObject({ fromHz: uneven[0], toHz: uneven[40] });
  });

  it('gives a line its delay, and none where the phase turns too fast to follow', () => {
    const delays = (seconds: number): readonly (number | null)[] => {
      const lines = uneven.map((hz) => {
        const lag = 2 * Math.PI * hz * seconds;
        const [own, mutual]: Complex[] = [Math.tan(lag), Math.sin(lag)].map((part) => complex(0, -50 / part));
        return bodyOf(
          [
            [own, mutual],
            [mutual, own],
          ],
          hz,
        );
      });
      return drivenResult(lines, circuitryOf([{}, {}]), []).pairs[0].groupDelay;
    };
    for (const delay of delays(1.1e-9)) expect(delay! * 1e9).toBeCloseTo(1.1, 6);
    expect(delays(10.1e-9).slice(1, 20)).toEqual(Array.from({ length: 19 }, () => null));
  });
});

describe('degenerate cases', () => {
  function expectFinite(value: unknown): void {
    if (typeof value === 'number') expect(Number.isFinite(value)).toBe(true);
    else if (typeof value === 'object' && value !== null) Object.values(value).forEach(expectFinite);
  }

  it('has no Z where Y is singular', () => {
    const y = complex(0.01);
    const result = solved(
      bodyOfAdmittance([
        [y, y],
        [y, y],
      ]),
      {},
      { phase: '180deg' },
    );
    expect([result.impedance[0], result.ports[0].impedance[0], result.observation[0]]).toEqual([
      null,
      null,
      null,
    ]);
    expectNear(result.scattering[0][1][0], complex(-0.5));
    expectFinite(result);
    expectFinite(
      solved(
        bodyOfAdmittance([
          [y, y],
          [y, y],
        ]),
        { state: 'open' },
        { state: 'open' },
      ),
    );
  });

  it('is excited by nothing when every source is zero', () => {
    const result = solved(tee, { amplitude: 0 }, { amplitude: 0 });
    expect([result.excitedBy, result.power[0].radiated, result.pairs[0].groupDelay]).toEqual([
      'nothing',
      0,
      [null],
    ]);
    expectFinite(result);
  });
});
