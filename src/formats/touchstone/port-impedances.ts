/** HFSS leaves data that it has not renormalised against each port's own impedance, which only its comments give. */
import {
  add,
  divide,
  magnitude,
  multiply,
  ONE,
  phase,
  phasor,
  subtract,
  ZERO,
  type Complex,
} from '../../math/complex.ts';
import { matrixOf, solve, type ComplexMatrix } from '../../math/complex-matrix.ts';
import { LINE_BREAK } from '../text/decode.ts';
import { lineError, type Line } from '../text/lines.ts';
import type { Layout } from './layout.ts';
import { isNumber, numberAt, wordsOf } from './lines.ts';

/** Gives the impedances that follow the data of a line. Lines must be asked for in order. */
export type PortImpedances = (data: Line) => readonly Complex[];

interface Comment {
  readonly line: Line;
  readonly words: string[];
}

/** A long one runs on over comments that hold only numbers. */
function commentsIn(text: string): Comment[] {
  const comments: Comment[] = [];
  let open: Comment | undefined;
  text.split(LINE_BREAK).forEach((written, index) => {
    const start = /^!\s*(port\s+impedance)?/i.exec(written.trim());
    const words = start ? wordsOf(written.trim().slice(start[0].length)) : [];
    if (written.trim() === '') return;
    if (words.length === 0 || !words.every(isNumber)) open = undefined;
    else if (start?.[1]) comments.push((open = { line: { number: index + 1, text: written }, words }));
    else for (const word of words) open?.words.push(word);
  });
  return comments;
}

/** Terminal data come with a whole matrix. */
function impedancesIn({ line, words }: Comment, portCount: number): Complex[] {
  const values = Array.from({ length: words.length >> 1 }, (_, i) => ({
    re: numberAt(line, words[2 * i]),
    im: numberAt(line, words[2 * i + 1]),
  }));
  const isOwn = (i: number): boolean => values.length === portCount || i % (portCount + 1) === 0;
  const fits = words.length === 2 * portCount || words.length === 2 * portCount ** 2;
  if (fits && values.every((value, i) => isOwn(i) === magnitude(value) > 0))
    return values.filter((_, i) => isOwn(i));
  throw lineError(
    line,
    'the data are not renormalised, and this is not one impedance a port; export renormalised data',
  );
}

/** Undefined where the file's references hold, as they do once it states any. */
export function portImpedancesIn(text: string, layout: Layout): PortImpedances | undefined {
  const { options, portCount, version } = layout;
  if (options.parameter !== 'S' || !/port\s+impedance/i.test(text)) return undefined;
  const isStated = version === 2 || /\bR(?![a-z])/i.test(options.line.text);
  if (isStated && !/data is not renormali[sz]ed/i.test(text)) return undefined;
  const comments = commentsIn(text);
  if (comments.length === 0) return undefined;
  let next = 0;
  return (data) => {
    while (next < comments.length && comments[next].line.number < data.number) next++;
    if (next < comments.length) return impedancesIn(comments[next], portCount);
    throw lineError(
      data,
      'the file is cut off: these data are not renormalised, and no port impedance follows',
    );
  };
}

/**
 * With travelling waves, and d = √(Z₀/R) at each port, V = d·(1 + S)·a and I = (1 − S)·a/d in units of the new
 * references. Then S′ = (V − I)·(V + I)⁻¹, which is solved for as its transpose. Null where that is singular.
 */
export function renormalised(
  scattering: ComplexMatrix,
  impedances: readonly Complex[],
  references: readonly number[],
): Complex[][] | null {
  const size = scattering.length;
  const roots = impedances.map((ohms, port) =>
    phasor(Math.sqrt(magnitude(ohms) / references[port]), phase(ohms) / 2),
  );
  const transposed = (combine: typeof add): Complex[][] =>
    matrixOf(size, size, (column, row) => {
      const [identity, entry] = [row === column ? ONE : ZERO, scattering[row][column]];
      return combine(
        multiply(roots[row], add(identity, entry)),
        divide(subtract(identity, entry), roots[row]),
      );
    });
  const { solution, isSingular } = solve(transposed(add), transposed(subtract));
  return isSingular ? null : matrixOf(size, size, (row, column) => solution[column][row]);
}
