/** What a student who knows the physics would answer, and a figure from outside the solver for each lesson. */
import { readFileSync } from 'node:fs';

const converged = JSON.parse(readFileSync('tests/fixtures/reference/converged.json', 'utf8'));
const resonanceHz = (id: string, index: number = 0): number => 1e9 * converged[id].resonancesGHz[index];
const C = 299_792_458;

export interface Expected {
  /** By step: the right options, an estimate, or null for a goal. */
  answers: (string[] | number | null)[];
  /** A reading in the outcome of a step, counted from 1. The tolerance is relative. */
  figure: [
    step: number,
    reading: string,
    value: number | ((read: (name: string) => Promise<number>) => Promise<number>),
    tolerance: number,
  ];
}

export const EXPECTED: Record<string, Expected> = {
  // Q = 1/(ka)³ + 1/ka.
  'sphere-waves': {
    answers: [['Inductive'], ['It stays the same'], null, 1000],
    figure: [4, 'q', 1010, 1e-9],
  },
  // λ = n(n + 1) − 3c²/7 for a small oblate spheroid with m = 1 and n = 2.
  'spheroid-to-disc': {
    answers: [6, 6, null, ['TM11', 'TM02', 'TE01']],
    figure: [1, 'separation', 6 - 0.03 / 7, 1e-6],
  },
  // b₂ = 4 − s²/12 + 5s⁴/13824.
  'cylinder-to-strip': {
    answers: [null, ['It grows sharply'], ['It falls to zero'], ['TM even', 'TE odd'], null],
    figure: [1, 'a', 4 - 0.25 / 12 + (5 * 0.0625) / 13824, 1e-6],
  },
  resonances: {
    answers: [
      1.8,
      ['TM010 stays where it is', 'Another mode becomes the lowest'],
      null,
      ['More'],
      ['It rings at a lower frequency', 'It rings for a longer time'],
    ],
    // TM₁ has ka = √3/2 + j/2.
    figure: [5, 'f', (1e-6 * C * Math.sqrt(0.75)) / (2 * Math.PI * 0.5), 1e-6],
  },
  'characteristic-modes': {
    answers: [['J01', 'J02'], null, ["J1'"], ['Still at about 180°'], 226],
    figure: [5, 'angle', converged['disc-40'].anglesDeg['3'][0], 0.003],
  },
  'modes-and-wave-functions': {
    answers: [['Positive'], null, ['Much worse'], null, ['4']],
    // −y₁/j₁ at 300 MHz, against the solver's.
    figure: [
      1,
      'solved',
      ((x) => (Math.cos(x) + x * Math.sin(x)) / (Math.sin(x) - x * Math.cos(x)))((6e7 * Math.PI) / C),
      0.01,
    ],
  },
  // The printed resonance.
  'loop-modes': {
    answers: [417, ['J4'], ['It stays inductive'], ['It widens']],
    figure: [1, 'f', 440e6, 0.01],
  },
  'loop-feeds': {
    answers: [
      ['J0', 'J1', 'J3'],
      ['J0', 'J1', 'J2', 'J4'],
      ['It stays the same'],
      ['J0', 'J3'],
      null,
      ['A right-handed wave'],
    ],
    // NEC-2's second antiresonance.
    figure: [3, 'second', 617e6, 0.01],
  },
  'loop-loads': {
    answers: [['J2', 'J3'], ['It more than doubles'], ['J2 resonates higher', 'J0 gains a resonance'], null],
    // The Fourier series of the loaded loop.
    figure: [1, 'J2', 251e6, 0.01],
  },
  'plates-and-monopoles': {
    answers: [
      ['J1'],
      ['Still over 0.71'],
      ['It resonates lower', 'Its band narrows'],
      null,
      ['Between −10 and −6 dB'],
      ['J0', 'J2'],
    ],
    figure: [3, 'f', resonanceHz('plate-85x40-one-neck'), 0.015],
  },
  'two-ports': {
    answers: [['Strongly: over −10 dB'], null, ['J1', 'J3'], ['Under 0.05'], ['It hardly changes']],
    // The balance of power: a matched, lossless sheet radiates whatever the other port does not take.
    figure: [1, 'efficiency', async (read) => 1 - 10 ** ((await read('coupling')) / 10), 0.01],
  },
  polarisation: {
    answers: [['along y'], ['Linear, on a diagonal'], null, ['Still under 1 dB'], ['It falls']],
    // By fourfold symmetry.
    figure: [2, 'x', 0.5, 0.005],
  },
  'slot-mode': {
    answers: [2.42, null, ['A few ohms'], ['The notch moves up'], null],
    figure: [1, 'f', C / (4 * (0.024 + 0.008 - 0.001)), 0.04],
  },
  'active-notch': {
    answers: [['Good: under −10 dB'], ['Reflect more'], ['Down'], null, 0.334],
    // Measured in the thesis, at 2.1 pF.
    figure: [3, 'notch', 4.6e9, 0.05],
  },
  chassis: {
    answers: [1.4, ['J1', 'J4'], ['J1', 'J4', 'J5'], ['Badly: over −6 dB'], ['J1', 'J6']],
    figure: [1, 'f', resonanceHz('pcb-100x40'), 0.01],
  },
  'folded-board': {
    answers: [
      null,
      ['It resonates lower', 'Its band narrows'],
      ['A large inductive reactance'],
      ['Over 5 GHz'],
      null,
    ],
    figure: [2, 'f', resonanceHz('folded-pcb'), 0.01],
  },
  'double-folded': {
    answers: [['J3'], ['It resonates lower', 'Its band narrows'], ['J1', 'J4'], ['Good: under −10 dB'], null],
    figure: [1, 'f', resonanceHz('double-folded-pcb', 1), 0.01],
  },
  'notched-plane': {
    answers: [['J4'], 1.97, ['J0', 'J1', 'J3'], null, null],
    figure: [1, 'first', resonanceHz('notched-plane'), 0.015],
  },
  // The thesis's load.
  design: { answers: [null, null, null, null, null], figure: [4, 'load', 450, 0.05] },
};
