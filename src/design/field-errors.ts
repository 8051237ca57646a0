import { InputError } from './errors.ts';

/** An error whose message starts with the field's path. `label` stands for the path where a name says more. */
export function fieldError(field: string, problem: string, label: string = field): InputError {
  return new InputError(`${label}: ${problem}`, field);
}

/** Runs `action`, and puts any complaint that names no field yet down to this one. */
export function inField<T>(field: string, action: () => T, label: string = field): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError && error.field === undefined)
      throw fieldError(field, error.message, label);
    throw error;
  }
}

export function aboveZero(value: number, field: string): number {
  if (value > 0) return value;
  throw fieldError(field, 'must be above zero');
}

export function notNegative(value: number, field: string): number {
  if (value >= 0) return value;
  throw fieldError(field, 'must not be negative');
}

/** The result of `action`, or its complaint. */
export function orFault<T>(action: () => T): T | InputError {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
