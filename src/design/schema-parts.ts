/** The fields that the kinds of part, and the rest of a design document, are made of. */
import * as z from 'zod';

/** A number, or text such as `L/2 + 1mm`. */
export const expression = z.union([z.number(), z.string()]);
export type Expression = z.output<typeof expression>;

const pair = z.tuple([expression, expression]);
export const triple = z.tuple([expression, expression, expression]);
export type ExpressionPair = z.output<typeof pair>;
export type ExpressionTriple = z.output<typeof triple>;

export const shortText = z.string().max(200);

/** What every part, port and load may carry. */
export const identity = { id: shortText.min(1).optional(), name: shortText.optional() };

const named = { name: shortText.optional() };
const placement = { ...named, centre: pair.optional(), rotation: expression.optional() };

const rectangle = z.strictObject({ kind: z.literal('rectangle'), size: pair, ...placement });
const ellipse = z.strictObject({ kind: z.literal('ellipse'), radii: pair, ...placement });
const polygon = z.strictObject({
  kind: z.literal('polygon'),
  ...named,
  /** `arc` is the angle that the side to the next corner turns through, positive anticlockwise. */
  corners: z.array(z.union([pair, z.strictObject({ at: pair, arc: expression.optional() })])).min(2),
});

export type RegionDocument =
  | z.output<typeof rectangle | typeof ellipse | typeof polygon>
  | { kind: 'union' | 'difference' | 'intersection'; name?: string; operands: RegionDocument[] };

export const region: z.ZodType<RegionDocument, RegionDocument> = z.discriminatedUnion('kind', [
  rectangle,
  ellipse,
  polygon,
  z.strictObject({
    kind: z.enum(['union', 'difference', 'intersection']),
    ...named,
    operands: z.array(z.lazy(() => region)).min(1),
  }),
]);

export const plane = z.union([z.enum(['xy', 'xz', 'yz']), z.strictObject({ u: triple, v: triple })]);
export type PlaneDocument = z.output<typeof plane>;

export const PERFECT = 'perfect';

/** Keys of these two schemas follow when what they name is renamed or deleted. */
export const parameterName = z.string().max(200);
export const portId = z.string().max(200);
