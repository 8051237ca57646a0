/** The option line, such as `# MHz S DB R 50`. Its words may come in any order. */
import { FREQUENCY, sameDimension, type Quantity } from '../../design/dimensions.ts';
import { quote } from '../../design/text.ts';
import { findUnit } from '../../design/units.ts';
import { lineError, type Line } from '../text/lines.ts';
import { isNumber, numberAt, wordsOf } from './lines.ts';

const PARAMETERS = ['S', 'Y', 'Z', 'H', 'G'] as const;
const FORMATS = ['MA', 'DB', 'RI'] as const;

export interface Options {
  readonly line: Line;
  readonly unit: Quantity;
  readonly parameter: (typeof PARAMETERS)[number];
  readonly format: (typeof FORMATS)[number];
  /** One for all the ports, or one for each. */
  readonly references: readonly number[];
}

export function referenceAt(line: Line, word: string): number {
  const ohms = numberAt(line, word);
  if (ohms > 0) return ohms;
  throw lineError(line, `a reference impedance must be above zero, but it is ${quote(word)}`);
}

export function readOptions(line: Line): Options {
  let given: Partial<Options> = {};
  const set = (key: keyof Options, value: Options[keyof Options]): void => {
    if (key in given) throw lineError(line, `the option line gives its ${key} twice`);
    given = { ...given, [key]: value };
  };
  const words = wordsOf(
    line.text
      .slice(1)
      .replace(/\b(R)(?=\d)/i, '$1 ')
      .replace(/(R\s+\d+),(?=0+$)/i, '$1.'),
  );
  for (let at = 0; at < words.length; at++) {
    const word = words[at].toUpperCase();
    const unit = findUnit(word);
    if (unit && sameDimension(unit.dimension, FREQUENCY)) set('unit', unit);
    else if (PARAMETERS.some((each) => each === word)) set('parameter', word as Options['parameter']);
    else if (FORMATS.some((each) => each === word)) set('format', word as Options['format']);
    else if (word === 'R') {
      if (++at === words.length) throw lineError(line, 'R must be followed by the reference impedance');
      const references = [referenceAt(line, words[at])];
      while (isNumber(words.at(at + 1) ?? '')) references.push(referenceAt(line, words[++at]));
      set('references', references);
    } else {
      throw lineError(
        line,
        `${quote(words[at])} is not an option; the line should read like "# GHz S MA R 50"`,
      );
    }
  }
  const gigahertz = { value: 1e9, dimension: FREQUENCY };
  return { line, unit: gigahertz, parameter: 'S', format: 'MA', references: [50], ...given };
}
