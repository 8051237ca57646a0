/** The planar monopoles of section 4.3. */
import type { Parameter } from '../design/document.ts';
import {
  defineExample,
  degrees,
  millimetres,
  ohms,
  rectangle,
  slidingSource,
  sourceSliders,
  type Example,
  type ExampleDesign,
} from './example.ts';
import { bevelledSquare, feedAt, overGround, square, upright, without } from './upright-sheet.ts';

const strip = millimetres('strip', 'Feed strip width', 2, [1, 4, 0.5]);
const spacing = millimetres('spacing', 'Feed spacing', 15, [6, 26, 0.5]);
const wideband = { ...overGround, band: { from: '500MHz', to: '8GHz', points: 151 }, modes: 6 };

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
    'The match to 50 Ω holds up to 3.5 GHz, and then decays to about −3 dB. The width of the strip is our choice.',
  published: {
    source: 'Section 4.3.2',
    resonancesHz: [1.3e9],
    note: 'The width of the strip is our choice, and the resonance depends on it.',
  },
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
    'Two feeds in phase excite the vertical modes and no horizontal one, and each stays under −6 dB against 100 Ω from 1.4 to 8 GHz. ' +
    'The width and spacing of the strips are our choice.',
  published: {
    source: 'Section 4.3.2',
    resonancesHz: [1.3e9, 3.7e9],
    note: 'The width and spacing of the strips are our choice, and the resonances depend on them.',
  },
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
    'Make one line longer and the horizontal mode appears. The lines are ideal, and their length is our choice.',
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
  summary:
    'Bevels outside the two feeds remove more of the sideways current, and improve the match further. ' +
    'Their angle and the strips are our choice.',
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
    'Its current follows the rim, so it radiates more horizontal polarisation than the square with two feeds. The strip is our choice.',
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
    'A slit between two feeds makes the even and odd modes present the same impedance, so the ports decouple and their patterns are uncorrelated. ' +
    'The thesis reports S₁₂ under −20 dB and a correlation under 0.02 between 2 and 3 GHz. All dimensions are our choice.',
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
});
