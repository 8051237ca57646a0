/** The ports, loads and ground of a design document. */
import * as z from 'zod';
import { expression, identity, shortText, triple } from './schema-parts.ts';

/** Where a port or load sits. Positive current runs along the wire, or from `from` to `to`. */
const site = z.discriminatedUnion('kind', [
  /** `along` is the fraction of the wire's length. */
  z.strictObject({ kind: z.literal('wire'), part: shortText, along: expression, gap: expression.optional() }),
  /** A cut across the whole width of a strip. */
  z.strictObject({ kind: z.literal('strip'), part: shortText, from: triple, to: triple }),
  /** A conductor of its own: across a slot, between sheets or down to ground. */
  z.strictObject({ kind: z.literal('bridge'), from: triple, to: triple, width: expression }),
  /** A delta gap on a named curve of an imported mesh. */
  z.strictObject({ kind: z.literal('curve'), part: shortText, curve: shortText }),
]);

const impedance = z.strictObject({ resistance: expression.optional(), reactance: expression.optional() });

export const port = z.strictObject({
  ...identity,
  at: site,
  state: z.enum(['driven', 'shorted', 'open', 'terminated']).default('driven'),
  /** Peak volts. */
  amplitude: expression.default(1),
  phase: expression.default(0),
  reversed: z.boolean().default(false),
  reference: impedance.default({ resistance: '50ohm' }),
});

export const load = z.strictObject({
  ...identity,
  at: site,
  circuit: z.discriminatedUnion('kind', [
    impedance.extend({ kind: z.literal('impedance') }),
    z.strictObject({
      kind: z.enum(['series', 'parallel']),
      resistance: expression.optional(),
      inductance: expression.optional(),
      capacitance: expression.optional(),
    }),
    z.strictObject({
      kind: z.literal('switch'),
      on: z.boolean(),
      onResistance: expression,
      offCapacitance: expression,
    }),
    z.strictObject({
      kind: z.literal('varactor'),
      capacitance: expression,
      resistance: expression.optional(),
    }),
  ]),
});

/** An infinite perfect conductor that fills the space below `z`. */
export const ground = z.strictObject({ z: expression.default(0) });
