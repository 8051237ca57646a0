/** Section 2.2. */
import { legendre, legendreNorm } from '../../../analytic/legendre.ts';
import { SPHERE } from '../../../analytic/ranges.ts';
import { sphereCurrent, sphereQ, sphereWaveImpedance } from '../../../analytic/sphere.ts';
import { FREE_SPACE_IMPEDANCE } from '../../../design/constants.ts';
import { toRadians } from '../../../math/angles.ts';
import { subscript } from '../../../math/format.ts';
import type { ExplorerDefinition } from '../definition.ts';
import { countReadout, readout } from '../notation.ts';
import { colourOf, family, marker, sampled, sampledByRatio, type Plot } from '../plot.ts';
import { spheroidPatch } from '../scene/bodies.ts';
import { currentScene } from '../scene/scene.ts';
import { numbersOf, slider } from '../settings.ts';
import {
  KIND,
  kindOf,
  modeName,
  reactanceRatio,
  spanOf,
  sphericalModeControls,
  sphericalModeOf,
  tex,
  wholeValues,
} from './shared.ts';

function legendrePlot(m: number, n: number): Plot {
  const curve = (part: 'value' | 'slope') =>
    sampled((theta) => legendreNorm(m, n) * legendre(m, n, toRadians(theta))[part], [0, 180]);
  return {
    kind: 'plot',
    title: 'From pole to pole',
    x: { title: 'θ (°)', range: [0, 180], step: 30 },
    y: { title: `Legendre function, m = ${m}, n = ${n}` },
    level: 0,
    curves: [
      { name: 'P(cos θ)', colour: colourOf(0), points: curve('value') },
      { name: 'dP/dθ', colour: colourOf(1), points: curve('slope') },
    ],
  };
}

export const sphereCurrents: ExplorerDefinition = {
  id: 'sphere-currents',
  title: 'Currents on a sphere',
  section: '2.2',
  summary:
    'Each spherical wave has a current of its own on the conductor. The size sets its Q, but not its shape.',
  example: 'sphere',
  controls: [...sphericalModeControls(SPHERE.degree.max), slider('ka', 'Size ka', SPHERE.size, 1)],
  layout: ['a a a b b'],
  eye: [30, 22],
  view(settings) {
    const mode = sphericalModeOf(settings);
    const { kind, m, n, parity } = mode;
    const { ka } = numbersOf(settings);
    return {
      panels: [
        {
          kind: 'picture',
          title: modeName(mode),
          scene: currentScene(spheroidPatch(1, sphereCurrent(mode), n > 3 ? 0.13 : 0.17)),
        },
        legendrePlot(m, n),
      ],
      readings: {
        radius: readout('Radius', ka / (2 * Math.PI), 'λ', 3),
        q: readout('Modal Q', sphereQ(n, ka)),
        ratio: readout('Wave impedance X/R', reactanceRatio(sphereWaveImpedance(kind, n, ka))),
        degeneracy: countReadout('Modes with this Q and X/R', 2 * n + 1),
      },
      equations: [
        tex`Y = P_n^m(\cos\theta)\,${parity === 'even' ? '\\cos' : '\\sin'} m\phi`,
        kind === 'TM'
          ? tex`\mathbf J^{\mathrm{TM}} \propto \hat\theta\,\frac{\partial Y}{\partial\theta} + \hat\phi\,\frac{1}{\sin\theta}\frac{\partial Y}{\partial\phi}`
          : tex`\mathbf J^{\mathrm{TE}} \propto \hat\phi\,\frac{\partial Y}{\partial\theta} - \hat\theta\,\frac{1}{\sin\theta}\frac{\partial Y}{\partial\phi}`,
      ],
      note:
        (kind === 'TM'
          ? 'A TM current runs between patches of opposite charge, so it stores mostly electric energy. '
          : 'A TE current closes in loops and leaves no charge, so it stores mostly magnetic energy. ') +
        'Index m counts the periods round the axis, and n the variations in all.',
    };
  },
};

export const sphereImpedance: ExplorerDefinition = {
  id: 'sphere-impedance',
  title: 'Wave impedance and Q',
  section: '2.2',
  summary:
    'A spherical wave of degree n is reactive inside kr = n and resistive outside, like a guide at its cut-off.',
  controls: [KIND, slider('n', 'n', SPHERE.degree, 1), slider('kr', 'Radius kr', SPHERE.size, 1)],
  layout: ['a b'],
  view(settings) {
    const kind = kindOf(settings);
    const { n, kr } = numbersOf(settings);
    const impedance = sphereWaveImpedance(kind, n, kr);
    const plot = (title: string, name: string, f: (degree: number, x: number) => number): Plot => ({
      kind: 'plot',
      title,
      x: { title: 'kr (rad)', range: [0, SPHERE.size.max] },
      y: { title: name, range: [1e-3, 1e5], isLog: true },
      cursor: kr,
      level: 1,
      curves: [
        ...family(
          wholeValues(SPHERE.degree),
          n,
          (degree) => kind + subscript(degree),
          (degree) => sampledByRatio((x) => f(degree, x), spanOf(SPHERE.size)),
        ),
        marker(kr, f(n, kr), colourOf(n)),
      ],
    });
    return {
      panels: [
        plot('Reactance over resistance', kind === 'TM' ? '−X/R' : 'X/R', (degree, x) =>
          Math.abs(reactanceRatio(sphereWaveImpedance(kind, degree, x))),
        ),
        plot('Modal quality factor', 'Q', sphereQ),
      ],
      readings: {
        resistance: readout('Resistance R', FREE_SPACE_IMPEDANCE * impedance.re, 'Ω'),
        reactance: readout('Reactance X', FREE_SPACE_IMPEDANCE * impedance.im, 'Ω'),
        ratio: readout('X/R', reactanceRatio(impedance)),
        q: readout('Modal Q', sphereQ(n, kr)),
      },
      equations: [
        kind === 'TM'
          ? tex`Z_n^{\mathrm{TM}} = j\eta_0\,\frac{\hat H_n'(kr)}{\hat H_n(kr)}`
          : tex`Z_n^{\mathrm{TE}} = -j\eta_0\,\frac{\hat H_n(kr)}{\hat H_n'(kr)}`,
        tex`\hat H_n(x) = x\,h_n^{(2)}(x)`,
        tex`Q_n = \frac{2\omega\max(W_e, W_m)}{P_{\mathrm{rad}}}`,
      ],
      note:
        (kr < n
          ? `Here kr < n: the wave is cut off, and mostly stores ${kind === 'TM' ? 'electric' : 'magnetic'} energy. `
          : 'Here kr ≥ n: the wave is past its cut-off, and further out its impedance tends to 377 Ω. ') +
        'TM and TE have opposite X/R and the same Q, and neither depends on m.',
    };
  },
};
