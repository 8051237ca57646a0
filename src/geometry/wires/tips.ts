/** How far a ribbon reaches past the free end of its wire. */
import { dot, norm, step, type Vec3 } from '../../math/vec3.ts';
import type { Bearings } from './bearings.ts';
import { radiusOf } from './conductors.ts';
import { isAnchored } from './knots.ts';
import { armOf, linkLength, type Station } from './stations.ts';

/**
 * The tip of a ribbon holds less charge than that of a tube, the more so the longer its last cell. These give the
 * length that makes up for it, in radii, as fitted to the exact kernel on tubes 60 to 10,000 radii long.
 */
const LEAST_OVERHANG = 0.08;
const OVERHANG_PER_ROOT_CELL = 0.145;

/** The middle of the cross-section at a station. */
export function sectionCentre(station: Station, spread: Vec3, bearings: Bearings): Vec3 {
  const { at, links } = station;
  if (links.length !== 1 || isAnchored(station)) return at;
  // Cells that a mirror cuts lengthwise have four triangles, whose charge gathers at the sides as a tube's does at its rim.
  if (bearings.mirrorsAt(at).some((wall) => Math.abs(dot(wall, spread)) > norm(spread) / 2)) return at;
  const radius = radiusOf(links[0].conductor);
  const overhang = LEAST_OVERHANG + OVERHANG_PER_ROOT_CELL * Math.sqrt(linkLength(links[0]) / radius);
  return step(at, armOf(links[0], station), -overhang * radius);
}
