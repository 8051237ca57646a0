/** What the head of a file says about its network data, and which lines hold them. */
import { InputError } from '../../design/errors.ts';
import { listChoices, quote } from '../../design/text.ts';
import { lineError, type Line } from '../text/lines.ts';
import { keywordOf, numberAt, wordsOf } from './lines.ts';
import { readOptions, referenceAt, type Options } from './options.ts';

export const MAX_PORTS = 128;

export interface Layout {
  readonly version: 1 | 2;
  readonly options: Options;
  readonly portCount: number;
  /** One for each port. */
  readonly references: readonly number[];
  /** The row and column of each pair of numbers at a frequency. */
  readonly order: readonly (readonly [number, number])[];
  /** Whether only one triangle of a symmetric matrix is given. */
  readonly isHalf: boolean;
  readonly frequencyCount: number | undefined;
  readonly data: readonly Line[];
}

/** A keyword's own line with its argument as the text, and then the lines up to the next keyword. */
type Section = readonly Line[];

const KEYWORDS: readonly string[] = [
  'version',
  'number of ports',
  'two port data order',
  'number of frequencies',
  'number of noise frequencies',
  'reference',
  'matrix format',
  'network data',
  'noise data',
];
const HOLDS_LINES: readonly string[] = ['reference', 'network data', 'noise data'];

function sectionsOf(lines: readonly Line[]): Map<string, Section> {
  const sections = new Map<string, Line[]>();
  let current = '';
  for (const line of lines) {
    if (current === 'begin information') {
      if (/^\[\s*end[\s_]+information\s*]/i.test(line.text)) current = '';
      continue;
    }
    const keyword = keywordOf(line);
    if (!keyword) {
      if (!HOLDS_LINES.includes(current))
        throw lineError(line, `expected a keyword such as [Network Data], but found ${quote(line.text)}`);
      sections.get(current)?.push(line);
      continue;
    }
    current = keyword.name;
    if (current === 'end') break;
    if (current === 'begin information') continue;
    if (current === 'mixed mode order')
      throw lineError(line, '[Mixed-Mode Order] is not supported; export single-ended data instead');
    if (!KEYWORDS.includes(current)) throw lineError(line, `${quote(line.text)} is not a supported keyword`);
    if (sections.has(current)) throw lineError(line, `the keyword of ${quote(line.text)} comes twice`);
    sections.set(current, [{ ...line, text: keyword.argument }]);
  }
  return sections;
}

function countIn([line]: Section): number {
  const count = numberAt(line, wordsOf(line.text).join(' '));
  if (Number.isInteger(count) && count > 0) return count;
  throw lineError(line, `expected a whole number above zero, but found ${quote(line.text)}`);
}

function choiceIn([line]: Section, choices: readonly string[]): string {
  const choice = wordsOf(line.text.toLowerCase()).join(' ');
  if (choices.includes(choice)) return choice;
  throw lineError(line, `expected ${listChoices(choices)}, but found ${quote(line.text)}`);
}

function checkedPortCount(count: number, line: Line, { parameter, line: optionLine }: Options): number {
  if (count > MAX_PORTS) throw lineError(line, `the file has ${count} ports, and the limit is ${MAX_PORTS}`);
  if (count !== 2 && (parameter === 'H' || parameter === 'G'))
    throw lineError(optionLine, `${parameter} parameters need two ports, but the file has ${count}`);
  return count;
}

function referencesFor(count: number, given: readonly number[], line: Line, mayShare: boolean): number[] {
  if (given.length === count || (mayShare && given.length === 1))
    return Array.from({ length: count }, (_, port) => given[port % given.length]);
  throw lineError(
    line,
    `expected one reference impedance a port, which is ${count}, but found ${given.length}`,
  );
}

function orderOf(count: number, shape: string, isByColumn: boolean): Layout['order'] {
  const ports = Array.from({ length: count }, (_, port) => port);
  return ports
    .flatMap((i) => ports.map((j): [number, number] => (isByColumn && shape === 'full' ? [j, i] : [i, j])))
    .filter(([row, column]) => (shape === 'lower' ? column <= row : shape !== 'upper' || column >= row));
}

/** A frequency and whole pairs make an odd count, so the lines of even count continue the one before. */
function portsInData(data: readonly Line[]): number {
  let values = 0;
  for (const line of data) {
    const { length } = wordsOf(line.text);
    if (values > 0 && length % 2 === 1) break;
    values += length;
  }
  const count = Math.sqrt((values - 1) / 2);
  if (Number.isInteger(count) && count > 0) return count;
  throw lineError(
    data[0],
    `${values} numbers at a frequency fit no count of ports; a name that ends like .s2p would give the count`,
  );
}

function firstVersion(data: readonly Line[], options: Options, fileName: string): Layout {
  if (data.length === 0) throw lineError(options.line, 'no data follow the option line');
  const keyword = data.find(({ text }) => text.startsWith('['));
  if (keyword) throw lineError(keyword, 'a file with keywords must start with [Version] 2.0');
  const named = Number(/\.[syzhg](\d{1,6})p$/i.exec(fileName)?.[1] ?? 0);
  const portCount = checkedPortCount(named || portsInData(data), data[0], options);
  return {
    version: 1,
    options,
    portCount,
    references: referencesFor(portCount, options.references, options.line, true),
    order: orderOf(portCount, 'full', portCount === 2),
    isHalf: false,
    frequencyCount: undefined,
    data,
  };
}

function secondVersion(lines: readonly Line[], options: Options): Layout {
  const sections = sectionsOf(lines);
  const required = (title: string): Section => {
    const section = sections.get(title.toLowerCase().replace('-', ' '));
    if (section) return section;
    throw lineError(sections.get('network data')?.[0] ?? lines[lines.length - 1], `[${title}] is missing`);
  };
  choiceIn(required('Version'), ['2.0', '2.1', '2']);
  const ports = required('Number of Ports');
  const portCount = checkedPortCount(countIn(ports), ports[0], options);
  const [format, reference] = [sections.get('matrix format'), sections.get('reference')];
  const shape = format ? choiceIn(format, ['full', 'lower', 'upper']) : 'full';
  const isByColumn =
    portCount === 2 &&
    shape === 'full' &&
    choiceIn(required('Two-Port Data Order'), ['12_21', '21_12']) === '21_12';
  const given = reference?.flatMap((line) => wordsOf(line.text).map((word) => referenceAt(line, word)));
  const network = required('Network Data');
  const data = network.filter(({ text }) => wordsOf(text).length > 0);
  if (data.length === 0) throw lineError(network[0], 'no data follow [Network Data]');
  return {
    version: 2,
    options,
    portCount,
    references: referencesFor(portCount, given ?? options.references, reference?.[0] ?? options.line, !given),
    order: orderOf(portCount, shape, isByColumn),
    isHalf: shape !== 'full',
    frequencyCount: countIn(required('Number of Frequencies')),
    data,
  };
}

export function layoutOf(lines: readonly Line[], fileName: string): Layout {
  if (lines.length === 0) throw new InputError('line 1: the file holds no data');
  const isOptions = ({ text }: Line): boolean => text.startsWith('#');
  const isSecond = keywordOf(lines[0])?.name === 'version';
  // Option lines after the first do not count.
  const optionLine = isSecond ? lines.find(isOptions) : lines[0];
  if (!optionLine || !isOptions(optionLine))
    throw lineError(lines[0], 'the option line, such as "# GHz S MA R 50", must come before the data');
  const [options, rest] = [readOptions(optionLine), lines.filter((line) => !isOptions(line))];
  return isSecond ? secondVersion(rest, options) : firstVersion(rest, options, fileName);
}
