/** Reads files off the page's thread. Every reader is in this script, which loads with the first file. */
import { expose } from 'comlink';
import { InputError } from '../design/errors.ts';
import type { ImportAnswers, ImportQuestion } from '../formats/common/interview.ts';
import { proposeImport } from '../formats/import/import-file.ts';
import type { ImportedDesign, ImportedMeasurement } from '../formats/import/outcome.ts';
import { previewOf, type Preview } from '../formats/import/preview.ts';
import { holdLifeline } from './lifeline.ts';

export interface ParsedFile {
  readonly result:
    ImportedDesign | ImportedMeasurement | { readonly kind: 'problem'; readonly message: string };
  readonly questions: readonly ImportQuestion[];
  /** For a mesh or a drawing. */
  readonly preview?: Preview;
}

function read(bytes: Uint8Array, fileName: string, answers: ImportAnswers): ParsedFile {
  const { result, questions } = proposeImport(bytes, fileName, answers);
  if (result instanceof InputError)
    return { result: { kind: 'problem', message: result.message }, questions };
  const isShape = result.kind === 'design' && result.format !== 'design' && result.format !== 'nec';
  return { result, questions, preview: isShape ? previewOf(result.document) : undefined };
}

export type ImportApi = { readonly read: typeof read };

holdLifeline();
expose({ read } satisfies ImportApi);
