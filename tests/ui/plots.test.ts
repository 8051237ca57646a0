import { describe, expect, it } from 'vitest';
import { parseView } from '../../src/design/view.ts';
import type { Mode } from '../../src/solver/results.ts';
import { frameOf, heightOf, xAt, xPixel, yPixel, type Frame } from '../../src/ui/charts/frame.ts';
import { placeLabels } from '../../src/ui/charts/labels.ts';
import { targetAt } from '../../src/ui/charts/targets.ts';
import { comparedColumns, withCompared } from '../../src/ui/export/plot-tables.ts';
import { listModes, noChoices, type CurvePoint } from '../../src/ui/modes/identities.ts';
import type { Chart } from '../../src/ui/plots/chart.ts';
import { modalChart } from '../../src/ui/plots/charts/modal.ts';
import { drawnCurve, eigenvalueAt, quantities, quantityIds } from '../../src/ui/plots/curves.ts';
import { plotModel } from '../../src/ui/plots/plot-model.ts';
import { GHZ, modeWith, resonantAt, resultWith } from './builders.ts';

function frameWith(chart: Chart): Frame {
  return frameOf({ width: 600, height: 400, rem: 13 }, plotModel('modes', [chart], [GHZ, 3 * GHZ]));
}

function curveOf(mode: Mode): CurvePoint[] {
  return drawnCurve(listModes(resultWith([mode]), noChoices).modes[0]);
}

function anglesOf(mode: Mode): (number | null)[] {
  return curveOf(mode).map(({ eigenvalue }) =>
    eigenvalue === null ? null : Math.round(quantities.angle.axis.plotted!(eigenvalue)),
  );
}

describe('drawn curves', () => {
  it('leave at 270° and return at 90° through a pole, with no line between', () => {
    const mode = modeWith(1, [-10, 30]);
    expect(anglesOf(mode)).toEqual([264, 270, null, 90, 92]);
    // 1/λ runs from −1/10 to 1/30, so it vanishes three quarters of the way.
    expect(curveOf(mode)[1].frequencyHz).toBeCloseTo(1.75 * GHZ);
  });

  it('stay whole through a steep resonance with the same two ends', () => {
    expect(anglesOf(modeWith(1, [-10, 30], resonantAt(1.3)))).toEqual([264, 180, 92]);
  });

  it('stay whole where a flat curve drifts across 180°', () => {
    expect(anglesOf(modeWith(1, [-0.02, 0.02]))).toEqual([181, 179]);
  });

  it('have a finite height on every plot at a pole', () => {
    const heights = quantityIds.flatMap((id) => {
      const [row] = frameWith({ ...quantities[id], lines: [] }).rows;
      return [-Infinity, Infinity].map((eigenvalue) => heightOf(row, eigenvalue));
    });
    expect(heights.every(Number.isFinite)).toBe(true);
  });

  it('are read linearly in angle, and not across a gap', () => {
    const curve = curveOf(modeWith(1, [null, 0, 1]));
    expect(eigenvalueAt(curve, 2.5 * GHZ)).toBeCloseTo(Math.tan(Math.PI / 8));
    expect([0.5, 1.5, 3.5].map((gigahertz) => eigenvalueAt(curve, gigahertz * GHZ))).toEqual([
      null,
      null,
      null,
    ]);
  });
});

describe('the figure', () => {
  const result = resultWith([modeWith(1, [-2, -1, 1], resonantAt(2.5)), modeWith(2, [1, 2, 3])], {
    avoidedCrossings: [{ modes: [1, 2], frequencyHz: 2.9 * GHZ, gapDeg: 30 }],
  });
  const frame = frameWith(modalChart('angle', listModes(result, noChoices), [1.5 * GHZ]));
  const [row] = frame.rows;

  it('maps pixels to frequencies and back, within the band', () => {
    expect(xAt(frame, xPixel(frame, 1.7 * GHZ)) / GHZ).toBeCloseTo(1.7);
    expect([xAt(frame, 0), xAt(frame, 900)]).toEqual([GHZ, 3 * GHZ]);
  });

  it('finds a mark before its curve, and nothing in empty space', () => {
    const at = (gigahertz: number, eigenvalue: number): unknown =>
      targetAt(frame, [xPixel(frame, gigahertz * GHZ) + 2, yPixel(row, eigenvalue)]);
    expect(at(2.5, 0)).toMatchObject({ mark: { lineKey: 'mode 1' }, x: 2.5 * GHZ });
    expect(at(2, 2)).toMatchObject({ lines: [{ key: 'mode 2' }] });
    expect(at(1.5, 0)).toMatchObject({ mark: { kind: 'internal' } });
    expect(at(2, 0)).toMatchObject({ lines: [] });
    expect(at(2, 0)).not.toHaveProperty('mark');
  });

  it('drops a hidden mode with its marks', () => {
    expect(row.marks?.map(({ kind }) => kind)).toEqual(['resonance', 'avoided', 'internal']);
    const hidden = modalChart('angle', listModes(result, { ...noChoices, hidden: [1] }), []);
    expect([hidden.lines.length, hidden.marks?.length]).toEqual([1, 0]);
  });

  it('labels a degenerate set once', () => {
    const triplet = [1, 2, 3].map((id) =>
      modeWith(id, [1, 2, 3], { degenerateWith: [1, 2, 3].toSpliced(id - 1, 1) }),
    );
    const labels = (hidden: number[]): string[] => {
      const own = frameWith(
        modalChart('angle', listModes(resultWith(triplet), { ...noChoices, hidden }), []),
      );
      return placeLabels(own, own.rows[0]).map(({ text }) => text);
    };
    expect([labels([]), labels([1])]).toEqual([['J1–J3'], ['J2, J3']]);
  });
});

it('puts a measured curve in the table with its own frequencies, in the unit of its axis', () => {
  const axis = { name: 'Conductance', unit: 'mS', unitSize: 1e-3, range: [0, 1], format: String };
  const points = [1, 2, 3].map((x) => ({ x, value: x === 2 ? null : x / 1000 }));
  const compared = comparedColumns({
    kind: 'charts',
    charts: [{ axis, overlaid: [{ name: 'Bench', points }] }],
  });
  const { columns } = withCompared(
    { notes: [], columns: [{ name: 'Frequency (Hz)', values: [5, 6] }] },
    compared,
  );
  expect(columns).toEqual([
    { name: 'Frequency (Hz)', values: [5, 6, null] },
    { name: 'Bench: frequency (Hz)', values: [1, 2, 3] },
    { name: 'Bench: Conductance (mS)', values: [1, null, 3] },
  ]);
});

it('drops the bad parts of a stored zoom and keeps the rest of the view', () => {
  const good = { plot: 'vswr', plotLog: true, plotMarkers: [GHZ] };
  for (const bad of [[2, 1], [1, 1], [1], [1, null], [0, Infinity], '1,2'])
    expect(parseView({ ...good, plotBand: bad, plotLimits: { vswr: bad }, plotHidden: 7 })).toEqual(good);
});
