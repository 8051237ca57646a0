/** Decks of the kinds that people write. Each is a list of cards, in metres, up to its FR card. */

export interface TrialDeck {
  readonly name: string;
  readonly megahertz: number;
  readonly cards: readonly string[];
  /** θ and φ in degrees, near the peak of the pattern. */
  readonly toward: readonly [number, number];
  /** NEC's reactance keeps moving as its segments shrink, so only the resistance can be compared. */
  readonly isUnsettled?: boolean;
}

const numbers = (...values: number[]): string => values.map((value) => Number(value.toFixed(6))).join(' ');
const wire = (tag: number, segments: number, ...values: number[]): string =>
  `GW ${tag} ${segments} ${numbers(...values)}`;
const rod = (tag: number, segments: number, x: number, half: number, radius: number): string =>
  wire(tag, segments, x, -half, 0, x, half, 0, radius);
const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

function squareLoop(tag: number, x: number, side: number): string[] {
  const corners = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([y, z]) => [x, (y * side) / 2, (z * side) / 2]);
  return corners.map((from, i) => wire(tag + i, 15, ...from, ...corners[(i + 1) % 4], 0.001));
}

/** A square grid in the plane z = 0, made of one row and its copies. */
function grid(cells: number, side: number, radius: number): string[] {
  const [half, pitch] = [side / 2, side / cells];
  return [
    wire(10, cells, -half, -half, 0, half, -half, 0, radius),
    `GM 0 ${cells} 0 0 0 0 ${pitch} 0 10`,
    'GM 10 1 0 0 90 0 0 0 10',
  ];
}

export const TRIAL_DECKS: readonly TrialDeck[] = [
  {
    name: 'thin dipole, 1.5 wavelengths',
    megahertz: 21.2,
    toward: [90, 47],
    cards: [rod(1, 61, 0, 10.45, 0.0005), 'GE 0', 'LD 5 0 0 0 5.8e7', 'EX 0 1 31 0 1 0'],
  },
  {
    name: 'full-wave dipole',
    megahertz: 14,
    toward: [90, 0],
    cards: [rod(1, 41, 0, 10, 0.001), 'GE 0', 'EX 0 1 21 0 1 0'],
  },
  {
    name: 'thick dipole',
    megahertz: 300,
    toward: [90, 0],
    cards: [rod(1, 11, 0, 0.225, 0.008), 'GE 0', 'EK', 'EX 0 1 6 0 1 0'],
  },
  {
    name: 'five-element Yagi',
    megahertz: 145,
    toward: [90, 0],
    cards: [
      ...[
        [0, 0.505],
        [0.35, 0.48],
        [0.6, 0.46],
        [1.1, 0.452],
        [1.65, 0.445],
      ].map(([x, half], i) => rod(i + 1, 21, x, half, 0.004)),
      'GE 0',
      'EK',
      'EX 0 2 11 0 1 0',
    ],
  },
  {
    name: 'inverted V with a short feed wire',
    megahertz: 7.1,
    toward: [0, 0],
    cards: [
      wire(1, 1, 0, -0.2, 12, 0, 0.2, 12, 0.001),
      wire(2, 25, 0, 0.2, 12, 0, 7.3, 4.9, 0.001),
      wire(3, 25, 0, -0.2, 12, 0, -7.3, 4.9, 0.001),
      'GE 1',
      'GN 1',
      'EX 0 1 1 0 1 0',
    ],
  },
  {
    name: 'fan dipole, 3° between wires',
    isUnsettled: true,
    megahertz: 7.1,
    toward: [90, 0],
    cards: [
      wire(1, 31, 0, 0.25, 0, 0, 10.2, 0, 0.001),
      wire(2, 15, 0, 0.25, 0, 0, 5.2, -0.26, 0.001),
      'GX 2 010',
      wire(5, 3, 0, -0.25, 0, 0, 0.25, 0, 0.001),
      'GE 0',
      'EX 0 5 2 0 1 0',
    ],
  },
  {
    name: 'ground plane with sloping radials',
    megahertz: 146,
    toward: [90, 0],
    cards: [
      wire(1, 15, 0, 0, 0, 0.36, 0, -0.36, 0.001),
      'GR 1 4',
      wire(5, 15, 0, 0, 0, 0, 0, 0.48, 0.001),
      'GE 0',
      'EX 0 5 1 0 1 0',
    ],
  },
  {
    name: 'vertical with 32 raised radials',
    megahertz: 7.1,
    toward: [90, 0],
    cards: [
      wire(1, 15, 0, 0, 2, 10, 0, 2, 0.001),
      'GR 0 32',
      wire(2, 15, 0, 0, 2, 0, 0, 12.3, 0.001),
      'GE 1',
      'GN 1',
      'EX 0 2 1 0 1 0',
    ],
  },
  {
    name: 'monopole with a top hat',
    megahertz: 1.9,
    toward: [90, 0],
    cards: [
      wire(1, 8, 0, 0, 20, 8, 0, 20, 0.002),
      'GR 0 6',
      wire(2, 20, 0, 0, 0, 0, 0, 20, 0.002),
      'GE 1',
      'GN 1',
      'EX 0 2 1 0 1 0',
    ],
  },
  {
    name: 'two-element quad',
    megahertz: 28.5,
    toward: [90, 0],
    cards: [...squareLoop(1, 0, 2.68), ...squareLoop(5, -1.6, 2.82), 'GE 0', 'EX 0 1 8 0 1 0'],
  },
  {
    name: 'folded dipole',
    megahertz: 100,
    toward: [90, 0],
    cards: [
      rod(1, 41, 0, 0.69, 0.002),
      rod(2, 41, 0.035, 0.69, 0.002),
      wire(3, 1, 0, 0.69, 0, 0.035, 0.69, 0, 0.002),
      wire(4, 1, 0, -0.69, 0, 0.035, -0.69, 0, 0.002),
      'GE 0',
      'EX 0 1 21 0 1 0',
    ],
  },
  {
    name: 'J-pole, tapped between segments',
    megahertz: 146,
    toward: [90, 0],
    cards: [
      wire(1, 60, 0, 0, 0, 0, 0, 1.5, 0.001),
      wire(2, 20, 0.025, 0, 0, 0.025, 0, 0.5, 0.001),
      wire(3, 1, 0, 0, 0, 0.025, 0, 0, 0.001),
      wire(4, 1, 0, 0, 0.1, 0.025, 0, 0.1, 0.001),
      'GE 0',
      'EX 0 4 1 0 1 0',
    ],
  },
  {
    name: 'log-periodic with crossed lines',
    megahertz: 70,
    toward: [90, 0],
    cards: [
      ...range(8).map((i) => rod(i + 1, 15, 4 * (1 - 0.86 ** i), 1.6 * 0.86 ** i, 0.004)),
      'GE 0',
      ...range(7).map((i) => `TL ${i + 1} 8 ${i + 2} 8 -100 0 ${i === 0 ? '0.005 -0.002' : ''}`),
      'EX 0 8 8 0 1 0',
    ],
  },
  {
    name: 'two sources, a line and a distant stub',
    megahertz: 30,
    toward: [90, 0],
    cards: [
      rod(1, 21, 0, 2.4, 0.002),
      rod(2, 21, 2, 2.4, 0.002),
      wire(3, 1, 900, 0, 0, 900, 0.01, 0, 0.0001),
      'GE 0',
      'TL 1 11 2 11 300 3.1',
      'TL 1 11 3 1 450 1.2 0 0 1e6 0',
      'EX 0 1 11 0 1 0',
      'EX 0 2 11 0 0 -1',
    ],
  },
  {
    name: 'crossed dipoles that share a centre',
    megahertz: 137,
    toward: [0, 0],
    cards: [
      rod(1, 21, 0, 0.52, 0.002),
      'GM 1 1 0 0 90 0 0 0 1',
      'GE 0',
      'EX 0 1 11 0 1 0',
      'EX 0 2 11 0 0 1',
    ],
  },
  {
    name: 'trap dipole',
    megahertz: 7.1,
    toward: [90, 0],
    cards: [
      rod(1, 67, 0, 16.5, 0.001),
      'GE 0',
      'LD 1 1 13 13 60000 8.2e-6 60e-12',
      'LD 1 1 55 55 60000 8.2e-6 60e-12',
      'EX 0 1 34 0 1 0',
    ],
  },
  {
    name: 'dipole loaded all along',
    megahertz: 14,
    toward: [90, 0],
    cards: [rod(1, 101, 0, 4.4, 0.001), 'GE 0', 'LD 2 1 0 0 2 0.6e-6 0', 'EX 0 1 51 0 1 0'],
  },
  {
    name: 'Yagi of two metals',
    megahertz: 50,
    toward: [90, 0],
    cards: [
      rod(1, 21, 0, 1.42, 0.001),
      rod(2, 21, -0.6, 1.5, 0.001),
      rod(3, 21, 0.6, 1.38, 0.001),
      'GE 0',
      'LD 5 2 0 0 2e7',
      'LD 5 3 5 17 6e6',
      'EX 0 1 11 0 1 0',
    ],
  },
  {
    name: 'axial helix on a post',
    megahertz: 435,
    toward: [0, 0],
    cards: [
      'GH 1 120 0.16 0.96 0.11 0.11 0.11 0.11 0.002',
      'GM 0 0 0 0 0 0 0 0.035 1',
      wire(2, 1, 0.11, 0, 0, 0.11, 0, 0.035, 0.002),
      'GE 1',
      'GN 1',
      'EX 0 2 1 0 1 0',
    ],
  },
  {
    name: 'helix that leaves the ground at 13°',
    megahertz: 435,
    toward: [0, 0],
    cards: ['GH 1 120 0.16 0.96 0.11 0.11 0.11 0.11 0.002', 'GE 1', 'GN 1', 'EX 0 1 1 0 1 0'],
  },
  {
    name: 'normal-mode helix',
    megahertz: 150,
    toward: [90, 0],
    cards: [
      'GH 1 240 0.01 0.2 0.007 0.007 0.007 0.007 0.0004',
      'GM 0 0 0 0 0 0 0 0.008 1',
      wire(2, 2, 0.007, 0, 0, 0.007, 0, 0.008, 0.0004),
      'GE 1',
      'GN 1',
      'EX 0 2 1 0 1 0',
    ],
  },
  {
    name: 'small tuned loop',
    megahertz: 14,
    toward: [90, 0],
    cards: ['GA 1 24 0.5 -7.5 352.5 0.008', 'GE 0', 'LD 0 1 13 13 0.1 0 100e-12', 'EX 0 1 1 0 1 0'],
  },
  {
    name: 'monopole on a wire grid',
    megahertz: 300,
    toward: [60, 0],
    cards: [...grid(10, 1, 0.002), wire(1, 5, 0, 0, 0, 0, 0, 0.24, 0.002), 'GE 0', 'EX 0 1 1 0 1 0'],
  },
  {
    name: 'dipole before an equal-area grid',
    megahertz: 300,
    toward: [0, 0],
    cards: [
      ...grid(10, 1, 0.0159),
      wire(1, 11, -0.235, 0, 0.25, 0.235, 0, 0.25, 0.002),
      'GE 0',
      'EX 0 1 6 0 1 0',
    ],
  },
  {
    name: 'discone',
    megahertz: 150,
    toward: [90, 0],
    cards: [
      wire(1, 7, 0, 0, 0.03, 0.3, 0, 0.03, 0.002),
      wire(2, 15, 0, 0, 0, 0.35, 0, -0.6, 0.002),
      'GR 0 8',
      wire(3, 1, 0, 0, 0, 0, 0, 0.03, 0.002),
      'GE 0',
      'EX 0 3 1 0 1 0',
    ],
  },
  {
    name: 'terminated long wire',
    megahertz: 3.6,
    toward: [70, 0],
    cards: [
      wire(1, 2, 0, 0, 0, 0, 0, 3, 0.0005),
      wire(2, 150, 0, 0, 3, 300, 0, 3, 0.0005),
      wire(3, 2, 300, 0, 3, 300, 0, 0, 0.0005),
      'GE 1',
      'GN 1',
      'LD 4 3 2 2 550 0',
      'EX 0 1 1 0 1 0',
    ],
  },
  {
    name: 'tapered whip',
    megahertz: 28,
    toward: [90, 0],
    cards: ['GW 1 12 0 0 0 0 0 2.6 0', 'GC 0 0 0.9 0.003 0.002', 'GE 1', 'GN 1', 'EX 0 1 1 0 1 0'],
  },
];

/** With one frequency, and a pattern in one direction. */
export function textOf({ cards, megahertz, toward }: TrialDeck): string {
  return [
    'CE',
    ...cards,
    `FR 0 1 0 0 ${megahertz} 0`,
    `RP 0 1 1 1000 ${toward.join(' ')} 0 0`,
    'EN',
    '',
  ].join('\n');
}
