/** The kinds of part. The tables in src/editing and src/ui must have an entry for each. */
import * as z from 'zod';
import type { PartDefinition } from './definition.ts';
import { mesh } from './mesh.ts';
import { sheet } from './sheet.ts';
import { sphere, spheroid } from './spheroid.ts';
import { wire } from './wire.ts';

const DEFINITIONS = { sheet, sphere, spheroid, mesh, wire };

const [first, ...others] = Object.values(DEFINITIONS).map(({ schema }) => schema);
export const partSchema = z.discriminatedUnion('kind', [first, ...others]);
export type PartDocument = z.output<typeof partSchema>;

export const PART_LENGTH_KEYS: readonly string[] = Object.values(DEFINITIONS).flatMap(
  ({ lengthKeys }) => lengthKeys,
);

export const definitionOf = ({ kind }: PartDocument): PartDefinition<z.ZodType> => DEFINITIONS[kind];
