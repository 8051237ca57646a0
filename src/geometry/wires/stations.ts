/** Cuts the conductors into straight links, which are shorter at free ends, joints and gaps. */
import { distance, step, subtract, unit, type Vec3 } from '../../math/vec3.ts';
import { checkUnknowns } from '../cells/budget.ts';
import type { WireSizing } from '../cells/sizing.ts';
import type { Panel } from '../shapes/panel.ts';
import { wrapAlong } from '../shapes/path.ts';
import type { Conductor } from './conductors.ts';
import { holds, type Gap } from './gaps.ts';
import { isAnchored, isFork, isFreeEnd, type Knot, type Stop } from './knots.ts';

/** A point of the axis at which the ribbons have a cross-section. */
export interface Station {
  at: Vec3;
  readonly links: Link[];
  readonly panels: readonly Panel[];
  readonly isGrounded: boolean;
}

export interface Link {
  readonly conductor: Conductor;
  readonly ends: readonly [Station, Station];
  /** The distance of each end along the conductor. */
  readonly alongs: readonly [number, number];
}

export interface WireGraph {
  readonly stations: readonly Station[];
  readonly links: readonly Link[];
}

/** A place along a conductor that needs a station, and the length wanted of the links there. */
interface Mark {
  readonly along: number;
  readonly size: number;
  readonly knot?: Knot;
}

const MOST_REFINED_JOINTS = 64;

export const farEnd = ({ ends }: Link, near: Station): Station => (ends[0] === near ? ends[1] : ends[0]);
export const armOf = (link: Link, from: Station): Vec3 => unit(subtract(farEnd(link, from).at, from.at));
export const linkLength = ({ ends }: Link): number => distance(ends[0].at, ends[1].at);
export const widestAt = ({ links }: Station): number =>
  Math.max(...links.map((link) => link.conductor.width));

/** Joins each station to the next, and enters the links at their ends. */
export function linkUp(conductor: Conductor, chain: readonly Station[], alongs: readonly number[]): Link[] {
  return chain.slice(1).map((end, i) => {
    const link: Link = { conductor, ends: [chain[i], end], alongs: [alongs[i], alongs[i + 1]] };
    for (const station of link.ends) station.links.push(link);
    return link;
  });
}

function sizeAtKnot(
  knot: Knot,
  conductor: Conductor,
  cell: number,
  sizing: WireSizing,
  isPlain: boolean,
): number {
  if (conductor.isBridge) return Math.min(cell, conductor.width / sizing.fineness);
  const widths = knot.arms.map((arm) => arm.width);
  const widest = Math.max(...widths);
  if (isFreeEnd(knot)) return Math.max(sizing.freeEnd * cell, widest / 2 / Math.max(sizing.fineness, 1));
  // A ribbon tapers to the width of its joint within one link, which must therefore be short.
  const tapers =
    widest > 1.001 * Math.min(...widths) || knot.panels.length > 0 || (knot.arms.length > 2 && !isPlain);
  return tapers ? Math.max(widest, sizing.freeEnd * cell) : cell;
}

function marksOn(
  conductor: Conductor,
  stops: readonly Stop[],
  gaps: readonly Gap[],
  cell: number,
  sizing: WireSizing,
  tolerance: number,
  isPlain: (knot: Knot) => boolean,
): Mark[] {
  const { path } = conductor;
  const marks: Mark[] = stops.map((stop) => ({
    ...stop,
    size: sizeAtKnot(stop.knot, conductor, cell, sizing, isPlain(stop.knot)),
  }));
  for (const { from, to, isHalf } of gaps) {
    const size = ((isHalf ? 1 : 0.5) * (to - from)) / sizing.fineness;
    // A station in the middle makes each half like the gap of a monopole.
    for (const place of isHalf ? [from, to] : [from, to, (from + to) / 2]) {
      const reach = place === from || place === to ? tolerance : 0.2 * (to - from);
      const twin = marks.findIndex(
        ({ along }) => Math.abs(wrapAlong(path, along - place + reach) - reach) <= reach,
      );
      if (twin < 0) marks.push({ along: wrapAlong(path, place), size });
      else marks[twin] = { ...marks[twin], size: Math.min(size, marks[twin].size) };
    }
  }
  return marks.toSorted((p, q) => p.along - q.along);
}

/**
 * Distances from the start of a span that cut it into links of size min(cell, size at an end + growth·distance).
 * The count of links to any point has a closed form, so a span and its mirror image get the very same stations.
 */
function spaceStations(
  span: number,
  sizes: readonly number[],
  cell: number,
  growth: number,
  least: number,
): number[] {
  const rampOf = (size: number): number => (cell - size) / growth;
  const linksWithin = (size: number, reach: number): number =>
    Math.log1p((growth * Math.min(reach, rampOf(size))) / size) / growth +
    Math.max(0, reach - rampOf(size)) / cell;
  const reachOf = (size: number, links: number): number => {
    const onRamp = Math.min(links, Math.log(cell / size) / growth);
    return (size * Math.expm1(growth * onRamp)) / growth + (links - onRamp) * cell;
  };
  const watershed = Math.min(span, Math.max(0, (span + (sizes[1] - sizes[0]) / growth) / 2));
  const before = linksWithin(sizes[0], watershed);
  const total = before + linksWithin(sizes[1], span - watershed);
  const count = Math.max(least, Math.ceil(total - 0.2718));
  return Array.from({ length: count - 1 }, (_, i) => {
    const links = (total * (i + 1)) / count;
    return links <= before ? reachOf(sizes[0], links) : span - reachOf(sizes[1], total - links);
  });
}

/** Moves stations off a curve so that the chords keep its length: by κ·l²/24 between two links of length l. */
function keepLength(links: readonly Link[]): void {
  const spanOf = ({ alongs }: Link): number => alongs[1] - alongs[0];
  for (const link of links) {
    const [station, { path }] = [link.ends[0], link.conductor];
    const [first, second] = station.links;
    if (station.links.length !== 2 || first.conductor !== second.conductor || isAnchored(station)) continue;
    const offset = (path.curvature * spanOf(first) * spanOf(second)) / 24;
    station.at = step(station.at, path.outwardAt(link.alongs[0]), offset);
  }
}

/** In a grid, short links at every joint would cost most of the unknowns. They are kept for the joints by a gap. */
function plainJoints(
  stopsOf: ReadonlyMap<Conductor, readonly Stop[]>,
  gaps: readonly Gap[],
): (knot: Knot) => boolean {
  const joints = new Set(
    [...stopsOf.values()]
      .flat()
      .map(({ knot }) => knot)
      .filter(isFork),
  );
  const isByGap = ({ at }: Knot): boolean =>
    gaps.some(
      ({ conductor, from, to }) => distance(at, conductor.path.pointAt((from + to) / 2)) < 2 * (to - from),
    );
  return (knot) => joints.size > MOST_REFINED_JOINTS && !isByGap(knot);
}

export function placeStations(
  stopsOf: ReadonlyMap<Conductor, readonly Stop[]>,
  gaps: readonly Gap[],
  sizing: WireSizing,
  tolerance: number,
): WireGraph {
  const stations: Station[] = [];
  const links: Link[] = [];
  const atKnots = new Map<Knot, Station>();
  const stationAt = (at: Vec3, knot?: Knot): Station => {
    const known = knot && atKnots.get(knot);
    if (known) return known;
    const station = {
      at: knot?.at ?? at,
      links: [],
      panels: knot?.panels ?? [],
      isGrounded: knot?.isGrounded ?? false,
    };
    if (knot) atKnots.set(knot, station);
    stations.push(station);
    return station;
  };

  const isPlain = plainJoints(stopsOf, gaps);
  for (const [conductor, stops] of stopsOf) {
    const { path } = conductor;
    const cell = Math.min(sizing.cell, sizing.arcStep / path.curvature);
    checkUnknowns(2 * (links.length + path.length / cell), sizing.advice);
    const own = gaps.filter((gap) => gap.conductor === conductor);
    const marks = marksOn(conductor, stops, own, cell, sizing, tolerance, isPlain);
    // A bare loop is a regular polygon of 4n sides, which has its two mirrors and keeps its pairs degenerate.
    if (marks.length === 0)
      marks.push(...[0, 1, 2, 3].map((i) => ({ along: (i * path.length) / 4, size: cell })));
    const apart = (p: number, q: number): number =>
      Math.min(Math.abs(p - q), path.isClosed ? path.length - Math.abs(p - q) : Infinity);
    const small = marks.filter(({ size }) => size < cell);
    const sizes = marks.map(({ along }) =>
      Math.min(cell, ...small.map((mark) => mark.size + sizing.growth * apart(along, mark.along))),
    );
    const marked = marks.map(({ along, knot }) => stationAt(path.pointAt(along), knot));
    for (let i = 0; i < marks.length - (path.isClosed ? 0 : 1); i++) {
      const next = (i + 1) % marks.length;
      const [from, to] = [marks[i].along, marks[next].along + (next > i ? 0 : path.length)];
      const isInGap = own.some((gap) => holds(gap, (from + to) / 2, 0));
      const least = !isInGap && [marks[i], marks[next]].every(({ knot }) => knot && isFork(knot)) ? 2 : 1;
      const inner = spaceStations(to - from, [sizes[i], sizes[next]], cell, sizing.growth, least);
      const alongs = [from, ...inner.map((reach) => from + reach), to];
      const chain = [marked[i], ...inner.map((reach) => stationAt(path.pointAt(from + reach))), marked[next]];
      links.push(...linkUp(conductor, chain, alongs));
    }
  }
  checkUnknowns(2 * links.length, sizing.advice);
  keepLength(links);
  return { stations, links };
}
