/** What the optimiser may vary, and what it aims for. docs/reference/studies.md describes the keys. */
import * as z from 'zod';
import { expression, parameterName, portId, shortText } from './schema-parts.ts';

export const MAX_VARIABLES = 12;
export const MAX_GOALS = 20;
export const MAX_EVALUATIONS = 5000;

/** A bare bound is in the parameter's unit. One that is left out is that of the parameter's slider. */
const variable = z.strictObject({
  parameter: parameterName,
  min: expression.optional(),
  max: expression.optional(),
});

const weight = z.number().positive().optional();
/** Without `to`, one frequency. */
const span = { from: expression, to: expression.optional() };

const goal = z.discriminatedUnion('kind', [
  /** Without `mode`, the one that resonates first at the start. `tolerance` is in per cent. */
  z.strictObject({
    kind: z.literal('resonance'),
    mode: shortText.optional(),
    frequency: expression,
    tolerance: expression.optional(),
    weight,
  }),
  /** In dB. Without `port`, the network's input, or else the worst of the fed ports. */
  z.strictObject({
    kind: z.literal('returnLoss'),
    port: portId.optional(),
    ...span,
    atLeast: expression.optional(),
    weight,
  }),
  /** The widest band with this `returnLoss`, or the one `around` a frequency. Without `atLeast`, as wide as can be. */
  z.strictObject({
    kind: z.literal('bandwidth'),
    port: portId.optional(),
    returnLoss: expression.optional(),
    around: expression.optional(),
    atLeast: expression.optional(),
    weight,
  }),
  /** In dB. Without `ports`, the worst of all pairs. */
  z.strictObject({
    kind: z.literal('isolation'),
    ports: z.tuple([portId, portId]).optional(),
    ...span,
    atLeast: expression.optional(),
    weight,
  }),
  /** In per cent of the radiated power. */
  z.strictObject({
    kind: z.literal('powerShare'),
    mode: shortText,
    ...span,
    atLeast: expression.optional(),
    weight,
  }),
]);

export const optimisation = z.strictObject({
  variables: z.array(variable).max(MAX_VARIABLES).default([]),
  goals: z.array(goal).max(MAX_GOALS).default([]),
  /** The most designs to solve. */
  evaluations: z.int().min(1).max(MAX_EVALUATIONS).optional(),
});

export type VariableDocument = z.output<typeof variable>;
export type GoalDocument = z.output<typeof goal>;
export type OptimisationDocument = z.output<typeof optimisation>;
