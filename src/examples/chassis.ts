/** The flat chassis of chapter 6: the bare board, and the ground plane with two notches. */
import type { PartDocument } from '../design/parts/kinds.ts';
import { bridge, deck, feedStrip, handsetSize } from './chassis-parts.ts';
import { defineExample, millimetres, ohms, ours, rectangle, type Example } from './example.ts';
import { boardModes, fedNotchedModes, notchedModes } from './mode-names.ts';
import { bandEdges, between, printedIn, resonances } from './printed.ts';

export const pcb: Example = defineExample({
  id: 'pcb-100x40',
  title: 'Handset PCB, 100 × 40 mm',
  section: '6.2',
  summary:
    'The bare board of a handset. ' +
    'Its lengthwise modes J1 and J4 resonate near the mobile bands, so the board does much of the radiating.',
  omitsSubstrate: true,
  view: { plot: 'modes', mode: 'J1' },
  parameters: [...handsetSize],
  parts: [deck('board', 'Board', 'length', 0, 0)],
  band: { from: '500MHz', to: '5GHz' },
  modeNames: boardModes,
});

const notched: PartDocument = {
  kind: 'sheet',
  id: 'plane',
  name: 'Ground plane',
  plane: 'xy',
  region: {
    kind: 'difference',
    operands: [
      rectangle(['length', 'width'], [0, 'width/2']),
      // Centred on the open edge, so that half of each cutter lies outside and leaves no sliver.
      rectangle(['notchWidth', '2*notchDepth'], ['-(spacing + notchWidth)/2', 'width']),
      rectangle(['notchWidth', '2*notchDepth'], ['(spacing + notchWidth)/2', 'width']),
    ],
  },
};

export const notchedPlane: Example = defineExample({
  id: 'notched-plane',
  title: 'Ground plane with two notches',
  section: '6.6',
  summary:
    'Two notches make an E of a ground plane. ' +
    'Beside the broad modes of the plate there is a very sharp one, J4, which runs along the notches and hardly radiates.',
  ourChoice: ours([], 'the placing of the notches, side by side in the middle of a long edge'),
  omitsSubstrate: true,
  published: printedIn(
    'Section 6.6.1',
    resonances({ J1: 1.1, J2: 2.85, J3: 2.45, J4: 2.42, J5: 3.9 }),
    'J4 is the notches’ quarter-wave mode, and 47 mm is a quarter wave at 1.6 GHz. ' +
      'Bridging the notches at the feeds moves J1 to 1.20 GHz and J3 to 2.49, so the printed modes may be those of a bridged plane.',
  ),
  view: { plot: 'modes', mode: 'J1' },
  parameters: [
    millimetres('length', 'Length', 105, [60, 150, 0.5]),
    millimetres('width', 'Width', 65, [50, 100, 0.5]),
    millimetres('notchDepth', 'Notch depth', 47, [10, 60, 0.5]),
    millimetres('notchWidth', 'Notch width', 2, [1, 8, 0.5]),
    millimetres('spacing', 'Strip between the notches', 6.5, [2, 40, 0.5]),
  ],
  parts: [notched],
  band: { from: '500MHz', to: '4.2GHz' },
  modeNames: notchedModes,
});

const FEED_Y = 'width - notchDepth + feedAt';

export const notchedPlaneFed: Example = defineExample({
  id: 'notched-plane-fed',
  title: 'Notched ground plane, two feeds',
  section: '6.6.2',
  summary:
    'Balanced feeds across the notches excite J0, J1 and J3, and match 100 Ω from 0.9 GHz up. ' +
    'Toward the closed ends the resistance falls and the reactance stays inductive, which suits a transistor of 20 − j100 Ω.',
  ourChoice: ours(['strip'], 'the placing of the notches, side by side in the middle of a long edge'),
  omitsSubstrate: true,
  published: printedIn(
    'Section 6.6.2',
    [
      ...bandEdges(-6, [0.85, 2], [3.8, 2]),
      {
        label: 'Least matching coefficient to 20 − j100 Ω, 0.8 to 3.2 GHz',
        measure: { kind: 'least matching coefficient', ...between(0.8, 3.2) },
        printed: 0.7,
        bound: 'over',
        settings: { feedAt: 15, R0: 20, X0: -100 },
      },
    ],
    'The match here dips to −7 dB near 3.6 GHz and recovers, where the thesis’s passes −6 dB. ' +
      'The thesis does not print where its transistor is joined; 15 mm is our choice. ' +
      'A real transistor’s reactance changes across the band, where this source’s is fixed.',
  ),
  view: { plot: 'returnLoss', frequencyHz: 2e9 },
  parameters: [
    millimetres('feedAt', 'Feeds from the closed end', 38, [3, 44, 0.5]),
    ohms('R0', 'Source resistance', 100, [10, 200, 5]),
    ohms('X0', 'Source reactance', 0, [-150, 150, 5]),
    millimetres('length', 'Length', 105, [60, 150, 0.5]),
    millimetres('width', 'Width', 65, [60, 100, 0.5]),
    millimetres('notchDepth', 'Notch depth', 47, [46, 56, 0.5]),
    millimetres('notchWidth', 'Notch width', 2, [1, 8, 0.5]),
    millimetres('spacing', 'Strip between the notches', 6.5, [2, 40, 0.5]),
    feedStrip,
  ],
  parts: [notched],
  // Both point along +x: equal and opposite voltages as seen from the strip between them.
  ports: [
    bridge(['-spacing/2 - notchWidth', FEED_Y, 0], ['-spacing/2', FEED_Y, 0]),
    bridge(['spacing/2', FEED_Y, 0], ['spacing/2 + notchWidth', FEED_Y, 0]),
  ].map((at, i) => ({ id: `P${i + 1}`, at, reference: { resistance: 'R0', reactance: 'X0' } })),
  band: { from: '400MHz', to: '4.5GHz', points: 165 },
  modeNames: fedNotchedModes,
});
