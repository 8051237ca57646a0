/** Every expression of a document. They are found from its schema, so that no new key is missed. */
import * as z from 'zod';
import { LENGTH, NUMBER, sameDimension, type Quantity } from './dimensions.ts';
import { designSchema, type DesignDocument } from './document.ts';
import { InputError } from './errors.ts';
import { evaluate } from './expression.ts';
import { parseExpression } from './expression-syntax.ts';
import { orFault } from './field-errors.ts';
import { readParameters } from './parameters.ts';
import { PART_LENGTH_KEYS } from './parts/kinds.ts';
import { indexIn, isWithin, withValue } from './paths.ts';
import { expression, parameterName, PERFECT, portId, type Expression } from './schema-parts.ts';
import { NUMBER_WITH_UNIT } from './units.ts';

export interface Use {
  readonly path: string;
  readonly source: Expression;
  /** An expression, or a key that can only name a parameter or a port. */
  readonly kind: 'expression' | 'parameter' | 'port';
}

type Schema = z.core.$ZodType;

const KINDS: ReadonlyMap<Schema, Use['kind']> = new Map<Schema, Use['kind']>([
  [expression, 'expression'],
  [parameterName, 'parameter'],
  [portId, 'port'],
]);
/** Long lists of plain numbers, and expressions over names of their own. */
const SKIPPED_KEYS: readonly string[] = ['vertices', 'triangles', 'curves', 'modeNames'];

function optionFor({ options, def }: z.ZodUnion, value: unknown): Schema | undefined {
  const key = 'discriminator' in def ? String(def.discriminator) : undefined;
  return options.find((option) =>
    key !== undefined && option instanceof z.ZodObject
      ? z.safeParse(option.shape[key], Reflect.get(Object(value), key)).success
      : z.safeParse(option, value).success,
  );
}

function collect(schema: Schema | undefined, value: unknown, path: string, uses: Use[]): void {
  if (!schema || value === undefined) return;
  const kind = KINDS.get(schema);
  if (kind) {
    if (value !== PERFECT || !path.endsWith('.conductivity'))
      uses.push({ path, kind, source: value as Expression });
  } else if (schema instanceof z.ZodObject) {
    for (const [key, child] of Object.entries(Object(value))) {
      if (!SKIPPED_KEYS.includes(key)) collect(schema.shape[key], child, path ? `${path}.${key}` : key, uses);
    }
  } else if (Array.isArray(value) && (schema instanceof z.ZodArray || schema instanceof z.ZodTuple)) {
    const schemaAt = (i: number): Schema =>
      schema instanceof z.ZodArray ? schema.element : schema.def.items[i];
    value.forEach((entry, i) => collect(schemaAt(i), entry, `${path}[${i}]`, uses));
  } else if (schema instanceof z.ZodUnion) collect(optionFor(schema, value), value, path, uses);
  else if (schema instanceof z.ZodLazy) collect(schema.unwrap(), value, path, uses);
  else if ('innerType' in schema._zod.def) collect(schema._zod.def.innerType as Schema, value, path, uses);
}

export function referencesIn(document: DesignDocument): Use[] {
  const uses: Use[] = [];
  collect(designSchema, document, '', uses);
  return uses;
}

export function expressionsIn(document: DesignDocument): Use[] {
  return referencesIn(document).filter(({ kind }) => kind !== 'port');
}

export function mapExpressions(document: DesignDocument, map: (use: Use) => Expression): DesignDocument {
  return expressionsIn(document).reduce((changed, use) => {
    const source = map(use);
    return source === use.source ? changed : withValue(changed, use.path, source);
  }, document);
}

const LENGTH_KEYS = [...PART_LENGTH_KEYS, 'size', 'centre', 'radius', 'gap', 'width', 'length'].join('|');
const LENGTH_KEY = new RegExp(String.raw`(?:\.(?:${LENGTH_KEYS})|\.at\.(?:from|to)|^ground\.z)(?:\[\d+\])*$`);

/** Whether a bare number at this path is in the design's unit of length. */
export const holdsLength = (path: string): boolean => LENGTH_KEY.test(path);

/** A number with its unit, a function's name, or else a name, which is the last group. */
const TOKEN = new RegExp(
  String.raw`${NUMBER_WITH_UNIT}|[\p{L}_][\p{L}\d_]*\s*\(|([\p{L}_][\p{L}\d_]*)`,
  'gu',
);

/** It works on the text, which keeps its spacing and need not be well formed. */
export function replaceNames(source: Expression, replace: (name: string) => string): Expression {
  if (typeof source === 'number') return source;
  return source.replace(TOKEN, (token, _digits, _unit, name: string | undefined) =>
    name ? replace(name) : token,
  );
}

export function namesUsedBy(source: Expression): string[] {
  return [...String(source).matchAll(TOKEN)].flatMap((match) => match[3] ?? []);
}

/** The names that the chosen expressions use, directly or through other parameters. */
export function parametersBehind(document: DesignDocument, isChosen: (path: string) => boolean): Set<string> {
  const values = new Map(document.parameters.map(({ name, value }) => [name, value]));
  const chosen = expressionsIn(document).filter(({ path }) => isChosen(path));
  const names = new Set(chosen.flatMap(({ source }) => namesUsedBy(source)));
  for (const name of names) for (const next of namesUsedBy(values.get(name) ?? 0)) names.add(next);
  return names;
}

export function isSameQuantity(a: Quantity | undefined, b: Quantity | undefined): boolean {
  if (!a || !b) return a === b;
  return sameDimension(a.dimension, b.dimension) && Math.abs(a.value - b.value) <= 1e-12 * Math.abs(a.value);
}

/** What each field and parameter comes to, or undefined where it has a fault. */
function quantitiesOf(document: DesignDocument): Map<string, Quantity | undefined> {
  const { scope } = readParameters(document);
  return new Map(
    expressionsIn(document).map(({ path, source }) => {
      if (isWithin(path, 'parameters')) {
        const { name } = document.parameters[indexIn(path)];
        return [name, scope.parameters.get(name)];
      }
      const quantity = orFault(() => evaluate(parseExpression(source), scope));
      if (quantity instanceof InputError) return [path, undefined];
      const isBareLength = holdsLength(path) && sameDimension(quantity.dimension, NUMBER);
      return [
        path,
        isBareLength ? { value: quantity.value * scope.metresPerUnit, dimension: LENGTH } : quantity,
      ];
    }),
  );
}

/** Whether every field and parameter of `after`, but the one named, comes to what it did before. */
export function meansTheSame(before: DesignDocument, after: DesignDocument, except?: string): boolean {
  const was = quantitiesOf(before);
  return [...quantitiesOf(after)].every(([key, now]) => key === except || isSameQuantity(was.get(key), now));
}
