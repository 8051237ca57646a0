/** Builds the triangles of the wires and bridges, on to the finished mesh of the sheets. */
import {
  distance,
  distanceToSegment,
  dot,
  heightAbove,
  lerp,
  reject,
  step,
  subtract,
  type Vec3,
} from '../../math/vec3.ts';
import type { WireSizing } from '../cells/sizing.ts';
import type { Surface, Triangle } from '../cells/surface.ts';
import type { Bearings } from './bearings.ts';
import type { Conductor } from './conductors.ts';
import { FootTracer } from './foot-tracer.ts';
import { isAnchored } from './knots.ts';
import type { Sections } from './sections.ts';
import { armOf, type Link, type Station, type WireGraph } from './stations.ts';
import { sectionCentre } from './tips.ts';

export interface RibbonTriangle {
  readonly corners: Triangle;
  readonly link: Link;
  /** The distance of each corner along the conductor; empty for a triangle of a hub. */
  readonly alongs: readonly number[];
}

export interface Ribbons {
  /** The points of the sheets come first. */
  readonly points: readonly Vec3[];
  readonly triangles: readonly RibbonTriangle[];
}

/** The vertices across a ribbon, in order. */
type Row = readonly number[];

/** A row that bows by more than this share of a bridge's length counts as curved. */
const MOST_BOW = 0.1;

const ease = (x: number): number => x * x * (3 - 2 * x);

/** Where a bridge is cut across its width: closer toward its sides, where current crowds. */
function columnsOf({ width }: Conductor, { fineness, cell }: WireSizing): number[] {
  const count = Math.ceil(Math.max(3 * fineness, width / cell) - 0.2718);
  return Array.from({ length: Math.max(count, 1) + 1 }, (_, i) => ease(ease(i / Math.max(count, 1))));
}

class RibbonBuilder {
  readonly points: Vec3[];
  readonly triangles: RibbonTriangle[] = [];

  constructor(
    sheets: Surface,
    private readonly bearings: Bearings,
  ) {
    this.points = [...sheets.points];
  }

  addRow(points: readonly Vec3[]): Row {
    return points.map((point) => this.points.push(point) - 1);
  }

  addHub({ at, links }: Station, points: readonly Vec3[]): Row {
    const ring = this.addRow(points);
    const link = links.find(({ conductor }) => !conductor.isBridge) ?? links[0];
    const fanAbout = ([centre]: Row): Triangle[] =>
      ring.map((p, i) => [p, ring[(i + 1) % ring.length], centre]);
    const fan: Triangle[] = ring.length === 3 ? [[ring[0], ring[1], ring[2]]] : fanAbout(this.addRow([at]));
    this.triangles.push(...fan.map((corners) => ({ corners, link, alongs: [] })));
    return ring;
  }

  /** The row, reversed if need be to run the same way as `spread` when seen along `tangent`. */
  aligned(row: Row, spread: Vec3, tangent: Vec3): Row {
    return dot(reject(this.spreadOf(row), tangent), spread) < -1e-9 * dot(spread, spread)
      ? row.toReversed()
      : row;
  }

  spreadOf(row: Row): Vec3 {
    return subtract(this.points[row[row.length - 1]], this.points[row[0]]);
  }

  /** How far a row strays from the line between its ends. */
  bowOf(row: Row): number {
    const points = row.map((vertex) => this.points[vertex]);
    return Math.max(...points.map((point) => distanceToSegment(point, points[0], points[points.length - 1])));
  }

  /** How far across the row each of its vertices is, from 0 to 1. */
  sharesOf(row: Row): number[] {
    const reached = [0];
    row
      .slice(1)
      .forEach((to, i) => reached.push(reached[i] + distance(this.points[row[i]], this.points[to])));
    return reached.map((reach) => reach / reached[row.length - 1]);
  }

  pointAcross(row: Row, share: number): Vec3 {
    const shares = this.sharesOf(row);
    const i = Math.max(0, shares.findIndex((each) => each >= share) - 1);
    return lerp(
      this.points[row[i]],
      this.points[row[i + 1]],
      (share - shares[i]) / (shares[i + 1] - shares[i]),
    );
  }

  addTriangle(corners: Triangle, link: Link, [first, second]: readonly Row[]): void {
    const [from, to] = link.alongs;
    const alongOf = (corner: number): number =>
      first.includes(corner) ? from : second.includes(corner) ? to : (from + to) / 2;
    this.triangles.push({ corners, link, alongs: corners.map(alongOf) });
  }

  /** Fills a link between its two rows, taking their segments in the order of their middles. */
  stitch(link: Link, rows: readonly Row[]): void {
    const [first, second] = rows;
    const [shares, otherShares] = rows.map((row) => this.sharesOf(row));
    for (let [i, j] = [0, 0]; i < first.length - 1 || j < second.length - 1;) {
      const own = i < first.length - 1 ? shares[i] + shares[i + 1] : Infinity;
      const other = j < second.length - 1 ? otherShares[j] + otherShares[j + 1] : Infinity;
      if (Math.abs(own - other) < 1e-5)
        this.addQuad([first[i], first[++i], second[j + 1], second[j++]], link, rows);
      else if (own < other) this.addTriangle([first[i], first[++i], second[j]], link, rows);
      else this.addTriangle([first[i], second[j + 1], second[j++]], link, rows);
    }
  }

  /** A cell that is its own mirror image has no diagonal that keeps it so, and is cut into four. */
  private addQuad(corners: readonly number[], link: Link, rows: readonly Row[]): void {
    const points = corners.map((corner) => this.points[corner]);
    const middle = lerp(lerp(points[0], points[2], 0.5), lerp(points[1], points[3], 0.5), 0.5);
    const isCutBy = (wall: Vec3): boolean =>
      points.some((point) => Math.abs(heightAbove(point, middle, wall)) > this.bearings.tolerance);
    if (this.bearings.mirrorsAt(middle).some(isCutBy)) {
      const [centre] = this.addRow([middle]);
      corners.forEach((corner, i) => this.addTriangle([corner, corners[(i + 1) % 4], centre], link, rows));
      return;
    }
    const ranks = points.map((point) => this.bearings.rankOf(point));
    const first = Math.max(ranks[0], ranks[2]) > Math.max(ranks[1], ranks[3]) ? 0 : 1;
    for (const i of [first, first + 2])
      this.addTriangle([corners[i], corners[(i + 1) % 4], corners[(i + 2) % 4]], link, rows);
  }

  /** Fills a link that runs along the hinge at one end, and takes it into its middle. */
  stitchSlit(link: Link, rows: readonly Row[], joint: Station): void {
    const [hinge, row] = link.ends[0] === joint ? rows : rows.toReversed();
    const [near, far] = dot(this.spreadOf(hinge), armOf(link, joint)) < 0 ? hinge : hinge.toReversed();
    row.slice(1).forEach((to, i) => this.addTriangle([row[i], to, near], link, rows));
    for (const side of [row[0], row[row.length - 1]]) this.addTriangle([side, near, far], link, rows);
  }
}

export function buildRibbons(
  graph: WireGraph,
  { spreads, feet, slits, hubs }: Sections,
  sheets: Surface,
  bearings: Bearings,
  sizing: WireSizing,
): Ribbons {
  const builder = new RibbonBuilder(sheets, bearings);
  const tracer = feet.size > 0 ? new FootTracer(sheets, bearings.tolerance) : undefined;
  const rows = new Map<Station, Row>();
  const sharesAt = (station: Station): number[] => {
    const { conductor } = station.links[0];
    const isOwn = conductor.isBridge && station.links.every((link) => link.conductor === conductor);
    return isOwn ? columnsOf(conductor, sizing) : [0, 1];
  };
  const isWithinBridge = (station: Station): boolean => sharesAt(station).length > 2 && !isAnchored(station);
  const rowAt = (station: Station, link: Link): Row => {
    const [row, side] = [rows.get(station) ?? [], hubs.get(station)?.links.indexOf(link)];
    return side === undefined ? row : [row[side], row[(side + 1) % row.length]];
  };

  for (const [station, { corners }] of hubs) rows.set(station, builder.addHub(station, corners));

  for (const [station, spread] of spreads) {
    const foot = feet.get(station);
    if (foot && tracer) rows.set(station, tracer.trace(foot));
    else if (!isWithinBridge(station)) {
      const centre = sectionCentre(station, spread, bearings);
      rows.set(station, builder.addRow(sharesAt(station).map((share) => step(centre, spread, share - 0.5))));
    }
  }
  // The rows within a bridge follow the slant or curve of its two ends, however short it is.
  for (const [station, spread] of spreads) {
    if (rows.has(station)) continue;
    const { conductor, alongs, ends } = station.links[0];
    const own = graph.links.filter((link) => link.conductor === conductor);
    const tangent = armOf(own[0], own[0].ends[0]);
    const tipLinks = [own[0], own[own.length - 1]];
    const tips = tipLinks.map((link, end) => link.ends[end]);
    const tipRows = tips.map((tip, end) => builder.aligned(rowAt(tip, tipLinks[end]), spread, tangent));
    const progress = alongs[ends.indexOf(station)] / conductor.path.length;
    // Between curved rims, a bridge wider than it is long has no room for rows that do not match theirs.
    const isCurved = (row: Row): boolean => builder.bowOf(row) > MOST_BOW * conductor.path.length;
    if (conductor.path.length < conductor.width && tipRows.some(isCurved)) {
      const shares = builder.sharesOf(tipRows[tipRows[1].length > tipRows[0].length ? 1 : 0]);
      const [first, last] = tipRows.map((row) => shares.map((share) => builder.pointAcross(row, share)));
      rows.set(station, builder.addRow(first.map((point, i) => lerp(point, last[i], progress))));
      continue;
    }
    const points = sharesAt(station).map((share) => {
      const [before, after] = tipRows.map((row, i) =>
        slits.get(tipLinks[i]) === tips[i]
          ? 0
          : heightAbove(builder.pointAcross(row, share), tips[i].at, tangent),
      );
      return step(step(station.at, spread, share - 0.5), tangent, before + progress * (after - before));
    });
    rows.set(station, builder.addRow(points));
  }

  for (const link of graph.links) {
    const [first, second] = link.ends.map((end) => rowAt(end, link));
    const joint = slits.get(link);
    if (joint) builder.stitchSlit(link, [first, second], joint);
    else
      builder.stitch(link, [
        first,
        builder.aligned(second, builder.spreadOf(first), armOf(link, link.ends[0])),
      ]);
  }
  return builder;
}
