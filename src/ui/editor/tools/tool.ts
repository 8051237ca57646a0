/** A tool is a form whose fields the pointer fills in, and an operation that the form's values go to. */
import { InputError } from '../../../design/errors.ts';
import { orFault } from '../../../design/field-errors.ts';
import type { Expression } from '../../../design/schema-parts.ts';
import { readTyped } from '../../../design/typed-value.ts';
import type { Edited } from '../../../editing/document/items.ts';
import { addParameter, parametersFor } from '../../../editing/parameters/edits.ts';
import { Sketch } from '../../../editing/sketch/sketch.ts';
import type { Vec3 } from '../../../math/vec3.ts';
import type { Values } from '../editor-store.ts';
import type { Scene } from '../scene.ts';

export interface Field {
  readonly key: string;
  readonly label: string;
  /** What the pointer gives, or the default. Angles are in degrees. */
  readonly value: Expression;
  readonly kind: 'length' | 'size' | 'angle' | 'text' | 'choice';
  /** The caption of each value of a choice. */
  readonly options?: Readonly<Record<string, string>>;
  /** Its text is cleared for each point of a polygon or wire. */
  readonly isPerPoint?: boolean;
}

/** Lines and points that a tool shows over the design. */
export interface Guides {
  readonly lines?: readonly (readonly Vec3[])[];
  readonly dots?: readonly Vec3[];
  /** Fainter: what could be picked. */
  readonly offers?: readonly (readonly Vec3[])[];
}

export interface Tool {
  readonly label: string;
  /** What its step is called in the history. */
  readonly step: string;
  /** A `span` is dragged or clicked out, a `chain` clicked point by point, and a `form` only typed. */
  readonly gesture: 'span' | 'chain' | 'pick' | 'pull' | 'form';
  /** What to do next, in a line. */
  readonly prompt: (scene: Scene) => string;
  readonly fields: (scene: Scene) => readonly Field[];
  /** Null while there is nothing to make yet. Throws an InputError where the values will not do. */
  readonly build: (scene: Scene, values: Values, isFinal: boolean) => Edited | null;
  /** Of a chain: the point that the values stand for. */
  readonly pointOf?: (scene: Scene, values: Values) => Vec3;
  readonly guides?: (scene: Scene) => Guides;
}

type FieldMaker = (key: string, label: string, value: Expression) => Field;

export const length: FieldMaker = (key, label, value) => ({ key, label, value, kind: 'length' });
export const size: FieldMaker = (key, label, value) => ({ key, label, value, kind: 'size' });
export const angle: FieldMaker = (key, label, value) => ({ key, label, value, kind: 'angle' });

export function choice(
  key: string,
  label: string,
  options: Readonly<Record<string, string>>,
  value?: string,
): Field {
  return { key, label, options, value: value ?? Object.keys(options)[0], kind: 'choice' };
}

export const isTyped = ({ draft }: Scene, ...keys: readonly string[]): boolean =>
  keys.some((key) => draft.typed[key]?.trim());

/** In the document's unit. */
export function lengthIn({ document }: Scene, source: Expression): number {
  return typeof source === 'number' ? source : new Sketch({ ...document, parts: [] }).length(source).value;
}

function degreesIn({ document }: Scene, source: Expression): number {
  return new Sketch({ ...document, parts: [] }).angle(source).value;
}

export function valueOf(scene: Scene, { key, label, value, kind }: Field): Expression {
  const typed = scene.draft.typed[key]?.trim();
  if (!typed) return kind === 'angle' && value !== 0 ? `${value}deg` : value;
  if (kind === 'text' || kind === 'choice') return typed;
  const { lengthUnit } = scene.document;
  const read = orFault(() => {
    const source = kind === 'angle' ? readTyped(typed, 'deg') : readTyped(typed, lengthUnit, lengthUnit);
    const amount = (kind === 'angle' ? degreesIn : lengthIn)(scene, source);
    if (kind === 'size' && !(amount > 0)) throw new InputError('must be above zero');
    return source === '0deg' ? 0 : source;
  });
  if (read instanceof InputError) throw new InputError(`${label}: ${read.message}`, key);
  return read;
}

/** What a length field comes to, for fields that depend on it; its own value while its text is at fault. */
export function amountOf(scene: Scene, field: Field): number {
  const amount = orFault(() => lengthIn(scene, valueOf(scene, field)));
  return amount instanceof InputError ? Number(field.value) : amount;
}

/** A new name typed into a field becomes a parameter, with the value that the field had. */
export function withTypedParameters(scene: Scene, fields: readonly Field[]): Scene {
  let { document } = scene;
  for (const { key, value, kind, isPerPoint } of fields) {
    const typed = scene.draft.typed[key]?.trim();
    if (!typed || isPerPoint || kind === 'text' || kind === 'choice' || typeof value !== 'number') continue;
    const unit = kind === 'angle' ? 'deg' : document.lengthUnit;
    const before = document;
    const after = orFault(() => parametersFor(before, typed, value, unit).reduce(addParameter, before));
    if (!(after instanceof InputError)) document = after;
  }
  return document === scene.document ? scene : { ...scene, document };
}

export function valuesOfFields(scene: Scene, fields: readonly Field[]): Values {
  return Object.fromEntries(fields.map((field) => [field.key, valueOf(scene, field)]));
}
