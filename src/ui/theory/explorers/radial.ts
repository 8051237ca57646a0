/** Radial functions of both kinds, as the spheroidal and the Mathieu explorers show them. */
import type { RadialPair } from '../../../analytic/bessel.ts';
import { wronskian } from '../../../analytic/waves.ts';
import { steps } from '../../../math/scalars.ts';
import type { Vec2 } from '../../../math/vec3.ts';
import type { Readouts } from '../definition.ts';
import { readout } from '../notation.ts';
import { colourOf, marker, type Plot } from '../plot.ts';

export function radialPlot(
  symbol: string,
  radial: (xi: number) => RadialPair,
  span: Vec2,
  xi: number,
  count: number,
): Plot {
  const samples = steps(...span, count).map((at) => ({ at, ...radial(at) }));
  const picked = radial(xi);
  // The second kind can be huge near ξ = 0, and is let run off the plot.
  const reach =
    1.6 *
    Math.max(...samples.map(({ first }) => Math.abs(first.value)), Math.abs(samples[count].second.value));
  return {
    kind: 'plot',
    title: 'Radial functions',
    x: { title: 'ξ', range: span },
    y: { title: `${symbol}(ξ)`, range: [-reach, reach] },
    cursor: xi,
    level: 0,
    curves: (['first', 'second'] as const).flatMap((kind, index) => [
      {
        name: index === 0 ? 'First kind' : 'Second kind',
        colour: colourOf(index),
        points: samples.map((sample): Vec2 => [sample.at, sample[kind].value]),
      },
      marker(xi, picked[kind].value, colourOf(index)),
    ]),
  };
}

/** @param factor Makes the exact Wronskian 1. */
export function radialReadouts(pair: RadialPair, label: string, factor: number): Readouts {
  // What is left of an exact zero by rounding would read as a value.
  const first = Math.abs(pair.first.value) < 1e-13 * Math.abs(pair.first.slope) ? 0 : pair.first.value;
  return {
    first: readout('First kind at ξ', first, '', 7),
    second: readout('Second kind at ξ', pair.second.value, '', 7),
    wronskian: readout(label, factor * wronskian(pair), '', 7),
  };
}
