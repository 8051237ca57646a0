/** A sphere or a spheroid. Both resolve to a spheroid. */
import * as z from 'zod';
import { UP } from '../../math/vec3.ts';
import { expression, identity, triple } from '../schema-parts.ts';
import type { PartDefinition } from './definition.ts';

const sphereSchema = z.strictObject({
  kind: z.literal('sphere'),
  ...identity,
  centre: triple.optional(),
  radius: expression,
});

const spheroidSchema = z.strictObject({
  kind: z.literal('spheroid'),
  ...identity,
  centre: triple.optional(),
  axis: triple.optional(),
  equatorialRadius: expression,
  polarRadius: expression,
});

export type SphereDocument = z.output<typeof sphereSchema>;
export type SpheroidDocument = z.output<typeof spheroidSchema>;

export const sphere: PartDefinition<typeof sphereSchema> = {
  schema: sphereSchema,
  lengthKeys: ['centre', 'radius'],
  resolve(part, base, read) {
    const radius = read.positiveLength(part.radius, `${base.field}.radius`);
    const centre = read.point(part.centre, `${base.field}.centre`);
    return { ...base, kind: 'spheroid', centre, axis: UP, equatorialRadius: radius, polarRadius: radius };
  },
};

export const spheroid: PartDefinition<typeof spheroidSchema> = {
  schema: spheroidSchema,
  lengthKeys: ['centre', 'equatorialRadius', 'polarRadius'],
  resolve: (part, base, read) => ({
    ...base,
    kind: 'spheroid',
    centre: read.point(part.centre, `${base.field}.centre`),
    axis: read.direction(part.axis ?? [0, 0, 1], `${base.field}.axis`),
    equatorialRadius: read.positiveLength(part.equatorialRadius, `${base.field}.equatorialRadius`),
    polarRadius: read.positiveLength(part.polarRadius, `${base.field}.polarRadius`),
  }),
};
