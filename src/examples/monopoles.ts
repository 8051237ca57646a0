/** The planar monopoles of section 4.3. */
import type { Parameter } from '../design/document.ts';
import {
  defineExample,
  ours,
  degrees,
  millimetres,
  ohms,
  rectangle,
  slidingSource,
  sourceSliders,
  type Example,
  type ExampleDesign,
} from './example.ts';
import { monopoleModes } from './mode-names.ts';
import { between, notExcited, printedIn, resonances } from './printed.ts';
import { bevelledSquare, feedAt, overGround, square, upright, without } from './upright-sheet.ts';

const strip = millimetres('strip', 'Feed strip width', 2, [1, 4, 0.5]);
const spacing = millimetres('spacing', 'Feed spacing', 15, [6, 26, 0.5]);
const wideband = {
  ...overGround,
  band: { from: '500MHz', to: '8GHz', points: 151 },
  modes: 6,
  modeNames: monopoleModes,
};

const squareSize: readonly Parameter[] = [
  millimetres('side', 'Side', 40, [32, 60, 0.5]),
  millimetres('gap', 'Height above ground', 2.5, [0.5, 5, 0.1]),
  strip,
];

const twoFeeds = ['-spacing/2', 'spacing/2'].map((x, i) => ({ id: `P${i + 1}`, at: feedAt(x) }));
const portImpedance = ohms('Z0', 'Reference impedance of each port', 100, [25, 200, 5]);
const twoSources: Parameter[] = [...sourceSliders(1), ...sourceSliders(2), portImpedance];
const twoDrivenPorts: ExampleDesign['ports'] = twoFeeds.map((feed, i) => ({
  ...feed,
  ...slidingSource(i + 1),
  reference: { resistance: 'Z0' },
}));

export const monopoleSingleFeed: Example = defineExample({
  id: 'monopole-single-feed',
  title: 'Square monopole, one feed',
  section: '4.3.2',
  summary:
    'Current from a single feed must spread sideways along the lower edge. ' +
    'The match to 50 Ω holds up to 3.5 GHz, and then decays to about −3 dB.',
  ourChoice: ours(['strip']),
  published: printedIn(
    'Section 4.3.2',
    resonances({ J1: 1.3 }),
    'The resonance depends on the width of the strip, which the thesis does not give.',
  ),
  view: { plot: 'returnLoss' },
  parameters: [...squareSize, millimetres('offset', 'Feed offset', 0, [-14, 14, 0.5])],
  parts: [upright(square)],
  ports: [{ id: 'P1', at: feedAt('offset') }],
  ...wideband,
});

export const monopoleDoubleFeed: Example = defineExample({
  id: 'monopole-double-feed',
  title: 'Square monopole, two feeds',
  section: '4.3.2',
  summary:
    'Two feeds in phase excite the vertical modes J1 and J3, and neither J0 nor the horizontal J2. ' +
    'Each feed stays under −6 dB against 100 Ω from 1.4 to 8 GHz.',
  ourChoice: ours(['strip', 'spacing']),
  published: printedIn(
    'Section 4.3.2',
    [...resonances({ J1: 1.3, J3: 3.7 }), ...notExcited('J0', 'J2')],
    'The resonances depend on the strips. ' +
      'J3 creeps toward 180°, and its share of the power peaks at 4.0 GHz, where the port has its second resonance. ' +
      'That may be what the thesis reports.',
  ),
  view: { plot: 'returnLoss' },
  parameters: [...squareSize, spacing, ...twoSources],
  parts: [upright(square)],
  ports: twoDrivenPorts,
  ...wideband,
});

export const monopoleDivider: Example = defineExample({
  id: 'monopole-divider',
  title: 'Square monopole, two feeds from one input',
  section: '4.3.2.1',
  summary:
    'Two 100 Ω lines in parallel present 50 Ω, so one input inherits the whole band of the double feed. ' +
    'Make one line longer and horizontal modes appear.',
  ourChoice: ours(['strip', 'spacing', 'line1', 'line2'], 'ideal lines in place of microstrip'),
  omitsSubstrate: true,
  view: { plot: 'returnLoss' },
  parameters: [
    ...squareSize,
    spacing,
    ohms('Zline', 'Line impedance', 100, [50, 150, 5]),
    millimetres('line1', 'Line to P1', 20, [0, 100, 1]),
    millimetres('line2', 'Line to P2', 20, [0, 100, 1]),
  ],
  parts: [upright(square)],
  ports: twoFeeds.map((feed) => ({ ...feed, reference: { resistance: 'Zline' } })),
  network: {
    elements: twoFeeds.map(({ id }, i) => ({
      kind: 'line',
      from: 'input',
      to: id,
      impedance: 'Zline',
      length: `line${i + 1}`,
    })),
  },
  ...wideband,
});

export const monopoleBevelled: Example = defineExample({
  id: 'monopole-bevelled',
  title: 'Bevelled monopole, two feeds',
  section: '4.3.2.2',
  summary: 'Bevels outside the two feeds remove more of the sideways current, and improve the match further.',
  ourChoice: ours(['strip', 'spacing', 'bevel']),
  view: { plot: 'returnLoss' },
  parameters: [...squareSize, spacing, degrees('bevel', 'Bevel', 20, [2, 50, 1]), ...twoSources],
  parts: [upright(bevelledSquare('spacing + strip'))],
  ports: twoDrivenPorts,
  ...wideband,
});

export const monopoleCircular: Example = defineExample({
  id: 'monopole-circular',
  title: 'Circular monopole',
  section: '4.3.2.2',
  summary:
    'A disc of the square’s area matches 50 Ω over a very wide band with one feed. ' +
    'Its current follows the rim, so it radiates more horizontal polarisation than the square with two feeds.',
  ourChoice: ours(['strip']),
  view: { plot: 'returnLoss' },
  parameters: [
    millimetres('radius', 'Radius', 22.568, [15, 30, 0.5]),
    millimetres('gap', 'Height above ground', 1, [0.5, 5, 0.1]),
    strip,
  ],
  parts: [
    upright({
      kind: 'polygon',
      // The disc, less the sliver below the chord on which the strip ends.
      corners: [['-strip/2', 'gap'], { at: ['strip/2', 'gap'], arc: '360deg - 2*asin(strip/2/radius)' }],
    }),
  ],
  ports: [{ id: 'P1', at: feedAt(0) }],
  ...wideband,
});

export const monopoleMimo: Example = defineExample({
  id: 'monopole-mimo',
  title: 'Monopole with two isolated ports',
  section: '4.3.3',
  summary:
    'A slit between two feeds makes the even and odd modes present the same impedance. ' +
    'The ports then decouple, and their patterns are uncorrelated.',
  ourChoice: ours(['width', 'height', 'gap', 'strip', 'spacing', 'slitLength', 'slitWidth']),
  published: printedIn(
    'Section 4.3.3',
    [
      {
        label: 'Width of the match to −10 dB',
        measure: { kind: 'width', levelDb: -10, aroundHz: 2.5e9 },
        printed: 1e9,
      },
      {
        label: 'Worst coupling, 2.2 to 3 GHz',
        measure: { kind: 'worst coupling', ...between(2.2, 3) },
        printed: -20,
        bound: 'under',
      },
      {
        label: 'Least coupling',
        measure: { kind: 'least coupling', ...between(2, 3) },
        printed: -35,
        bound: 'under',
      },
      {
        label: 'Worst envelope correlation, 2 to 3 GHz',
        measure: { kind: 'worst correlation', ...between(2, 3) },
        printed: 0.02,
        bound: 'under',
      },
    ],
    'The thesis claims the −20 dB for most of the matched band. ' +
      'The dimensions here were chosen to show the effect, so agreement is no check of the solver.',
  ),
  view: { plot: 'scattering', frequencyHz: 2.5e9 },
  parameters: [
    millimetres('width', 'Width', 60, [40, 80, 0.5]),
    millimetres('height', 'Height', 48, [40, 60, 0.5]),
    millimetres('gap', 'Height above ground', 1.5, [0.5, 5, 0.1]),
    strip,
    millimetres('spacing', 'Feed spacing', 20, [14, 32, 0.5]),
    millimetres('slitLength', 'Slit length', 28, [1, 38, 0.5]),
    millimetres('slitWidth', 'Slit width', 2, [1, 8, 0.5]),
  ],
  parts: [
    upright(
      without(
        rectangle(['width', 'height'], [0, 'gap + height/2']),
        rectangle(['slitWidth', '2*slitLength'], [0, 'gap']),
      ),
    ),
  ],
  ports: [twoFeeds[0], { ...twoFeeds[1], state: 'terminated' }],
  ...overGround,
  band: { from: '1GHz', to: '4GHz', points: 121 },
  modes: 6,
  modeNames: monopoleModes,
});
