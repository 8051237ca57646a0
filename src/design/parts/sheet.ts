/** A flat sheet of metal. */
import * as z from 'zod';
import { resolveAxes, resolveRegion } from '../resolve-region.ts';
import { identity, plane, region, triple } from '../schema-parts.ts';
import type { PartDefinition } from './definition.ts';

const schema = z.strictObject({
  kind: z.literal('sheet'),
  ...identity,
  plane: plane.default('xy'),
  origin: triple.optional(),
  region,
});

export type SheetDocument = z.output<typeof schema>;

export const sheet: PartDefinition<typeof schema> = {
  schema,
  lengthKeys: ['origin', 'centre', 'size', 'radii', 'corners', 'at'],
  resolve: (part, base, read) => ({
    ...base,
    kind: 'sheet',
    plane: {
      origin: read.point(part.origin, `${base.field}.origin`),
      ...resolveAxes(part.plane, `${base.field}.plane`, read),
    },
    region: resolveRegion(part.region, `${base.field}.region`, read),
  }),
};
