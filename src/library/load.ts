import { basename } from 'node:path';
import { EXAMPLE_PREFIX, requireExample } from '../cli/examples.ts';
import { readBytes } from '../cli/load-design.ts';
import type { DesignDocument } from '../design/document.ts';
import { InputError } from '../design/errors.ts';
import { listChoices } from '../design/text.ts';
import { importFile } from '../formats/import/import-file.ts';
import type { ImportAnswers, ImportQuestion } from '../formats/import/outcome.ts';

export interface LoadedDesign {
  readonly document: DesignDocument;
  /** What was repaired, changed or left out in reading it. */
  readonly notes: readonly string[];
  /** A NEC deck's own, as expressions. `solve` uses them unless it is given others. */
  readonly frequencies?: readonly (number | string)[];
}

function withAnswer({ message, answer, choices }: ImportQuestion): string {
  return `${message}; answer "${answer}" with ${listChoices(choices.length > 0 ? choices : ['true', 'false'])}`;
}

/**
 * Reads a design, a mesh, a drawing or a NEC deck, or takes an example as `example:ID`.
 * @param answers To what the file leaves open, such as the `unit` of a mesh.
 * @throws InputError with the line and the cause, or with the answer that is missing.
 */
export async function loadDesign(source: string, answers: ImportAnswers = {}): Promise<LoadedDesign> {
  if (source.startsWith(EXAMPLE_PREFIX))
    return { document: structuredClone(requireExample(source).document), notes: [] };
  try {
    const outcome = importFile(await readBytes(source), basename(source), answers);
    if (outcome.kind === 'measurement')
      throw new InputError('this is a measurement; read it with importFile');
    if (outcome.kind === 'question') throw new InputError(withAnswer(outcome));
    const { document, notes, advice, frequencies } = outcome;
    return { document, notes: [...notes, ...advice.map(withAnswer)], frequencies };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${source}: ${error.message}`, error.field) : error;
  }
}
