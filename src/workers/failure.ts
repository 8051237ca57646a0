import { InputError } from '../design/errors.ts';
import type { Outcome } from './studio-protocol.ts';

export function failureOf(error: unknown): Outcome<never> {
  if (error instanceof InputError) return { kind: 'failed', message: error.message, field: error.field };
  const cause = error instanceof Error ? error.message : String(error);
  const advice = /memory|alloc/i.test(cause)
    ? 'Use a coarser mesh or a lower top frequency.'
    : 'The design is unchanged.';
  return { kind: 'failed', message: `${cause.replace(/\.?$/, '.')} ${advice}` };
}
