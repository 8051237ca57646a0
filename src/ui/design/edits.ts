/** Applies typed text to a design document, keeping the last good design where the text is refused. */
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { withParameter } from '../../design/parameters.ts';
import type { ResolvedDesign } from '../../design/resolved.ts';
import { normaliseTyping } from '../../design/units.ts';
import { observationOf } from './circuit-fields.ts';
import { isWithin, withField } from './field-paths.ts';
import { resolutionOf, type Resolution } from './resolution.ts';

const SETTINGS = ['band.from', 'band.to', 'band.points', 'modes'] as const;

/** `field` is followed by a path in the document, such as `ports[0].phase`. */
export type FieldKey = (typeof SETTINGS)[number] | `parameter ${string}` | `field ${string}`;

export interface Edit {
  readonly key: FieldKey;
  readonly text: string;
  /** What a bare number is in. */
  readonly unit?: string;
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

function wholeNumber(text: string, least: number): number {
  const value = /^\s*\d{1,9}\s*$/.test(text) ? Number(text) : Number.NaN;
  if (value >= least) return value;
  throw new InputError(`expected a whole number, ${least} or more`);
}

function withUnitAdded(text: string, unit: string): string {
  const typed = normaliseTyping(text);
  return typed !== '' && Number.isFinite(Number(typed)) ? typed + unit : text;
}

function withEdit(document: DesignDocument, { key, text, unit = '' }: Edit): DesignDocument {
  if (key.startsWith('field ')) {
    // Setting one angle of an assumed direction must not reset the other.
    const whole = key.startsWith('field observation')
      ? { ...document, observation: observationOf(document) }
      : document;
    return withField(whole, key.slice('field '.length), withUnitAdded(text, unit));
  }
  if (key === 'band.from') return { ...document, band: { ...document.band, from: text } };
  if (key === 'band.to') return { ...document, band: { ...document.band, to: text } };
  if (key === 'band.points') return { ...document, band: { ...document.band, points: wholeNumber(text, 2) } };
  if (key === 'modes') return { ...document, modes: wholeNumber(text, 1) };
  return withParameter(document, key.slice('parameter '.length), text);
}

/** Words a complaint for the field that was typed in, naming any other place the way the screen does. */
function messageAt(key: FieldKey, { message, field }: InputError, design: ResolvedDesign): string {
  const isAtFault = (item: { field: string }): boolean => isWithin(field, item.field);
  const part = design.parts.find(isAtFault);
  const site = [...(design.circuitry?.ports ?? []), ...(design.circuitry?.loads ?? [])].find(isAtFault);
  const sitePlace = site && key !== `field ${field}` ? `${site.name}, ${field?.split('.').at(-1)}: ` : '';
  const worded = message
    .replace(`${key}: `, '')
    .replace('band.to: ', 'the end of the band ')
    .replace('band.from: ', 'the start of the band: ')
    .replace(`${field}: `, part ? `a dimension of “${part.name}” ` : sitePlace);
  return worded.charAt(0).toUpperCase() + worded.slice(1);
}

function attempt(state: Resolution, edits: readonly Edit[]): Resolution | InputError {
  try {
    const edited = resolutionOf(edits.reduce(withEdit, state.document), state.design);
    // A fault that was there before is no reason to refuse this text.
    return edited.problem && edited.problem.message !== state.problem?.message ? edited.problem : edited;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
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
  const refusal = { ...edit, message: messageAt(edit.key, alone, state.design), field: alone.field };
  const { document, design, problem } = state;
  return { document, design, problem, refused: [...others, refusal] };
}

/** Sets a field that is picked rather than typed; undefined removes it. Text refused within it is dropped. */
export function applyChoice(state: EditedDesign, path: string, value: unknown): EditedDesign {
  const document = withField(state.document, path, value);
  const refused = state.refused.filter(({ field }) => !isWithin(field, path));
  return { ...resolutionOf(document, state.design), refused };
}

/** Where to show the solver's refusal: at the setting it names, or else at the edit that brought it on. */
export function blamedField(path: string | undefined, lastEdited: FieldKey | null): FieldKey | null {
  return path === undefined ? null : (SETTINGS.find((setting) => setting === path) ?? lastEdited);
}
