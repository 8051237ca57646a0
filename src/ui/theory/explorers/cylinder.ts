/** Section 2.4. */
import { lowestOrder, mathieu } from '../../../analytic/mathieu.ts';
import { MATHIEU } from '../../../analytic/ranges.ts';
import {
  cylinderCurrent,
  cylinderNetShare,
  cylinderWaveImpedance,
  radiatingParity,
  stripParameter,
} from '../../../analytic/strip.ts';
import { FREE_SPACE_IMPEDANCE } from '../../../design/constants.ts';
import { toRadians } from '../../../math/angles.ts';
import { subscript } from '../../../math/format.ts';
import { integers } from '../../../math/scalars.ts';
import type { ExplorerDefinition } from '../definition.ts';
import { readout } from '../notation.ts';
import { colourOf, family, marker, sampled } from '../plot.ts';
import { cylinderPatch } from '../scene/bodies.ts';
import { currentScene } from '../scene/scene.ts';
import { numbersOf, slider } from '../settings.ts';
import {
  KIND,
  kindOf,
  netCurrent,
  orderLimits,
  PARITY,
  parityOf,
  reactanceRatio,
  spanOf,
  tex,
} from './shared.ts';

const MODE = [KIND, PARITY, slider('m', 'm', MATHIEU.order, 0, { limits: orderLimits })];

export const cylinderCurrents: ExplorerDefinition = {
  id: 'cylinder-currents',
  title: 'From cylinder to strip',
  section: '2.4',
  summary:
    'Bring ξ down to 0, and the endless elliptic cylinder flattens into a strip as wide as its foci are apart.',
  controls: [
    ...MODE,
    slider('width', 'Width W', MATHIEU.width, 0.64, { unit: 'λ' }),
    slider('xi', 'Thickness ξ', MATHIEU.xi, 0.25),
  ],
  layout: ['a b'],
  eye: [65, 22],
  view(settings) {
    const [kind, parity] = [kindOf(settings), parityOf(settings)];
    const { m, width, xi } = numbersOf(settings);
    const wave = mathieu(parity, m, stripParameter(width));
    const current = (eta: number): number => cylinderCurrent(kind, wave, xi, eta);
    const scene = currentScene(cylinderPatch(xi, kind, current));
    const face = (from: number) =>
      sampled((eta) => current(toRadians(eta)) / scene.fullScale, [from + 0.01, from + 179.99]);
    const angular = tex`S${parity[0]}_m(\eta; s)`;
    return {
      panels: [
        {
          kind: 'picture',
          title: `${kind}${subscript(m)}, ${parity}, on ${xi === 0 ? 'the strip' : 'an elliptic cylinder'}`,
          scene,
        },
        {
          kind: 'plot',
          title: 'Once round',
          x: { title: 'η (°), with the edges at 0 and 180', range: [0, 360], step: 90 },
          y: { title: `Current along ${kind === 'TM' ? 'z' : 'η'}, relative`, range: [-2, 2] },
          level: 0,
          curves: [
            { name: 'Front (y > 0)', colour: colourOf(0), points: face(0) },
            { name: 'Back', colour: colourOf(1), points: face(180) },
          ],
        },
      ],
      readings: {
        s: readout('s = (πW/2λ)²', wave.s),
        majorAxis: readout('Major axis', width * Math.cosh(xi), 'λ', 3),
        aspect: readout('Minor over major', Math.tanh(xi), '', 3),
        ratio: readout('Wave impedance X/R', reactanceRatio(cylinderWaveImpedance(kind, wave, xi))),
        edge: readout(
          'Current at η = 2°, relative',
          Math.abs(current(toRadians(2))) / scene.fullScale,
          '',
          3,
        ),
        net: netCurrent(cylinderNetShare(kind, wave, xi)),
      },
      equations: [
        kind === 'TM'
          ? tex`\mathbf J^{\mathrm{TM}} \propto \hat z\,\frac{${angular}}{\sqrt{\cosh^2\xi - \cos^2\eta}}`
          : tex`\mathbf J^{\mathrm{TE}} \propto \hat\eta\,${angular}`,
        tex`x = \frac W2\cosh\xi\cos\eta, \quad y = \frac W2\sinh\xi\sin\eta`,
      ],
      note:
        (parity === radiatingParity(kind)
          ? `An antenna mode: on the strip both faces carry the same current, which ${kind === 'TM' ? 'grows without bound' : 'falls to zero'} at the edges.`
          : 'A transmission-line mode: on the strip the two faces carry opposite currents, so their radiation cancels.') +
        (kind === 'TE' ? ' In reading the plot, mind that η runs the other way along the back.' : ''),
    };
  },
};

export const cylinderImpedance: ExplorerDefinition = {
  id: 'cylinder-impedance',
  title: 'Elliptic wave impedance',
  section: '2.4',
  summary:
    'Each elliptic wave is reactive near the strip and resistive far from it. Higher orders stay reactive further out.',
  controls: [
    ...MODE,
    slider('s', 'Size s = (kf/2)²', MATHIEU.s, 0.01),
    slider('xi', 'Surface ξ', MATHIEU.xi, 1),
  ],
  layout: ['a b'],
  view(settings) {
    const [kind, parity] = [kindOf(settings), parityOf(settings)];
    const { m, s, xi } = numbersOf(settings);
    const span = spanOf(MATHIEU.xi);
    const along = (order: number) => {
      const wave = mathieu(parity, order, s);
      return (at: number) => cylinderWaveImpedance(kind, wave, at);
    };
    const chosen = along(m);
    const impedance = chosen(xi);
    const ratios = (order: number) => {
      const impedanceAt = along(order);
      return sampled((at) => Math.abs(reactanceRatio(impedanceAt(at))), span, 60);
    };
    const x = { title: 'ξ', range: span };
    return {
      panels: [
        {
          kind: 'plot',
          title: 'Reactance over resistance',
          x,
          y: { title: '|X/R|', range: s < 1 ? [1e-2, 1e14] : [1e-4, 1e8], isLog: true },
          cursor: xi,
          level: 1,
          curves: [
            ...family(
              integers(lowestOrder(parity), MATHIEU.order.max),
              m,
              (order) => kind + subscript(order),
              ratios,
            ),
            marker(xi, Math.abs(reactanceRatio(impedance)), colourOf(m)),
          ],
        },
        {
          kind: 'plot',
          title: `${kind}${subscript(m)}, ${parity}, on the minor axis`,
          x,
          y: { title: 'Impedance (Ω)', range: [-900, 900] },
          cursor: xi,
          level: 0,
          curves: (['re', 'im'] as const).map((part) => ({
            name: part === 're' ? 'Resistance' : 'Reactance',
            colour: colourOf(m),
            style: part === 're' ? undefined : 'dashed',
            points: sampled((at) => FREE_SPACE_IMPEDANCE * chosen(at)[part], span, 90),
          })),
        },
      ],
      readings: {
        resistance: readout('Resistance R', FREE_SPACE_IMPEDANCE * impedance.re, 'Ω'),
        reactance: readout('Reactance X', FREE_SPACE_IMPEDANCE * impedance.im, 'Ω'),
        ratio: readout('X/R', reactanceRatio(impedance)),
        ka: readout('k × semi-major axis', 2 * Math.sqrt(s) * Math.cosh(xi), '', 3),
      },
      equations: [
        kind === 'TM'
          ? tex`Z_m^{\mathrm{TM}} = -j\eta_0\,kh\,\frac{R_m^{(4)}(\xi)}{R_m^{(4)\prime}(\xi)}`
          : tex`Z_m^{\mathrm{TE}} = \frac{j\eta_0}{kh}\,\frac{R_m^{(4)\prime}(\xi)}{R_m^{(4)}(\xi)}`,
        tex`h = f\sqrt{\cosh^2\xi - \cos^2\eta}`,
      ],
      note: `Waves that are ${kind} to the axis are ${kind === 'TM' ? 'inductive' : 'capacitive'} near the strip. Raise s, which widens it, and each order turns resistive at a smaller ξ.`,
    };
  },
};
