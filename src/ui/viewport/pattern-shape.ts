/** A far-field pattern as a surface whose radius is in dB above a floor. */
import { gridTriangles } from '../../math/lattice.ts';
import type { Probe } from '../../solver/driven-results.ts';
import { farFieldAt } from '../../solver/polarisation.ts';
import { radiusOf, type FarFieldScale, type Part } from '../fields/far-field.ts';
import { axialRatioColours, patternColours, type ColourMap } from '../surface/colour-maps.ts';

export interface PatternShape {
  /** Place on the colour map at each grid point. */
  readonly levels: Float32Array;
  readonly colours: ColourMap;
  /** The radius is 0 at the floor and 1 at the peak. */
  readonly positions: Float32Array;
  readonly triangles: Uint32Array;
}

/** The axial ratio colours the shape of the total. Over a ground there is only the upper half. */
export function patternShape(
  pattern: Probe['pattern'],
  part: Part,
  scale: FarFieldScale,
  hasGround: boolean,
): PatternShape {
  const { thetaCount, phiCount } = pattern;
  const isAxialRatio = part === 'axial ratio';
  const rows = hasGround ? Math.ceil(thetaCount / 2) : thetaCount;
  const levels = new Float32Array(rows * phiCount);
  const positions = new Float32Array(3 * levels.length);
  for (let point = 0; point < levels.length; point++) {
    const theta = (Math.PI * Math.floor(point / phiCount)) / (thetaCount - 1);
    const phi = (2 * Math.PI * (point % phiCount)) / (phiCount - 1);
    const field = farFieldAt(pattern, point);
    const radius = radiusOf(field, isAxialRatio ? 'total' : part, scale);
    levels[point] = isAxialRatio ? 1 - radiusOf(field, part, scale) : radius;
    positions[3 * point] = radius * Math.sin(theta) * Math.cos(phi);
    positions[3 * point + 1] = radius * Math.sin(theta) * Math.sin(phi);
    positions[3 * point + 2] = radius * Math.cos(theta);
  }
  const colours = isAxialRatio ? axialRatioColours : patternColours;
  return { levels, colours, positions, triangles: gridTriangles(rows, phiCount) };
}
