/** Tools differ on these, so every export states them. They are in ASCII, which any program shows rightly. */
import type { Complex } from '../math/complex.ts';
import type { ExportSource } from './source.ts';

export const PHASORS: string = 'SI units. Time dependence exp(+j omega t), peak phasors.';

export const MODES: readonly string[] = [
  "Modes: X J = lambda R J with Z = R + jX, and J'RJ = 1, so that each radiates 0.5 W. A mode's sign is arbitrary.",
  'lambda < 0 is capacitive. Angle = 180 deg - atan(lambda). Significance = 1/|1 + j lambda|.',
];

export const DIRECTIONS: string =
  'theta is measured from +z, and phi from +x toward +y. RHCP and LHCP are in the IEEE sense.';

export function impedanceText({ re, im }: Complex): string {
  return im === 0 ? `${re} ohm` : `${re} ${im < 0 ? '-' : '+'} j${Math.abs(im)} ohm`;
}

/** The first lines of a file: what it holds, of which design, and any cautions about the result. */
export function heading(
  subject: string,
  { design, result }: Pick<ExportSource, 'design' | 'result'>,
): string[] {
  return [
    `CMA Studio: ${subject}`,
    `Design: ${design.name}`,
    ...result.warnings.map((warning) => `Caution: ${warning}`),
    PHASORS,
  ];
}
