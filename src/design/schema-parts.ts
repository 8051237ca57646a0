/** The metal of a design document. */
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

const region: z.ZodType<RegionDocument, RegionDocument> = z.discriminatedUnion('kind', [
  rectangle,
  ellipse,
  polygon,
  z.strictObject({
    kind: z.enum(['union', 'difference', 'intersection']),
    ...named,
    operands: z.array(z.lazy(() => region)).min(1),
  }),
]);

const plane = z.union([z.enum(['xy', 'xz', 'yz']), z.strictObject({ u: triple, v: triple })]);
export type PlaneDocument = z.output<typeof plane>;

const sheet = z.strictObject({
  kind: z.literal('sheet'),
  ...identity,
  plane: plane.default('xy'),
  origin: triple.optional(),
  region,
});

const sphere = z.strictObject({
  kind: z.literal('sphere'),
  ...identity,
  centre: triple.optional(),
  radius: expression,
});

const spheroid = z.strictObject({
  kind: z.literal('spheroid'),
  ...identity,
  centre: triple.optional(),
  axis: triple.optional(),
  equatorialRadius: expression,
  polarRadius: expression,
});

const vertexIndex = z.int().min(0);

const mesh = z.strictObject({
  kind: z.literal('mesh'),
  ...identity,
  vertices: z.array(z.tuple([z.number(), z.number(), z.number()])).min(3),
  triangles: z.array(z.tuple([vertexIndex, vertexIndex, vertexIndex])).min(1),
  curves: z
    .array(z.strictObject({ name: shortText, edges: z.array(z.tuple([vertexIndex, vertexIndex])) }))
    .optional(),
});

const circle = { centre: triple.optional(), plane: plane.default('xy'), radius: expression };

export const PERFECT = 'perfect';

const wire = z.strictObject({
  kind: z.literal('wire'),
  ...identity,
  radius: expression,
  /** With `points` it is joined to other wires only at its own points, not where they cross it. */
  joins: z.enum(['anywhere', 'points']).optional(),
  /** In S/m or `perfect`, where it differs from the design's. */
  conductivity: expression.optional(),
  path: z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('polyline'), points: z.array(triple).min(2) }),
    z.strictObject({ kind: z.literal('arc'), ...circle, from: expression, to: expression }),
    z.strictObject({ kind: z.literal('loop'), ...circle }),
    z.strictObject({
      kind: z.literal('helix'),
      ...circle,
      pitch: expression,
      turns: expression,
      hand: z.enum(['right', 'left']).default('right'),
    }),
  ]),
});

export const part = z.discriminatedUnion('kind', [sheet, sphere, spheroid, mesh, wire]);
export type PartDocument = z.output<typeof part>;

/** Keys of these two schemas follow when what they name is renamed or deleted. */
export const parameterName = z.string().max(200);
export const portId = z.string().max(200);
