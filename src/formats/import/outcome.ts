/** What reading a file can come to. */
import type { DesignDocument } from '../../design/document.ts';
import type { Expression } from '../../design/schema-parts.ts';
import type { ImportQuestion } from '../common/interview.ts';
import type { Measurement } from '../touchstone/measurement.ts';
import type { InputFormat } from './input-file.ts';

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
