/** The result of `solve` as tables for a terminal. */
import { formatFrequency } from '../design/units.ts';
import type { Findings } from '../library/report.ts';
import { compact, decimal, rounded } from '../math/format.ts';
import { bestOf } from '../math/scalars.ts';
import { characteristicAngleDeg, modalSignificance } from '../solver/modal-quantities.ts';
import type { MeshCheck, ModalResult, Mode, Resonance } from '../solver/results.ts';
import { drivenTables } from './report-driven.ts';
import { numeric, printable, table, type Column } from './table.ts';

const MODE_COLUMNS: readonly Column[] = [{ title: 'Mode' }, { title: 'Class' }];

/** Anything smaller is far below the error of the mesh, and its digits would suggest otherwise. */
const LEAST_SHOWN_ERROR_DEG = 0.001;

function describeAngleError(degrees: number): string {
  return degrees < LEAST_SHOWN_ERROR_DEG ? `under ${LEAST_SHOWN_ERROR_DEG}°` : `${compact(degrees, 2)}°`;
}

function labelOf(result: ModalResult, id: number): string {
  return result.modes.find((mode) => mode.id === id)?.label ?? `J${id}`;
}

function modeCells(result: ModalResult, mode: Mode): string[] {
  return [mode.label, result.symmetry.classes[mode.symmetryClass]?.name ?? ''];
}

function heading({ name, triangles, sizeMetres, isBand, result }: Findings): string[] {
  const [unit, scale] = Math.max(...sizeMetres) < 1 ? (['mm', 1e3] as const) : (['m', 1] as const);
  const size = sizeMetres.map((metres) => rounded(metres * scale, 4)).join(' × ');
  const { frequenciesHz, reducedModel, symmetry } = result;
  const lines = [printable(name), `${size} ${unit}, ${triangles} triangles, ${result.unknowns} unknowns`];
  if (symmetry.planes.length > 0) {
    lines.push(`Mirror planes: ${symmetry.planes.map((plane) => plane.name).join(', ')}`);
  }
  if (isBand) {
    const [from, to] = [frequenciesHz[0], frequenciesHz[frequenciesHz.length - 1]].map((hz) =>
      formatFrequency(hz),
    );
    const method = reducedModel
      ? `reduced model from ${reducedModel.anchorsHz.length} full solves, ` +
        `estimated angle error ${describeAngleError(reducedModel.errorEstimateDeg)}`
      : 'each solved in full';
    lines.push(`${from} to ${to}, ${frequenciesHz.length} points; ${method}`);
  }
  return lines;
}

function resonanceCells({ frequencyHz, q, halfPowerHz: [low, high] }: Resonance): string[] {
  const [from, to] = [low, high].map((hz) => (hz === null ? 'beyond the band' : formatFrequency(hz)));
  const span = low === null && high === null ? 'the whole band' : `${from} to ${to}`;
  const fraction =
    low === null || high === null ? '' : ` (${compact((100 * (high - low)) / frequencyHz, 3)} %)`;
  return [formatFrequency(frequencyHz), compact(q, 3), span + fraction];
}

function describeNonResonant(mode: Mode): string {
  const known = mode.eigenvalues.filter((eigenvalue) => eigenvalue !== null);
  if (known.length === 0) return '';
  const least = bestOf(known, (eigenvalue) => -Math.abs(eigenvalue));
  const sense = known.every((eigenvalue) => eigenvalue * least > 0)
    ? least < 0
      ? 'capacitive, '
      : 'inductive, '
    : '';
  return `${sense}significance up to ${compact(modalSignificance(least), 2)}`;
}

function remarksOn(result: ModalResult, mode: Mode): string {
  const remarks: string[] = [];
  if (mode.nearResonanceFromHz !== null) {
    remarks.push(`near resonance from ${formatFrequency(mode.nearResonanceFromHz, 3)}`);
  } else if (mode.resonances.length === 0) {
    remarks.push(describeNonResonant(mode));
  }
  if (mode.degenerateWith.length > 0) {
    remarks.push(`degenerate with ${mode.degenerateWith.map((id) => labelOf(result, id)).join(' ')}`);
  }
  return remarks.filter(Boolean).join('; ');
}

function bandTable(result: ModalResult): string[] {
  const rows = result.modes.flatMap((mode) => {
    const [first = ['–', '', ''], ...later] = mode.resonances.map(resonanceCells);
    return [
      [...modeCells(result, mode), ...first, remarksOn(result, mode)],
      ...later.map((cells) => ['', '', ...cells]),
    ];
  });
  return table(
    [...MODE_COLUMNS, ...numeric('Resonance', 'Q'), { title: 'Half-power band' }, { title: 'Remarks' }],
    rows,
  );
}

function frequencyTable({ result, modeCount }: Findings, point: number): string[] {
  const rows = result.modes
    .flatMap((mode) => {
      const eigenvalue = mode.eigenvalues[point];
      return eigenvalue === null ? [] : [{ mode, eigenvalue }];
    })
    .sort((a, b) => Math.abs(a.eigenvalue) - Math.abs(b.eigenvalue))
    .slice(0, modeCount)
    .map(({ mode, eigenvalue }) => [
      ...modeCells(result, mode),
      compact(eigenvalue, 5),
      `${decimal(characteristicAngleDeg(eigenvalue), 2)}°`,
      compact(modalSignificance(eigenvalue), 4),
    ]);
  const title = `At ${formatFrequency(result.frequenciesHz[point], 9)}`;
  if (rows.length === 0) return [`${title}, no mode radiates enough to be resolved.`];
  return [title, ...table([...MODE_COLUMNS, ...numeric('Eigenvalue', 'Angle', 'Significance')], rows)];
}

function describeMove({ coarseHz, fineHz }: MeshCheck['modes'][number]['resonances'][number]): string {
  const move = [coarseHz, fineHz].map((hz) => (hz === null ? 'none' : formatFrequency(hz))).join(' → ');
  if (coarseHz === null || fineHz === null) return move;
  return `${move} (${fineHz < coarseHz ? '' : '+'}${decimal(100 * (fineHz / coarseHz - 1), 2)} %)`;
}

function meshCheckTable(result: ModalResult, { unknowns, modes }: MeshCheck): string[] {
  const rows = modes.map(({ id, angleShiftDeg, resonances }) => [
    labelOf(result, id),
    angleShiftDeg === null ? 'not found' : `${decimal(angleShiftDeg, 2)}°`,
    resonances.map(describeMove).join('; '),
  ]);
  return [
    `Mesh check: ${unknowns[0]} → ${unknowns[1]} unknowns`,
    ...table([{ title: 'Mode' }, ...numeric('Largest angle shift'), { title: 'Resonance' }], rows),
  ];
}

function notes(result: ModalResult): string[] {
  const internal = result.internalResonancesHz.map((hz) => formatFrequency(hz));
  return [
    ...(internal.length > 0 ? [`Internal resonances, which do not radiate: ${internal.join(', ')}`] : []),
    ...result.avoidedCrossings.map(
      ({ modes, frequencyHz, gapDeg }) =>
        `Avoided crossing: ${modes.map((id) => labelOf(result, id)).join(' and ')} ` +
        `at ${formatFrequency(frequencyHz)}, ${decimal(gapDeg, 1)}° apart`,
    ),
    ...result.warnings.map((warning) => `Warning: ${printable(warning)}`),
  ];
}

function legend({ symmetry }: ModalResult): string[] {
  return [
    ...symmetry.classes
      .filter(({ name }) => name !== '')
      .map(({ name, description }) => `Class ${name}: ${description}`),
    'X J = λ R J with exp(+jωt): λ < 0 is capacitive. Angle = 180° − atan λ. Significance = 1/|1 + jλ|.',
  ];
}

export function reportAsText(findings: Findings): string {
  const { result, meshCheck } = findings;
  const blocks = [
    heading(findings),
    ...(findings.isBand
      ? [bandTable(result)]
      : result.frequenciesHz.map((_, point) => frequencyTable(findings, point))),
    ...drivenTables(findings),
    meshCheck ? meshCheckTable(result, meshCheck) : [],
    notes(result),
    legend(result),
  ];
  return `${blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}
