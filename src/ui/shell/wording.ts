import type { Direction } from '../../design/circuitry.ts';
import { toDegrees } from '../../math/angles.ts';
import { short } from '../../math/format.ts';

/** `Width` but not `R when on`, to follow its owner's name. */
export const inSentence = (label: string): string =>
  label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());

/** Prose in which no line breaks between a number and its unit. */
export function withUnitsAttached(prose: string): string {
  return prose.replaceAll(/(?<=\d) (?=(?:[kMG]?Hz|dBi?|mm|pF|nH)\b|[Ω%])/g, '\u00a0');
}

export function directionText({ theta, phi }: Direction): string {
  return `θ = ${short(toDegrees(theta), 4)}°, φ = ${short(toDegrees(phi), 4)}°`;
}
