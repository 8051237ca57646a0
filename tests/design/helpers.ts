import { parseDesign } from '../../src/design/document.ts';
import { InputError } from '../../src/design/errors.ts';
import { resolveDesign } from '../../src/design/resolve.ts';
import type { ResolvedDesign } from '../../src/design/resolved.ts';

export function sheetOf(region: unknown, rest: object = {}): object {
  return { kind: 'sheet', region, ...rest };
}

/** The least valid document, with some of its keys replaced. */
export function documentWith(changes: object = {}): object {
  return {
    version: 1,
    parts: [sheetOf({ kind: 'rectangle', size: [60, 40] })],
    band: { from: '1GHz', to: '5GHz' },
    ...changes,
  };
}

export function resolveWith(changes: object): ResolvedDesign {
  return resolveDesign(parseDesign(documentWith(changes)));
}

/** The InputError that `action` throws. Any other outcome fails the test. */
export function refusalOf(action: () => unknown): InputError {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error('the input was accepted');
}

/** For property tests: whether `action` returns or throws an InputError, and does not crash. */
export function endsCleanly(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch (error) {
    return error instanceof InputError;
  }
}
