/** What ports, loads and wires ask of the mesh of the sheets. */
import { distance, heightAbove, lerp, type Vec3 } from '../../math/vec3.ts';
import type { Sizing } from '../cells/sizing.ts';
import { distanceToCurve, lengthOf, line } from '../shapes/curve.ts';
import type { Landmark } from '../shapes/mirrors.ts';
import { covers, type Panel } from '../shapes/panel.ts';
import type { Markings, Seam } from '../shapes/wireframe.ts';
import type { StripGap } from '../sites/strip-site.ts';
import type { Foot } from '../wires/feet.ts';
import { linkLength, widestAt, type Station, type WireGraph } from '../wires/stations.ts';

export interface Attachments extends Markings {
  /** Places that need small cells. */
  readonly spots: readonly { readonly at: Vec3; readonly size: number }[];
}

/** Cells under a wire are at least this share of an ordinary cell, however near it runs. */
const UNDER_WIRE = 0.3;

function isWithin(reach: number, point: Vec3, panel: Panel): boolean {
  if (Math.abs(heightAbove(point, panel.centroid, panel.normal)) > reach) return false;
  const isNear = panel.outline.some((curve) => distanceToCurve(curve, point) < reach);
  return isNear || covers(panel, point, 0);
}

/** The charge that a wire draws on a sheet is about as wide as the wire is high. */
function spotsUnderWires(
  { links }: WireGraph,
  panels: readonly Panel[],
  { cell }: Sizing,
): Attachments['spots'] {
  const size = UNDER_WIRE * cell;
  return links
    .filter(({ conductor }) => !conductor.isBridge)
    .flatMap((link) => {
      const middle = lerp(link.ends[0].at, link.ends[1].at, 0.5);
      const near = panels.filter((panel) => isWithin(cell + linkLength(link), middle, panel));
      const count = near.length === 0 ? 0 : Math.min(1000, Math.ceil(linkLength(link) / size - 0.2718));
      return Array.from({ length: count }, (_, i) =>
        lerp(link.ends[0].at, link.ends[1].at, (i + 0.5) / count),
      )
        .filter((at) => near.some((panel) => isWithin(cell, at, panel)))
        .map((at) => ({ at, size }));
    });
}

export function attachmentsOf(
  graph: WireGraph,
  feet: ReadonlyMap<Station, Foot>,
  strips: readonly StripGap[],
  panels: readonly Panel[],
  sizing: Sizing,
): Attachments {
  const { fineness } = sizing;
  const seams: Seam[] = [];
  const spots: { at: Vec3; size: number }[] = [];
  for (const [station, { panel, points, isOnOutline }] of feet) {
    const width = widestAt(station);
    const [first, last] = [points[0], points[points.length - 1]];
    const bridges = station.links.map((link) => link.conductor).filter((conductor) => conductor.isBridge);
    // The field of a bridge that is wider than long changes over its length, not its width.
    const detail = Math.min(width, ...bridges.map(({ path }) => path.length));
    if (!isOnOutline)
      seams.push({
        curve: line(first, last),
        panel,
        rowDepth: detail < width ? detail / 2 / fineness : Infinity,
      });
    const size = Math.max(0.7 * detail, width / 20) / fineness;
    spots.push({ at: first, size }, { at: last, size });
  }
  for (const { panel, from, to, crossLines } of strips) {
    const gap = distance(from, to);
    seams.push(...crossLines.map((curve) => ({ curve, panel, rowDepth: gap / 4 / fineness })));
    const width = Math.min(...crossLines.map(lengthOf));
    for (const at of [from, to]) spots.push({ at, size: Math.max(gap / 2, width / 2) / fineness });
  }
  const pins = [...feet.values()].flatMap((foot) => foot.points);
  return { seams, pins, spots: [...spots, ...spotsUnderWires(graph, panels, sizing)] };
}

/** The points of the wires and strip gaps, which a mirror of the design must permute. */
export function landmarksOn({ stations, links }: WireGraph, strips: readonly StripGap[]): Landmark[] {
  return [
    ...stations.map((station) => ({ at: station.at, size: widestAt(station) })),
    ...links.map(({ ends, conductor }) => ({
      at: lerp(ends[0].at, ends[1].at, 0.5),
      size: (conductor.isBridge ? -1 : 1) * conductor.width,
    })),
    ...strips.flatMap(({ crossLines }) => crossLines.flatMap(({ from, to }) => landmarksAlong([from, to]))),
  ];
}

/** The points of a line, and two more between its ends that tell which ends belong together. */
export function landmarksAlong(points: readonly Vec3[]): Landmark[] {
  const [first, last] = [points[0], points[points.length - 1]];
  return [...points, lerp(first, last, 0.25), lerp(first, last, 0.75)].map((at) => ({ at, size: 0 }));
}
