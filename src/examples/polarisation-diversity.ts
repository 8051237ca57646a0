/** The four-feed antennas of section 4.3.4, in the xy plane. Each feed bridges the gap between two leaves. */
import type { Parameter } from '../design/document.ts';
import type { Expression, ExpressionTriple, RegionDocument } from '../design/schema-parts.ts';
import {
  defineExample,
  ours,
  millimetres,
  ohms,
  slidingSource,
  sourceSliders,
  type Example,
  type ExampleDesign,
} from './example.ts';
import { matchedThroughout, printedIn } from './printed.ts';

type Point = [Expression, Expression];

const QUADRANTS: readonly (readonly [number, number])[] = [
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
];

/** The leaves are mirror images of the one in the first quadrant. `reach` is the distance of each feed from the centre. */
function fourLeaves(
  outline: readonly { at: Point; arc?: string }[],
  reach: string,
): Pick<ExampleDesign, 'parts' | 'ports'> {
  const leaves = QUADRANTS.map(([sx, sy]): RegionDocument => ({
    kind: 'polygon',
    corners: outline.map(({ at: [x, y], arc = '0' }) => ({
      at: [`${sx}*(${x})`, `${sy}*(${y})`],
      arc: `${sx * sy}*(${arc})`,
    })),
  }));
  const sides = [reach, `-(${reach})`];
  const gaps: [ExpressionTriple, ExpressionTriple][] = [
    ...sides.map((x): [ExpressionTriple, ExpressionTriple] => [
      [x, '-gap/2', 0],
      [x, 'gap/2', 0],
    ]),
    ...sides.map((y): [ExpressionTriple, ExpressionTriple] => [
      ['-gap/2', y, 0],
      ['gap/2', y, 0],
    ]),
  ];
  return {
    parts: [{ kind: 'sheet', id: 'leaves', name: 'Leaves', region: { kind: 'union', operands: leaves } }],
    ports: gaps.map(([from, to], i) => ({
      ...slidingSource(i + 1),
      at: { kind: 'bridge', from, to, width: 'strip' },
      reference: { resistance: 'Z0' },
    })),
  };
}

const feeds: readonly Parameter[] = [
  ...[1, 2, 3, 4].flatMap((port) => sourceSliders(port)),
  ohms('Z0', 'Reference impedance of each port', 100, [25, 200, 5]),
  millimetres('gap', 'Gap', 1, [0.5, 4, 0.1]),
  millimetres('strip', 'Feed strip width', 2, [1, 4, 0.5]),
];

/** The side of a leaf that faces the centre: a quarter circle between the flats on which two feeds end. */
function innerSide(reach: string): { at: Point; arc?: string }[] {
  return [
    { at: ['gap/2', `${reach} + strip/2`] },
    { at: ['gap/2', `${reach} - strip/2`], arc: `90deg - 2*atan(strip/2/(${reach} - gap/2))` },
    { at: [`${reach} - strip/2`, 'gap/2'] },
  ];
}

/** The reflection at a VSWR of 2. */
const VSWR_2_DB = -9.54;

const HOW_TO_STEER =
  'P1 and P2 radiate along +z a wave polarised in y, and P3 and P4 one in x. In phase they give 45°, and 90° apart a circular wave. ';

const discReach = 'gap/2 + sqrt(radius^2 - strip^2/4)';

export const fourDiscs: Example = defineExample({
  id: 'four-discs',
  title: 'Four discs, any polarisation',
  section: '4.3.4',
  summary: `${HOW_TO_STEER}The discs keep the match over a wide band.`,
  ourChoice: ours(['gap', 'strip', 'Z0']),
  published: printedIn(
    'Section 4.3.4',
    [{ ...matchedThroughout(1.35, 5, VSWR_2_DB), settings: { Z0: 50 } }],
    'The thesis reports a band of over 4.6 to 1 against 50 Ω; we take that to mean a VSWR under 2, and look from the foot of our band to the end of the sweep. ' +
      'With our gaps, that match needs 100 Ω a port, which is 50 Ω for a pair in parallel.',
  ),
  view: { plot: 'share', frequencyHz: 2e9 },
  parameters: [...feeds, millimetres('radius', 'Radius', 22.568, [15, 30, 0.5])],
  ...fourLeaves(
    [
      ...innerSide(discReach),
      { at: [`${discReach} + strip/2`, 'gap/2'], arc: '270deg - 2*asin(strip/2/radius)' },
    ],
    discReach,
  ),
  band: { from: '600MHz', to: '5GHz', points: 111 },
});

const petalReach = '(size + gap)/4';

export const petals: Example = defineExample({
  id: 'petals',
  title: 'Four petals, any polarisation',
  section: '4.3.4',
  summary: `${HOW_TO_STEER}Petals start their band lower than discs.`,
  ourChoice: ours(['gap', 'strip', 'Z0'], 'the outline of the petals'),
  published: printedIn(
    'Section 4.3.4',
    [{ ...matchedThroughout(0.8, 4, VSWR_2_DB), settings: { Z0: 50 } }],
    'The thesis reports a VSWR under 2 from 0.8 to 6.8 GHz against 50 Ω. ' +
      'Our outline starts its band near 1 GHz, and suits 100 Ω a port.',
  ),
  view: { plot: 'share', frequencyHz: 2e9 },
  parameters: [...feeds, millimetres('size', 'Size', 110.31, [80, 140, 0.5])],
  ...fourLeaves(
    [
      ...innerSide(petalReach),
      { at: [`${petalReach} + strip/2`, 'gap/2'], arc: '88deg' },
      { at: ['size/2', petalReach] },
      { at: ['size/2', 'size/2'] },
      { at: [petalReach, 'size/2'], arc: '88deg' },
    ],
    petalReach,
  ),
  band: { from: '600MHz', to: '4GHz', points: 111 },
});
