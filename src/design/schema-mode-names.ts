/** Names that a design gives its modes, each with a sketch of the current that earns it. */
import * as z from 'zod';
import { NUMBER } from './dimensions.ts';
import { InputError } from './errors.ts';
import { namesIn, parseExpression } from './expression-syntax.ts';
import { CONSTANTS, evaluate, valueAs } from './expression.ts';
import { expression, shortText, type Expression } from './schema-parts.ts';
import { quote } from './text.ts';

const MAX_NAMES = 64;
const AXES = ['x', 'y', 'z'];

/** One component of a sketch as a function of place. It throws an InputError where it has no value. */
export function compileSketch(source: Expression): (place: readonly number[]) => number {
  const syntax = parseExpression(source);
  const stranger = namesIn(syntax).find((name) => !AXES.includes(name) && !CONSTANTS.has(name));
  if (stranger !== undefined) throw new InputError(`a sketch may use x, y and z, but not ${quote(stranger)}`);
  return (place) => {
    const parameters = new Map(AXES.map((axis, i) => [axis, { value: place[i], dimension: NUMBER }]));
    const scope = { parameters, metresPerUnit: 1 };
    return valueAs(evaluate(syntax, scope), NUMBER, scope);
  };
}

const component = expression.superRefine((source, context) => {
  try {
    compileSketch(source)([0.31, 0.43, 0.57]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    context.addIssue({ code: 'custom', message: error.message });
  }
});

/** Places are fractions of the body's box, from −1 to 1, so a sketch holds whatever the dimensions. */
const modeName = z.strictObject({
  name: shortText.refine((name) => name.trim() !== '', 'a mode’s name cannot be blank'),
  current: z.tuple([component, component, component]),
  /** Only a mode that stores magnetic energy and never resonates will do. */
  inductive: z.boolean().optional(),
  /** Only a mode that resonates with at least this Q will do, and its current there is what counts. */
  leastQ: z.number().min(0).optional(),
  /** A path along a folded sheet. x then runs along it, as if the sheet were flat. */
  unfold: z
    .array(z.tuple([z.number(), z.number(), z.number()]))
    .min(2)
    .max(32)
    .optional(),
  /** The current runs along the rims of narrow slots, and `current` is the axis about which it circles them. */
  roundSlots: z.boolean().optional(),
});

export const modeNames = z
  .array(modeName)
  .max(MAX_NAMES)
  .superRefine((list, context) => {
    const repeat = list.findIndex(({ name }, i) => list.findIndex((other) => other.name === name) < i);
    if (repeat < 0) return;
    const message = `${quote(list[repeat].name)} is already the name of another mode`;
    context.addIssue({ code: 'custom', path: [repeat, 'name'], message });
  });

export type ModeName = z.output<typeof modeName>;
export type ModeNames = readonly ModeName[];
