/** Options that `study` and `optimise` share. */
import type { DesignDocument } from '../design/document.ts';
import { InputError } from '../design/errors.ts';
import { quote } from '../design/text.ts';
import { withPromoted } from '../editing/parameters/promotions.ts';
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

export const threadsOf = (given: Given): number | undefined =>
  lastValue(given, 'threads', (text) => parseCount(text, 1));
