import { describe, expect, it } from 'vitest';
import { decibelAxis, linearAxis, logAxis, peakedAxis } from '../../src/ui/charts/axes.ts';
import { cartesianFigure } from '../../src/ui/charts/cartesian.ts';
import { frameOf, withMarkers, xAt, xPixel, yPixel } from '../../src/ui/charts/frame.ts';
import {
  afterBox,
  afterDrag,
  afterKey,
  afterPinch,
  boxBetween,
  zoomedAt,
} from '../../src/ui/charts/gestures.ts';
import { placeLabels } from '../../src/ui/charts/labels.ts';
import { withTypedLimit } from '../../src/ui/charts/limits.ts';
import { lineThrough } from '../../src/ui/charts/lines.ts';
import { differenceText } from '../../src/ui/charts/Markers.tsx';
import { INK, type ChartModel, type ChartView, type Line } from '../../src/ui/charts/model.ts';
import { targetAt } from '../../src/ui/charts/targets.ts';
import { ticksOf } from '../../src/ui/charts/ticks.ts';
import { frequencyAxis } from '../../src/ui/plots/frequency-axis.ts';

const SIZE = { width: 600, height: 400, rem: 13 };
const LOOK = { colour: String, fontFamily: 'serif', lineScale: 1 };
const X = { name: 'x', range: [1, 100], format: String } as const;

function lineOf(name: string, f: (x: number) => number | null): Line {
  const points = Array.from({ length: 100 }, (_, index) => ({ x: index + 1, value: f(index + 1) }));
  return lineThrough(name, { colour: INK }, points);
}

function modelOf(...lines: Line[]): ChartModel {
  return { x: X, rows: [{ name: 'Level', axis: decibelAxis('Level', 'dB', lines, 40, 0), lines }] };
}

const slope = modelOf(lineOf('Slope', (x) => -x));
const under = (view: ChartView, model = slope) => frameOf(SIZE, model, view);
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 6));

describe('a zoom', () => {
  it.each([false, true])('keeps the x under the wheel where it is (log: %s)', (isLog) => {
    const view = zoomedAt({ isLog }, under({ isLog }), [200, 100], 0.25);
    expect(xAt(under(view), 200)).toBeCloseTo(xAt(under({ isLog }), 200), 9);
    expect(under(view).isXZoomed).toBe(true);
    expect(zoomedAt(view, under(view), [500, 100], 4).x).toBeUndefined();
  });

  it('puts the geometric mean in the middle of a logarithmic axis', () => {
    const frame = under({ isLog: true });
    expect(xPixel(frame, 10)).toBeCloseTo((frame.left + frame.right) / 2, 9);
  });

  it('stops at the ends of the data, and before the ticks run out of digits', () => {
    const start = { x: [10, 30] } as const;
    expect(afterDrag(start, under(start), { kind: 'pan' }, [100, 100], [5000, 100]).x).toEqual(near(1, 21));
    let view: ChartView = start;
    for (let press = 0; press < 200; press++) view = afterKey(view, under(view), '+', 20)!;
    expect(view.x![1] - view.x![0]).toBeGreaterThan(1e-5);
    expect(view.x![1] - view.x![0]).toBeLessThan(1e-4);
  });

  it('keeps what is under each finger of a pinch', () => {
    const whole = under({});
    const fingers = (...xs: number[]) => xs.map((x) => [x, 100] as const);
    const zoomed = under(afterPinch({}, whole, fingers(250, 300), fingers(150, 450)));
    expect([xAt(zoomed, 150), xAt(zoomed, 450)]).toEqual(near(xAt(whole, 250), xAt(whole, 300)));
  });

  it('takes a flat box for x alone, and a tall one for both axes', () => {
    const frame = under({});
    const at = (x: number, value: number) => [xPixel(frame, x), yPixel(frame.rows[0], value)] as const;
    expect(afterBox({}, frame, boxBetween(frame, at(40, -10), at(20, -11)))).toEqual({ x: near(20, 40) });
    expect(afterBox({}, frame, boxBetween(frame, at(40, -10), at(20, -30))).y).toEqual({
      Level: near(-30, -10),
    });
  });

  it('fits y to what is in sight, even below the whole axis, unless it was set', () => {
    const [low, high] = under({ x: [60.5, 70.5] }).rows[0].range;
    expect([(low + high) / 2, high - low]).toEqual([expect.closeTo(-65.5), expect.closeTo(10.4, 0)]);
    expect(under({ x: [60, 70], y: { Level: [-5, 5] } }).rows[0].range).toEqual([-5, 5]);
  });

  it('leaves a hidden line out of the fit, and gives a flat one some height', () => {
    const model = modelOf(
      lineOf('Slope', (x) => -x),
      lineOf('Flat', () => -3),
    );
    const [low, high] = under({ x: [60, 70], hidden: ['Slope'] }, model).rows[0].range;
    expect([low < -3, high > -3, high - low < 1]).toEqual([true, true, true]);
  });

  it('is ignored as far as the chart cannot show it', () => {
    expect(under({ x: [200, 300] }).sight).toEqual([1, 100]);
    expect(under({ x: [50, 300] }).sight).toEqual([50, 100]);
    expect(under({ y: { Level: [-1e300, 1e300] } }).rows[0].isSet).toBe(false);
    expect(withMarkers(under({}), [500, 20]).markers).toEqual([20]);
    const lines = [lineOf('Rise', (x) => x)];
    const model = {
      x: { ...X, range: [0, 100] },
      rows: [{ name: 'y', axis: logAxis('y', '', lines), lines }],
    };
    const frame = under({ isLog: true, y: { y: [-1, 10] } }, model);
    expect([frame.x.scale, frame.rows[0].isSet]).toEqual([undefined, false]);
  });
});

describe('a typed limit', () => {
  const axis = frequencyAxis([1e9, 10e9]);
  const typed = (end: 0 | 1, text: string) => withTypedLimit(axis, [2e9, 3e9], end, text, axis.range);

  it('is in the unit of the axis unless it names its own', () => {
    expect([typed(0, '2.4'), typed(1, '2500 MHz')]).toEqual([
      [2.4e9, 3e9],
      [2e9, 2.5e9],
    ]);
  });

  it('may pass the other end, and stops at the end of the data', () => {
    expect([typed(0, '5'), typed(1, '50')]).toEqual([
      [5e9, 10e9],
      [2e9, 10e9],
    ]);
  });

  it('is refused with the reason', () => {
    expect(() => typed(0, '20')).toThrow('Outside the data, 1.000 GHz to 10.00 GHz');
    expect(() => typed(0, 'wide')).toThrow('not a frequency');
    expect(() => typed(0, '2.9999999999')).toThrow('too close');
    expect(() => withTypedLimit(slope.rows[0].axis, [-40, 0], 0, '3')).toThrow('below the upper limit');
  });
});

describe('ticks', () => {
  const textsOf = (axis, range, most) => ticksOf(axis, range, most).map(({ text }) => text);
  const log = { ...X, scale: { kind: 'log' } };

  it('thin out on a logarithmic axis as room runs short, and turn even within a decade', () => {
    expect(textsOf(log, [1, 100], 8)).toEqual(['1', '2', '5', '10', '20', '50', '100']);
    expect(textsOf(log, [1e-6, 1], 3)).toEqual(['10⁻⁶', '10⁻⁴', '0.01', '1']);
    expect(textsOf(log, [2.4, 2.5], 6)).toEqual(['2.4', '2.42', '2.44', '2.46', '2.48', '2.5']);
  });

  it('run through zero by decades beside a tall peak', () => {
    const axis = peakedAxis('Z', 'Ω', [lineOf('Z', (x) => (x === 50 ? 20_000 : x === 51 ? -2000 : 70))], 100);
    expect(textsOf(axis, axis.range, 8)).toEqual(['−1000', '−100', '0', '100', '1000', '10⁴']);
  });
});

describe('the drawing', () => {
  it('names both of two curves that coincide, on them and under the pointer', () => {
    const model = modelOf(
      lineOf('S21', (x) => -x / 4),
      lineOf('S31', (x) => -x / 4),
      lineOf('S11', () => -35),
    );
    const frame = under({}, model);
    expect(placeLabels(frame, frame.rows[0]).map(({ text }) => text)).toEqual(['S21, S31']);
    const { lines } = targetAt(frame, [xPixel(frame, 40), yPixel(frame.rows[0], -10) + 3])!;
    expect(lines.map(({ name }) => name)).toEqual(['S31', 'S21']);
  });

  it('hands plotly a name as text', () => {
    const { layout } = cartesianFigure(under({}, { ...slope, x: { ...X, name: '<b>A&B</b>' } }), LOOK);
    expect(layout.xaxis.title.text).toBe('&lt;b&gt;A&amp;B&lt;/b&gt;');
  });

  it('cuts a line at its gaps, and gives a lone point a dot', () => {
    const points = [-1, -2, null, -3, null, -4, -5].map((value, index) => ({ x: index + 1, value }));
    const { data } = cartesianFigure(under({}, modelOf(lineThrough('Gaps', { colour: INK }, points))), LOOK);
    expect(data).toMatchObject([
      { mode: 'lines', y: [...near(-1, -2), null, ...near(-3), null, ...near(-4, -5)] },
      { mode: 'markers', x: [4] },
    ]);
  });

  it('gives the difference of two markers in the quantity that is plotted', () => {
    const squared = { ...linearAxis('Area', [0, 1], String, { unit: 'm²' }), plotted: (side) => side ** 2 };
    expect(differenceText(squared, [2, 3])).toBe('+5.00 m²');
    expect(differenceText(decibelAxis('Gain', 'dBi', [], 30, 0), [2, -1])).toBe('−3.00 dB');
    expect(differenceText(squared, [2, null])).toBe('–');
  });
});
