/** Lossless two-element matching sections, exact at one frequency. */
import { capitalised } from '../../design/text.ts';
import {
  add,
  conjugate,
  divide,
  magnitude,
  multiply,
  ONE,
  phase,
  squaredMagnitude,
  type Complex,
} from '../../math/complex.ts';
import { rounded } from '../../math/format.ts';
import { reflectionOf } from '../../solver/network/quantities.ts';
import { reactanceOf, reactorFor, type Reactor } from '../reactance.ts';

export type Stage =
  | { readonly kind: 'series' | 'shunt'; readonly reactor: Reactor }
  /** `delay` is in seconds, one way. */
  | { readonly kind: 'line'; readonly impedance: number; readonly delay: number };

/** From the source to the antenna. */
export type Section = readonly Stage[];

/** Lines beyond these cannot be made. */
export const LINE_OHMS: readonly [number, number] = [5, 500];
/** An element with less effect than this is left out. */
const NEGLIGIBLE = 1e-6;

const inverse = (z: Complex): Complex => divide(ONE, z);

/**
 * Adds an imaginary part to `near`, so that its inverse has the real part of `target`, and then one to that inverse.
 * With impedances and admittances exchanged, this serves both orders of an L.
 */
function twoSteps(near: Complex, target: Complex): [first: number, second: number][] {
  const square = near.re / target.re - near.re ** 2;
  if (square < -NEGLIGIBLE * near.re ** 2) return [];
  return [1, -1].map((sign) => {
    const im = sign * Math.sqrt(Math.max(0, square));
    return [im - near.im, target.im - inverse({ re: near.re, im }).im];
  });
}

/** Each turns `load` into the conjugate of `source`. There are two or four, or fewer where one element will do. */
export function lSections(load: Complex, source: Complex, frequencyHz: number): Section[] {
  const level = Math.min(load.re, source.re);
  const series = (ohms: number): Stage[] =>
    Math.abs(ohms) < NEGLIGIBLE * level ? [] : [{ kind: 'series', reactor: reactorFor(ohms, frequencyHz) }];
  const shunt = (siemens: number): Stage[] =>
    Math.abs(siemens) < NEGLIGIBLE * Math.min(inverse(load).re, inverse(source).re)
      ? []
      : [{ kind: 'shunt', reactor: reactorFor(-1 / siemens, frequencyHz) }];
  const target = conjugate(source);
  return [
    ...twoSteps(load, inverse(target)).map(([ohms, siemens]) => [...shunt(siemens), ...series(ohms)]),
    ...twoSteps(inverse(load), target).map(([siemens, ohms]) => [...series(ohms), ...shunt(siemens)]),
  ];
}

/** @param angle Taken within half a wave. */
function line(impedance: number, angle: number, frequencyHz: number): Stage[] {
  const turn = angle - Math.PI * Math.floor(angle / Math.PI + NEGLIGIBLE);
  return turn < NEGLIGIBLE ? [] : [{ kind: 'line', impedance, delay: turn / (2 * Math.PI * frequencyHz) }];
}

/** The one line that turns `load` into `target`, if there is one. On it, both have the same |Γ|. */
function singleLine(load: Complex, target: Complex, frequencyHz: number): Stage[] | null {
  const impedance = Math.sqrt(
    (load.re * squaredMagnitude(target) - target.re * squaredMagnitude(load)) / (target.re - load.re),
  );
  if (!(impedance >= LINE_OHMS[0] && impedance <= LINE_OHMS[1])) return null;
  const [far, near] = [load, target].map((z) => phase(reflectionOf(z, { re: impedance, im: 0 })));
  return line(impedance, (far - near) / 2, frequencyHz);
}

/**
 * A single line; or a length of the source's own impedance, as far as the load looks real, and then a
 * transformer, which for a real source is a quarter wave long.
 */
export function lineSections(load: Complex, source: Complex, frequencyHz: number): Section[] {
  const target = conjugate(source);
  const reflection = reflectionOf(load, { re: source.re, im: 0 });
  const stepped = [1, -1].map((sign) => {
    const real = (source.re * (1 + sign * magnitude(reflection))) / (1 - sign * magnitude(reflection));
    const transformer = singleLine({ re: real, im: 0 }, target, frequencyHz);
    return (
      transformer && [
        ...transformer,
        ...line(source.re, (phase(reflection) + (sign > 0 ? 0 : Math.PI)) / 2, frequencyHz),
      ]
    );
  });
  return [singleLine(load, target, frequencyHz), ...stepped].filter((section) => section !== null);
}

export interface Terminals {
  readonly voltage: Complex;
  /** Toward the antenna. */
  readonly current: Complex;
}

/** At the section's input, given those at its output. */
export function backThrough(section: Section, output: Terminals, frequencyHz: number): Terminals {
  const quadrature = (value: Complex, im: number): Complex => multiply(value, { re: 0, im });
  return section.reduceRight(({ voltage, current }, stage) => {
    if (stage.kind === 'line') {
      const angle = 2 * Math.PI * frequencyHz * stage.delay;
      const [cos, sin] = [{ re: Math.cos(angle), im: 0 }, Math.sin(angle)];
      return {
        voltage: add(multiply(voltage, cos), quadrature(current, sin * stage.impedance)),
        current: add(multiply(current, cos), quadrature(voltage, sin / stage.impedance)),
      };
    }
    const ohms = reactanceOf(stage.reactor, frequencyHz);
    return stage.kind === 'series'
      ? { voltage: add(voltage, quadrature(current, ohms)), current }
      : { voltage, current: add(current, quadrature(voltage, -1 / ohms)) };
  }, output);
}

/** Such as `Shunt C, series L`. */
export function titleOf(section: Section): string {
  if (section.length === 0) return 'Direct connection';
  if (section[0].kind === 'line')
    return `${rounded(section[0].impedance, 2)} Ω transformer${section.length > 1 ? ', line' : ''}`;
  const words = section
    .map((stage) =>
      stage.kind === 'line' ? 'line' : `${stage.kind} ${stage.reactor.kind === 'inductance' ? 'L' : 'C'}`,
    )
    .join(', ');
  return capitalised(words);
}
