/** What reading a file can come to, and the choices that the file leaves to its user. */
import type { DesignDocument } from '../design/document.ts';
import type { LengthUnit } from '../design/units.ts';
import type { InputFormat } from './input-file.ts';
import type { Measurement } from './measurement.ts';

export interface ImportAnswers {
  /** The length that 1 in the file stands for. It replaces the unit that a drawing states. */
  readonly unit?: LengthUnit;
  /** The groups of a mesh, or the layers of a drawing, to take. */
  readonly groups?: readonly string[];
  /** Whether a thin solid becomes one sheet, or keeps both its faces and its sides. */
  readonly thinSolid?: 'sheet' | 'solid';
  /** Whether a flat mesh becomes an editable sheet. By default only an STL does. */
  readonly flatAsSheet?: boolean;
  /** Takes a perfect ground in place of a deck's real one. */
  readonly perfectGround?: boolean;
  /** For a file that names no frequencies. An end that is left out is chosen to suit the body's size. */
  readonly band?: { readonly fromHz?: number; readonly toHz?: number };
  /** Splits the triangles of a mesh that is too coarse for the band. */
  readonly refine?: boolean;
}

/** `message` states the case in a sentence; `answer` is the key of ImportAnswers that settles it. */
export interface ImportQuestion {
  readonly kind: 'question';
  readonly answer: 'unit' | 'groups' | 'thinSolid' | 'perfectGround';
  readonly message: string;
  /** The values to choose from, where they are a list. */
  readonly choices: readonly string[];
}

export interface ImportedDesign {
  readonly kind: 'design';
  readonly format: InputFormat;
  readonly document: DesignDocument;
  /** What was repaired, changed or left out. */
  readonly notes: readonly string[];
  /** The exact frequencies of a deck. */
  readonly frequenciesHz?: readonly number[];
  /** Says that the mesh is too coarse for the band, which the answer `refine` mends. */
  readonly tooCoarse?: string;
}

export interface ImportedMeasurement {
  readonly kind: 'measurement';
  readonly measurement: Measurement;
  readonly notes: readonly string[];
}

export type ImportOutcome = ImportedDesign | ImportedMeasurement | ImportQuestion;
