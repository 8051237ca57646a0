/** The wire loop of section 4.2. It lies in the xy plane, and φ runs from +x toward +y. */
import type { Parameter } from '../design/document.ts';
import type { PlaceDocument } from '../design/schema-circuits.ts';
import {
  defineExample,
  ours,
  degrees,
  millimetres,
  ohms,
  slidingSource,
  sourceSliders,
  type Example,
  type ExampleDesign,
} from './example.ts';
import { loopModes } from './mode-names.ts';
import { notExcited, portZero, printedIn, resonances } from './printed.ts';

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
    modeNames: loopModes,
  };
}

const pairs = resonances({ J1: 0.44, J2: 0.44, J3: 0.86, J4: 0.86 });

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
    'A feed at 0° excites J0, J1 and J3; at 90°, J2 in place of J1; at 45°, both of those and J4. ' +
    'The admittance stays the same.',
  published: printedIn(
    'Sections 4.2.1 and 4.2.2.1',
    [
      ...pairs,
      portZero('antiresonance', 0, 0.17),
      portZero('antiresonance', 1, 0.88),
      ...notExcited('J2', 'J4'),
    ],
    'NEC-2 agrees with the computed antiresonances, at 197 and 617 MHz. ' +
      'The second must lie between the resonances at 440 and 860 MHz.',
  ),
  view: { plot: 'admittance', frequencyHz: 440e6 },
  ...loopWith([degrees('feedAngle', 'Feed position', 0, [-180, 180, 5])]),
  ports: [{ id: 'P1', at: atAngle('feedAngle') }],
});

export const loopTwoFeeds: Example = defineExample({
  id: 'loop-two-feeds',
  title: 'Wire loop, two feeds',
  section: '4.2.2.2',
  summary:
    'In phase, two feeds at 0° and 180° excite J1 but neither J0 nor J3, so the match is wider. ' +
    'Set one phase to 180° and they excite those two instead.',
  published: printedIn(
    'Section 4.2.2.2',
    [...pairs, ...notExcited('J0', 'J3')],
    'The text says that opposed feeds excite J0 and J4. ' + 'They excite J0 and J3, as table 4.1 has it.',
  ),
  view: { plot: 'share', frequencyHz: 440e6 },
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
  published: printedIn('Section 4.2.1 and table 4.1', [...pairs, ...notExcited('J0', 'J3', 'J4')]),
  view: { plot: 'share', frequencyHz: 440e6 },
  ...loopWith([0, 0, 90, 90].flatMap((phaseDeg, i) => sourceSliders(i + 1, phaseDeg))),
  ports: [...feedsAlongY, ...feedsAlongX],
});

export const loopLoaded: Example = defineExample({
  id: 'loop-loaded',
  title: 'Wire loop with two loads',
  section: '4.2.3',
  summary:
    'Inductive loads at ±90° pull down the modes that carry current there, J2 and J3, to 251 and 640 MHz. ' +
    'J1 and J4 have a null at the loads, and stay where they were.',
  ourChoice: ours(['gap']),
  published: printedIn(
    'Section 4.2.3',
    resonances({ J1: 0.44, J4: 0.86 }),
    'The thesis shows J2 and J3 in a figure only. ' +
      'It calls J3 very close to J1, but here they resonate 46 % apart.',
  ),
  view: { plot: 'modes', mode: 'J2' },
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
