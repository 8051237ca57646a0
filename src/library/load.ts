/** A file or an example → a design document. */
import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import type { DesignDocument } from '../design/document.ts';
import { InputError } from '../design/errors.ts';
import { listChoices, quote } from '../design/text.ts';
import { examples, findExample, type Example } from '../examples/index.ts';
import type { ImportAnswers, ImportQuestion } from '../formats/common/interview.ts';
import { MAX_FILE_BYTES } from '../formats/common/limits.ts';
import { importFile } from '../formats/import/import-file.ts';
import type { ImportOutcome } from '../formats/import/outcome.ts';

export interface LoadedDesign {
  readonly document: DesignDocument;
  /** What was repaired, changed or left out in reading it. */
  readonly notes: readonly string[];
  /** A NEC deck's own, as expressions. `solve` uses them unless it is given others. */
  readonly frequencies?: readonly (number | string)[];
}

export const EXAMPLE_PREFIX = 'example:';

/** Takes the id with or without its prefix. */
export function requireExample(name: string): Example {
  const id = name.startsWith(EXAMPLE_PREFIX) ? name.slice(EXAMPLE_PREFIX.length) : name;
  const example = findExample(id);
  if (example) return example;
  throw new InputError(
    `there is no example ${quote(id)}; use ${listChoices(examples.map((known) => known.id))}`,
  );
}

const READ_FAILURES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'no permission to read this file',
};

/** Stops one byte past the limit, even on a pipe, whose size is not known beforehand. */
async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  try {
    for await (const chunk of createReadStream(path, { end: MAX_FILE_BYTES })) chunks.push(chunk as Buffer);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    const hint = findExample(path) ? `; for the example, write ${EXAMPLE_PREFIX}${path}` : '';
    throw new InputError(`${READ_FAILURES[code] ?? `cannot read this file (${code})`}${hint}`);
  }
  return Buffer.concat(chunks);
}

/** Reads a file, and gives what `take` makes of it. A fault in either is put down to the file. */
export async function loadFile(
  path: string,
  answers: ImportAnswers,
  take: (outcome: ImportOutcome) => LoadedDesign,
): Promise<LoadedDesign> {
  try {
    return take(importFile(await readBytes(path), basename(path), answers));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`, error.field) : error;
  }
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
  return loadFile(source, answers, (outcome) => {
    if (outcome.kind === 'measurement')
      throw new InputError('this is a measurement; read it with importFile');
    if (outcome.kind === 'question') throw new InputError(withAnswer(outcome));
    const { document, notes, advice, frequencies } = outcome;
    return { document, notes: [...notes, ...advice.map(withAnswer)], frequencies };
  });
}
