/** Section 4.2.1. */
import { loopEigenvalue, loopResonance } from '../../../analytic/loop.ts';
import { LOOP } from '../../../analytic/ranges.ts';
import { harmonic } from '../../../analytic/waves.ts';
import { scientific } from '../../../math/format.ts';
import { characteristicAngleDeg } from '../../../solver/modal-quantities.ts';
import type { ExplorerDefinition } from '../definition.ts';
import { readout } from '../notation.ts';
import { colourOf, family, marker } from '../plot.ts';
import { loopPatch } from '../scene/bodies.ts';
import { currentScene } from '../scene/scene.ts';
import { numbersOf, slider } from '../settings.ts';
import {
  angleCurve,
  anglePlot,
  orderLimits,
  PARITY,
  parityOf,
  spanOf,
  tex,
  wavenumberAt,
  wholeValues,
} from './shared.ts';

/** The thesis's loop, and the resonances that it prints, in MHz by n. */
const THESIS = { radius: 114.5, wire: 1 };
const PRINTED: Readonly<Record<number, string>> = { 1: '440', 2: '860' };

export const loopModes: ExplorerDefinition = {
  id: 'loop-modes',
  title: 'The thin loop',
  section: '4.2.1',
  summary: 'On a circular loop each term of the current’s Fourier series is a characteristic mode.',
  example: 'loop',
  controls: [
    PARITY,
    slider('n', 'n', LOOP.harmonic, 1, { limits: orderLimits }),
    slider('frequency', 'Frequency', LOOP.megahertz, 425, { unit: 'MHz' }),
    slider('radius', 'Radius b', LOOP.radiusMm, THESIS.radius, { unit: 'mm' }),
    slider('wire', 'Wire diameter', LOOP.wireDiameterMm, THESIS.wire, { unit: 'mm' }),
  ],
  layout: ['a a b b b', 'a a c c c'],
  eye: [-90, 60],
  view(settings) {
    const parity = parityOf(settings);
    const { n, frequency, radius, wire } = numbersOf(settings);
    const [kbPerMegahertz, thickness] = [(wavenumberAt(1e6) * radius) / 1000, wire / 2 / radius];
    const eigenvalueOf = (order: number, megahertz: number): number =>
      loopEigenvalue(order, kbPerMegahertz * megahertz, thickness);
    const orders = wholeValues(LOOP.harmonic);
    const resonances = orders.map((order) =>
      order === 0 ? null : loopResonance(order, thickness) / kbPerMegahertz,
    );
    const eigenvalue = eigenvalueOf(n, frequency);
    const angle = characteristicAngleDeg(eigenvalue);
    const isPrinted = radius === THESIS.radius && wire === THESIS.wire;
    const trigonometric = parity === 'even' ? 'cos' : 'sin';
    const span = spanOf(LOOP.megahertz);
    return {
      panels: [
        {
          kind: 'picture',
          title: n === 0 ? 'Uniform current' : `Current ${trigonometric} ${n === 1 ? '' : n}φ`,
          scene: currentScene(
            loopPatch((phi) => harmonic(parity, n, phi).value),
            'I',
          ),
        },
        anglePlot(
          { title: 'Frequency (MHz)', range: span },
          [
            ...family(
              orders,
              n,
              (order) => `n = ${order}`,
              (order) => angleCurve((each) => eigenvalueOf(order, each), span, 200),
            ),
            marker(frequency, angle, colourOf(n)),
          ],
          frequency,
        ),
        {
          kind: 'table',
          title: 'Modes',
          columns: ['n', 'Eigenvalue λ', 'Resonance (MHz)', 'Printed (MHz)'],
          rows: resonances.map((resonance, order) => ({
            cells: [
              String(order),
              scientific(eigenvalueOf(order, frequency), 5),
              resonance === null ? 'none' : scientific(resonance, 5),
              (isPrinted && PRINTED[order]) || '—',
            ],
            isCurrent: order === n,
          })),
        },
      ],
      readings: {
        eigenvalue: readout('Eigenvalue λ', eigenvalue, '', 5),
        angle: readout('Angle α', angle, '°'),
        resonance: readout('Resonance', resonances[n], 'MHz', 5),
        circumference: readout('Circumference kb', kbPerMegahertz * frequency, 'λ'),
      },
      equations: [
        tex`Z_n \propto j\Big[\frac{kb}{2}(K_{n+1} + K_{n-1}) - \frac{n^2}{kb}K_n\Big]`,
        tex`K_n = \frac{b}{2\pi}\oint\frac{e^{-jkR}}{R}\cos n\phi\,d\phi`,
        tex`\lambda_n = \frac{X_n}{R_n}`,
      ],
      note:
        n === 0
          ? 'The uniform current leaves no charge, so it is inductive at every frequency and never resonates.'
          : `The cosine and the sine are a degenerate pair, which resonates where the loop is a little over ${n} ${n === 1 ? 'wavelength' : 'wavelengths'} round.`,
    };
  },
};
