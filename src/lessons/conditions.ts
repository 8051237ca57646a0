/** Tests on readings, which decide the right option and whether a goal is met. */

/** Frequencies of the solver are in hertz and shares are fractions. A closed form is in the unit it is shown in. */
export interface Value {
  /** Null where the result has no such thing. */
  readonly value: number | null;
  readonly text: string;
}

export type Values = Readonly<Record<string, Value>>;

export interface Condition {
  readonly of: string;
  /** A reading to divide it by. */
  readonly per?: string;
  /** Each is a number, or another reading. */
  readonly over?: number | string;
  readonly under?: number | string;
}

/** False if a reading is missing. */
export function allHold(conditions: readonly Condition[], values: Values): boolean {
  const read = (term: number | string): number =>
    typeof term === 'number' ? term : (values[term]?.value ?? NaN);
  return conditions.every(({ of, per = 1, over, under }) => {
    const value = read(of) / read(per);
    return (over === undefined || value >= read(over)) && (under === undefined || value < read(under));
  });
}

export function near(of: string, target: number, tolerance: number): Condition {
  const reach = Math.abs(target * tolerance);
  return { of, over: target - reach, under: target + reach };
}
