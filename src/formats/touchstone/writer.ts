/** Writes a driven result as Touchstone: version 1 if the ports share one reference, and otherwise version 2. */
import { InputError } from '../../design/errors.ts';
import { formatFrequency } from '../../design/units.ts';
import { add, divide, ONE, scale, squaredMagnitude, subtract, type Complex } from '../../math/complex.ts';
import type { ComplexMatrix } from '../../math/complex-matrix.ts';
import { exponential } from '../../math/format.ts';
import type { DrivenResult, Terminal } from '../../solver/driven-results.ts';
import { normalised, scatteringOf } from './scattering.ts';

export interface TouchstoneOptions {
  /** The design's. */
  readonly name: string;
  /** Those of the result to write; all of them unless given. */
  readonly frequenciesHz?: readonly number[];
  /** Writes one port: the reflection at the feed network's input. */
  readonly atNetworkInput?: boolean;
  /** Writes one port: the active reflection at the port of this id, with every source and line in place. */
  readonly atPort?: string;
  /** Renormalises every port to the first one's reference, for programs that read only version 1. */
  readonly sharesReference?: boolean;
}

export interface TouchstoneFile {
  readonly text: string;
  /** Without the dot: `s2p` and the like for version 1, and `ts` for version 2. */
  readonly extension: string;
  /** What the user should know of the numbers. The file's comments say it too. */
  readonly notes: readonly string[];
}

const PAIRS_PER_LINE = 4;

/** The format is ASCII, and a comment ends with its line. */
const plain = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/[^ -~]/gu, '?');

const pairOf = ({ re, im }: Complex): string =>
  [re, im].map((part) => exponential(part, 11).padStart(18)).join(' ');

/** A two-port runs down its columns on one line. Any larger matrix starts a line with each row. */
function linesAt(frequencyHz: number, s: ComplexMatrix): string[] {
  const rows = s.length === 2 ? [[s[0][0], s[1][0], s[0][1], s[1][1]]] : s;
  const lines = rows.flatMap((row) =>
    Array.from({ length: Math.ceil(row.length / PAIRS_PER_LINE) }, (_, line) =>
      row.slice(line * PAIRS_PER_LINE, (line + 1) * PAIRS_PER_LINE),
    ),
  );
  return lines.map(
    (pairs, i) => `${String(i === 0 ? frequencyHz : '').padEnd(18)} ${pairs.map(pairOf).join(' ')}`,
  );
}

/** (V − R·I)/(V + R·I), which also holds where no current flows. */
function activeReflection({ voltage, current, reference }: Terminal, point: number): Complex {
  const drop = scale(current[point], reference.re);
  const incident = add(voltage[point], drop);
  return squaredMagnitude(incident) > 0 ? divide(subtract(voltage[point], drop), incident) : ONE;
}

function loneTerminal(driven: DrivenResult, { atNetworkInput, atPort }: TouchstoneOptions): Terminal | null {
  if (!atNetworkInput && atPort === undefined) return null;
  const terminal = atNetworkInput ? driven.networkInput : driven.ports.find(({ id }) => id === atPort);
  if (terminal?.isFed) return terminal;
  throw new InputError(
    `No source feeds ${terminal ? `"${terminal.name}"` : 'such a port'}, so it has no reflection.`,
  );
}

function pointsOf({ frequenciesHz: known }: DrivenResult, wanted: readonly number[] = known): number[] {
  const pointByHz = new Map(known.map((hz, point) => [hz, point]));
  return [...new Set(wanted)]
    .toSorted((a, b) => a - b)
    .map((hz) => {
      const point = pointByHz.get(hz) ?? known.findIndex((other) => Math.abs(other - hz) <= 1e-9 * hz);
      if (point < 0) throw new InputError(`The result has no point at ${formatFrequency(hz, 9)}.`);
      return point;
    });
}

function notesOn(ports: readonly Terminal[], references: readonly number[]): string[] {
  const notes = ports.flatMap(({ name, reference: { re, im } }, port) => {
    if (im === 0 && re === references[port]) return [];
    const own =
      im === 0
        ? `${re} ohm.`
        : `${re} ${im < 0 ? '-' : '+'} j${Math.abs(im)} ohm, but Touchstone takes only real ones.`;
    return [`The reference of "${name}" is ${own} S is renormalised to ${references[port]} ohm.`];
  });
  if (new Set(references).size > 1)
    notes.push(
      'The references differ, so this is Touchstone 2. A program made for version 1 may take the first for all.',
    );
  return notes;
}

export function writeTouchstone(driven: DrivenResult, options: TouchstoneOptions): TouchstoneFile {
  const lone = loneTerminal(driven, options);
  const ports = lone ? [lone] : driven.ports;
  if (ports.length === 0) throw new InputError('A Touchstone file needs a port. Add one to the design.');
  const references = ports.map((port) => (options.sharesReference ? ports[0] : port).reference.re);
  const isShared = references.every((ohms) => ohms === references[0]);
  const points = pointsOf(driven, options.frequenciesHz);
  const scatteringAt = (point: number): ComplexMatrix =>
    lone
      ? [[activeReflection(lone, point)]]
      : // Y of a passive body has no negative real part, so Y + 1 is regular.
        scatteringOf('Y', normalised('Y', driven.admittance[point], references))!;

  const notes = notesOn(ports, references);
  const comments = [
    `CMA Studio: ${options.name}`,
    'Scattering parameters as real and imaginary parts. Frequencies in Hz, references in ohms.',
    'Time convention exp(+jwt).',
    lone
      ? 'The active reflection, with every source, load and feed line in place.'
      : 'Between the gaps of the ports, with the loads in place and without any feed network.',
    ...(ports.length === 2 ? ['The order is S11 S21 S12 S22.'] : []),
    ...(ports.length > 2 ? ['The matrix is given row by row.'] : []),
    ...notes,
  ].map((comment) => `! ${plain(comment)}`);

  const optionLine = `# Hz S RI R ${references[0]}`;
  const data = points.flatMap((point) => linesAt(driven.frequenciesHz[point], scatteringAt(point)));
  const names = ports.map(({ name }, port) => `! Port[${port + 1}] = ${plain(name)}`);
  const body = isShared
    ? [optionLine, ...names, ...data]
    : [
        '[Version] 2.0',
        optionLine,
        `[Number of Ports] ${ports.length}`,
        ...(ports.length === 2 ? ['[Two-Port Data Order] 21_12'] : []),
        `[Number of Frequencies] ${points.length}`,
        '[Reference]',
        references.join(' '),
        ...names,
        '[Network Data]',
        ...data,
        '[End]',
      ];
  return {
    text: [...comments, ...body, ''].join('\n'),
    extension: isShared ? `s${ports.length}p` : 'ts',
    notes,
  };
}
