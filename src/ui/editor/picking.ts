/** What lies under the pointer. */
import { isOnSheet, type LaidShape, type LaidSheet } from '../../editing/parts/sheet.ts';
import {
  feedableEdges,
  siteOnMesh,
  siteOnSheet,
  siteOnWire,
  type SiteChoice,
} from '../../editing/ports/find-site.ts';
import type { Search } from '../../editing/ports/sheet-sites.ts';
import type { FoundSite } from '../../editing/ports/site.ts';
import { encloses, samplesOf } from '../../geometry/shapes/curve.ts';
import { lerp, nearestFraction, vertexAt, type Vec2, type Vec3 } from '../../math/vec3.ts';
import { pixelsBetween, type Projection } from '../design/drawing/camera.ts';
import { viewOf } from '../design/parts/kinds.tsx';
import { pointOnMesh } from '../design/parts/mesh.tsx';
import type { Pointer } from './editor-store.ts';
import type { Scene } from './scene.ts';
import { siteMarksOf } from './site-marks.ts';

export interface Hit {
  readonly path: string;
  readonly point: Vec3;
  readonly sheet?: LaidSheet;
  /** The innermost shape there, which a double click selects. */
  readonly shape?: LaidShape;
}

/** Of several that lie equally near on the screen, the one in front. */
export function nearestOnLines(
  projection: Projection,
  pixel: Vec2,
  lines: readonly (readonly Vec3[])[],
): { index: number; point: Vec3; pixels: number } | null {
  let best: ReturnType<typeof nearestOnLines> = null;
  for (const [index, points] of lines.entries()) {
    for (let i = 1; i < points.length; i++) {
      const [from, to] = [projection.at(points[i - 1]), projection.at(points[i])];
      const point = lerp(points[i - 1], points[i], nearestFraction([...pixel, 0], [...from, 0], [...to, 0]));
      const pixels = pixelsBetween(projection.at(point), pixel);
      const isTie = best !== null && Math.abs(pixels - best.pixels) < 1e-3;
      if (
        !best ||
        (isTie ? projection.nearness(point) > projection.nearness(best.point) : pixels < best.pixels)
      )
        best = { index, point, pixels };
    }
  }
  return best;
}

/** Where the line of sight meets the plane of each sheet, from the front to the back. */
function piercings({ layout, projection }: Scene, pixel: Vec2): { sheet: LaidSheet; point: Vec3 }[] {
  return layout.sheets
    .toReversed()
    .flatMap((sheet) => {
      const point = projection.onPlane(pixel, sheet.part.plane.origin, sheet.normal);
      return point ? [{ sheet, point }] : [];
    })
    .toSorted((a, b) =>
      Math.round((projection.nearness(b.point) - projection.nearness(a.point)) / layout.tolerance),
    );
}

function hitOnSheet({ layout }: Scene, sheet: LaidSheet, point: Vec3): Hit[] {
  const holders = sheet.shapes.filter(({ curves }) => encloses(curves, sheet.normal, point));
  const isMetal = isOnSheet(sheet, point, layout.tolerance);
  const shape = holders.findLast(({ isCut }) => isCut !== isMetal) ?? holders[0];
  return shape ? [{ path: shape.isCut ? shape.path : sheet.part.field, point, sheet, shape }] : [];
}

export function sheetUnder(scene: Scene, pixel: Vec2): LaidSheet | undefined {
  return piercings(scene, pixel).find(({ sheet, point }) => hitOnSheet(scene, sheet, point).length > 0)
    ?.sheet;
}

/** Small things come first: ports and loads, wires, the rims of cuts, faces from the front, and last the other rims. */
export function pick(scene: Scene, { pixel, radius }: Pointer): Hit | null {
  const { layout, projection } = scene;
  const near = (lines: readonly (readonly Vec3[])[], share: number): ReturnType<typeof nearestOnLines> => {
    const found = nearestOnLines(projection, pixel, lines);
    return found && found.pixels <= share * radius ? found : null;
  };
  const marks = siteMarksOf(layout);
  const site = near(
    marks.map(({ middle }) => [middle, middle]),
    1.2,
  );
  if (site) return { path: marks[site.index].path, point: site.point };
  const wire = near(
    layout.wires.map(({ points }) => points),
    0.7,
  );
  if (wire) return { path: layout.wires[wire.index].part.field, point: wire.point };
  const rimOf = (isCut: boolean, share: number): Hit[] => {
    const rims = layout.sheets.flatMap((sheet) =>
      sheet.shapes
        .filter((shape) => shape.isCut === isCut)
        .flatMap((shape) => shape.curves.map((curve) => ({ sheet, shape, curve }))),
    );
    const found = near(
      rims.map(({ curve }) => samplesOf(curve)),
      share,
    );
    if (!found) return [];
    const { sheet, shape } = rims[found.index];
    return [{ path: isCut ? shape.path : sheet.part.field, point: found.point, sheet, shape }];
  };
  const solids = layout.design.parts.flatMap((part): Hit[] => {
    const point = viewOf(part).pointUnder?.(part, projection, pixel);
    return point ? [{ path: part.field, point }] : [];
  });
  const faces = [
    ...piercings(scene, pixel).flatMap(({ sheet, point }) => hitOnSheet(scene, sheet, point)),
    ...solids,
  ];
  const front = faces.reduce<Hit | null>(
    (best, hit) =>
      best && projection.nearness(hit.point) <= projection.nearness(best.point) + layout.tolerance
        ? best
        : hit,
    null,
  );
  return rimOf(true, 0.4)[0] ?? front ?? rimOf(false, 0.7)[0] ?? null;
}

export function searchFor({ projection, pitch, unit: metres }: Scene, { radius, isFree }: Pointer): Search {
  return { reach: radius / projection.camera.zoom, pitch: isFree ? 0 : pitch, unit: metres };
}

/** The place for a port or load that the pointer indicates. */
export function siteUnder(scene: Scene, pointer: Pointer, choice: SiteChoice): FoundSite | null {
  const { layout, projection } = scene;
  const { pixel, radius } = pointer;
  const search = searchFor(scene, pointer);
  const wire = nearestOnLines(
    projection,
    pixel,
    layout.wires.map(({ points }) => points),
  );
  if (wire && wire.pixels <= 1.5 * radius)
    return siteOnWire(layout, layout.wires[wire.index], wire.point, search);
  for (const { sheet, point } of piercings(scene, pixel)) {
    const site = siteOnSheet(layout, sheet, point, search, choice);
    if (site) return site;
  }
  for (const [index, part] of layout.design.parts.entries()) {
    if (part.kind !== 'mesh') continue;
    const onFace = pointOnMesh(part, projection, pixel);
    const edges = onFace
      ? []
      : feedableEdges(layout, part).map((edge) => edge.map((end) => vertexAt(part.vertices, end)));
    const edge = nearestOnLines(projection, pixel, edges);
    const point = onFace ?? (edge && edge.pixels <= radius && edge.point);
    const site = point && siteOnMesh(layout, index, point, { ...search, reach: layout.size / 4 });
    if (site) return site;
  }
  return null;
}
