/** The band-notched monopoles of chapter 5, in air: the prototypes stand on a substrate. */
import { SPEED_OF_LIGHT } from '../design/constants.ts';
import type { Parameter } from '../design/document.ts';
import type { PlaceDocument } from '../design/schema-circuits.ts';
import type { Expression, RegionDocument } from '../design/schema-parts.ts';
import {
  defineExample,
  ours,
  degrees,
  millimetres,
  ohms,
  picofarads,
  rectangle,
  type Example,
  type ExampleDesign,
} from './example.ts';
import { ringSlotModes, uSlotModes } from './mode-names.ts';
import { between, notch, printedIn, resonances } from './printed.ts';
import { bevelledSquare, feedAt, overGround, square, upright, without } from './upright-sheet.ts';

/** c / 4(l₁ + l₂/2 − t) at the dimensions below, with c in mm·GHz. */
const U_SLOT_GHZ = (SPEED_OF_LIGHT * 1e-6) / (4 * (24 + 16 / 2 - 1));

export const monopoleUSlot: Example = defineExample({
  id: 'monopole-u-slot',
  title: 'Monopole with a U slot',
  section: '5.2',
  summary:
    'The slot adds a steep mode that resonates when the slot is about half a wavelength long, near c / 4(l₁ + l₂/2 − t). ' +
    'There it takes over the current and cuts a notch in the match.',
  ourChoice: ours(['side', 'gap', 'strip', 'l1', 'l2', 't', 'foot']),
  omitsSubstrate: true,
  published: printedIn(
    'Section 5.2',
    [...resonances({ 'slot mode': U_SLOT_GHZ }), notch('Notch', U_SLOT_GHZ, between(1.6, 3.2))],
    'The printed value is the thesis’s formula at our dimensions.',
  ),
  view: { plot: 'returnLoss', frequencyHz: 2.487e9 },
  parameters: [
    millimetres('side', 'Side', 40, [36, 60, 0.5]),
    millimetres('gap', 'Height above ground', 1.5, [0.5, 5, 0.1]),
    millimetres('strip', 'Feed strip width', 2, [1, 4, 0.5]),
    millimetres('l1', 'Slot arms', 24, [10, 28, 0.5]),
    millimetres('l2', 'Slot top', 16, [8, 28, 0.5]),
    millimetres('t', 'Slot width', 1, [0.5, 3, 0.1]),
    millimetres('foot', 'Slot above the lower edge', 4, [2, 7, 0.5]),
  ],
  parts: [
    upright(
      without(
        square,
        without(
          rectangle(['l2', 'l1'], [0, 'gap + foot + l1/2']),
          rectangle(['l2 - 2*t', 'l1'], [0, 'gap + foot + l1/2 - t']),
        ),
      ),
    ),
  ],
  ports: [{ id: 'P1', at: feedAt(0) }],
  ...overGround,
  band: { from: '800MHz', to: '4GHz', points: 161 },
  modes: 5,
  modeNames: uSlotModes,
});

const uwbSize: readonly Parameter[] = [
  millimetres('side', 'Side', 19, [17, 25, 0.5]),
  millimetres('gap', 'Height above ground', 0.2, [0.1, 1, 0.05]),
  millimetres('strip', 'Feed strip width', 1.2, [0.5, 2, 0.1]),
  degrees('bevel', 'Bevel', 23, [5, 30, 1]),
];

const ringSize: readonly Parameter[] = [
  millimetres('ringHeight', 'Ring height', 10.2, [7, 11, 0.1]),
  millimetres('ringWidth', 'Ring width', 9.2, [6, 10, 0.1]),
  millimetres('slot', 'Slot width', 0.3, [0.2, 1, 0.05]),
  millimetres('foot', 'Ring above the feed', 3.5, [3, 5.5, 0.1]),
];

const ringCentre: [Expression, Expression] = [0, 'gap + foot + ringHeight/2'];
const ringedMonopole = without(
  bevelledSquare('strip'),
  without(
    rectangle(['ringWidth', 'ringHeight'], ringCentre),
    rectangle(['ringWidth - 2*slot', 'ringHeight - 2*slot'], ringCentre),
  ),
);

function acrossRingTop(y: Expression = 0): PlaceDocument {
  const top = 'gap + foot + ringHeight';
  return { kind: 'bridge', from: [0, y, `${top} - slot`], to: [0, y, top], width: 0.8 };
}

const uwb: Omit<ExampleDesign, 'parameters'> = {
  parts: [upright(ringedMonopole)],
  ports: [{ id: 'P1', at: feedAt(0) }],
  ...overGround,
  band: { from: '2GHz', to: '11GHz', points: 181 },
  modes: 5,
  modeNames: ringSlotModes,
};

export const uwbSwitched: Example = defineExample({
  id: 'uwb-switched',
  title: 'UWB monopole with a switched notch',
  section: '5.3',
  summary:
    'A PIN diode across the top of a ring slot turns it into a half-wave resonator that rejects a band. ' +
    'Switch the diode off and that band is matched, while the ring resonates far higher.',
  ourChoice: ours(['strip', 'foot'], 'the width of the diode'),
  omitsSubstrate: true,
  published: printedIn(
    'Section 5.3',
    [notch('Notch, diode on', 5.5, between(3.2, 6.5))],
    'The thesis gives these dimensions for its tuned antenna, and those of the switched one only in a figure. ' +
      'With the diode on, this ring is half a wavelength round near 4 GHz; a substrate would lower that, so the prototype’s ring was probably smaller. ' +
      'The diode’s 3 Ω makes the notch shallow, as the thesis also finds.',
  ),
  view: { plot: 'returnLoss', frequencyHz: 4.1e9 },
  parameters: [
    ...uwbSize,
    ...ringSize,
    ohms('Ron', 'Diode resistance, on', 3, [0, 10, 0.5]),
    picofarads('Coff', 'Diode capacitance, off', 0.15, [0.05, 0.5, 0.01]),
  ],
  ...uwb,
  loads: [
    {
      id: 'diode',
      at: acrossRingTop(),
      circuit: { kind: 'switch', on: true, onResistance: 'Ron', offCapacitance: 'Coff' },
    },
  ],
});

const varactor = picofarads('C', 'Varactor', 1, [0.5, 2.1, 0.05]);

export const uwbTuned: Example = defineExample({
  id: 'uwb-tuned',
  title: 'UWB monopole with a tuned notch',
  section: '5.4',
  summary:
    'A varactor across the ring slot moves the slot mode, and with it the notch and the dip in gain: more capacitance lowers them.',
  ourChoice: ours(['strip', 'foot'], 'the width of the varactor'),
  omitsSubstrate: true,
  published: printedIn(
    'Section 5.4.1',
    [
      { ...notch('Lowest notch', 4.6, between(3.5, 7)), settings: { C: 2.1 } },
      { ...notch('Highest notch', 6.2, between(3.5, 7)), settings: { C: 0.5 } },
    ],
    'The printed values are measured, with a real varactor on a substrate.',
  ),
  view: { plot: 'returnLoss', frequencyHz: 5.2e9 },
  parameters: [...uwbSize, ...ringSize, varactor],
  ...uwb,
  loads: [{ id: 'varactor', at: acrossRingTop(), circuit: { kind: 'varactor', capacitance: 'C' } }],
});

const ends = ['-distance/2', 'distance/2'];

const distance = millimetres('distance', 'Distance', 100, [40, 150, 5]);

function faceToFace(region: RegionDocument): Omit<ExampleDesign, 'parameters'> {
  return {
    parts: ends.map((y, i) => upright(region, `monopole${i + 1}`, y)),
    ports: ends.map((y, i) => ({
      id: `P${i + 1}`,
      at: feedAt(0, y),
      state: i === 0 ? 'driven' : 'terminated',
    })),
    ...overGround,
    band: { from: '2GHz', to: '8GHz', points: 121 },
    modes: 6,
  };
}

export const uwbLink: Example = defineExample({
  id: 'uwb-link',
  title: 'Two UWB monopoles, face to face',
  section: '5.4.1',
  summary:
    'The group delay between two wideband monopoles stays near the time of flight, so a pulse keeps its shape. ' +
    'They are those of section 5.4 without the slot.',
  ourChoice: ours(['strip'], 'leaving out the slot'),
  omitsSubstrate: true,
  view: { plot: 'transmission' },
  parameters: [...uwbSize, distance],
  ...faceToFace(bevelledSquare('strip')),
});

export const uwbTunedLink: Example = defineExample({
  id: 'uwb-tuned-link',
  title: 'Two notched UWB monopoles, face to face',
  section: '5.4.1',
  summary:
    'With a tuned slot in each monopole, the transmission falls sharply at the notch. ' +
    'The group delay is upset there, and stays flat over the rest of the band.',
  ourChoice: ours(['strip', 'foot'], 'the width of the varactors'),
  omitsSubstrate: true,
  view: { plot: 'transmission' },
  parameters: [varactor, ...uwbSize, ...ringSize, distance],
  ...faceToFace(ringedMonopole),
  loads: ends.map((y, i) => ({
    id: `varactor${i + 1}`,
    at: acrossRingTop(y),
    circuit: { kind: 'varactor', capacitance: 'C' },
  })),
});
