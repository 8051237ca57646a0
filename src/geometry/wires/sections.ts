/**
 * Which way each ribbon spreads. Joints and sharp bends fix the direction. Between them it is carried along
 * without twisting, mitred at the bends, and whatever twist is then left over is spread evenly.
 */
import {
  add,
  angleAbout,
  cross,
  dot,
  norm,
  reflect,
  reject,
  scale,
  step,
  subtract,
  unit,
  type Vec3,
} from '../../math/vec3.ts';
import type { Bearings } from './bearings.ts';
import { footOnEdge, footOnFace, nearbyOutline, type Foot } from './feet.ts';
import { chooseHinge, chooseSlitPlane, isEndOn, isSlit } from './hinges.ts';
import { isAnchored } from './knots.ts';
import { anchorNormal, canMitre, mitredSpread, MOST_SLANT, widthAt } from './mitres.ts';
import { armOf, farEnd, linkLength, type Link, type Station, type WireGraph } from './stations.ts';

/** A small polygon at a joint. Each link ends on the side from the corner of its own index to the next. */
export interface Hub {
  readonly links: readonly Link[];
  readonly corners: readonly Vec3[];
}

export interface Sections {
  /** From one side of the ribbon to the other, at each station. */
  readonly spreads: ReadonlyMap<Station, Vec3>;
  readonly feet: ReadonlyMap<Station, Foot>;
  /** The links that take a hinge into their middle, and the station of that hinge. */
  readonly slits: ReadonlyMap<Link, Station>;
  /** Joints that have a hub in place of a spread. */
  readonly hubs: ReadonlyMap<Station, Hub>;
}

/** Links end to end, with no joint or fixed direction between them. */
interface Run {
  readonly stations: readonly Station[];
  readonly links: readonly Link[];
}

/** A hinge as wide as the ribbons, unless that would reach too far along one of them. */
function hingeSpread(station: Station, direction: Vec3): Vec3 {
  const limits = station.links.map(
    (link) => (2 * MOST_SLANT * linkLength(link)) / Math.abs(dot(direction, armOf(link, station))),
  );
  return scale(direction, Math.min(widthAt(station), ...limits));
}

function runsOf({ stations }: WireGraph, fixed: ReadonlyMap<Station, Vec3>): Run[] {
  const isEnd = (station: Station): boolean => station.links.length !== 2 || fixed.has(station);
  const seen = new Set<Link>();
  const runs: Run[] = [];
  // Whatever is left once the runs that have ends are taken is closed loops.
  for (const start of [...stations.filter(isEnd), ...stations]) {
    for (const first of start.links) {
      const run = { stations: [start], links: new Array<Link>() };
      for (let [at, link] = [start, first]; !seen.has(link);) {
        seen.add(link);
        at = farEnd(link, at);
        run.stations.push(at);
        run.links.push(link);
        if (!isEnd(at)) link = at.links[at.links[0] === link ? 1 : 0];
      }
      if (run.links.length > 0) runs.push(run);
    }
  }
  return runs;
}

function spreadAlong(
  { stations, links }: Run,
  fixed: ReadonlyMap<Station, Vec3>,
  bearings: Bearings,
): Vec3[] {
  const tangents = links.map((link, i) => armOf(link, stations[i]));
  const carried = [bearings.across(stations[0].at, tangents[0])];
  for (let i = 1; i < links.length; i++)
    carried.push(reflect(carried[i - 1], [0, 0, 0], unit(add(tangents[i - 1], tangents[i]))));
  const angleAt = (i: number, direction: Vec3): number =>
    angleAbout(tangents[i], carried[i], reject(direction, tangents[i]));
  const last = links.length - 1;
  const [atStart, atEnd] = [0, last].map((i, end) => {
    const direction = fixed.get(stations[i + end]);
    return direction && angleAt(i, direction);
  });
  // Left to itself a ribbon lies in the plane of its first bend, so that a plane wire gets a flat mesh.
  const bend = tangents.findIndex((tangent, i) => i < last && norm(cross(tangent, tangents[i + 1])) > 1e-5);
  const start = atStart ?? atEnd ?? (bend < 0 ? 0 : angleAt(bend, tangents[bend + 1]));
  const isLoop = stations[0] === stations[last + 1] && atStart === undefined;
  const closing = (): number =>
    angleAt(last, reflect(carried[0], [0, 0, 0], unit(add(tangents[last], tangents[0]))));
  const mismatch = isLoop ? closing() : (atEnd ?? start) - start;
  const twist = mismatch - Math.PI * Math.round(mismatch / Math.PI + 1e-7);

  const reached = [0];
  links.forEach((link, i) => reached.push(reached[i] + linkLength(link)));
  return stations.map((station, k) => {
    const direction = fixed.get(station);
    if (direction) return hingeSpread(station, direction);
    const [i, angle] = [Math.min(k, last), start + (twist * reached[k]) / reached[last + 1]];
    const square = step(scale(carried[i], Math.cos(angle)), cross(tangents[i], carried[i]), Math.sin(angle));
    return mitredSpread(station, square, tangents[i]);
  });
}

export function orientRibbons(graph: WireGraph, bearings: Bearings): Sections {
  const { tolerance } = bearings;
  const fixed = new Map<Station, Vec3>();
  const feet = new Map<Station, Foot>();
  const slits = new Map<Link, Station>();
  const armsAt = (station: Station): Vec3[] => station.links.map((link) => armOf(link, station));

  for (const station of graph.stations) {
    const isOnSheet = station.panels.length > 0;
    const foot = isOnSheet ? footOnEdge(station, tolerance) : undefined;
    const outline = isOnSheet ? nearbyOutline(station) : undefined;
    if (foot) {
      feet.set(station, foot);
      fixed.set(station, unit(subtract(foot.points[foot.points.length - 1], foot.points[0])));
    } else if (outline && !armsAt(station).some((arm) => isEndOn(outline, arm))) {
      fixed.set(station, outline);
    } else if (!canMitre(station)) {
      fixed.set(station, chooseHinge(station.at, armsAt(station), anchorNormal(station), bearings));
    }
  }
  for (const station of graph.stations) {
    const hinge = fixed.get(station);
    if (!hinge || isAnchored(station)) continue;
    const arms = armsAt(station);
    const taken = arms.filter((arm) => !isSlit(hinge, arm, arms));
    for (const link of station.links) {
      const [arm, next] = [armOf(link, station), farEnd(link, station)];
      if (!isSlit(hinge, arm, arms) || slits.has(link)) continue;
      const plane = chooseSlitPlane(station.at, hinge, taken, bearings);
      taken.push(plane);
      slits.set(link, station);
      if (!fixed.has(next) && !isAnchored(next)) fixed.set(next, unit(reject(plane, arm)));
    }
  }

  const spreads = new Map<Station, Vec3>();
  for (const found of runsOf(graph, fixed)) {
    const [first, last] = [found.stations[0], found.stations[found.links.length]];
    const isBackward = bearings.rankOf(first.at) > bearings.rankOf(last.at) + tolerance;
    const run = isBackward
      ? { stations: found.stations.toReversed(), links: found.links.toReversed() }
      : found;
    spreadAlong(run, fixed, bearings).forEach((spread, i) => spreads.set(run.stations[i], spread));
  }
  for (const [station, spread] of spreads) {
    if (station.panels.length > 0 && !feet.has(station))
      feet.set(station, footOnFace(station, unit(spread), norm(spread), tolerance));
  }
  return { spreads, feet, slits, hubs: new Map() };
}
