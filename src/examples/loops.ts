/** The wire loop of section 4.2. It lies in the xy plane, and φ runs from +x toward +y. */
import type { Parameter } from '../design/document.ts';
import type { PlaceDocument } from '../design/schema-circuits.ts';
import {
  defineExample,
  degrees,
  millimetres,
  ohms,
  slidingSource,
  sourceSliders,
  type Example,
  type ExampleDesign,
} from './example.ts';

/** Positive current runs anticlockwise. */
function atAngle(phi: string): Extract<PlaceDocument, { kind: 'wire' }> {
  return { kind: 'wire', part: 'loop', along: `(${phi}) / 360deg` };
}

function loopWith(parameters: readonly Parameter[]): ExampleDesign {
  return {
    parameters: [
      ...parameters,
      millimetres('radius', 'Loop radius', 114.5, [80, 160, 0.5]),
      millimetres('diameter', 'Wire diameter', 1, [0.2, 4, 0.1]),
    ],
    parts: [
      {
        kind: 'wire',
        id: 'loop',
        name: 'Loop',
        radius: 'diameter/2',
        path: { kind: 'loop', radius: 'radius' },
      },
    ],
    band: { from: '100MHz', to: '1GHz', points: 181 },
    modes: 7,
  };
}

const pairs = { source: 'Section 4.2.1', resonancesHz: [440e6, 440e6, 860e6, 860e6] };

/** Both point along +y, so the second runs against the wire. */
const feedsAlongY = [
  { ...slidingSource(1), at: atAngle('0deg') },
  { ...slidingSource(2), at: atAngle('180deg'), reversed: true },
];

const feedsAlongX = [
  { ...slidingSource(3), at: atAngle('90deg'), reversed: true },
  { ...slidingSource(4), at: atAngle('270deg') },
];

export const loop: Example = defineExample({
  id: 'loop',
  title: 'Wire loop, one feed',
  section: '4.2.2.1',
  summary:
    'The modes are cos nφ and sin nφ, and resonate in pairs when the loop is n wavelengths round. ' +
    'Move the feed to 45° or 90°: it excites other modes of each pair, yet its admittance stays the same.',
  published: {
    ...pairs,
    note: 'The thesis puts the antiresonances at 170 and 880 MHz. NEC-2 finds them at 197 and 617 MHz.',
  },
  ...loopWith([degrees('feedAngle', 'Feed position', 0, [-180, 180, 5])]),
  ports: [{ id: 'P1', at: atAngle('feedAngle') }],
});

export const loopTwoFeeds: Example = defineExample({
  id: 'loop-two-feeds',
  title: 'Wire loop, two feeds',
  section: '4.2.2.2',
  summary:
    'In phase, two feeds at 0° and 180° excite cos φ but neither the uniform mode nor cos 2φ, so the match is wider. ' +
    'Set one phase to 180° and they excite those two instead.',
  published: pairs,
  ...loopWith([1, 2].flatMap((port) => sourceSliders(port))),
  ports: feedsAlongY,
});

export const loopFourFeeds: Example = defineExample({
  id: 'loop-four-feeds',
  title: 'Wire loop, four feeds',
  section: '4.2.2.2',
  summary:
    'P1 and P2 point along +y, and P3 and P4 along +x, so the phases choose the modes and the polarisation, as in table 4.1. ' +
    'With P3 and P4 90° ahead, the wave along +z is right-handed; 90° behind, it is left-handed.',
  published: pairs,
  ...loopWith([0, 0, 90, 90].flatMap((phaseDeg, i) => sourceSliders(i + 1, phaseDeg))),
  ports: [...feedsAlongY, ...feedsAlongX],
});

export const loopLoaded: Example = defineExample({
  id: 'loop-loaded',
  title: 'Wire loop with two loads',
  section: '4.2.3',
  summary:
    'Inductive loads at ±90° pull down the modes that carry current there, sin φ and cos 2φ, to 251 and 640 MHz. ' +
    'The modes with a null at the loads stay where they were. The length of the loads, which the wire’s capacitance shunts, is our choice.',
  published: {
    source: 'Section 4.2.3',
    resonancesHz: [440e6, 860e6],
    note: 'These are the two modes that stay. The thesis shows the two that move in a figure only.',
  },
  ...loopWith([
    ohms('reactance', 'Load reactance', 450, [-1000, 1000, 10]),
    millimetres('gap', 'Length of each load', 1, [0.5, 12, 0.5]),
  ]),
  ports: [{ id: 'P1', at: atAngle('0deg') }],
  loads: ['90deg', '270deg'].map((phi, i) => ({
    id: `L${i + 1}`,
    at: { ...atAngle(phi), gap: 'gap' },
    circuit: { kind: 'impedance', reactance: 'reactance' },
  })),
});
