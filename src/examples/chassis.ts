/** The handset chassis of chapter 6, in air and without their feeds. */
import type { Expression, PartDocument } from '../design/schema-parts.ts';
import { defineExample, millimetres, rectangle, type Example } from './example.ts';

/** A level sheet of the chassis's width, centred at (x, 0, z). */
function deck(id: string, name: string, length: Expression, x: Expression, z: Expression): PartDocument {
  return { kind: 'sheet', id, name, plane: 'xy', origin: [x, 0, z], region: rectangle([length, 'width']) };
}

/** The upright of a fold. */
function wall(id: string, name: string, x: Expression): PartDocument {
  const region = rectangle(['width', 'height']);
  return { kind: 'sheet', id, name, plane: 'yz', origin: [x, 0, 'height/2'], region };
}

const handsetSize = [
  millimetres('length', 'Length', 100, [60, 150, 0.5]),
  millimetres('width', 'Width', 40, [20, 80, 0.5]),
];

export const pcb: Example = defineExample({
  id: 'pcb-100x40',
  title: 'Handset PCB, 100 × 40 mm',
  section: '6.2',
  summary:
    'The bare board of a handset, in air. ' +
    'Its lengthwise modes resonate near the mobile bands, so the board does much of the radiating.',
  parameters: handsetSize,
  parts: [deck('board', 'Board', 'length', 0, 0)],
  band: { from: '500MHz', to: '5GHz' },
});

export const foldedPcb: Example = defineExample({
  id: 'folded-pcb',
  title: 'Folded PCB',
  section: '6.3.2.2',
  summary:
    'One end of the board is folded back over itself, in air. ' +
    'The first mode falls in frequency and narrows, since the currents on the two decks oppose each other.',
  published: {
    source: 'Section 6.3.2.2',
    resonancesHz: [1.1e9, 1.7e9, 3.25e9, 3.5e9],
    note: 'This model has no probe, and its converged resonances are 3 to 7 % lower.',
  },
  parameters: [
    ...handsetSize,
    millimetres('height', 'Fold height', 10, [3, 20, 0.5]),
    millimetres('top', 'Top length', 49.15, [10, 90, 0.05]),
  ],
  parts: [
    deck('board', 'Board', 'length', 'length/2', 0),
    wall('wall', 'Wall', 'length'),
    deck('top', 'Top', 'top', 'length - top/2', 'height'),
  ],
  band: { from: '500MHz', to: '4GHz' },
});

export const doubleFoldedPcb: Example = defineExample({
  id: 'double-folded-pcb',
  title: 'Double-folded PCB',
  section: '6.5',
  summary:
    'Both ends of a narrow board are folded back until they almost meet, in air. ' +
    'Three modes resonate between 1 and 2.1 GHz, the middle one very sharply.',
  parameters: [
    millimetres('length', 'Length', 90, [60, 130, 0.5]),
    millimetres('width', 'Width', 20, [10, 50, 0.5]),
    millimetres('height', 'Fold height', 8, [3, 20, 0.5]),
    millimetres('gap', 'Gap between the tops', 10.4, [2, 50, 0.1]),
  ],
  parts: [
    deck('board', 'Board', 'length', 0, 0),
    wall('left-wall', 'Left wall', '-length/2'),
    wall('right-wall', 'Right wall', 'length/2'),
    deck('left-top', 'Left top', '(length - gap)/2', '-(length + gap)/4', 'height'),
    deck('right-top', 'Right top', '(length - gap)/2', '(length + gap)/4', 'height'),
  ],
  band: { from: '400MHz', to: '3GHz' },
});

export const notchedPlane: Example = defineExample({
  id: 'notched-plane',
  title: 'Ground plane with two notches',
  section: '6.6',
  summary:
    'Two notches make an E of a ground plane, in air. ' +
    'Beside the broad modes of the plate there is a very sharp one, which runs along the notches and hardly radiates.',
  published: {
    source: 'Section 6.6.1',
    resonancesHz: [1.1e9, 2.42e9, 2.45e9, 2.85e9, 3.9e9],
    note: 'The placing of the notches is our choice and may differ from the original.',
  },
  parameters: [
    millimetres('length', 'Length', 105, [60, 150, 0.5]),
    millimetres('width', 'Width', 65, [50, 100, 0.5]),
    millimetres('notchDepth', 'Notch depth', 47, [10, 60, 0.5]),
    millimetres('notchWidth', 'Notch width', 2, [1, 8, 0.5]),
    millimetres('spacing', 'Strip between the notches', 6.5, [2, 40, 0.5]),
  ],
  parts: [
    {
      kind: 'sheet',
      id: 'plane',
      name: 'Ground plane',
      region: {
        kind: 'difference',
        operands: [
          rectangle(['length', 'width'], [0, 'width/2']),
          // Centred on the open edge, so that half of each cutter lies outside and leaves no sliver.
          rectangle(['notchWidth', '2*notchDepth'], ['-(spacing + notchWidth)/2', 'width']),
          rectangle(['notchWidth', '2*notchDepth'], ['(spacing + notchWidth)/2', 'width']),
        ],
      },
    },
  ],
  band: { from: '500MHz', to: '4.2GHz' },
});
