/** The ports, loads, feed network, plane wave and ground of a design document. */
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
export type PlaceDocument = z.output<typeof site>;

const impedance = z.strictObject({ resistance: expression.optional(), reactance: expression.optional() });

const source = {
  /** Peak volts. */
  amplitude: expression.default(1),
  phase: expression.default(0),
  reference: impedance.default({ resistance: '50ohm' }),
};

export const port = z.strictObject({
  ...identity,
  at: site,
  state: z.enum(['driven', 'shorted', 'open', 'terminated']).default('driven'),
  reversed: z.boolean().default(false),
  ...source,
});

const circuit = z.discriminatedUnion('kind', [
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
]);
export type CircuitDocument = z.output<typeof circuit>;

export const load = z.strictObject({ ...identity, at: site, circuit });

const node = shortText.min(1);

export const MAX_NETWORK_ELEMENTS = 100;
const MAX_DIVIDER_OUTPUTS = 64;

const networkElement = z.discriminatedUnion('kind', [
  /** It has a `length` or a `delay`. */
  z.strictObject({
    kind: z.literal('line'),
    from: node,
    to: node,
    impedance: expression.default('50ohm'),
    length: expression.optional(),
    velocityFactor: expression.optional(),
    delay: expression.optional(),
    /** A half twist, which reverses the voltage. */
    crossed: z.boolean().optional(),
  }),
  z.strictObject({
    kind: z.literal('divider'),
    from: node,
    to: z.array(node).min(2).max(MAX_DIVIDER_OUTPUTS),
    impedance: expression.default('50ohm'),
  }),
  z.strictObject({ kind: z.literal('lumped'), from: node, to: node, circuit }),
]);
export type NetworkElementDocument = z.output<typeof networkElement>;

export const network = z.strictObject({
  /** With `ports` there is no input: each port keeps its own state, in parallel with the elements joined to it. */
  source: z.enum(['input', 'ports']).optional(),
  ...source,
  elements: z.array(networkElement).min(1).max(MAX_NETWORK_ELEMENTS),
});
export type NetworkDocument = z.output<typeof network>;

/** θ from +z and φ from +x toward +y. */
export const direction = z.strictObject({ theta: expression.default(0), phi: expression.default(0) });
export type DirectionDocument = z.output<typeof direction>;

/** It arrives from the direction given. */
export const planeWave = direction.extend({
  polarisation: z.enum(['linear', 'rhcp', 'lhcp']).default('linear'),
  /** Of the electric field at the origin at time zero, from θ̂ toward φ̂. */
  tilt: expression.default(0),
  /** Peak V/m. */
  amplitude: expression.default(1),
});

/** An infinite perfect conductor that fills the space below `z`. */
export const ground = z.strictObject({ z: expression.default(0) });
