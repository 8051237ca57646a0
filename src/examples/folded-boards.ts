/** The board of sections 6.3.2.2 and 6.4, folded back over itself at the end x = length. */
import type { Parameter } from '../design/document.ts';
import type { PartDocument } from '../design/parts/kinds.ts';
import { bridge, deck, feedStrip, handsetSize, level, referenceImpedance, wall } from './chassis-parts.ts';
import { defineExample, millimetres, ours, rectangle, type Example, type ExampleDesign } from './example.ts';
import { foldedModes } from './mode-names.ts';
import { bandEdges, portZero, printedIn, resonances } from './printed.ts';
import { without } from './upright-sheet.ts';

const foldHeight = millimetres('height', 'Fold height', 10, [3, 20, 0.5]);
const board = deck('board', 'Board', 'length', 'length/2', 0);
const top = deck('top', 'Top', 'top', 'length - top/2', 'height');

export const foldedPcb: Example = defineExample({
  id: 'folded-pcb',
  title: 'Folded PCB',
  section: '6.3.2.2',
  summary:
    'One end of the board is folded back over itself. ' +
    'J1 falls in frequency and narrows, since the currents on the two decks oppose each other.',
  omitsSubstrate: true,
  published: printedIn(
    'Section 6.3.2.2',
    resonances({ J1: 1.1, J2: 3.5, J3: 1.7, J4: 3.25 }),
    'This model has no probe, and its converged resonances are 3 to 7 % lower.',
  ),
  view: { plot: 'modes', mode: 'J1' },
  parameters: [...handsetSize, foldHeight, millimetres('top', 'Top length', 49.15, [10, 90, 0.05])],
  parts: [board, wall('wall', 'Wall', 'length'), top],
  band: { from: '500MHz', to: '4GHz' },
  modeNames: foldedModes,
});

/** The travels keep the feed under the top. */
const fedSize: readonly Parameter[] = [
  millimetres('length', 'Length', 100, [85, 130, 0.5]),
  millimetres('width', 'Width', 40, [36, 60, 0.5]),
  foldHeight,
  millimetres('top', 'Top length', 49.15, [42, 70, 0.05]),
  millimetres('feedAt', 'Feed from the wall', 27.5, [10, 40, 0.5]),
  feedStrip,
  referenceImpedance,
];

const FEED_X = 'length - feedAt';

function fedUpTo(height: string): Pick<ExampleDesign, 'ports' | 'band' | 'modes' | 'modeNames'> {
  return {
    ports: [{ id: 'P1', at: bridge([FEED_X, 0, 0], [FEED_X, 0, height]), reference: { resistance: 'Z0' } }],
    band: { from: '500MHz', to: '6.5GHz', points: 201 },
    modes: 6,
    modeNames: foldedModes,
  };
}

export const foldedPcbProbe: Example = defineExample({
  id: 'folded-pcb-probe',
  title: 'Folded PCB, probe feed',
  section: '6.3.2.2',
  summary:
    'A probe between the decks couples well to J1 and J3. ' +
    'Its inductance grows with frequency and shuts out the higher modes, so the band is only moderate.',
  ourChoice: ours(['feedAt', 'strip']),
  omitsSubstrate: true,
  published: printedIn(
    'Section 6.3.2.2',
    [...resonances({ J1: 1.1 }), portZero('port resonance', 0, 1.6)],
    'The probe stands where section 6.4 puts its feed plate.',
  ),
  view: { plot: 'returnLoss', frequencyHz: 1.6e9 },
  parameters: [...fedSize],
  parts: [board, wall('wall', 'Wall', 'length'), top],
  ...fedUpTo('height'),
});

const plateFeedSize: readonly Parameter[] = [
  millimetres('plateWidth', 'Feed plate width', 25, [5, 34, 0.5]),
  millimetres('gap', 'Gap under the feed plate', 0.5, [0.3, 2, 0.1]),
  millimetres('wallWidth', 'Wall width', 35, [10, 36, 0.5]),
  ...fedSize,
];

const plateFeedParts: readonly PartDocument[] = [
  wall('wall', 'Wall', 'length', 'wallWidth'),
  top,
  wall('feed', 'Feed plate', FEED_X, 'plateWidth', ['gap', 'height']),
];

export const foldedPcbPlateFeed: Example = defineExample({
  id: 'folded-pcb-plate-feed',
  title: 'Folded PCB, plate feed',
  section: '6.4',
  summary:
    'A wide plate in place of the probe has little inductance, and passes smoothly from one lengthwise mode to the next. ' +
    'The match to −6 dB then runs from 1.1 to 6 GHz.',
  ourChoice: ours(['strip']),
  omitsSubstrate: true,
  published: printedIn(
    'Section 6.4',
    bandEdges(-6, [1, 1.4], [6, 5]),
    'The thesis puts the feed 72.5 mm along the board, which we measure from the free end.',
  ),
  view: { plot: 'returnLoss', frequencyHz: 2.4e9 },
  parameters: [...plateFeedSize],
  parts: [board, ...plateFeedParts],
  ...fedUpTo('gap'),
});

export const foldedPcbSlotted: Example = defineExample({
  id: 'folded-pcb-slotted',
  title: 'Folded PCB, plate feed and slot',
  section: '6.4',
  summary:
    'A slot across the board makes the current meander. ' +
    'That lowers J1 a little, and deepens the match between 1.3 and 4.5 GHz.',
  ourChoice: ours(['slotLength', 'slotWidth', 'slotAt', 'strip'], 'the shape of the slot'),
  omitsSubstrate: true,
  view: { plot: 'returnLoss', frequencyHz: 2.4e9 },
  parameters: [
    millimetres('slotLength', 'Slot length', 30, [10, 34, 0.5]),
    millimetres('slotWidth', 'Slot width', 2, [1, 4, 0.5]),
    millimetres('slotAt', 'Slot from the feed', 20, [4, 40, 0.5]),
    ...plateFeedSize,
  ],
  parts: [
    level(
      'board',
      'Board',
      without(
        rectangle(['length', 'width'], ['length/2', 0]),
        rectangle(['slotWidth', 'slotLength'], [`${FEED_X} - slotAt`, 0]),
      ),
    ),
    ...plateFeedParts,
  ],
  ...fedUpTo('gap'),
});
