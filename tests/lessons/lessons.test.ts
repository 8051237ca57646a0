import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { resolveDesign } from '../../src/design/resolve.ts';
import type { Scene } from '../../src/design/scene.ts';
import { parseView } from '../../src/design/view.ts';
import { chapters, lessons } from '../../src/lessons/index.ts';
import type { Step } from '../../src/lessons/lesson.ts';
import { parseProse, type Span } from '../../src/lessons/prose.ts';
import { scenesOf } from '../../src/lessons/scenes.ts';
import { keyOf } from '../../src/ui/course/scene-key.ts';
import { isPlotId } from '../../src/ui/plots/catalogue.ts';
import { findExplorer } from '../../src/ui/theory/registry.ts';
import { completeSettings } from '../../src/ui/theory/settings.ts';

const steps = lessons.flatMap(({ id, steps: own }) =>
  own.map((step, i) => [`${id} ${i + 1}`, step] as const),
);

function spansOf(texts: string[], kind: Span['kind']): string[] {
  return texts
    .flatMap(parseProse)
    .flatMap((block): readonly Span[] =>
      'spans' in block ? block.spans : [{ kind: 'math', content: block.equation }],
    )
    .flatMap((span) => (span.kind === kind ? span.content : []));
}

/** What is on show before the task is done. */
function textsBefore({ text, task }: Step): string[] {
  if (task.kind === 'goal') return [text, task.question, ...Object.values(task.gauges)];
  const labels = task.kind === 'estimate' ? [] : task.options.map(({ label }) => label);
  return [text, task.question, task.trial?.instruction ?? '', ...labels];
}

function conditionsOf({ task }: Step) {
  return task.kind === 'goal'
    ? task.goal
    : task.kind === 'estimate'
      ? []
      : task.options.flatMap(({ when }) => when);
}

function expectTypeset(texts: string[]): void {
  for (const tex of spansOf(texts, 'math'))
    katex.renderToString(tex, { throwOnError: true, strict: 'error' });
  for (const words of spansOf(texts, 'text')) expect(words).not.toMatch(/[$\\{}*]/);
}

/** Numbers with a unit, but for those in a sentence about the thesis. */
function figuresIn(texts: string[]): number[] {
  const sentences = spansOf(
    texts.map((text) => text.replaceAll(/\$+[^$]+\$+|\{[^{}]+\}/g, 'x')),
    'text',
  )
    .flatMap((words) => words.split(/(?<=[.?] )(?=[A-Z])/))
    .filter((sentence) => !/thesis/.test(sentence));
  const withUnit = /([\d.]*\d) ?(?:[kMG]?Hz|dBi?|mm|pF|nH|ns|mS|Ω|%)/g;
  return sentences.flatMap((sentence) =>
    Array.from(sentence.matchAll(withUnit), ([, digits]) => Number(digits)),
  );
}

/** The numbers that set a step up or pose its task, in each unit that the prose might give them in. */
function givensOf(step: Step): number[] {
  const scenes: Scene[] = Object.values(scenesOf(step));
  const designs = scenes.map((scene) =>
    scene.kind === 'studio' ? [scene.document.parameters.map(({ value }) => value), scene.document.band] : [],
  );
  const centres = conditionsOf(step).flatMap(({ over, under }) => {
    const [low, high] = [Number(over), Number(under)];
    return [over, under, (low + high) / 2, (high - low) / (high + low)];
  });
  const { task } = step;
  const change = task.kind === 'goal' ? {} : { ...task.trial, instruction: '' };
  const data = JSON.stringify([step.setup, step.readings, change, designs, centres]);
  const numbers = Array.from(data.matchAll(/\d+(?:\.\d+)?/g), Number);
  return numbers.flatMap((value) =>
    [1e-9, 1e-6, 1, 100].map((scale) => Number((value * scale).toPrecision(6))),
  );
}

/** The usual reference impedance and levels of a match. */
const CONVENTIONS = [50, 6, 10];

describe('the course', () => {
  it('covers the sections of the thesis, each lesson in its own chapter', () => {
    const covered = lessons.flatMap(({ sections }) => sections).join(' ');
    expect(covered).toBe(
      '2.2 2.3 2.4 3.2 3.3 3.4 3.5 4.2.1 4.2.2 4.2.3 4.3.1 4.3.2 4.3.3 4.3.4 5.2 5.3 5.4 6.2 6.3.1 6.3.2 6.4 6.5 6.6 7.2',
    );
    for (const chapter of chapters)
      for (const { sections } of chapter.lessons) expect(Number.parseInt(sections[0])).toBe(chapter.number);
    expect(new Set(lessons.map(({ id }) => id)).size).toBe(lessons.length);
  });

  it.each(lessons)('$id has an aim, a takeaway, equations and steps with their own titles', (lesson) => {
    expect(new Set(lesson.steps.map(({ title }) => title)).size).toBe(lesson.steps.length);
    expect(lesson.steps.length).toBeGreaterThanOrEqual(4);
    expect(lesson.steps.some(({ text }) => text.includes('$$'))).toBe(true);
    expectTypeset([lesson.aim, lesson.takeaway]);
    expect([spansOf([lesson.aim, lesson.takeaway], 'reading'), figuresIn([lesson.takeaway])]).toEqual([
      [],
      [],
    ]);
  });
});

describe.each(steps)('%s', (_, step) => {
  const { setup, task, readings, explanation } = step;
  const { start, asked } = scenesOf(step);
  const change = task.kind === 'goal' ? task.solution : task.trial;

  it('is typeset, and states no result but through a reading', () => {
    const texts = [...textsBefore(step), explanation];
    expectTypeset(texts);
    expect(spansOf([explanation], 'reading')).not.toEqual([]);
    const givens = [...givensOf(step), ...CONVENTIONS];
    expect(figuresIn(texts).filter((figure) => !givens.includes(figure))).toEqual([]);
  });

  it('names only readings that it has, and gives none of the answer away', () => {
    const early = spansOf(textsBefore(step), 'reading');
    expect(early.filter((name) => !name.startsWith('start.'))).toEqual([]);
    const used = [
      ...early,
      ...spansOf([explanation], 'reading'),
      ...conditionsOf(step).flatMap((condition) => Object.values(condition)),
      ...Object.values(readings).flatMap((quantity) =>
        quantity.kind === 'ratio' ? [quantity.of, quantity.per] : [],
      ),
      ...(task.kind === 'goal' ? Object.keys(task.gauges) : task.kind === 'estimate' ? [task.reading] : []),
    ];
    for (const name of used.filter((term) => typeof term === 'string'))
      expect(Object.keys(readings)).toContain(name.replace(/^start\./, ''));
  });

  it('asks only for changes that its controls can make', () => {
    for (const name of Object.keys(change?.settings ?? {})) expect(setup.controls).toContain(name);
    if (change?.settings || change?.example) expect(keyOf(asked)).not.toBe(keyOf(start));
    if (task.kind === 'goal' && task.solution.frequencyHz)
      expect(start).toHaveProperty('panels', expect.arrayContaining(['cursor']));
    if (task.kind === 'goal' && task.solution.advice) expect(setup).toHaveProperty('tool');
  });

  it('sets up what exists', () => {
    for (const scene of [start, asked]) {
      if (scene.kind === 'explorer') {
        expect(completeSettings(findExplorer(scene.id)!, scene.settings)).toMatchObject(scene.settings);
        expect(Object.keys(scene.settings)).toEqual(expect.arrayContaining([...scene.controls!]));
        continue;
      }
      const { document, view, sliders, switches = [] } = scene;
      const { fromHz, toHz } = resolveDesign(document).band!;
      expect([...sliders, ...switches].toSorted()).toEqual((setup.controls ?? []).toSorted());
      expect(parseView(view)).toEqual(view);
      expect(isPlotId(view.plot ?? 'modes')).toBe(true);
      for (const { name, value, range } of document.parameters.filter((each) =>
        sliders.includes(each.name),
      )) {
        const stops = (Number(value) - range!.min) / range!.step!;
        expect(
          [Math.abs(stops - Math.round(stops)) < 1e-9, stops >= 0, Number(value) <= range!.max],
          name,
        ).toEqual([true, true, true]);
      }
      const quantities = Object.values(readings);
      for (const hz of [
        view.frequencyHz!,
        ...quantities.flatMap((each) => ('atHz' in each && each.atHz) || []),
      ])
        expect(hz >= fromHz && hz <= toHz, `${hz} Hz`).toBe(true);
      const names = document.modeNames?.map(({ name }) => name);
      for (const mode of [view.mode, ...quantities.map((each) => 'mode' in each && each.mode)])
        if (names && mode) expect(names).toContain(mode);
    }
    for (const quantity of Object.values(readings)) {
      if (quantity.kind !== 'closed form') continue;
      const id = quantity.explorer ?? ('explorer' in setup ? setup.explorer : '');
      expect(readingsOf(id)).toContain(quantity.reading);
      expect(findExplorer(id)!.controls.map(({ key }) => key)).toEqual(
        expect.arrayContaining(Object.keys(quantity.with ?? {})),
      );
    }
  });
});

const known = new Map<string, string[]>();

function readingsOf(id: string): string[] {
  const explorer = findExplorer(id)!;
  if (!known.has(id)) known.set(id, Object.keys(explorer.view(completeSettings(explorer)).readings));
  return known.get(id)!;
}
