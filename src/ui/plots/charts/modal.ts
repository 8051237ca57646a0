/** The characteristic modes themselves: angle, significance and eigenvalue. */
import { hertz, significant } from '../../../math/format.ts';
import type { CurvePoint, ListedMode, ModeList } from '../../modes/identities.ts';
import type { Chart, Line, Mark } from '../chart.ts';
import { drawnCurve, eigenvalueAt, quantities, type QuantityId } from '../curves.ts';

function lineOf(mode: ListedMode, curve: readonly CurvePoint[]): Line {
  return {
    name: mode.name,
    owner: { mode },
    points: curve.map(({ frequencyHz, eigenvalue }) => ({ frequencyHz, value: eigenvalue })),
    valueAt: (frequencyHz) => eigenvalueAt(curve, frequencyHz),
  };
}

function resonanceMarks(mode: ListedMode): Mark[] {
  return mode.resonances.map(({ frequencyHz, q }) => ({
    kind: 'resonance',
    frequencyHz,
    value: 0,
    modeId: mode.id,
    description: `${mode.name} resonates at ${hertz(frequencyHz)}, Q = ${significant(q, 2)}`,
  }));
}

export function modalChart(
  id: QuantityId,
  { modes, crossings }: ModeList,
  internalResonancesHz: readonly number[],
): Chart {
  const shown = modes.filter((mode) => !mode.isHidden);
  const lines = shown.map((mode) => lineOf(mode, drawnCurve(mode)));
  const avoided = crossings.flatMap(({ ids, crossing: { frequencyHz, gapDeg } }): Mark[] => {
    const pair = lines.filter((_, index) => ids.includes(shown[index].id));
    const eigenvalues = pair.flatMap(({ valueAt }) => valueAt(frequencyHz) ?? []);
    if (eigenvalues.length < 2) return [];
    const names = pair.map(({ name }) => name).join(' and ');
    const description = `${names} avoid crossing at ${hertz(frequencyHz)}, ${significant(gapDeg, 2)}° apart`;
    const value = Math.tan((Math.atan(eigenvalues[0]) + Math.atan(eigenvalues[1])) / 2);
    return [{ kind: 'avoided', frequencyHz, value, modeId: null, description }];
  });
  const internal = internalResonancesHz.map((frequencyHz): Mark => ({
    kind: 'internal',
    frequencyHz,
    value: null,
    modeId: null,
    description: `Internal resonance at ${hertz(frequencyHz)}: a cavity mode, which does not radiate`,
  }));
  const axis = quantities[id];
  const halfPower = [-1, 0, 1].map(axis.height);
  return {
    name: axis.name,
    axis,
    lines,
    marks: [...shown.flatMap(resonanceMarks), ...avoided, ...internal],
    levels: [0],
    zone: [Math.min(...halfPower), Math.max(...halfPower)],
    joinsDegenerate: true,
  };
}
