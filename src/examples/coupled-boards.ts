/** The handset board of section 6.3, with the elements that couple to its modes. */
import type { PartDocument } from '../design/parts/kinds.ts';
import { bridge, deck, feedStrip, handsetSize, level } from './chassis-parts.ts';
import {
  defineExample,
  millimetres,
  ours,
  rectangle,
  slidingSource,
  sourceSliders,
  type Example,
} from './example.ts';
import { endPlateModes, ifaModes, lengthwiseModes, raisedPlateModes } from './mode-names.ts';
import { notExcited, portZero, printedIn, resonances } from './printed.ts';

const board = deck('board', 'Board', 'length', 0, 0);
const band = { from: '500MHz', to: '5GHz', points: 181 };
const SIDES = ['', '-'] as const;

/** Where the IFAs are shorted to the board. Their arms point toward +x. */
const SHORT_X = 'offset - arm/2';

function ifa(side: string, index: number): PartDocument {
  return level(`ifa${index + 1}`, `IFA ${index + 1}`, {
    kind: 'union',
    operands: [
      rectangle(['arm', 'armWidth'], ['offset', `${side}(width/2 + gap + armWidth/2)`]),
      rectangle(['strip', 'gap + armWidth'], [`${SHORT_X} + strip/2`, `${side}(width + gap)/2`]),
    ],
  });
}

export const pcbTwoIfas: Example = defineExample({
  id: 'pcb-two-ifas',
  title: 'PCB with two inverted-F antennas',
  section: '6.3.1.1',
  summary:
    'Two IFAs fed alike excite J4 and J5, and with J1 those give a wide match. ' +
    'Symmetry shuts out J0, J2 and the IFAs’ own mode; feed them in antiphase and those take over.',
  ourChoice: ours(['offset', 'feedAt', 'strip']),
  omitsSubstrate: true,
  published: printedIn(
    'Section 6.3.1.1',
    [
      portZero('antiresonance', 0, 2),
      {
        label: 'Relative width of the match to −6 dB',
        measure: { kind: 'relative width', levelDb: -6, aroundHz: 2.75e9 },
        printed: 0.53,
      },
      ...notExcited('J0', 'J2', 'J6', 'IFA mode'),
    ],
    'J6 has the symmetry of J1, so no symmetry can shut it out. ' +
      'It is weak because the IFAs are shorted near one of its nulls. ' +
      'Their place and feeds, which also set the width of the match, were chosen to show the effects described, so agreement is no check of the solver.',
  ),
  view: { plot: 'share', frequencyHz: 2.75e9 },
  parameters: [
    ...handsetSize,
    millimetres('arm', 'IFA length', 30, [22, 40, 0.5]),
    millimetres('armWidth', 'IFA width', 4.8, [2, 8, 0.1]),
    millimetres('gap', 'Gap to the board', 3.2, [1.5, 6, 0.1]),
    millimetres('offset', 'IFAs from the middle', 0, [-10, 10, 0.5]),
    millimetres('feedAt', 'Feed from the short', 10, [5, 18, 0.5]),
    feedStrip,
    ...sourceSliders(1),
    ...sourceSliders(2),
  ],
  parts: [board, ...SIDES.map(ifa)],
  ports: SIDES.map((side, i) => ({
    ...slidingSource(i + 1),
    at: bridge(
      [`${SHORT_X} + feedAt`, `${side}width/2`, 0],
      [`${SHORT_X} + feedAt`, `${side}(width/2 + gap)`, 0],
    ),
  })),
  band,
  modeNames: ifaModes,
});

const endPlateSize = [
  ...handsetSize,
  millimetres('plateWidth', 'Plate width', 4.8, [2, 15, 0.1]),
  millimetres('gap', 'Gap to the board', 2, [1, 6, 0.1]),
  feedStrip,
];

function endPlate(side: string, index: number): PartDocument {
  return deck(
    `plate${index + 1}`,
    `Plate ${index + 1}`,
    'plateWidth',
    `${side}(length/2 + gap + plateWidth/2)`,
    0,
  );
}

const endFeeds = SIDES.map((side) => bridge([`${side}length/2`, 0, 0], [`${side}(length/2 + gap)`, 0, 0]));

export const pcbEndPlate: Example = defineExample({
  id: 'pcb-end-plate',
  title: 'PCB with an end plate',
  section: '6.3.1.2',
  summary:
    'A plate at the board’s end excites every lengthwise mode: ' +
    'J1, then J4, then J6. ' +
    'The feed is capacitive at J1’s resonance, so only J4 is matched.',
  ourChoice: ours(['strip']),
  omitsSubstrate: true,
  published: printedIn('Section 6.3.1.2', [
    ...resonances({ J4: 2.4 }),
    {
      label: 'Width of the match to −6 dB',
      measure: { kind: 'width', levelDb: -6, aroundHz: 2.5e9 },
      printed: 1e9,
      bound: 'under',
    },
    ...notExcited('plate mode'),
  ]),
  view: { plot: 'share', frequencyHz: 2.35e9 },
  parameters: endPlateSize,
  parts: [board, endPlate('', 0)],
  ports: [{ id: 'P1', at: endFeeds[0] }],
  band,
  modeNames: endPlateModes,
});

export const pcbTwoEndPlates: Example = defineExample({
  id: 'pcb-two-end-plates',
  title: 'PCB with two end plates',
  section: '6.3.1.2',
  summary:
    'Two end plates in antiphase push current the same way along the board. ' +
    'That doubles the resistance of J1 and removes J4, but the reactance still spoils the match.',
  ourChoice: ours(['strip']),
  omitsSubstrate: true,
  published: printedIn('Section 6.3.1.2', notExcited('J4')),
  view: { plot: 'share', frequencyHz: 1.1e9 },
  parameters: [...endPlateSize, ...sourceSliders(1), ...sourceSliders(2, 180)],
  parts: [board, ...SIDES.map(endPlate)],
  ports: endFeeds.map((at, i) => ({ ...slidingSource(i + 1), at })),
  band,
  modeNames: lengthwiseModes,
});

/** The plate's bar lies this far along x, as clear of the board's end as its arms are of the sides. */
const BAR_EDGE = 'length/2 + clearance';

export const pcbRaisedPlate: Example = defineExample({
  id: 'pcb-raised-plate',
  title: 'PCB with a raised plate',
  section: '6.3.2.1',
  summary:
    'A strip feeds a plate raised over the board’s end, and its length picks the mode that is matched. ' +
    'At 21 mm it matches J1 around 1.1 GHz; at 40 mm, a higher mode near 3.3 GHz.',
  ourChoice: ours(['clearance', 'strip'], 'the outline of the plate, from the printed lengths'),
  omitsSubstrate: true,
  published: printedIn(
    'Section 6.3.2.1',
    [portZero('port resonance', 0, 1), ...resonances({ J6: 4 })],
    'The plate’s own resonance splits J1 into two modes, and the matched band spans both.',
  ),
  view: { plot: 'returnLoss', frequencyHz: 1.1e9 },
  parameters: [
    millimetres('feedLength', 'Feed strip length', 21, [5, 45, 0.5]),
    ...handsetSize,
    millimetres('height', 'Plate height', 5, [3, 10, 0.5]),
    millimetres('span', 'Plate span', 53.6, [30, 70, 0.1]),
    millimetres('arm', 'Plate arms', 9.6, [8.5, 25, 0.1]),
    millimetres('plateWidth', 'Plate width', 4.8, [2, 8, 0.1]),
    millimetres('clearance', 'Plate beyond the board', 2, [0, 4, 0.5]),
    feedStrip,
  ],
  parts: [
    board,
    level(
      'plate',
      'Plate and feed strip',
      {
        kind: 'union',
        operands: [
          rectangle(['plateWidth', 'span'], [`${BAR_EDGE} + plateWidth/2`, 0]),
          ...SIDES.map((side) =>
            rectangle(
              ['arm', 'plateWidth'],
              [`${BAR_EDGE} + plateWidth - arm/2`, `${side}(span - plateWidth)/2`],
            ),
          ),
          rectangle(['feedLength + plateWidth', 'strip'], [`${BAR_EDGE} + (plateWidth - feedLength)/2`, 0]),
        ],
      },
      'height',
    ),
  ],
  ports: [
    { id: 'P1', at: bridge([`${BAR_EDGE} - feedLength`, 0, 0], [`${BAR_EDGE} - feedLength`, 0, 'height']) },
  ],
  band,
  modeNames: raisedPlateModes,
});
