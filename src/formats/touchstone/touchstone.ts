/** Reads Touchstone 1 and 2. docs/reference/importing.md lists what is taken. */
import { quantityOf } from '../../design/units.ts';
import { toRadians } from '../../math/angles.ts';
import { phasor, ZERO, type Complex } from '../../math/complex.ts';
import { matrixOf } from '../../math/complex-matrix.ts';
import { grouped } from '../../math/format.ts';
import { lineError, type Line } from '../text/lines.ts';
import { layoutOf, type Layout } from './layout.ts';
import { linesOf, numberAt, wordsOf } from './lines.ts';
import type { ComplexPair, Measurement } from './measurement.ts';
import { portImpedancesIn, renormalised, type PortImpedances } from './port-impedances.ts';
import { normalised, scatteringOf } from './scattering.ts';

/** Twice the longest sweep of a network analyser. */
export const MAX_FREQUENCIES = 200_001;
const NOISE_VALUES = 5;
const HEAD_CHARACTERS = 100_000;

/** The numbers at one frequency. */
interface Sample {
  readonly line: Line;
  readonly frequencyHz: number;
  readonly values: number[];
}

export function looksLikeTouchstone(text: string, fileName: string = ''): boolean {
  const first = linesOf(text.slice(0, HEAD_CHARACTERS)).at(0)?.text ?? '';
  return (
    /\.[syzhg]\d+p$/i.test(fileName) ||
    /^\[\s*version\s*]/i.test(first) ||
    /^#[\s,]*(?:[kmgt]?hz|[syzhg][\s,]+(?:[kmgt]?hz|ma|db|ri|r)|ma|db|ri|r[\s,]+\d+)\b/i.test(first)
  );
}

function frequencyAt(line: Line, word: string, { options }: Layout): number {
  if (numberAt(line, word) < 0) throw lineError(line, `the frequency ${word} is negative`);
  const hertz = quantityOf(word.replace(/d/i, 'e'), options.unit).value;
  if (!Number.isFinite(hertz)) throw lineError(line, 'the frequency is too large');
  return Math.abs(hertz);
}

function samplesOf(layout: Layout): Sample[] {
  const { version, portCount, order, options, data } = layout;
  const size = 2 * order.length;
  const need = `a ${portCount}-port file has ${size} numbers after each frequency`;
  const samples: Sample[] = [];
  let isNoise = false;
  for (const line of data) {
    let words = wordsOf(line.text);
    const last = samples.at(-1);
    if (!last || last.values.length === size) {
      const frequencyHz = frequencyAt(line, words[0], layout);
      // In version 1 the noise data start where the frequency stops rising.
      const mayBeNoise = version === 1 && portCount === 2 && words.length === NOISE_VALUES;
      if (mayBeNoise && last && (isNoise || frequencyHz <= last.frequencyHz)) {
        isNoise = true;
        continue;
      }
      if (isNoise) throw lineError(line, `a line of noise data has ${NOISE_VALUES} numbers`);
      if (last && frequencyHz < last.frequencyHz)
        throw lineError(line, `the frequencies must rise, but ${words[0]} is below the one before`);
      if (samples.push({ line, frequencyHz, values: [] }) > MAX_FREQUENCIES)
        throw lineError(line, `a file may have at most ${grouped(MAX_FREQUENCIES)} frequencies`);
      words = words.slice(1);
    } else if (version === 1 && words.length % 2 === 1) {
      throw lineError(last.line, `${need}, but this one has ${last.values.length}`);
    }
    const { values } = samples[samples.length - 1];
    if (values.length + words.length > size)
      throw lineError(line, `${need}, but this line makes it ${values.length + words.length}`);
    for (const word of words) {
      const isSilence = options.format === 'DB' && values.length % 2 === 0 && /^-inf(?:inity)?$/i.test(word);
      values.push(isSilence ? -Infinity : numberAt(line, word));
    }
  }
  const [end, { length }] = [data[data.length - 1], samples[samples.length - 1].values];
  if (length < size) throw lineError(end, `the file is cut off: ${need}, but the last has ${length}`);
  const promised = layout.frequencyCount ?? samples.length;
  if (promised !== samples.length) {
    const cause = samples.length < promised ? 'the file is cut off: ' : '';
    throw lineError(end, `${cause}[Number of Frequencies] is ${promised}, but there are ${samples.length}`);
  }
  // The segments of a sweep may share their end points.
  return samples.filter(({ frequencyHz }, i) => i === 0 || frequencyHz > samples[i - 1].frequencyHz);
}

function scatteringIn({ line, values }: Sample, layout: Layout, own?: PortImpedances): ComplexPair[][] {
  const { version, portCount, order, isHalf, references } = layout;
  const { format, parameter } = layout.options;
  const matrix = matrixOf(portCount, portCount, (): Complex => ZERO);
  order.forEach(([row, column], pair) => {
    const [first, second] = [values[2 * pair], values[2 * pair + 1]];
    matrix[row][column] =
      format === 'RI'
        ? { re: first, im: second }
        : phasor(format === 'DB' ? 10 ** (first / 20) : first, toRadians(second));
    if (isHalf) matrix[column][row] = matrix[row][column];
  });
  // Version 1 gives multiples of the reference, and version 2 ohms and siemens.
  const stated =
    parameter === 'S'
      ? matrix
      : scatteringOf(parameter, version === 1 ? matrix : normalised(parameter, matrix, references));
  const scattering = stated && own ? renormalised(stated, own(line), references) : stated;
  if (!scattering?.every((row) => row.every(({ re, im }) => Number.isFinite(re + im))))
    throw lineError(line, `these ${parameter} parameters give no finite scattering matrix`);
  return scattering.map((row) => row.map(({ re, im }) => [re, im]));
}

/** @param fileName A version 1 file's count of ports is in its extension, and failing that is told by the data. */
export function readTouchstone(text: string, fileName: string): Measurement {
  const layout = layoutOf(linesOf(text), fileName);
  const [samples, own] = [samplesOf(layout), portImpedancesIn(text, layout)];
  return {
    name: fileName.split(/[\\/]/).at(-1) ?? fileName,
    frequenciesHz: samples.map(({ frequencyHz }) => frequencyHz),
    references: layout.references,
    scattering: samples.map((sample) => scatteringIn(sample, layout, own)),
  };
}
