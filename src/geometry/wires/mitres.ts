/** The cross-section of a ribbon that ends, bends gently, or stands nearly upright on a sheet or the ground. */
import { dot, scale, step, subtract, unit, UP, type Vec3 } from '../../math/vec3.ts';
import { isAnchored } from './knots.ts';
import { armOf, linkLength, widestAt, type Station } from './stations.ts';

/** The cosine of half the sharpest turn, 100°, that is mitred. A sharper one is folded. */
export const SHARPEST_MITRE: number = 0.64;
/** The most of a link that a slanting cross-section at one end may take. */
export const MOST_SLANT: number = 0.45;

export const anchorNormal = ({ panels, isGrounded }: Station): Vec3 | undefined =>
  panels.at(0)?.normal ?? (isGrounded ? UP : undefined);

/** The normal of the plane in which a ribbon is cut at a station that is no joint. */
function mitreNormal(station: Station): Vec3 {
  const [first, second] = station.links.map((link) => armOf(link, station));
  return anchorNormal(station) ?? (station.links.length === 1 ? first : unit(subtract(first, second)));
}

export function canMitre(station: Station): boolean {
  if (station.links.length > (isAnchored(station) ? 1 : 2)) return false;
  const cosine = Math.abs(dot(mitreNormal(station), armOf(station.links[0], station)));
  const slant = ((widestAt(station) / 2) * Math.sqrt(Math.max(0, 1 - cosine ** 2))) / cosine;
  return cosine > SHARPEST_MITRE && station.links.every((link) => slant < MOST_SLANT * linkLength(link));
}

/** Between the widths that meet, so that neither ribbon has far to taper. A bridge adapts to a wire. */
export function widthAt({ links }: Station): number {
  const wires = links.filter((link) => !link.conductor.isBridge);
  const widths = (wires.length > 0 ? wires : links).map((link) => link.conductor.width);
  return Math.sqrt(Math.min(...widths) * Math.max(...widths));
}

/** From side to side of the ribbon, which spreads along the unit vector `square`, at right angles to `tangent`. */
export function mitredSpread(station: Station, square: Vec3, tangent: Vec3): Vec3 {
  const normal = mitreNormal(station);
  return scale(step(square, tangent, -dot(square, normal) / dot(tangent, normal)), widthAt(station));
}
