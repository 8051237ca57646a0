/** The characteristic modes themselves: angle, significance and eigenvalue. */
import { hertz, significant } from '../../../math/format.ts';
import { MUTED, type Line } from '../../charts/model.ts';
import { extentOf, plottedOf } from '../../charts/scale.ts';
import type { CurvePoint, ListedMode, ModeList } from '../../modes/identities.ts';
import { modeColour } from '../../modes/mode-style.ts';
import { markOf, modeKey, modeLine, type Chart, type PlotMark } from '../chart.ts';
import { drawnCurve, eigenvalueLine, quantities, type QuantityId } from '../curves.ts';

function lineOf(mode: ListedMode, curve: readonly CurvePoint[]): Line {
  const { points, valueAt } = eigenvalueLine(curve);
  return { ...modeLine(mode, points), valueAt };
}

function resonanceMarks(mode: ListedMode): PlotMark[] {
  return mode.resonances.map(({ frequencyHz, q }) => ({
    ...markOf(
      'resonance',
      frequencyHz,
      0,
      `${mode.name} resonates at ${hertz(frequencyHz)}, Q = ${significant(q, 2)}`,
    ),
    colour: modeColour(mode.id),
    lineKey: modeKey(mode.id),
  }));
}

export function modalChart(
  id: QuantityId,
  { modes, crossings }: ModeList,
  internalResonancesHz: readonly number[],
): Chart {
  const shown = modes.filter((mode) => !mode.isHidden);
  const lines = shown.map((mode) => lineOf(mode, drawnCurve(mode)));
  const avoided = crossings.flatMap(({ ids, crossing: { frequencyHz, gapDeg } }): PlotMark[] => {
    const pair = lines.filter((_, index) => ids.includes(shown[index].id));
    const eigenvalues = pair.flatMap(({ valueAt }) => valueAt(frequencyHz) ?? []);
    if (eigenvalues.length < 2) return [];
    const names = pair.map(({ name }) => name).join(' and ');
    const description = `${names} avoid crossing at ${hertz(frequencyHz)}, ${significant(gapDeg, 2)}° apart`;
    const value = Math.tan((Math.atan(eigenvalues[0]) + Math.atan(eigenvalues[1])) / 2);
    return [markOf('avoided', frequencyHz, value, description)];
  });
  const internal = internalResonancesHz.map((frequencyHz) =>
    markOf(
      'internal',
      frequencyHz,
      null,
      `Internal resonance at ${hertz(frequencyHz)}: a cavity mode, which does not radiate`,
    ),
  );
  const { name, axis } = quantities[id];
  const halfPower = [-1, 0, 1].map((eigenvalue) => plottedOf(axis, eigenvalue));
  return {
    name,
    axis,
    lines,
    marks: [...shown.flatMap(resonanceMarks), ...avoided, ...internal],
    levels: [0],
    spans: [{ along: 'y', range: extentOf(halfPower), colour: MUTED }],
  };
}
