/** Options that `study` and `optimise` share. */
import type { DesignDocument } from '../design/document.ts';
import { InputError } from '../design/errors.ts';
import { quote } from '../design/text.ts';
import { withPromoted } from '../editing/parameters/promotions.ts';
import { createNodePool } from '../workers/node-pool.ts';
import type { WorkerPool } from '../workers/worker-pool.ts';
import { lastValue, parseCount, type Given } from './options.ts';

export interface Varied {
  readonly name: string;
  /** What follows the `=`, if there is one. */
  readonly text?: string;
}

/** Each `--vary`, and the document with a parameter made for each that names a field. */
export function readVaried(
  given: Given,
  start: DesignDocument,
): { document: DesignDocument; varied: Varied[] } {
  let document = start;
  const varied = (given.get('vary') ?? []).map((option) => {
    const [, key, text] = /^([^=]+)(?:=(.+))?$/s.exec(option) ?? [];
    if (key === undefined) throw new InputError(`expected NAME=VALUES, not ${quote(option)}`);
    const promoted = withPromoted(document, key.trim());
    ({ document } = promoted);
    return { name: promoted.name, text };
  });
  return { document, varied };
}

/** Checks `--threads` at once, and starts the workers only when called. */
export function poolMaker(given: Given): () => WorkerPool {
  const cores = lastValue(given, 'threads', (text) => parseCount(text, 1));
  return () => createNodePool({ cores });
}
