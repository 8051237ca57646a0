/** The site of a gap in a wire or bridge. */
import type { Site } from '../mesh.ts';
import { wrapAlong } from '../shapes/path.ts';
import { holds, type Gap } from '../wires/gaps.ts';
import type { RibbonTriangle } from '../wires/ribbons.ts';
import { reversedSite, siteOver, type GapTriangle } from './site.ts';

/** @param first The index in the mesh of the first of the ribbons' triangles. */
export function ribbonSite(gap: Gap, triangles: readonly RibbonTriangle[], first: number): Site {
  const { path } = gap.conductor;
  const within = triangles.flatMap(({ link, alongs }, i): GapTriangle[] => {
    const middle = (link.alongs[0] + link.alongs[1]) / 2;
    if (link.conductor !== gap.conductor || alongs.length === 0 || !holds(gap, middle, 0)) return [];
    const past = wrapAlong(path, middle - gap.from);
    return [
      { triangle: first + i, progress: alongs.map((along) => (past + along - middle) / (gap.to - gap.from)) },
    ];
  });
  const site = siteOver(within, path.pointAt(gap.from), path.pointAt(gap.to));
  return gap.backward ? reversedSite(site) : site;
}
