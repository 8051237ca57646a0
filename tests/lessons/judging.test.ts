import { describe, expect, it } from 'vitest';
import { allHold, near } from '../../src/lessons/conditions.ts';
import { findLesson } from '../../src/lessons/index.ts';
import type { Choice, Estimate, Option } from '../../src/lessons/lesson.ts';
import { extreme, ranges, trend } from '../../src/lessons/options.ts';
import { parseProse } from '../../src/lessons/prose.ts';
import { scenesOf } from '../../src/lessons/scenes.ts';
import { errorOf, isChoiceRight, parseEstimate, rightOptions } from '../../src/ui/course/judge.ts';
import { joinValues, readClosedForms } from '../../src/ui/course/read-step.ts';

const valuesOf = (numbers: Record<string, number | null>) =>
  Object.fromEntries(Object.entries(numbers).map(([name, value]) => [name, { value, text: '' }]));
const choice = (options: Option[]): Choice => ({ kind: 'any of', question: '', options });
const right = (options: Option[], numbers: Record<string, number | null>) =>
  rightOptions(choice(options), valuesOf(numbers));

describe('options', () => {
  it('follow the readings, with exactly one range right even on a boundary', () => {
    const options = ranges('x', 'low', -1, 'middle', 5, 'high');
    expect([-2, -1, 4.9, 5].map((x) => right(options, { x }))).toEqual([[0], [1], [1], [2]]);
    expect([1, 2.01, 3].map((q) => right(trend('q'), { q, 'start.q': 2 }))).toEqual([[0], [1], [2]]);
    const labels = { a: 'A', b: 'B', c: 'C' };
    expect(right(extreme('least', labels), { a: 2, b: 1, c: 3 })).toEqual([1]);
    expect(right(extreme('most', labels), { a: 2, b: 1, c: 3 })).toEqual([2]);
  });

  it('are never right on a reading that the result lacks', () => {
    expect(right(ranges('x', 'low', 1, 'high'), { x: null })).toEqual([]);
    expect([null, -97, -99].map((x) => allHold([near('x', -100, 0.02)], valuesOf({ x })))).toEqual([
      false,
      false,
      true,
    ]);
  });

  it('must all be ticked, and no others', () => {
    const options = ['a', 'b', 'c'].map((of) => ({ label: of, when: [{ of, over: 0 }] }));
    const judged = [[0], [2, 0], [0, 1, 2]].map((chosen) =>
      isChoiceRight(choice(options), chosen, valuesOf({ a: 1, b: -1, c: 1 })),
    );
    expect(judged).toEqual([false, true, false]);
  });
});

describe('an estimate', () => {
  const [step] = findLesson('loop-modes')!.steps;
  const task = step.task as Estimate;

  it('may be typed with a decimal comma or any unit of frequency', () => {
    const parsed = ['420', ' 420 MHz', '0,42 GHz', '4.2e2'].map((text) => parseEstimate(task, text));
    for (const megahertz of parsed) expect(megahertz).toBeCloseTo(420, 9);
    for (const text of ['', 'MHz', 'about 400', '4 mm', 'Infinity', 'xHz'])
      expect(() => parseEstimate(task, text)).toThrow();
  });

  it('is compared in the unit of its question', () => {
    expect(errorOf(step, task, 440, valuesOf({ f: 400e6 }))).toBeCloseTo(0.1, 12);
    expect(errorOf(step, task, 440, valuesOf({ f: null }))).toBeNull();
  });
});

it('reads a step in its set-up and in the state that it asks about', async () => {
  const step = findLesson('sphere-waves')!.steps[3];
  const { start, asked } = scenesOf(step);
  const values = joinValues(step, await readClosedForms(step, start), await readClosedForms(step, asked));
  const q = (ka: number) => 1 / ka ** 3 + 1 / ka;
  expect(values['start.q'].value).toBeCloseTo(q(1), 9);
  expect(values.growth.value).toBeCloseTo(q(0.1) / q(1), 6);
});

it('keeps the braces of TeX apart from readings, and a prime apart from an apostrophe', () => {
  const [sentence, equation] = parseProse("A mode's $x_{n}$\n is {J1'}, as **is** J1'.\n\n $$a^{2}$$");
  expect(equation).toEqual({ equation: 'a^{2}' });
  expect('spans' in sentence && sentence.spans.map(({ kind, content }) => `${kind}:${content}`)).toEqual([
    'text:A mode’s ',
    'math:x_{n}',
    'text: is ',
    "reading:J1'",
    'text:, as ',
    'term:is',
    "text: J1'.",
  ]);
});
