import { describe, expect, it } from 'vitest';
import { resolveDesign } from '../../src/design/resolve.ts';
import { findExample } from '../../src/examples/index.ts';
import type { Complex } from '../../src/math/complex.ts';
import type { DrivenMode, DrivenResult, Terminal } from '../../src/solver/driven-results.ts';
import { reflectionOf } from '../../src/solver/network/quantities.ts';
import { decibelAxis, peakedAxis, siAxis } from '../../src/ui/charts/axes.ts';
import { frameOf, heightOf } from '../../src/ui/charts/frame.ts';
import { lineThrough } from '../../src/ui/charts/lines.ts';
import { INK, type Line, type Point } from '../../src/ui/charts/model.ts';
import { shareOf, titleOf } from '../../src/ui/charts/scale.ts';
import { placeStrips } from '../../src/ui/charts/strips.ts';
import { listModes, noChoices, withSwap } from '../../src/ui/modes/identities.ts';
import { drivenPlots, offeredPlots, plotToShow } from '../../src/ui/plots/catalogue.ts';
import { powerShareChart } from '../../src/ui/plots/charts/excitation.ts';
import { vswrChart } from '../../src/ui/plots/charts/terminal.ts';
import { plotModel } from '../../src/ui/plots/plot-model.ts';
import { formatImpedance, readingIn } from '../../src/ui/plots/ports/port-readings.ts';
import { cutLocus, nearestIndex } from '../../src/ui/plots/ports/locus.ts';
import { partPoints, phasePoints } from '../../src/ui/plots/series.ts';
import { GHZ, modeWith, resultWith } from './builders.ts';

const SIZE = { width: 400, height: 300, rem: 13 };
const hz = [1, 2, 3, 4].map((gigahertz) => gigahertz * GHZ);
const complex = (re: number, im: number = 0): Complex => ({ re, im });
const valuesOf = (points: readonly Point[]): (number | null)[] => points.map(({ value }) => value);

function linesOf(...values: number[]): Line[] {
  const points = values.map((value, x) => ({ x, value }));
  return [lineThrough('line', { colour: INK }, points)];
}

function terminalWith(impedance: Complex[], reference: Complex = complex(50)): Terminal {
  const reflection = impedance.map((z) => reflectionOf(z, reference));
  const lists = { voltage: [], current: [], matchedBands: [], resonancesHz: [], antiresonancesHz: [] };
  return { id: 'P1', name: 'P1', isFed: true, reference, impedance, reflection, ...lists };
}

function drivenWith(shares: readonly number[], rest: Partial<DrivenResult> = {}): DrivenResult {
  const modes = shares.map((share, index): DrivenMode => ({
    id: index + 1,
    excitation: [],
    weight: [],
    admittance: [],
    powerShare: hz.map(() => share),
  }));
  const budget = {
    available: 1,
    input: 1,
    radiated: 1,
    inMetal: 0,
    inLoads: 0,
    inTerminations: 0,
    inNetwork: 0,
  };
  const matrices = { admittance: [], impedance: [], scattering: [], admittanceRemainder: [] };
  const sources = { ports: [], networkInput: null, pairs: [], excitedBy: 'ports' } as const;
  return {
    frequenciesHz: hz,
    modes,
    power: hz.map(() => budget),
    observation: [],
    crossSection: null,
    ...matrices,
    ...sources,
    ...rest,
  };
}

describe('lines', () => {
  const reactances = (...values: number[]): (number | null)[] =>
    valuesOf(
      partPoints(
        hz,
        values.map((im) => complex(1, im)),
        'im',
      ),
    );

  it('are cut at a pole, and whole through a zero', () => {
    expect(reactances(100, 900, -700, -90)).toEqual([100, 900, null, -700, -90]);
    expect(reactances(-900, -100, 90, 700)).toEqual([-900, -100, 90, 700]);
  });

  it('are cut where a phase wraps, and give a null no phase', () => {
    const degrees = valuesOf(
      phasePoints(hz, [complex(-1, 1), complex(-1, -1), complex(1e-12), complex(0, 1)]),
    );
    expect(degrees).toEqual([135, null, -135, null, 90]);
  });
});

describe('axes', () => {
  it('take the SI multiple that suits the values', () => {
    const axis = siAxis('Conductance', 'S', linesOf(0.001, 0.0072));
    expect([titleOf(axis), axis.range[1], axis.format(0.0072)]).toEqual([
      'Conductance (mS)',
      0.008,
      '7.20 mS',
    ]);
  });

  it('leave room for 73 Ω beside a peak of 20 kΩ', () => {
    const axis = peakedAxis('Z', 'Ω', linesOf(73, 20_000, -300), 60);
    const share = (ohms: number): number => shareOf(axis, axis.range, ohms);
    expect(share(73) - share(0)).toBeGreaterThan(0.1);
    expect(share(20_000)).toBeLessThanOrEqual(1);
  });

  it('do not follow a null all the way down', () => {
    const { range, format } = decibelAxis('|S|', 'dB', linesOf(-3, -300), 40, 0);
    expect([range[0], format(-300)]).toEqual([-40, '−∞ dB']);
  });

  it('hold an infinite VSWR at a finite height above the plot', () => {
    const chart = vswrChart(hz, terminalWith(hz.map(() => complex(-10))));
    const [row] = frameOf(SIZE, plotModel('vswr', [chart], [GHZ, 4 * GHZ])).rows;
    const height = heightOf(row, chart.lines[0].points[0].value ?? 0);
    expect(Number.isFinite(height) && height > 1).toBe(true);
  });
});

describe('the share of power', () => {
  const result = resultWith([1, 2, 3].map((id) => modeWith(id, [1, 1, 1, 1])));
  const driven = drivenWith([0.7, 0.2, 0]);
  const read = (choices: typeof noChoices): unknown[] => {
    const { lines, note } = powerShareChart(driven, listModes(result, choices).modes);
    return [...lines.map(({ name, valueAt }) => `${name} ${valueAt(2.5 * GHZ)?.toFixed(2)}`), note];
  };

  it('names the modes that are not excited, and gives the remainder', () => {
    expect(read(noChoices)).toEqual(['Remainder 0.10', 'J1 0.70', 'J2 0.20', 'Not excited: J3']);
  });

  it('follows a swap, and counts a hidden mode among the others', () => {
    expect(read({ ...withSwap(noChoices, 1, 3), hidden: [2] })).toEqual([
      'Others, with hidden modes 0.30',
      'J3 0.70',
      'Not excited: J1',
    ]);
  });
});

describe('the choice of plots', () => {
  const circuitryOf = (id: string): Parameters<typeof offeredPlots>[0] =>
    resolveDesign(findExample(id)!.document).circuitry;

  it('offers only what the design has the means for', () => {
    expect(offeredPlots(circuitryOf('plate-60x40'))).toEqual([]);
    expect(offeredPlots(circuitryOf('loop'))).not.toContain('correlation');
    expect(offeredPlots(circuitryOf('monopole-mimo'))).toContain('correlation');
    expect(offeredPlots(circuitryOf('sphere-plane-wave'))).not.toContain('smith');
  });

  it('falls back from a plot that is no longer on offer', () => {
    const ids = ['plate-60x40', 'loop', 'monopole-single-feed', 'sphere-plane-wave'];
    expect(ids.map((id) => plotToShow('correlation', findExample(id)!.view?.plot, circuitryOf(id)))).toEqual([
      'modes',
      'admittance',
      'returnLoss',
      'crossSection',
    ]);
  });

  it('says why efficiency has no meaning under a plane wave', () => {
    expect(drivenPlots.efficiency.subjects(drivenWith([], { excitedBy: 'plane wave' }), [])).toHaveProperty(
      'advice',
    );
  });
});

it('names a covered radio band before a neighbour, and none outside the sweep', () => {
  const chart = {
    ...vswrChart(hz, terminalWith(hz.map(() => complex(50)))),
    matched: [{ fromHz: 1.9 * GHZ, toHz: 2.2 * GHZ }],
  };
  const frame = frameOf(SIZE, plotModel('vswr', [chart], [0.6 * GHZ, 8 * GHZ]));
  const bands = placeStrips(frame, frame.rows[0].strips!);
  expect(bands.filter(({ isStrong }) => isStrong)).toMatchObject([{ name: 'UMTS', label: { lane: 0 } }]);
  expect(bands.map(({ name }) => name)).not.toContain('FM');
});

describe('a port at the cursor', () => {
  it('gives back its impedance against a complex reference', () => {
    const terminal = terminalWith(
      hz.map(() => complex(73.1, -42.5)),
      complex(20, -100),
    );
    const result = resultWith([modeWith(1, [0])], { driven: drivenWith([], { ports: [terminal] }) });
    expect(formatImpedance(readingIn(result, terminal)!.impedance)).toBe('73.1 − j42.5 Ω');
  });

  it('is joined to its neighbours on the chart unless they lie across it', () => {
    const locus = [complex(0.8), complex(0.7, 0.2), complex(-0.8), null];
    expect(cutLocus(locus)).toEqual(locus.toSpliced(2, 0, null));
    expect(nearestIndex(locus, complex(0.5, 0.5))).toBe(1);
  });
});
