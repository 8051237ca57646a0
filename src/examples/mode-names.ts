/** The thesis's names for the modes of its bodies, each with a sketch of its current. */
import type { ModeName } from '../design/schema-mode-names.ts';

type Sketch = Omit<ModeName, 'name'>;

/** In the order given. */
function named(sketches: Readonly<Record<string, Sketch>>): ModeName[] {
  return Object.entries(sketches).map(([name, sketch]) => ({ name, ...sketch }));
}

function flow(...current: ModeName['current']): Sketch {
  return { current };
}

/** n half waves from one edge of the box to the other, with nulls at the edges and with crests there. */
const arch = (n: number, axis: string): string => `sin(${90 * n}deg*(${axis} + 1))`;
const crest = (n: number, axis: string): string => `cos(${90 * n}deg*(${axis} + 1))`;

/** The two components, along the axes a and b, of the current that has m and n half waves of charge along them. */
function standing(m: number, n: number, a: string, b: string): [string, string] {
  const part = (own: number, axis: string, other: number, across: string): string =>
    own === 0 ? '0' : other === 0 ? arch(own, axis) : `${own}*${arch(own, axis)}*${crest(other, across)}`;
  return [part(m, a, n, b), part(n, b, m, a)];
}

/** Those of m by n closed whirls, which leave no charge. */
function whirling(m: number, n: number, a: string, b: string): [string, string] {
  return [`${n}*${arch(m, a)}*${crest(n, b)}`, `-${m}*${crest(m, a)}*${arch(n, b)}`];
}

const wave = (m: number, n: number): Sketch => flow(...standing(m, n, 'x', 'y'), 0);
const inductive = (sketch: Sketch): Sketch => ({ ...sketch, inductive: true });
const whirls = (m: number, n: number): Sketch => inductive(flow(...whirling(m, n, 'x', 'y'), 0));
const upright = ([alongZ, alongX]: [string, string]): Sketch => flow(alongX, 0, alongZ);

/** Figure 4.25, for a plate whose length lies along x. */
const plate = {
  J0: whirls(1, 1),
  J1: wave(1, 0),
  J2: wave(0, 1),
  J3: wave(1, 1),
  J4: wave(2, 0),
  J5: wave(0, 2),
};

export const plateModes: ModeName[] = named(plate);

/** Section 6.3.1 adds the lengthwise modes with two nulls and with three. */
const board = { ...plate, J6: wave(3, 0), J7: wave(4, 0) };

export const boardModes: ModeName[] = named(board);

const signOf = (axis: string): string => `${axis}/(abs(${axis}) + 0.02)`;

/** A current that circles slots about the given axis. Where that changes sign, so does the sense. */
function roundSlots(...axis: ModeName['current']): Sketch {
  return { current: axis, roundSlots: true };
}

const withBothIfas: Sketch = { ...board.J4, leastQ: 0 };

/** Figure 6.4. The IFAs ring together in J4 and J5, which mix, and against each other in the mode of their name. */
export const ifaModes: ModeName[] = named({
  ...board,
  J4: withBothIfas,
  J5: withBothIfas,
  'IFA mode': { ...roundSlots(0, 0, 1), leastQ: 1 },
});

const { J0, J1, J4, J6, J7 } = board;

/** A plate at the board's end mixes the crosswise modes past naming, so only the lengthwise ones keep theirs. */
const lengthwise = { J0, J1, J4, J6, J7 };

export const lengthwiseModes: ModeName[] = named(lengthwise);

/** Figure 6.10. The plate mode runs along the plate, and back along the board's end. */
export const endPlateModes: ModeName[] = named({
  ...lengthwise,
  'plate mode': { ...roundSlots(0, 0, 1), leastQ: 3 },
});

/** The raised plate's own resonance splits J1 in two. */
export const raisedPlateModes: ModeName[] = named({ J0, J1, 'upper J1': J1, J4, J6: { ...J6, leastQ: 0 } });

/** From the free end along the board, up the wall and back along the top. */
const ONE_FOLD: ModeName['unfold'] = [
  [-1, 0, -1],
  [1, 0, -1],
  [1, 0, 1],
  [-1, 0, 1],
];
const TWO_FOLDS: ModeName['unfold'] = [[0, 0, 1], [-1, 0, 1], ...ONE_FOLD.slice(0, 3), [0, 0, 1]];

/**
 * Figure 6.25. The two decks whirl the same way in J01, and opposite ways in J02. J02 leans on the top deck, or
 * under a short top it would fit the board's own whirl, which is J01.
 */
export const foldedModes: ModeName[] = named({
  J01: J0,
  J02: { ...J0, current: [`(2 + z)*${J0.current[0]}`, `(2 + z)*${J0.current[1]}`, 0], unfold: ONE_FOLD },
  J1: { ...wave(1, 0), unfold: ONE_FOLD },
  J2: wave(0, 1),
  J3: { ...wave(2, 0), unfold: ONE_FOLD },
  J4: { ...wave(3, 0), unfold: ONE_FOLD },
});

const doubleFolded = {
  J0,
  J1: { ...wave(1, 0), unfold: TWO_FOLDS },
  J3: { ...wave(2, 0), unfold: TWO_FOLDS },
  J4: { ...wave(3, 0), unfold: TWO_FOLDS },
};

/** Figure 6.42. */
export const doubleFoldedModes: ModeName[] = named(doubleFolded);

/** The balanced feed's own resonance splits J4 in two. */
export const balancedModes: ModeName[] = named({ ...doubleFolded, 'upper J4': doubleFolded.J4 });

/** Figure 6.50. The sharp J4 runs up the strip between the notches, and back along their outer sides. */
export const notchedModes: ModeName[] = named({
  ...plate,
  J0: inductive(roundSlots(0, 0, 1)),
  J4: { ...roundSlots(0, 0, signOf('x')), leastQ: 5 },
  J5: wave(2, 0),
});

/** The feeds short the notches, which leaves no J4 in the band. */
export const fedNotchedModes: ModeName[] = named({ J0, J1, J2: plate.J2, J3: plate.J3, J5: wave(2, 0) });

/** Figure 4.32: those modes of the monopole and its image that a ground allows. */
const monopole = {
  J0: inductive(upright(whirling(1, 1, 'z', 'x'))),
  J1: upright(standing(1, 0, 'z', 'x')),
  J2: upright(standing(1, 1, 'z', 'x')),
  J3: upright(standing(3, 0, 'z', 'x')),
};

export const monopoleModes: ModeName[] = named(monopole);

/** Figure 5.5. The slot mode circles the two halves of its slot in opposite senses. */
const slotMode = (leastQ: number): Sketch => ({ ...roundSlots(0, signOf('x'), 0), leastQ });

export const ringSlotModes: ModeName[] = named({ ...monopole, 'slot mode': slotMode(5) });

const [upward, sideways] = standing(1, 2, 'z', 'x');

/** The U slot's mode takes over the plain J3's curve, so J3 is left partly a (1, 2) wave. With short arms Q is under 4. */
export const uSlotModes: ModeName[] = named({
  ...monopole,
  J3: upright([`${arch(3, 'z')} + ${upward}/4`, `${sideways}/4`]),
  'slot mode': slotMode(2),
});

const harmonic = (trig: 'cos' | 'sin', n: number): string => `${trig}(${n}*atan2(y, x))`;
const around = (amplitude: string): Sketch => flow(`-y*${amplitude}`, `x*${amplitude}`, 0);

/** Figure 4.3: cos nφ and then sin nφ, anticlockwise. */
export const loopModes: ModeName[] = named({
  J0: flow('-y', 'x', 0),
  J1: around(harmonic('cos', 1)),
  J2: around(harmonic('sin', 1)),
  J3: around(harmonic('cos', 2)),
  J4: around(harmonic('sin', 2)),
  J5: around(harmonic('cos', 3)),
  J6: around(harmonic('sin', 3)),
});

/** Figure 3.2. A prime marks the second of a degenerate pair. */
export const discModes: ModeName[] = named({
  J01: flow('-y', 'x', 0),
  J02: flow('1 - x^2 - 3*y^2', '2*x*y', 0),
  J03: flow('2*x*y', '1 - 3*x^2 - y^2', 0),
  J1: flow(0, 1, 0),
  "J1'": flow(1, 0, 0),
  J2: flow('y', 'x', 0),
  "J2'": flow('x', '-y', 0),
  J3: flow('-x*(1 - x^2 - y^2)', '-y*(1 - x^2 - y^2)', 0),
  J4: flow('2*x*y', 'x^2 - y^2', 0),
  "J4'": flow('x^2 - y^2', '-2*x*y', 0),
});

/** The gradients of the solid harmonics with n ≤ 2, by m, n and e for cos mφ or o for sin mφ. */
const GRADIENTS: readonly (readonly [string, ModeName['current']])[] = [
  ['01', [0, 0, 1]],
  ['11e', [1, 0, 0]],
  ['11o', [0, 1, 0]],
  ['02', ['-x', '-y', '2*z']],
  ['12e', ['z', 0, 'x']],
  ['12o', [0, 'z', 'y']],
  ['22e', ['x', '-y', 0]],
  ['22o', ['y', 'x', 0]],
];

/** Equations 3.29 and 3.30: a TM current is a harmonic's gradient along the surface, and a TE current r × that. */
export const sphereModes: ModeName[] = [
  ...GRADIENTS.map(([indices, current]) => ({ name: `TM${indices}`, current })),
  ...GRADIENTS.map(([indices, [a, b, c]]) => ({
    name: `TE${indices}`,
    ...flow(`y*(${c}) - z*(${b})`, `z*(${a}) - x*(${c})`, `x*(${b}) - y*(${a})`),
  })),
];
