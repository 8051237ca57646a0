/** Writes lengths as expressions of the design's parameters, so that a feed moves with the rim that it sits on. */
import { LENGTH, NUMBER, sameDimension } from '../../design/dimensions.ts';
import type { DesignDocument } from '../../design/document.ts';
import { fixed, plus, term, times } from '../../design/formula/formula.ts';
import { writeFormula } from '../../design/formula/write.ts';
import { evaluateParameters, scopeOf, withParameter } from '../../design/parameters.ts';
import type { Expression } from '../../design/schema-parts.ts';
import { METRES_PER_UNIT } from '../../design/units.ts';
import { rounded, roundedTo } from '../../math/format.ts';

/** Of a parameter's value. */
const NUDGE = 1e-3;
/** A length that moves faster than this with a parameter has jumped to another feature. */
const STEEPEST = 1e3;
/** Far within the mesher's tolerance of 10⁻⁶. */
const DECIMALS = 8;

interface Dependence {
  readonly name: string;
  /** In the document's unit, if it is a length. */
  readonly value: number;
  /** Of each length. */
  readonly slopes: readonly number[];
}

/** Undoes the rounding of a slope such as 1/3. */
function exactSlope(slope: number): number {
  const divisor = Math.round(1 / slope);
  return Math.abs(divisor * slope - 1) < 1e-7 ? 1 / divisor : slope;
}

function written(length: number, index: number, terms: readonly Dependence[], noise: number): Expression {
  const moving = plus(
    ...terms.map(({ name, value, slopes }) => times(term(name, value), exactSlope(slopes[index]))),
  );
  const rest = length - moving.value;
  const constant = Math.abs(rest) < noise ? 0 : roundedTo(rest, Math.max(0, Math.ceil(-Math.log10(noise))));
  return writeFormula(plus(moving, fixed(constant)));
}

/**
 * Each parameter is nudged in turn, and the lengths are fitted to it. That is exact for the straight sides and
 * circles of dimensioned shapes, and otherwise holds to first order. Angles are not followed.
 * @param measure Gives lengths in metres, and may throw for a document that is no longer sound.
 */
export function followDimensions(
  document: DesignDocument,
  measure: (document: DesignDocument) => readonly number[],
): Expression[] {
  const unit = METRES_PER_UNIT[document.lengthUnit];
  const lengths = measure(document).map((metres) => metres / unit);
  const largest = Math.max(...lengths.map(Math.abs));
  const { parameters } = scopeOf(document);
  const terms = evaluateParameters(document).flatMap(({ name, isDerived }): Dependence[] => {
    const quantity = parameters.get(name);
    const isLength = quantity !== undefined && sameDimension(quantity.dimension, LENGTH);
    if (!quantity || isDerived || !(isLength || sameDimension(quantity.dimension, NUMBER))) return [];
    const value = isLength ? quantity.value / unit : quantity.value;
    const change = NUDGE * (Math.abs(value) || largest);
    try {
      const moved = measure(
        withParameter(document, name, `${value + change}${isLength ? document.lengthUnit : ''}`),
      );
      const slopes = lengths.map((length, i) => roundedTo((moved[i] / unit - length) / change, DECIMALS));
      return slopes.every((slope) => Math.abs(slope) < STEEPEST)
        ? [{ name, value: rounded(value, 14), slopes }]
        : [];
    } catch {
      return [];
    }
  });
  const noise =
    1e-7 *
    Math.max(largest, ...terms.map(({ value, slopes }) => (slopes.some(Boolean) ? Math.abs(value) : 0)));
  return lengths.map((length, index) => written(length, index, terms, noise || 1e-7));
}
