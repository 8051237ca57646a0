/** Applies typed text to a design document, keeping the last good design where the text is refused. */
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { holdsLength } from '../../design/expression-fields.ts';
import { findFaults } from '../../design/faults.ts';
import { orFault } from '../../design/field-errors.ts';
import { FieldReader } from '../../design/field-reader.ts';
import { readParameters, withParameter } from '../../design/parameters.ts';
import { indexIn, isWithin, withValue } from '../../design/paths.ts';
import { readTyped } from '../../design/typed-value.ts';
import { withSetting } from '../../editing/commands/set-field.ts';
import { wordFault } from './fault-wording.ts';
import { resolutionOf, type Resolution } from './resolution.ts';

const SETTINGS = ['band.from', 'band.to', 'band.points', 'modes'] as const;

/** `field` is followed by a path in the document, such as `ports[0].phase`. */
export type FieldKey = (typeof SETTINGS)[number] | `parameter ${string}` | `field ${string}`;

export interface Edit {
  readonly key: FieldKey;
  readonly text: string;
  /** What a bare number is in. */
  readonly unit?: string;
  /** Empty text removes the field. */
  readonly isOptional?: boolean;
}

export interface Refusal extends Edit {
  readonly message: string;
  /** Where in the document the fault lies, which may be far from the text that caused it. */
  readonly field?: string;
}

export interface EditedDesign extends Resolution {
  /** Text that stands in a field but not in the document. */
  readonly refused: readonly Refusal[];
}

function wholeNumber(document: DesignDocument, text: string, least: number): number {
  const value = orFault(() => new FieldReader(readParameters(document).scope).number(text, ''));
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= least) return value;
  throw new InputError(`expected a whole number, ${least} or more`);
}

/** The path of the field that holds the text. */
export function pathOfKey({ parameters }: DesignDocument, key: FieldKey): string {
  if (!key.startsWith('parameter ')) return key.replace(/^field /, '');
  return `parameters[${parameters.findIndex(({ name }) => key === `parameter ${name}`)}].value`;
}

export function withEdit(
  document: DesignDocument,
  { key, text, unit = '', isOptional }: Edit,
): DesignDocument {
  const path = pathOfKey(document, key);
  if (key === 'band.from' || key === 'band.to') return withValue(document, key, text);
  if (key === 'band.points' || key === 'modes')
    return withValue(document, key, wholeNumber(document, text, key === 'modes' ? 1 : 2));
  if (key.startsWith('parameter ')) {
    const declared = document.parameters[indexIn(path)]?.unit;
    return withParameter(
      document,
      key.slice('parameter '.length),
      readTyped(text, declared ?? unit, declared),
    );
  }
  if (isOptional && text.trim() === '') return withSetting(document, path, undefined);
  return withSetting(document, path, readTyped(text, unit, holdsLength(path) ? document.lengthUnit : ''));
}

const knownFaults = new WeakMap<DesignDocument, readonly InputError[]>();

export function faultsOf({ document, problem }: Resolution): readonly InputError[] {
  if (!problem && document.parts.length > 0) return [];
  const faults = knownFaults.get(document) ?? findFaults(document);
  knownFaults.set(document, faults);
  return faults;
}

/** Faults that were there before, or that this text only uncovers, are no reason to refuse it. */
function attempt(state: Resolution, edits: readonly Edit[]): Resolution | InputError {
  return orFault(() => {
    const edited = resolutionOf(edits.reduce(withEdit, state.document), state.design);
    const [before, after] = [state, edited].map(faultsOf);
    const paths = edits.map(({ key }) => pathOfKey(state.document, key));
    const isOwn = ({ field, message }: InputError): boolean =>
      paths.includes(field ?? '') ||
      (message.includes('circular') && !before.some((old) => old.message === message));
    const fault = after.find(isOwn) ?? (before.length === 0 ? after[0] : undefined);
    if (fault) throw fault;
    return edited;
  });
}

export function applyEdit(state: EditedDesign, edit: Edit): EditedDesign {
  const others = state.refused.filter(({ key }) => key !== edit.key);
  // One edit may mend another: a band can be moved up by typing its start first.
  for (const other of others) {
    const both = attempt(state, [other, edit]);
    if (!(both instanceof InputError)) return { ...both, refused: others.filter((left) => left !== other) };
  }
  const alone = attempt(state, [edit]);
  if (!(alone instanceof InputError)) return { ...alone, refused: others };
  const refusal = {
    ...edit,
    message: wordFault(alone, state.document, pathOfKey(state.document, edit.key)),
    field: alone.field,
  };
  const { document, design, problem } = state;
  return { document, design, problem, refused: [...others, refusal] };
}

/** Sets a field that is picked rather than typed; undefined removes it. Text refused within it is dropped. */
export function applyChoice(state: EditedDesign, path: string, value: unknown): EditedDesign {
  const document = withSetting(state.document, path, value);
  const refused = state.refused.filter(({ field }) => !isWithin(field, path));
  return { ...resolutionOf(document, state.design), refused };
}

/** Where to show the solver's refusal: at the setting it names, or else at the edit that brought it on. */
export function blamedField(path: string | undefined, lastEdited: FieldKey | null): FieldKey | null {
  return path === undefined ? null : (SETTINGS.find((setting) => setting === path) ?? lastEdited);
}
