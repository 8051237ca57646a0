/** What reading a file can come to, and the choices that the file leaves to its user. */
import type { DesignDocument } from '../../design/document.ts';
import type { Expression } from '../../design/schema-parts.ts';
import type { LengthUnit } from '../../design/units.ts';
import type { Measurement } from '../touchstone/measurement.ts';
import type { InputFormat } from './input-file.ts';

/** A pixel is 1/96 of an inch, and a point 1/72. */
export type FileUnit = LengthUnit | 'px' | 'pt';

export interface ImportAnswers {
  /** The length that 1 in the file stands for. It replaces the unit that a drawing states. */
  readonly unit?: FileUnit;
  /** The groups of a mesh, or the layers of a drawing, to take. */
  readonly groups?: readonly string[];
  /** Whether a thin solid becomes one sheet, or keeps both its faces and its sides. */
  readonly thinSolid?: 'sheet' | 'solid';
  /** Whether a mesh of a few flat faces becomes editable sheets. By default only an STL does. */
  readonly flat?: 'sheet' | 'mesh';
  /** Whether a drawn line with a width is the outline of metal, a track of metal, or nothing. */
  readonly strokes?: 'outline' | 'track' | 'ignore';
  /** Takes a perfect ground in place of a deck's real one. */
  readonly perfectGround?: boolean;
  /** For a file that names no frequencies. An end that is left out is chosen to suit the body's size. */
  readonly band?: { readonly fromHz?: number; readonly toHz?: number };
  /** Splits the triangles of a mesh that is too coarse for the band. */
  readonly refine?: boolean;
}

export interface ImportQuestion {
  readonly kind: 'question';
  /** The key of ImportAnswers that settles it. */
  readonly answer: Exclude<keyof ImportAnswers, 'band'>;
  /** States the case, as a clause with no full stop. */
  readonly message: string;
  /** Empty where the answer is yes or no. */
  readonly choices: readonly string[];
  /** What the file calls the choices of `groups`. */
  readonly noun?: 'group' | 'layer';
  /** The answer that holds: the one given, or else the likeliest. */
  readonly taken: readonly string[];
  /** Without an answer, a `required` question stops the import, and an `advised` one deserves a warning. */
  readonly urgency: 'required' | 'advised' | 'optional';
}

export interface ImportedDesign {
  readonly kind: 'design';
  readonly format: InputFormat;
  readonly document: DesignDocument;
  /** What was repaired, changed or left out. */
  readonly notes: readonly string[];
  /** The advised questions that have no answer, such as whether to refine a coarse mesh. */
  readonly advice: readonly ImportQuestion[];
  /** The exact frequencies of a deck. */
  readonly frequenciesHz?: readonly number[];
  /** The same as expressions, since a deck's symbols can be among them. */
  readonly frequencies?: readonly Expression[];
}

export interface ImportedMeasurement {
  readonly kind: 'measurement';
  readonly measurement: Measurement;
  readonly notes: readonly string[];
}

export type ImportOutcome = ImportedDesign | ImportedMeasurement | ImportQuestion;
