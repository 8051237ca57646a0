/** How finely a design is meshed. */
import * as z from 'zod';
import { expression, shortText, triple } from './schema-parts.ts';

export const MESH_QUALITIES = ['draft', 'normal', 'fine'] as const;
const MAX_REFINEMENTS = 64;

/** One of the two: the side of a cell at normal quality, or what an ordinary cell's is divided by. */
const cells = { size: expression.optional(), factor: expression.optional() };

const refinement = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('part'), part: shortText, ...cells }),
  z.strictObject({ kind: z.literal('port'), port: shortText, radius: expression, ...cells }),
  z.strictObject({ kind: z.literal('load'), load: shortText, radius: expression, ...cells }),
  z.strictObject({ kind: z.literal('point'), centre: triple.optional(), radius: expression, ...cells }),
]);
export type RefinementDocument = z.output<typeof refinement>;

export const meshSettings = z.strictObject({
  quality: z.enum(MESH_QUALITIES).default('normal'),
  refine: z.array(refinement).max(MAX_REFINEMENTS).optional(),
});
