import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import type { Mode } from '../../src/solver/results.ts';
import { listModes, noChoices, type CurvePoint } from '../../src/ui/modes/identities.ts';
import type { Chart } from '../../src/ui/plots/chart.ts';
import { modalChart } from '../../src/ui/plots/charts/modal.ts';
import { drawnCurve, eigenvalueAt, quantities, quantityIds } from '../../src/ui/plots/curves.ts';
import { acrossTicks, linePath } from '../../src/ui/plots/figure-layout.ts';
import { Figure } from '../../src/ui/plots/Figure.tsx';
import { placeLabels } from '../../src/ui/plots/labels.ts';
import { frequencyAt, plotFrame, xOf, yOf, type PlotFrame } from '../../src/ui/plots/plot-frame.ts';
import { targetAt } from '../../src/ui/plots/pointer-targets.ts';
import { GHZ, modeWith, resonantAt, resultWith } from './builders.ts';

function curveOf(mode: Mode): CurvePoint[] {
  return drawnCurve(listModes(resultWith([mode]), noChoices).modes[0]);
}

function anglesOf(mode: Mode): (number | null)[] {
  return curveOf(mode).map(({ eigenvalue }) =>
    eigenvalue === null ? null : Math.round(quantities.angle.height(eigenvalue)),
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
    const heights = quantityIds.flatMap((id) => [-Infinity, Infinity].map(quantities[id].height));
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
  const frameOf = (chart: Chart): PlotFrame =>
    plotFrame({ width: 600, height: 400, rem: 13 }, [chart], [GHZ, 3 * GHZ]);
  const frame = frameOf(modalChart('angle', listModes(result, noChoices), [1.5 * GHZ]));
  const [row] = frame.rows;

  it('maps pixels to frequencies and back, within the band', () => {
    expect(frequencyAt(frame, xOf(frame, 1.7 * GHZ)) / GHZ).toBeCloseTo(1.7);
    expect([frequencyAt(frame, 0), frequencyAt(frame, 900)]).toEqual([GHZ, 3 * GHZ]);
  });

  it('finds a mark before its curve, and nothing in empty space', () => {
    const at = (gigahertz: number, eigenvalue: number): unknown =>
      targetAt(frame, xOf(frame, gigahertz * GHZ) + 2, yOf(row, eigenvalue));
    expect(at(2.5, 0)).toMatchObject({ modeId: 1, frequencyHz: 2.5 * GHZ });
    expect(at(2, 2)).toMatchObject({ modeId: 2, frequencyHz: null });
    expect(at(1.5, 0)).toMatchObject({ kind: 'internal' });
    expect(at(2, 0)).toBeNull();
  });

  it('drops a hidden mode with its marks', () => {
    expect(row.chart.marks?.map(({ kind }) => kind)).toEqual(['resonance', 'avoided', 'internal']);
    const hidden = modalChart('angle', listModes(result, { ...noChoices, hidden: [1] }), []);
    expect([hidden.lines.length, hidden.marks?.length]).toEqual([1, 0]);
  });

  it('labels a degenerate set once', () => {
    const triplet = [1, 2, 3].map((id) =>
      modeWith(id, [1, 2, 3], { degenerateWith: [1, 2, 3].toSpliced(id - 1, 1) }),
    );
    const labels = (hidden: number[]): string[] => {
      const own = frameOf(modalChart('angle', listModes(resultWith(triplet), { ...noChoices, hidden }), []));
      return placeLabels(own, own.rows[0]).map(({ text }) => text);
    };
    expect([labels([]), labels([1])]).toEqual([['J1–J3'], ['J2, J3']]);
  });

  it('draws a name as text', () => {
    const named = modalChart('angle', listModes(result, { ...noChoices, names: { 1: '<b>A&B</b>' } }), []);
    const figure = renderToStaticMarkup(createElement(Figure, { frame: frameOf(named) }));
    expect(figure).toContain('>&lt;b&gt;A&amp;B&lt;/b&gt;</tspan>');
    expect(figure).not.toContain('<b>');
  });

  it('cuts a line at its gaps, and gives a lone point a dot', () => {
    const points = [0, 1, null, 2, null, 3, 4].map((value, i) => ({ frequencyHz: (1 + i / 4) * GHZ, value }));
    const { joined, lone } = linePath(frameOf(row.chart), row, points);
    expect([joined, lone].map((path) => path.replaceAll(/[^A-Z]/g, ''))).toEqual(['MLML', 'M']);
  });

  it.each([
    [1, 10, 900],
    [1, 10, 260],
    [0.01405, 0.01407, 600],
    [2.4, 2.5, 500],
  ])('spaces round ticks within %f to %f GHz, %i px wide', (from, to, width) => {
    const own = plotFrame({ width, height: 300, rem: 13 }, [row.chart], [from * GHZ, to * GHZ]);
    const ticks = acrossTicks(own, { name: '', title: '', unitSize: GHZ });
    expect(ticks.length).toBeGreaterThan(1);
    for (const { x, text } of ticks) expect(frequencyAt(own, x) / GHZ / Number(text)).toBeCloseTo(1, 9);
    expect(ticks[1].x - ticks[0].x).toBeGreaterThan(8 * ticks[1].text.length);
  });
});
