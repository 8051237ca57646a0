/** Section 3.3. */
import { SPHERE } from '../../../analytic/ranges.ts';
import { mieBackscatter } from '../../../analytic/sphere.ts';
import { poleQ, ringing, spherePoles } from '../../../analytic/sphere-poles.ts';
import type { WaveKind } from '../../../analytic/waves.ts';
import type { Complex } from '../../../math/complex.ts';
import { fixed, subscript } from '../../../math/format.ts';
import type { Vec2 } from '../../../math/vec3.ts';
import { INK } from '../../charts/model.ts';
import type { ExplorerDefinition, Panel } from '../definition.ts';
import { readout } from '../notation.ts';
import { colourOf, sampled, type Curve, type Plot } from '../plot.ts';
import { choice, numbersOf, slider } from '../settings.ts';
import { KIND, kindOf, tex, wavenumberAt, wholeValues } from './shared.ts';

/** TM₁, in section 3.3 of the thesis. */
const PRINTED = '±0.86 + j0.5';

function polePlot(kind: WaveKind, n: number): Plot {
  const placesOf = (each: WaveKind, degree: number): Vec2[] =>
    spherePoles(each, degree).map(({ re, im }) => [re, im]);
  const others = (['TM', 'TE'] as const).map((each, index): Curve => ({
    name: `All ${each}`,
    colour: colourOf(index),
    style: each === 'TM' ? 'dots' : 'rings',
    isFaint: true,
    points: wholeValues(SPHERE.poleDegree).flatMap((degree) => placesOf(each, degree)),
  }));
  const chosen = {
    ...others[kind === 'TM' ? 0 : 1],
    name: kind + subscript(n),
    isFaint: false,
    points: placesOf(kind, n),
  };
  return {
    kind: 'plot',
    title: 'The complex plane',
    x: { title: 'Re ka (oscillation)', range: [-8.5, 8.5] },
    y: { title: 'Im ka (decay)', range: [0, 6.3] },
    cursor: 0,
    curves: [...others, { ...chosen, name: undefined, style: 'dashed', isFaint: true }, chosen],
  };
}

function effectPlot(effect: string | number, pole: Complex): Panel {
  if (effect === 'echo') {
    return {
      kind: 'plot',
      title: 'Radar cross-section',
      x: { title: 'ka (rad)', range: [0, 8.5] },
      y: { title: 'σ/πa²', range: [0, 4] },
      cursor: pole.re,
      level: 1,
      curves: [{ colour: INK, points: sampled(mieBackscatter, [0.05, 8.5]) }],
    };
  }
  const span: Vec2 = [0, 10];
  return {
    kind: 'plot',
    title: 'The least damped pole rings',
    x: { title: 'Time (a/c₀)', range: span },
    y: { title: 'Field, relative', range: [-0.7, 1.05] },
    level: 0,
    curves: [
      {
        name: 'Envelope',
        colour: INK,
        style: 'dashed',
        isFaint: true,
        points: sampled((time) => ringing({ ...pole, re: 0 }, time), span),
      },
      { name: 'Field', colour: colourOf(2), points: sampled((time) => ringing(pole, time), span, 300) },
    ],
  };
}

export const spherePolesExplorer: ExplorerDefinition = {
  id: 'sphere-poles',
  title: 'Natural resonances',
  section: '3.3',
  summary: 'Outside a sphere a field with no source radiates itself away, so its frequency is complex.',
  controls: [
    KIND,
    slider('n', 'n', SPHERE.poleDegree, 1),
    slider('radius', 'Radius a', { min: 10, max: 500, step: 5 }, 100, { unit: 'mm' }),
    choice('effect', 'Show', { ringing: 'Ringing', echo: 'Radar echo' }),
  ],
  layout: ['a b', 'a c'],
  view(settings) {
    const kind = kindOf(settings);
    const { n, radius } = numbersOf(settings);
    const poles = spherePoles(kind, n).filter(({ re }) => re >= 0);
    const [pole] = poles;
    const megahertzPerUnit = 1000 / (radius * wavenumberAt(1e6));
    const isPrinted = kind === 'TM' && n === 1;
    return {
      panels: [
        polePlot(kind, n),
        effectPlot(settings.effect, pole),
        {
          kind: 'table',
          title: `The poles of ${kind}${subscript(n)}`,
          columns: ['Computed ka', 'Printed', 'Frequency (MHz)', 'Q'],
          rows: poles.map((each) => ({
            cells: [
              `${each.re > 0 ? `±${fixed(each.re, 4)} + ` : ''}j${fixed(each.im, 4)}`,
              isPrinted ? PRINTED : '—',
              fixed(each.re * megahertzPerUnit, 1),
              fixed(poleQ(each), 3),
            ],
            isCurrent: each === pole,
          })),
        },
      ],
      readings: {
        poleRe: readout('Re ka', pole.re),
        poleIm: readout('Im ka', pole.im),
        frequency: readout('Frequency', pole.re * megahertzPerUnit, 'MHz'),
        decayTime: readout('Falls to 1/e in', 1000 / (2 * Math.PI * pole.im * megahertzPerUnit), 'ns', 3),
        q: readout('Q', poleQ(pole), '', 3),
      },
      equations: [
        kind === 'TM' ? tex`\big[x\,h_n^{(2)}(x)\big]'_{x = ka} = 0` : tex`h_n^{(2)}(ka) = 0`,
        tex`e^{j\omega t} = e^{j\,\mathrm{Re}(k)\,c_0t}\,e^{-\mathrm{Im}(k)\,c_0t}`,
      ],
      note:
        pole.re === 0
          ? 'This pole lies on the imaginary axis: the field dies away without oscillating at all.'
          : 'Poles come in mirror pairs, which together make a real, damped oscillation. The radar echo’s first peak is mostly TM₁; the later ones mix several modes.',
    };
  },
};
