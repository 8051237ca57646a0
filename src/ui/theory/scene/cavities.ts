/** A cut through each cavity, coloured by ψ, with arrows along the field that is transverse to its axis. */
import { waveFunction, type CavityMode, type Triple } from '../../../analytic/cavities.ts';
import { onSpheroid } from '../../../analytic/spheroid.ts';
import { TURN } from '../../../math/angles.ts';
import { steps } from '../../../math/scalars.ts';
import { lerp, scale, UP, type Vec2, type Vec3 } from '../../../math/vec3.ts';
import { allRings, cellMiddles, circle, upperRings } from './geometry.ts';
import type { Patch, Sample } from './scene.ts';

const NEAR_ZERO = 1e-6;

/** The largest magnitude of each factor of ψ, from 0 to its coordinate's end. */
export function factorPeaks({ factors }: CavityMode, ends: Triple): number[] {
  return factors.map((factor, axis) =>
    Math.max(...steps(0, ends[axis], 240).map((at) => Math.abs(factor(at).value))),
  );
}

/** ψ with a peak of 1, and its slopes signed so that slope × û is H for TM and E for TE. */
function scaledWave(mode: CavityMode, ends: Triple): (at: Triple) => { value: number; slopes: Triple } {
  const peak = factorPeaks(mode, ends).reduce((product, each) => product * each);
  return (at) => {
    const { value, slopes } = waveFunction(mode, at);
    return { value: value / peak, slopes: scale(slopes, mode.kind === 'TM' ? 1 : -1) };
  };
}

/** @param cut The share of the height at which the box is cut. */
export function boxCut(mode: CavityMode, sides: Triple, cut: number): Patch {
  const [a, b, c] = sides;
  const unit = Math.hypot(...sides) / 2;
  const place = (x: number, y: number, z: number): Vec3 => scale([x - a / 2, y - b / 2, z - c / 2], 1 / unit);
  const wave = scaledWave(mode, sides);
  const spacing = Math.max(a, b) / 10;
  const corners: Vec2[] = [
    [0, 0],
    [a, 0],
    [a, b],
    [0, b],
    [0, 0],
  ];
  const edge = (from: Vec3, to: Vec3): Vec3[] => steps(0, 1, 40).map((t) => lerp(from, to, t));
  return {
    rows: steps(0, a, 60),
    columns: steps(0, b, 60),
    at: (x, y) => {
      const { value, slopes } = wave([x, y, cut * c]);
      return { point: place(x, y, cut * c), normal: UP, vector: [slopes[1], -slopes[0], 0], value };
    },
    sites: cellMiddles(0, a, spacing).flatMap((x) => cellMiddles(0, b, spacing).map((y): Vec2 => [x, y])),
    spacing: spacing / unit,
    isSheet: true,
    lines: corners
      .slice(1)
      .flatMap((corner, index) => [
        edge(place(...corner, 0), place(...corner, c)),
        ...[0, cut * c, c].map((z) => edge(place(...corners[index], z), place(...corner, z))),
      ]),
  };
}

export function cylinderCut(mode: CavityMode, radius: number, height: number, cut: number): Patch {
  const unit = Math.hypot(radius, height / 2);
  const [rim, top] = [radius / unit, height / 2 / unit];
  const level = (2 * cut - 1) * top;
  const wave = scaledWave(mode, [radius, TURN, height]);
  const spacing = 0.22;
  return {
    rows: steps(NEAR_ZERO, 1, 40),
    columns: steps(0, TURN, 72),
    at: (share, phi) => {
      const { value, slopes } = wave([share * radius, phi, cut * height]);
      const [x, y, outward, around] = [
        Math.cos(phi),
        Math.sin(phi),
        slopes[1] / (share * radius),
        -slopes[0],
      ];
      return {
        point: [share * rim * x, share * rim * y, level],
        normal: UP,
        vector: [outward * x - around * y, outward * y + around * x, 0],
        value,
      };
    },
    sites: upperRings(0, spacing).map(([theta, phi]) => [Math.sin(theta), phi]),
    spacing: spacing * rim,
    isSheet: true,
    lines: [
      ...[-top, level, top].map((z) => circle(rim, z)),
      ...steps(0, TURN, 8)
        .slice(1)
        .map((phi) => steps(-top, top, 40).map((z): Vec3 => [rim * Math.cos(phi), rim * Math.sin(phi), z])),
    ],
  };
}

/** @param cut The share of the radius at which the shell lies. */
export function sphereCut(mode: CavityMode, radius: number, cut: number): Patch {
  const wave = scaledWave(mode, [radius, Math.PI, TURN]);
  const spacing = Math.min(0.5, 0.15 / cut);
  const at = (theta: number, phi: number): Sample => {
    const { value, slopes } = wave([cut * radius, theta, phi]);
    const { point, normal, vector } = onSpheroid(
      1,
      () => [slopes[2] / Math.sin(theta), -slopes[1]],
      theta,
      phi,
    );
    return { point: scale(point, cut), normal, vector, value };
  };
  const equator = circle(1, 0);
  return {
    rows: steps(NEAR_ZERO, Math.PI - NEAR_ZERO, 40),
    columns: steps(0, TURN, 72),
    at,
    sites: allRings(1, spacing),
    spacing: spacing * cut,
    lines: [equator, equator.map(([x, y]): Vec3 => [x, 0, y]), equator.map(([x, y]): Vec3 => [0, x, y])],
  };
}
