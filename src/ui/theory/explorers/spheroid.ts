/** Section 2.3. */
import { legendre, legendreNorm } from '../../../analytic/legendre.ts';
import { SPHEROID } from '../../../analytic/ranges.ts';
import { facesAgree, spheroidAspect, spheroidCurrent, spheroidNetShare } from '../../../analytic/spheroid.ts';
import { spheroidal, spheroidalAngular, spheroidalRadial } from '../../../analytic/spheroidal.ts';
import { subscript } from '../../../math/format.ts';
import { INK } from '../../charts/model.ts';
import type { ExplorerDefinition } from '../definition.ts';
import { readout } from '../notation.ts';
import { colourOf, sampled } from '../plot.ts';
import { spheroidPatch } from '../scene/bodies.ts';
import { currentScene } from '../scene/scene.ts';
import { numbersOf, slider } from '../settings.ts';
import { radialPlot, radialReadouts } from './radial.ts';
import { modeName, netCurrent, spanOf, sphericalModeControls, sphericalModeOf, tex } from './shared.ts';

const C = slider('c', 'Size c = kd/2', SPHEROID.c, 1);
/** The thesis's, in its arbitrary unit of length. */
const FOCAL_DISTANCE = 6;

export const spheroidalFunctions: ExplorerDefinition = {
  id: 'spheroidal-functions',
  title: 'Spheroidal functions',
  section: '2.3',
  summary: 'They are to an oblate spheroid what Legendre and spherical Bessel functions are to a sphere.',
  controls: [
    slider('n', 'n', SPHEROID.degree, 2),
    slider('m', 'm', SPHEROID.degree, 1, { limits: ({ n }) => ({ max: Number(n) }) }),
    { ...C, initial: 3 },
    slider('xi', 'Surface ξ', SPHEROID.xi, 1),
  ],
  layout: ['a b'],
  view(settings) {
    const { m, n, c, xi } = numbersOf(settings);
    const wave = spheroidal(m, n, c);
    const againstEta = (f: (theta: number) => number) =>
      sampled(f, [0, Math.PI]).map(([theta, y]) => [Math.cos(theta), y] as const);
    const radial = (at: number) => spheroidalRadial(wave, at);
    return {
      panels: [
        {
          kind: 'plot',
          title: 'Angular function',
          x: { title: 'η', range: [-1, 1], step: 0.5 },
          y: { title: `S${subscript(m, n)}(η)` },
          level: 0,
          curves: [
            {
              name: 'Spheroidal',
              colour: colourOf(0),
              points: againstEta((theta) => spheroidalAngular(wave, theta).value),
            },
            {
              name: 'Legendre (c = 0)',
              colour: INK,
              style: 'dashed',
              isFaint: true,
              points: againstEta((theta) => legendreNorm(m, n) * legendre(m, n, theta).value),
            },
          ],
        },
        radialPlot(`R${subscript(m, n)}`, radial, spanOf(SPHEROID.xi), xi, 120),
      ],
      readings: {
        separation: readout('Separation constant λ', wave.separation, '', 7),
        ...radialReadouts(radial(xi), 'Wronskian × c(1 + ξ²)', c * (1 + xi * xi)),
      },
      equations: [
        tex`\big[(1-\eta^2)S'\big]' + \Big(\lambda + c^2\eta^2 - \frac{m^2}{1-\eta^2}\Big)S = 0`,
        tex`\big[(1+\xi^2)R'\big]' - \Big(\lambda - c^2\xi^2 - \frac{m^2}{1+\xi^2}\Big)R = 0`,
      ],
      note:
        `As c falls, S becomes the Legendre function and λ tends to n(n + 1) = ${n * (n + 1)}. As c rises, S gathers at the poles η = ±1. ` +
        'Unlike a spherical Bessel function, the second kind stays finite at ξ = 0, which is the disc.',
    };
  },
};

export const spheroidCurrents: ExplorerDefinition = {
  id: 'spheroid-currents',
  title: 'From spheroid to disc',
  section: '2.3',
  summary: 'Bring ξ down to 0, and the spheroid flattens into a disc that keeps its modes.',
  controls: [
    ...sphericalModeControls(SPHEROID.degree.max),
    C,
    slider('xi', 'Thickness ξ', SPHEROID.xi, 1),
  ].map((control) =>
    control.kind === 'slider' && control.key === 'm' ? { ...control, initial: 1 } : control,
  ),
  layout: ['a a a b b'],
  eye: [-60, 30],
  view(settings) {
    const mode = sphericalModeOf(settings);
    const { kind, m, n, parity } = mode;
    const { c, xi } = numbersOf(settings);
    const [current, aspect] = [spheroidCurrent(mode, c, xi), spheroidAspect(xi)];
    const scene = currentScene(spheroidPatch(aspect, current, 0.14 + 0.03 * aspect));
    // One component goes with cos mφ and the other with sin mφ, so halfway between their peaks both show.
    const [phi, gain] = m === 0 ? [0, 1] : [Math.PI / (4 * m), Math.SQRT2];
    const component = (index: 0 | 1) =>
      sampled((theta) => (gain * current(theta, phi)[index]) / scene.fullScale, [0, Math.PI]).map(
        ([theta, y]) => [Math.cos(theta), xi === 0 && Math.abs(Math.cos(theta)) < 1e-6 ? NaN : y] as const,
      );
    return {
      panels: [
        { kind: 'picture', title: `${modeName(mode)}, on ${xi === 0 ? 'the disc' : 'a spheroid'}`, scene },
        {
          kind: 'plot',
          title: 'From pole to pole',
          x: { title: 'η (the rim is at 0)', range: [-1, 1], step: 0.5 },
          y: { title: 'Amplitude, relative', range: [-2, 2] },
          level: 0,
          curves: [
            { name: 'Along a meridian', colour: colourOf(0), points: component(0) },
            { name: 'Round the axis', colour: colourOf(1), points: component(1) },
          ],
        },
      ],
      readings: {
        majorAxis: readout(
          `Major axis, for d = ${FOCAL_DISTANCE}`,
          FOCAL_DISTANCE * Math.hypot(1, xi),
          '',
          3,
        ),
        minorAxis: readout('Minor axis', FOCAL_DISTANCE * xi, '', 3),
        aspect: readout('Minor over major', aspect, '', 3),
        ka: readout('ka at the equator', c * Math.hypot(1, xi), '', 3),
        separation: readout('Separation constant λ', spheroidal(m, n, c).separation, '', 7),
        net: netCurrent(spheroidNetShare(current, phi)),
      },
      equations: [
        tex`\psi = S_{mn}(\eta)\,R_{mn}^{(4)}(\xi)\,${parity === 'even' ? '\\cos' : '\\sin'} m\phi`,
        tex`\mathbf J^{\mathrm{${kind}}} \propto \hat\xi\times${kind === 'TE' ? '\\nabla\\times' : ''}\nabla\times(\mathbf r\,\psi)`,
      ],
      note:
        (facesAgree(mode)
          ? 'On the disc this mode’s two faces carry the same current, so they add and radiate. '
          : 'On the disc this mode’s two faces carry opposite currents, which cancel: turn it over to see. ') +
        'The current is complex, and is shown at the instant when it is strongest.',
    };
  },
};
