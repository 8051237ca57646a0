import * as z from 'zod';
import { designSchema } from './document.ts';

const LETTERS = String.raw`A-Za-z\u00aa-\uffff`;

/** The form of a document as one writes it, for editors and other tools. It cannot check expressions or ids. */
export function designJsonSchema(): Record<string, unknown> {
  const schema = z.toJSONSchema(designSchema, {
    io: 'input',
    override: ({ jsonSchema }) => {
      // Many validators know no Unicode classes.
      jsonSchema.pattern &&= jsonSchema.pattern.replaceAll('\\p{L}', LETTERS);
    },
  });
  return { ...schema, title: 'CMA Studio design' };
}
