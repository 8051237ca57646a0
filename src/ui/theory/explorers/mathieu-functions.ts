/** Section 2.4. */
import { mathieu, mathieuAngular, mathieuRadial } from '../../../analytic/mathieu.ts';
import { MATHIEU } from '../../../analytic/ranges.ts';
import { harmonic } from '../../../analytic/waves.ts';
import { toRadians } from '../../../math/angles.ts';
import { subscript } from '../../../math/format.ts';
import { INK } from '../../charts/model.ts';
import type { ExplorerDefinition } from '../definition.ts';
import { readout } from '../notation.ts';
import { colourOf, sampled } from '../plot.ts';
import { numbersOf, slider } from '../settings.ts';
import { radialPlot, radialReadouts } from './radial.ts';
import { orderLimits, PARITY, parityOf, spanOf, tex } from './shared.ts';

export const mathieuFunctions: ExplorerDefinition = {
  id: 'mathieu-functions',
  title: 'Mathieu functions',
  section: '2.4',
  summary: 'They are to an elliptic cylinder what sines, cosines and Bessel functions are to a circular one.',
  controls: [
    PARITY,
    slider('m', 'm', MATHIEU.order, 1, { limits: orderLimits }),
    slider('s', 'Size s = (kf/2)²', MATHIEU.s, 1),
    slider('xi', 'Surface ξ', MATHIEU.xi, 0.5),
  ],
  layout: ['a b'],
  view(settings) {
    const parity = parityOf(settings);
    const { m, s, xi } = numbersOf(settings);
    const wave = mathieu(parity, m, s);
    const suffix = parity[0] + subscript(m);
    const radial = (at: number) => mathieuRadial(wave, at);
    const plain = (eta: number): number =>
      harmonic(parity, m, toRadians(eta)).value * (m === 0 ? Math.SQRT1_2 : 1);
    return {
      panels: [
        {
          kind: 'plot',
          title: 'Angular function',
          x: { title: 'η (°)', range: [0, 360], step: 90 },
          y: { title: `S${suffix}(η)`, range: [-1.8, 1.8] },
          level: 0,
          curves: [
            {
              name: 'Mathieu',
              colour: colourOf(0),
              points: sampled((eta) => mathieuAngular(wave, toRadians(eta)).value, [0, 360], 240),
            },
            {
              name: `${parity === 'even' ? 'Cosine' : 'Sine'} (s = 0)`,
              colour: INK,
              style: 'dashed',
              isFaint: true,
              points: sampled(plain, [0, 360], 240),
            },
          ],
        },
        radialPlot(`R${suffix}`, radial, spanOf(MATHIEU.xi), xi, Math.ceil(150 + 90 * Math.sqrt(s))),
      ],
      readings: {
        separation: readout(
          `Characteristic value ${parity === 'even' ? 'a' : 'b'}${subscript(m)}`,
          wave.separation,
          '',
          7,
        ),
        ...radialReadouts(radial(xi), 'Wronskian × π/2', Math.PI / 2),
      },
      equations: [tex`S'' + (a - 2s\cos 2\eta)\,S = 0`, tex`R'' - (a - 2s\cosh 2\xi)\,R = 0`],
      note:
        `As s falls, the characteristic value tends to m² = ${m * m}. As s rises, S gathers on the broad sides, η = 90° and 270°. ` +
        `At ξ = 0, which is the strip, the first kind ${parity === 'even' ? 'has no slope' : 'is zero'} and the second stays finite.`,
    };
  },
};
