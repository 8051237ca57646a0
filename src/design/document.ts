/** The design document as it is saved: expressions still text. docs/reference/design-document.md describes it. */
import * as z from 'zod';
import { InputError } from './errors.ts';
import { CONSTANTS } from './expression.ts';
import { fieldError } from './field-errors.ts';
import { DESIGN_VERSION, migrate } from './migrate.ts';
import { partSchema } from './parts/kinds.ts';
import { direction, ground, load, network, planeWave, port } from './schema-circuits.ts';
import { optimisation } from './schema-goals.ts';
import { meshSettings } from './schema-mesh.ts';
import { describeValue, schemaError } from './schema-messages.ts';
import { modeNames } from './schema-mode-names.ts';
import { expression, shortText } from './schema-parts.ts';
import { quote } from './text.ts';
import { findUnit, LENGTH_UNITS } from './units.ts';

export { MESH_QUALITIES } from './schema-mesh.ts';
export const DEFAULT_MODE_COUNT = 8;
export const DEFAULT_BAND_POINTS = 201;
export const MAX_PARAMETERS = 500;
/** Of ports and loads in all: results hold matrices of this order at every frequency. */
export const MAX_SITES = 64;
/** Of lists and objects within each other; each boolean operation takes two levels. */
export const MAX_NESTING = 200;

const parameter = z.strictObject({
  name: shortText
    .regex(
      /^[\p{L}_][\p{L}\d_]*$/u,
      'a name is made of letters, digits and _, and does not start with a digit',
    )
    .refine((name) => !CONSTANTS.has(name), 'this name belongs to a constant'),
  value: expression,
  /** The unit of a bare `value` and of `range`. It also fixes what kind of quantity the parameter is. */
  unit: z
    .string()
    .refine((symbol) => findUnit(symbol) !== undefined, 'expected a unit such as mm, GHz or deg')
    .optional(),
  label: shortText.optional(),
  /** The travel of the parameter's slider. A typed value may lie outside it. */
  range: z
    .strictObject({ min: z.number(), max: z.number(), step: z.number().optional() })
    .refine(({ min, max }) => min < max, 'min must be below max')
    .refine(({ step }) => step === undefined || step > 0, 'step must be above zero')
    .optional(),
});

export const designSchema = z.strictObject({
  $schema: z.string().optional(),
  version: z.literal(DESIGN_VERSION),
  name: shortText.default('Untitled'),
  description: z.string().max(10_000).optional(),
  lengthUnit: z.enum(LENGTH_UNITS).default('mm'),
  parameters: z.array(parameter).max(MAX_PARAMETERS).default([]),
  parts: z.array(partSchema),
  ports: z.array(port).max(MAX_SITES).default([]),
  loads: z.array(load).max(MAX_SITES).default([]),
  ground: ground.optional(),
  network: network.optional(),
  planeWave: planeWave.optional(),
  /** In S/m. */
  conductivity: expression.optional(),
  observation: direction.optional(),
  band: z.strictObject({
    from: expression,
    to: expression,
    points: z.int().min(2).default(DEFAULT_BAND_POINTS),
  }),
  modes: z.int().min(1).default(DEFAULT_MODE_COUNT),
  modeNames: modeNames.optional(),
  mesh: meshSettings.prefault({}),
  optimise: optimisation.optional(),
});

export type DesignDocument = z.output<typeof designSchema>;
/** A document as one writes it, with the defaults left out. */
export type DesignInput = z.input<typeof designSchema>;
export type Parameter = z.output<typeof parameter>;

function isNestedDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((child) => isNestedDeeperThan(levels - 1, child));
}

function refuseRepeats(list: string, key: string, values: readonly (string | undefined)[]): void {
  const firstUse = new Map<string, number>();
  values.forEach((value, index) => {
    if (value === undefined) return;
    const first = firstUse.get(value);
    if (first !== undefined) {
      throw fieldError(
        `${list}[${index}].${key}`,
        `${quote(value)} is already the ${key} of ${list}[${first}]`,
      );
    }
    firstUse.set(value, index);
  });
}

/** Checks the form of a document of any known version and fills in defaults. It evaluates no expression. */
export function parseDesign(input: unknown): DesignDocument {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    throw new InputError(`a design document is a JSON object, not ${describeValue(input)}`);
  }
  if (isNestedDeeperThan(MAX_NESTING, input)) {
    throw new InputError(`a design document may nest at most ${MAX_NESTING} levels deep`);
  }
  const current = migrate({ ...input });
  const parsed = designSchema.safeParse(current);
  if (!parsed.success) throw schemaError(parsed.error.issues, current);
  const document = parsed.data;
  const names = document.parameters.map(({ name }) => name);
  refuseRepeats('parameters', 'name', names);
  for (const list of ['parts', 'ports', 'loads'] as const) {
    const ids = document[list].map(({ id }) => id);
    refuseRepeats(list, 'id', ids);
  }
  return document;
}
