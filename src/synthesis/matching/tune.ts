/** Trades a section's exact match at one frequency for a better one across a band. */
import { clamp } from '../../math/scalars.ts';
import { simplexMinimum, type Vector } from '../optimise/simplex.ts';
import { LINE_OHMS, type Section, type Stage } from './sections.ts';

const FIRST_STEP = 0.05;
const MOST_STEPS = 150;

function valuesOf(section: Section): number[] {
  return section.flatMap((stage) =>
    stage.kind === 'line' ? [stage.impedance, stage.delay] : [stage.reactor.value],
  );
}

function withValues(section: Section, values: readonly number[]): Section {
  let next = 0;
  return section.map((stage): Stage => {
    if (stage.kind !== 'line') return { ...stage, reactor: { ...stage.reactor, value: values[next++] } };
    return {
      ...stage,
      impedance: clamp(values[next++], LINE_OHMS[0], LINE_OHMS[1]),
      delay: values[next++],
    };
  });
}

/** It works on the logarithms of the values, which keeps each part of its own kind. */
export function tuned(section: Section, costOf: (section: Section) => number): Section {
  const start = valuesOf(section).map(Math.log);
  const sectionAt = (point: Vector): Section => withValues(section, point.map(Math.exp));
  const sizes = start.map(() => FIRST_STEP);
  return sectionAt(
    simplexMinimum((point) => costOf(sectionAt(point)), start, sizes, MOST_STEPS * start.length),
  );
}
