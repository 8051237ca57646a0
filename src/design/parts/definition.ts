/** What the document needs of each kind of part. */
import type * as z from 'zod';
import { FieldReader } from '../field-reader.ts';
import type { Part, PartBase } from '../resolved.ts';
import type { Expression } from '../schema-parts.ts';

export interface PartDefinition<Schema extends z.ZodType> {
  readonly schema: Schema;
  /** The keys, at any depth, under which a bare number is in the design's unit of length. */
  readonly lengthKeys: readonly string[];
  /** @param conductivity That of the design's metal. */
  resolve(part: z.output<Schema>, base: PartBase, read: FieldReader, conductivity?: Expression): Part;
}
