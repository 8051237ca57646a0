/** The flat plates of chapter 4. Length runs along x and width along y. */
import type { Parameter } from '../design/document.ts';
import type { PartDocument } from '../design/parts/kinds.ts';
import type { RegionDocument } from '../design/schema-parts.ts';
import { defineExample, millimetres, ours, rectangle, type Example } from './example.ts';
import { plateModes } from './mode-names.ts';
import { printedIn, resonances } from './printed.ts';

function plateSize(length: number): Parameter[] {
  return [
    millimetres('length', 'Length', length, [30, 120, 0.5]),
    millimetres('width', 'Width', 40, [20, 80, 0.5]),
  ];
}

function plate(region: RegionDocument): PartDocument[] {
  return [{ kind: 'sheet', id: 'plate', name: 'Plate', plane: 'xy', region }];
}

/** Two halves with a gap between them, joined by a neck at each of the given y. */
function neckedPlate(neckPositions: readonly string[]): PartDocument[] {
  const halves = ['-(length + gap)/4', '(length + gap)/4'].map((x) =>
    rectangle(['(length - gap)/2', 'width'], [x, 0]),
  );
  // Each neck reaches into the halves, so that the join does not hang on rounding.
  const necks = neckPositions.map((y) => rectangle(['(length + gap)/2', 'neck'], [0, y]));
  return plate({ kind: 'union', operands: [...halves, ...necks] });
}

const wholePlate = plate(rectangle(['length', 'width']));
const gap = millimetres('gap', 'Gap', 5, [1, 20, 0.5]);
const monopoleBand = { from: '500MHz', to: '4GHz' };

export const plate60x40: Example = defineExample({
  id: 'plate-60x40',
  title: 'Plate, 60 × 40 mm',
  section: '4.3.1',
  summary:
    'Current along the length resonates first, then current across the width. ' +
    'Past resonance the angles stay close to 180°, which is why plates make wideband antennas.',
  published: printedIn(
    'Table 4.2',
    resonances({ J1: 2.3, J2: 4.9, J3: 4.1, J4: 5.6, J5: 9.9 }),
    'A further mode, which the table leaves out, resonates at 8.01 GHz.',
  ),
  view: { plot: 'modes', mode: 'J1' },
  parameters: plateSize(60),
  parts: wholePlate,
  modeNames: plateModes,
  band: { from: '1GHz', to: '10GHz', points: 201 },
});

export const plate85x40: Example = defineExample({
  id: 'plate-85x40',
  title: 'Plate, 85 × 40 mm',
  section: '4.3.2',
  summary:
    'A 40 mm square monopole and its image in the ground, joined along their whole width. ' +
    'It is the ideal against which the necked plates are measured.',
  published: printedIn('Section 4.3.2', resonances({ J1: 1.6 })),
  view: { plot: 'modes', mode: 'J1' },
  parameters: plateSize(85),
  parts: wholePlate,
  modeNames: plateModes,
  band: monopoleBand,
});

export const plateOneNeck: Example = defineExample({
  id: 'plate-85x40-one-neck',
  title: 'Plate with one neck',
  section: '4.3.2',
  summary:
    'Two squares joined by one narrow neck, as a single feed joins a monopole to its image. ' +
    'The slits force current sideways, which lowers and narrows the main mode.',
  ourChoice: ours(['neck']),
  published: printedIn(
    'Section 4.3.2',
    resonances({ J1: 1.3 }),
    'The resonance depends on the width of the neck, which the thesis does not give.',
  ),
  view: { plot: 'modes', mode: 'J1' },
  parameters: [...plateSize(85), gap, millimetres('neck', 'Neck width', 2, [0.5, 18, 0.5])],
  parts: neckedPlate(['0']),
  modeNames: plateModes,
  band: monopoleBand,
});

export const plateTwoNecks: Example = defineExample({
  id: 'plate-85x40-two-necks',
  title: 'Plate with two necks',
  section: '4.3.2',
  summary:
    'Two squares joined by two necks, as in a monopole with a double feed. ' +
    'The main mode wins back part of the frequency and bandwidth that a single neck costs.',
  ourChoice: ours(['neck', 'spacing']),
  view: { plot: 'modes', mode: 'J1' },
  parameters: [
    ...plateSize(85),
    gap,
    millimetres('neck', 'Neck width', 2, [0.5, 8, 0.5]),
    millimetres('spacing', 'Neck spacing', 15, [4, 38, 0.5]),
  ],
  // The necks stop at the plate's edges when it is made narrower than their spacing.
  parts: neckedPlate(['-min(spacing, width - neck)/2', 'min(spacing, width - neck)/2']),
  modeNames: plateModes,
  band: monopoleBand,
});
