/** Applies typed text to a design document, keeping the last good design where the text is refused. */
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { withParameter } from '../../design/parameters.ts';
import { resolveDesign } from '../../design/resolve.ts';
import type { ResolvedDesign } from '../../design/resolved.ts';

const SETTINGS = ['band.from', 'band.to', 'band.points', 'modes'] as const;

export type FieldKey = (typeof SETTINGS)[number] | `parameter ${string}`;

export interface Refusal {
  readonly key: FieldKey;
  readonly text: string;
  readonly message: string;
}

export interface EditedDesign {
  readonly document: DesignDocument;
  readonly design: ResolvedDesign;
  /** Text that stands in a field but not in the document. */
  readonly refused: readonly Refusal[];
}

type Edit = Pick<Refusal, 'key' | 'text'>;

function wholeNumber(text: string, least: number): number {
  const value = /^\s*\d{1,9}\s*$/.test(text) ? Number(text) : Number.NaN;
  if (value >= least) return value;
  throw new InputError(`expected a whole number, ${least} or more`);
}

function withEdit(document: DesignDocument, { key, text }: Edit): DesignDocument {
  if (key === 'band.from') return { ...document, band: { ...document.band, from: text } };
  if (key === 'band.to') return { ...document, band: { ...document.band, to: text } };
  if (key === 'band.points') return { ...document, band: { ...document.band, points: wholeNumber(text, 2) } };
  if (key === 'modes') return { ...document, modes: wholeNumber(text, 1) };
  return withParameter(document, key.slice('parameter '.length), text);
}

/** Words a complaint for the field that was typed in, naming any other place the way the screen does. */
function messageAt(key: FieldKey, { message, field }: InputError, design: ResolvedDesign): string {
  const part = design.parts.find((candidate) => field?.startsWith(candidate.field));
  const worded = message
    .replace(`${key}: `, '')
    .replace('band.to: ', 'the end of the band ')
    .replace('band.from: ', 'the start of the band: ')
    .replace(`${field}: `, part ? `a dimension of “${part.name}” ` : '');
  return worded.charAt(0).toUpperCase() + worded.slice(1);
}

function attempt(
  document: DesignDocument,
  edits: readonly Edit[],
): Omit<EditedDesign, 'refused'> | InputError {
  try {
    const edited = edits.reduce(withEdit, document);
    return { document: edited, design: resolveDesign(edited) };
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function applyEdit(state: EditedDesign, edit: Edit): EditedDesign {
  const others = state.refused.filter(({ key }) => key !== edit.key);
  // One edit may mend another: a band can be moved up by typing its start first.
  for (const other of others) {
    const both = attempt(state.document, [other, edit]);
    if (!(both instanceof InputError)) return { ...both, refused: others.filter((left) => left !== other) };
  }
  const alone = attempt(state.document, [edit]);
  if (!(alone instanceof InputError)) return { ...alone, refused: others };
  const refusal = { ...edit, message: messageAt(edit.key, alone, state.design) };
  return { document: state.document, design: state.design, refused: [...others, refusal] };
}

/** Where to show the solver's refusal: at the setting it names, or else at the edit that brought it on. */
export function blamedField(path: string | undefined, lastEdited: FieldKey | null): FieldKey | null {
  return path === undefined ? null : (SETTINGS.find((setting) => setting === path) ?? lastEdited);
}
