/** Trades a section's exact match at one frequency for a better one across a band. */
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
      impedance: Math.min(LINE_OHMS[1], Math.max(LINE_OHMS[0], values[next++])),
      delay: values[next++],
    };
  });
}

/** Nelder and Mead's simplex, on the logarithms of the values, which keeps each part of its own kind. */
export function tuned(section: Section, costOf: (section: Section) => number): Section {
  const start = valuesOf(section).map(Math.log);
  const vertexAt = (point: readonly number[]): { point: readonly number[]; cost: number } => ({
    point,
    cost: costOf(withValues(section, point.map(Math.exp))),
  });
  let simplex = [
    start,
    ...start.map((_, axis) => start.map((x, i) => x + (i === axis ? FIRST_STEP : 0))),
  ].map(vertexAt);
  for (let step = 0; step < MOST_STEPS * start.length; step++) {
    const [worst, ...rest] = simplex.toSorted((p, q) => q.cost - p.cost);
    const best = rest[rest.length - 1];
    const centre = start.map((_, i) => rest.reduce((total, { point }) => total + point[i], 0) / rest.length);
    const beyond = (factor: number): typeof best =>
      vertexAt(centre.map((x, i) => x + factor * (x - worst.point[i])));
    const reflected = beyond(1);
    const other =
      reflected.cost < best.cost ? beyond(2) : reflected.cost < rest[0].cost ? reflected : beyond(-0.5);
    const next = other.cost < reflected.cost ? other : reflected;
    simplex =
      next.cost < worst.cost
        ? [next, ...rest]
        : simplex.map(({ point }) => vertexAt(point.map((x, i) => (x + best.point[i]) / 2)));
  }
  return withValues(section, simplex.toSorted((p, q) => p.cost - q.cost)[0].point.map(Math.exp));
}
