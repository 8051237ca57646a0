/** Section 3.5.2. */
import { MATHIEU } from '../../../analytic/ranges.ts';
import {
  chebyshevCurrent,
  chebyshevShares,
  cylinderCurrent,
  stripEigenvalue,
  stripMode,
} from '../../../analytic/strip.ts';
import type { WaveKind } from '../../../analytic/waves.ts';
import { fixed, percent, scientific, short, subscript } from '../../../math/format.ts';
import { integers } from '../../../math/scalars.ts';
import type { Vec2 } from '../../../math/vec3.ts';
import { characteristicAngleDeg } from '../../../solver/modal-quantities.ts';
import { INK } from '../../charts/model.ts';
import type { ExplorerDefinition, Table } from '../definition.ts';
import { readout } from '../notation.ts';
import { colourOf, family, marker, sampled } from '../plot.ts';
import { numbersOf, slider } from '../settings.ts';
import { angleCurve, anglePlot, KIND, kindOf, spanOf, tex, wavenumberAt } from './shared.ts';

/** Table 3.4 of the thesis, for a strip one wavelength wide. */
const PRINTED: Readonly<Record<WaveKind, readonly number[]>> = {
  TM: [0.021288, 0.304117, 1.464597, 9.593173, 163.759022, 5202.224245],
  TE: [-0.022393, -0.5165278, -7.963271, -161.079222, -5199.742994, -251476.151297],
};
const NUMBERS = integers(1, MATHIEU.order.max);

function eigenvalueTable(kind: WaveKind, chosen: number): Table {
  return {
    kind: 'table',
    title: 'Eigenvalues at W = λ, beside table 3.4',
    columns: ['Mode', 'Computed', 'Printed', 'Difference'],
    rows: NUMBERS.map((number) => {
      const [found, printed] = [stripEigenvalue(kind, number, 1), PRINTED[kind][number - 1]];
      return {
        cells: [`${kind} ${number}`, fixed(found, 6), short(printed, 12), percent(printed / found - 1, 3)],
        isCurrent: number === chosen,
      };
    }),
  };
}

/** No slider but the kind changes these curves, and they are the dear part of the view. */
const angleCurves = new Map<string, Vec2[]>();

function anglesOf(kind: WaveKind, number: number): Vec2[] {
  const points =
    angleCurves.get(kind + number) ??
    angleCurve((width) => stripEigenvalue(kind, number, width), spanOf(MATHIEU.width), 70);
  angleCurves.set(kind + number, points);
  return points;
}

export const stripModes: ExplorerDefinition = {
  id: 'strip-modes',
  title: 'The strip and Chebyshev',
  section: '3.5.2',
  summary: 'A strip’s characteristic modes are Mathieu functions. On a narrow strip they become Chebyshev’s.',
  controls: [
    KIND,
    slider('mode', 'Mode', { min: 1, max: MATHIEU.order.max, step: 1 }, 1),
    slider('width', 'Width W', MATHIEU.width, 1, { unit: 'λ' }),
  ],
  layout: ['a b', 'a c'],
  view(settings) {
    const kind = kindOf(settings);
    const { mode: number, width } = numbersOf(settings);
    const wave = stripMode(kind, number, width);
    const eigenvalue = stripEigenvalue(kind, number, width);
    const angle = characteristicAngleDeg(eigenvalue);
    const across = (f: (eta: number) => number): Vec2[] =>
      sampled(f, [1e-3, Math.PI - 1e-3]).map(([eta, y]) => [(width * Math.cos(eta)) / 2, y]);
    const chebyshev = (kind === 'TM' ? 'T' : 'U') + subscript(number - 1);
    const share = chebyshevShares(wave).find(({ degree }) => degree === number - 1)?.share ?? 0;
    const reach = kind === 'TM' ? 3 : 1.8;
    return {
      panels: [
        {
          kind: 'plot',
          title: kind === 'TM' ? 'Current along the strip' : 'Current across the strip',
          x: { title: 'x (λ)', range: [-width / 2, width / 2] },
          y: { title: 'Current, relative', range: [-reach, reach] },
          level: 0,
          curves: [
            {
              name: `Mode ${number}`,
              colour: colourOf(number),
              points: across((eta) => cylinderCurrent(kind, wave, 0, eta)),
            },
            {
              name: `Chebyshev ${chebyshev}`,
              colour: INK,
              style: 'dashed',
              isFaint: true,
              points: across((eta) => chebyshevCurrent(kind, number, Math.cos(eta))),
            },
          ],
        },
        {
          ...anglePlot(
            { title: 'Width W (λ)', range: [0, MATHIEU.width.max] },
            [
              ...family(NUMBERS, number, String, (each) => anglesOf(kind, each)),
              marker(width, angle, colourOf(number)),
            ],
            width,
          ),
          y: { title: 'Angle α (°)', range: kind === 'TM' ? [85, 185] : [175, 275], step: 30 },
        },
        eigenvalueTable(kind, number),
      ],
      readings: {
        eigenvalue: readout('Eigenvalue λ', eigenvalue, '', 7),
        angle: readout('Angle α', angle, '°'),
        chebyshevShare: readout(`Share of ${chebyshev} in the mode`, 100 * share, '%'),
        frequency: readout(
          'Frequency, for W = 0.1 m',
          (width * 2 * Math.PI) / (0.1 * wavenumberAt(1e9)),
          'GHz',
        ),
      },
      equations:
        kind === 'TM'
          ? [
              tex`J_z \propto \frac{Se_m(\eta)}{\sin\eta} = \sum\nolimits_p A_p\frac{T_p(u)}{\sqrt{1-u^2}}`,
              tex`u = \frac{2x}{W} = \cos\eta`,
              tex`\lambda = -\frac{Re_m^{(2)}(0)}{Re_m^{(1)}(0)}`,
            ]
          : [
              tex`J_x \propto So_m(\eta) = \sum\nolimits_p B_p\,U_{p-1}(u)\sqrt{1-u^2}`,
              tex`u = \frac{2x}{W} = \cos\eta`,
              tex`\lambda = -\frac{Ro_m^{(2)\prime}(0)}{Ro_m^{(1)\prime}(0)}`,
            ],
      note:
        kind === 'TM'
          ? `Mode ${number} has m = ${number - 1}. TM modes are inductive at every width, and only creep toward 180°.`
          : `Mode ${number} has m = ${number}. TE modes are capacitive at every width. The printed TE 4 has dropped a digit from ${scientific(stripEigenvalue('TE', 4, 1), 7)}.`,
    };
  },
};
