import { describe, expect, it } from 'vitest';
import { parseDesign } from '../../src/design/document.ts';
import { valueAtFrequency } from '../../src/solver/network/trace.ts';
import { readValues, valuesAt } from '../../src/synthesis/study/grid.ts';
import { runStudy, type StudyPoint, type StudyRequest } from '../../src/synthesis/study/run-study.ts';
import { solveDocument } from '../../src/synthesis/study/solve-document.ts';
import { inResultUnits, variedParameter, withValues } from '../../src/synthesis/study/varied-parameters.ts';
import { createLocalPool } from '../solver/local-pool.ts';
import { barePlate } from './study-bodies.ts';

const pool = createLocalPool();

describe('values', () => {
  const plate = barePlate(60);
  const read = (text: string) => readValues(plate, variedParameter(plate, 'length'), text);

  it.each([
    ['60mm,8.5cm,100', [60, 85, 100]],
    ['60,85,100', [60, 85, 100]],
    ['60mm:100mm:5', [60, 70, 80, 90, 100]],
    ['100:60:15mm', [100, 85, 70]],
    ['10, 20:30:2', [10, 20, 30]],
    ['1,5mm;2,5 cm', [1.5, 25]],
    ['1,5mm:2,5mm:3;', [1.5, 2, 2.5]],
    ['max(1, 2)*width,1in', [80, 25.4]],
  ])('reads %s', (text, values) => expect(read(text)).toEqual(values));

  it.each([
    ['1,5mm,2mm', 'could be one value or two'],
    ['60,85,100mm', 'could be one value or two'],
    ['1GHz', 'expected a length'],
    ['60mm,,70mm', 'a value is missing'],
    ['60:100', 'FROM:TO:COUNT'],
    ['60:100:1', 'count of 2'],
    ['60:100:0mm', 'above zero'],
    ['1:2:99999999999', 'a study may have'],
  ])('refuses %s', (text, message) => expect(() => read(text)).toThrow(message));

  it('takes a plain parameter that serves as a length to be one', () => {
    const parameters = [
      { name: 'length', value: 6 },
      { name: 'width', value: 'length*ratio' },
      { name: 'ratio', value: 0.5 },
      { name: 'spare', value: 1 },
    ];
    const band = { from: '1GHz', to: 'ratio*6GHz' };
    const design = parseDesign({ ...plate, lengthUnit: 'cm', parameters, band });
    const varied = ['length', 'ratio'].map((name) => variedParameter(design, name));
    expect(readValues(design, varied[0], '85mm')).toEqual([8.5]);
    expect(inResultUnits(varied, [8.5, 2])).toEqual({ length: 0.085, ratio: 2 });
    expect(withValues(design, varied, [8.5, 2]).parameters[0].value).toBe(8.5);
    expect(() => variedParameter(design, 'spare')).toThrow('nothing in the design uses');
  });

  it('runs the last parameter fastest', () => {
    const axes = [
      [1, 2],
      [7, 8, 9],
    ].map((values) => ({ parameter: variedParameter(plate, 'length'), values }));
    expect([0, 1, 3, 5].map((point) => valuesAt(axes, point))).toEqual([
      [1, 7],
      [1, 8],
      [2, 7],
      [2, 9],
    ]);
  });
});

describe('tracking', () => {
  async function study(request: StudyRequest) {
    const points: StudyPoint[] = [];
    await runStudy(request, pool, (point) => points.push(point));
    return points;
  }
  const size = ({ subjects }: StudyPoint, name: string) =>
    Math.abs(valueAtFrequency(subjects.find((subject) => subject.name === name)!.traces.eigenvalue!, 1e9)!);

  it('keeps the two first modes apart as a plate’s length passes its width, through the square and a failure', async () => {
    const document = barePlate(50);
    const points = await study({
      document,
      axes: [{ parameter: variedParameter(document, 'length'), values: [50, 40, -1, 30] }],
    });
    expect(points[2].problem).toContain('must be above zero');
    const [long, square, , short] = points;
    expect(size(long, 'J1')).toBeLessThan(size(long, 'J2'));
    expect(size(square, 'J1') / size(square, 'J2')).toBeCloseTo(1, 1);
    // Solved alone, the short plate would call its stronger mode J1. The current along the length is now the weaker.
    expect(size(short, 'J1')).toBeGreaterThan(1.5 * size(short, 'J2'));
  });

  it('numbers the modes as the user knows them', async () => {
    const document = barePlate(50);
    const { modes } = (await solveDocument(document, pool, {})).result;
    const axes = [{ parameter: variedParameter(document, 'length'), values: [30] }];
    const knownModes = modes.map((mode) => ({ ...mode, id: mode.id + 10 }));
    const [short] = await study({ document, axes, knownModes });
    expect(size(short, 'J11')).toBeGreaterThan(1.5 * size(short, 'J12'));
  });
});
