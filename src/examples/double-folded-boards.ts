/** The narrow board of section 6.5, folded back at both ends. */
import type { Parameter } from '../design/document.ts';
import type { PartDocument } from '../design/parts/kinds.ts';
import { bridge, deck, feedStrip, level, referenceImpedance, wall } from './chassis-parts.ts';
import {
  defineExample,
  millimetres,
  ours,
  rectangle,
  slidingSource,
  sourceSliders,
  type Example,
} from './example.ts';
import { balancedModes, doubleFoldedModes } from './mode-names.ts';
import { bandEdges, matchedThroughout, notExcited, portZero, printedIn, resonances } from './printed.ts';

const chassis: readonly PartDocument[] = [
  deck('board', 'Board', 'length', 0, 0),
  wall('left-wall', 'Left wall', '-length/2'),
  wall('right-wall', 'Right wall', 'length/2'),
  deck('left-top', 'Left top', '(length - gap)/2', '-(length + gap)/4', 'height'),
  deck('right-top', 'Right top', '(length - gap)/2', '(length + gap)/4', 'height'),
];

const sweep = { band: { from: '400MHz', to: '3GHz' }, modeNames: doubleFoldedModes };

export const doubleFoldedPcb: Example = defineExample({
  id: 'double-folded-pcb',
  title: 'Double-folded PCB',
  section: '6.5',
  summary:
    'Both ends of a narrow board are folded back until they almost meet. ' +
    'J1, J3 and J4 resonate between 1 and 2.1 GHz, and J3 very sharply, since its currents cancel in both folds.',
  omitsSubstrate: true,
  published: printedIn(
    'Section 6.5',
    resonances({ J1: 1.1 }),
    'With the two probes in place, J1 resonates at 1.09 GHz.',
  ),
  view: { plot: 'modes', mode: 'J1' },
  parameters: [
    millimetres('length', 'Length', 90, [60, 130, 0.5]),
    millimetres('width', 'Width', 20, [10, 50, 0.5]),
    millimetres('height', 'Fold height', 8, [3, 20, 0.5]),
    millimetres('gap', 'Gap between the tops', 10.4, [2, 50, 0.1]),
  ],
  parts: [...chassis],
  ...sweep,
});

/** The travels keep the feeds under the tops. */
const fedSize: readonly Parameter[] = [
  millimetres('length', 'Length', 90, [80, 120, 0.5]),
  millimetres('width', 'Width', 20, [18, 40, 0.5]),
  millimetres('height', 'Fold height', 8, [7.5, 14, 0.5]),
  millimetres('gap', 'Gap between the tops', 10.4, [2, 18, 0.1]),
];

const SIDES = [
  { sign: '-', id: 'left', name: 'Left' },
  { sign: '', id: 'right', name: 'Right' },
] as const;

export const doubleFoldedProbes: Example = defineExample({
  id: 'double-folded-probes',
  title: 'Double-folded PCB, two probes',
  section: '6.5',
  summary:
    'Two probes in antiphase excite J1 and J4, but not J3. ' +
    'They are inductive everywhere, so the two bands are narrow, and neither covers GSM 900.',
  ourChoice: ours(['strip'], 'measuring the printed 14.3 mm from the walls'),
  omitsSubstrate: true,
  published: printedIn('Section 6.5', resonances({ J1: 1.1 })),
  view: { plot: 'returnLoss', frequencyHz: 1.08e9 },
  parameters: [
    millimetres('feedAt', 'Probes from the walls', 14.3, [5, 29, 0.1]),
    ...fedSize,
    feedStrip,
    ...sourceSliders(1),
    ...sourceSliders(2, 180),
  ],
  parts: [...chassis],
  ports: SIDES.map(({ sign }, i) => ({
    ...slidingSource(i + 1),
    at: bridge([`${sign}(length/2 - feedAt)`, 0, 0], [`${sign}(length/2 - feedAt)`, 0, 'height']),
  })),
  ...sweep,
});

export const doubleFoldedBalanced: Example = defineExample({
  id: 'double-folded-balanced',
  title: 'Double-folded PCB, balanced feed',
  section: '6.5',
  summary:
    'One balanced port feeds two plates that stop short of the tops, and their capacitance cancels the probes’ inductance. ' +
    'J1 gives a band at 900 MHz and J4 a wide one above it; symmetry shuts out J3.',
  ourChoice: ours([], 'the port’s gap of 1 mm, and which side of the plates is the longer'),
  omitsSubstrate: true,
  published: printedIn(
    'Section 6.5',
    [
      portZero('port resonance', 0, 0.9),
      ...bandEdges(-6, [1.23, 1.4], [2.49, 2.3]),
      matchedThroughout(1.3, 2.45, -6),
      ...notExcited('J3'),
    ],
    'The feed’s own resonance splits J4 into two modes. ' +
      'Between them the resistance rises to 170 Ω, which breaks the upper band in two against 50 Ω.',
  ),
  view: { plot: 'returnLoss', frequencyHz: 915e6 },
  parameters: [
    millimetres('plateAcross', 'Plates, across the board', 15.9, [4, 17.5, 0.1]),
    millimetres('plateAlong', 'Plates, along the board', 4.6, [2, 16, 0.1]),
    millimetres('plateHeight', 'Height of the plates', 6.8, [4, 7.2, 0.1]),
    millimetres('stripLength', 'Strip length', 34, [24, 56, 0.5]),
    millimetres('stripHeight', 'Strip height', 1.5, [1, 3, 0.1]),
    millimetres('strip', 'Strip width', 1.78, [1, 3, 0.02]),
    ...fedSize,
    referenceImpedance,
  ],
  parts: [
    ...chassis,
    level('strip', 'Feed strip', rectangle(['stripLength', 'strip']), 'stripHeight'),
    ...SIDES.flatMap(({ sign, id, name }) => [
      wall(`${id}-probe`, `${name} probe`, `${sign}stripLength/2`, 'strip', ['stripHeight', 'plateHeight']),
      level(
        `${id}-plate`,
        `${name} plate`,
        rectangle(['plateAlong', 'plateAcross'], [`${sign}stripLength/2`, 0]),
        'plateHeight',
      ),
    ]),
  ],
  ports: [
    {
      id: 'P1',
      at: { kind: 'strip', part: 'strip', from: [-0.5, 0, 'stripHeight'], to: [0.5, 0, 'stripHeight'] },
      reference: { resistance: 'Z0' },
    },
  ],
  ...sweep,
  modeNames: balancedModes,
});
