import { expect, it } from 'vitest';
import * as z from 'zod';
import { designJsonSchema } from '../../src/design/json-schema.ts';
import { examples } from '../../src/examples/index.ts';

const schema = z.fromJSONSchema(JSON.parse(JSON.stringify(designJsonSchema())));
const least = { version: 1, parts: [{ kind: 'sphere', radius: 10 }], band: { from: '1GHz', to: '2GHz' } };

it('every example satisfies the JSON Schema, and so does a design that leaves out the defaults', () => {
  const documents = [least, ...examples.map(({ document }) => JSON.parse(JSON.stringify(document)))];
  expect(documents.flatMap((document) => schema.safeParse(document).error?.issues ?? [])).toEqual([]);
});

it('the JSON Schema takes names in any script', () => {
  expect(schema.safeParse({ ...least, parameters: [{ name: 'λ_1', value: 1 }] }).success).toBe(true);
});

it.each([{ band: undefined }, { colour: 'red' }, { parts: [{ kind: 'sphere' }] }, { lengthUnit: 'furlong' }])(
  'the JSON Schema refuses %j',
  (fault) => expect(schema.safeParse({ ...least, ...fault }).success).toBe(false),
);
