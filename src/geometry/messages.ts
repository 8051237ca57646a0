/** The wording that the mesher's messages share. */
import { InputError } from '../design/errors.ts';
import { rounded } from '../math/format.ts';
import type { Vec3 } from '../math/vec3.ts';

/** A part, port or load. */
export interface Culprit {
  readonly name: string;
  readonly field: string;
}

const inMillimetres = (metres: number): number => rounded(1000 * metres, 4);

export const millimetres = (metres: number): string => `${inMillimetres(metres)} mm`;

export function placeName(point: Vec3): string {
  const noise = 1e-9 * Math.hypot(...point);
  return `(${point.map((metres) => (Math.abs(metres) < noise ? 0 : inMillimetres(metres))).join(', ')}) mm`;
}

/** An error that starts with the culprit's name and points at its field. */
export function complaint({ name, field }: Culprit, problem: string): InputError {
  return new InputError(`"${name}" ${problem}`, field);
}
