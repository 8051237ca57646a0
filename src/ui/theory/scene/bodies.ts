/** The surfaces of the closed forms, each with a current on it. */
import type { SurfaceCurrent } from '../../../analytic/sphere.ts';
import { onSpheroid } from '../../../analytic/spheroid.ts';
import type { WaveKind } from '../../../analytic/waves.ts';
import { TURN } from '../../../math/angles.ts';
import { steps } from '../../../math/scalars.ts';
import { add, scale, type Vec2, type Vec3 } from '../../../math/vec3.ts';
import { allRings, alongQuarterEllipse, cellMiddles, circle, upperRings } from './geometry.ts';
import type { Patch, Sample } from './scene.ts';

/** A flattened body is drawn this thick, so that each of its two faces hides the other. */
const THINNEST = 0.012;

export function spheroidPatch(aspect: number, current: SurfaceCurrent, spacing: number = 0.17): Patch {
  const drawn = Math.max(THINNEST, aspect);
  return {
    // An odd number of steps leaves out the rim, where a disc's current is infinite.
    rows: steps(0, Math.PI, 61),
    columns: steps(0, TURN, 96),
    at: (theta, phi) => onSpheroid(drawn, current, theta, phi),
    sites: allRings(drawn, spacing),
    spacing,
  };
}

export function discPatch(current: SurfaceCurrent): Patch {
  const spacing = 0.2;
  return {
    rows: steps(0, 0.98 * (Math.PI / 2), 30),
    columns: steps(0, TURN, 72),
    at: (theta, phi) => onSpheroid(0, current, theta, phi),
    sites: upperRings(0, spacing),
    spacing,
    isSheet: true,
    lines: [circle(1, 0)],
  };
}

/** A length of the elliptic cylinder. Its axis z is upright, and its major axis x keeps its length. */
export function cylinderPatch(xi: number, kind: WaveKind, current: (eta: number) => number): Patch {
  const [radius, halfLength, spacing] = [0.72, 0.69, 0.14];
  const aspect = Math.max(THINNEST, Math.tanh(xi));
  const at = (z: number, eta: number): Sample => {
    const [x, y] = [Math.cos(eta), Math.sin(eta)];
    const metric = Math.hypot(y, aspect * x);
    const direction: Vec3 = kind === 'TM' ? [0, 0, 1] : [-y / metric, (aspect * x) / metric, 0];
    return {
      point: [radius * x, radius * aspect * y, z],
      normal: [(aspect * x) / metric, y / metric, 0],
      vector: scale(direction, current(eta)),
    };
  };
  // Half a step keeps the grid off the edges, where a strip's current is infinite.
  const columns = steps(0, TURN, 180).map((eta) => eta + TURN / 360);
  const around = alongQuarterEllipse(aspect, spacing / radius).flatMap((angle) =>
    [1, -1].flatMap((side) => [(side * Math.PI) / 2 - angle, (side * Math.PI) / 2 + angle]),
  );
  return {
    rows: steps(-halfLength, halfLength, 8),
    columns,
    at,
    sites: cellMiddles(-halfLength, halfLength, 1.2 * spacing).flatMap((z) =>
      around.map((eta): Vec2 => [z, eta]),
    ),
    spacing,
    lines: [-halfLength, halfLength].map((z) => columns.map((eta) => at(z, eta).point)),
  };
}

/** A wire loop, drawn far thicker than it is. */
export function loopPatch(current: (phi: number) => number): Patch {
  const [radius, tube] = [0.88, 0.1];
  return {
    rows: steps(0, TURN, 20),
    columns: steps(0, TURN, 120),
    at: (around, phi) => {
      const normal: Vec3 = [
        Math.cos(around) * Math.cos(phi),
        Math.cos(around) * Math.sin(phi),
        Math.sin(around),
      ];
      return {
        point: add([radius * Math.cos(phi), radius * Math.sin(phi), 0], scale(normal, tube)),
        normal,
        vector: scale([-Math.sin(phi), Math.cos(phi), 0], current(phi)),
      };
    },
    sites: steps(0, TURN, 24)
      .slice(1)
      .flatMap((phi): Vec2[] => [
        [Math.PI / 2, phi],
        [-Math.PI / 2, phi],
      ]),
    spacing: 0.22,
  };
}
