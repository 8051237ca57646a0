/** A design that lies in one plane keeps its ribbons in that plane, with a small flat hub at each joint. */
import { angleAbout, cross, scale, step, type Vec3 } from '../../math/vec3.ts';
import { wrapAngle } from '../shapes/curve.ts';
import { footOnEdge, type Foot } from './feet.ts';
import { isAnchored } from './knots.ts';
import { canMitre, mitredSpread, MOST_SLANT, SHARPEST_MITRE, widthAt } from './mitres.ts';
import type { Hub, Sections } from './sections.ts';
import { armOf, linkLength, type Link, type Station, type WireGraph } from './stations.ts';

/** Its corners are where the sides of neighbouring ribbons cross. There is none if those are too far out. */
function hubAt(station: Station, normal: Vec3): Hub | undefined {
  const first = armOf(station.links[0], station);
  const bearingOf = (link: Link): number => wrapAngle(angleAbout(normal, first, armOf(link, station)) + 1e-9);
  const links = station.links.toSorted((p, q) => bearingOf(p) - bearingOf(q));
  // A bridge's rows adapt to the shape of its ends, so all its length is room.
  const roomOn = (link: Link): number =>
    (1 - MOST_SLANT) * (link.conductor.isBridge ? link.conductor.path.length / 2 : linkLength(link));
  const corners: Vec3[] = [];
  for (const [i, link] of links.entries()) {
    const before = links[(i + links.length - 1) % links.length];
    const half = wrapAngle(bearingOf(link) - bearingOf(before)) / 2;
    const slant = widthAt(station) / 2 / Math.tan(half);
    if (slant > Math.min(roomOn(link), roomOn(before)) || (slant < 0 && Math.sin(half) < SHARPEST_MITRE))
      return undefined;
    const arm = armOf(link, station);
    corners.push(step(step(station.at, arm, slant), cross(arm, normal), widthAt(station) / 2));
  }
  return { links, corners };
}

/** None if some bend or joint is too sharp to lie flat. */
export function flatSections({ stations }: WireGraph, normal: Vec3, tolerance: number): Sections | undefined {
  const spreads = new Map<Station, Vec3>();
  const feet = new Map<Station, Foot>();
  const hubs = new Map<Station, Hub>();
  for (const station of stations) {
    const arm = armOf(station.links[0], station);
    const foot = station.panels.length > 0 && station.links.length === 1 && footOnEdge(station, tolerance);
    const hub = station.links.length > 2 && !isAnchored(station) && hubAt(station, normal);
    if (foot) {
      feet.set(station, foot);
      spreads.set(station, scale(cross(normal, arm), widthAt(station)));
    } else if (hub) hubs.set(station, hub);
    else if (station.panels.length === 0 && canMitre(station))
      spreads.set(station, mitredSpread(station, cross(normal, arm), arm));
    else return undefined;
  }
  return { spreads, feet, hubs, slits: new Map() };
}
