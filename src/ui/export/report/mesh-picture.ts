/** The mesh in outline, with the places of its ports and loads. */
import { escapeMarkup } from '../../../formats/text/markup.ts';
import { decimal } from '../../../math/format.ts';
import { sum } from '../../../math/scalars.ts';
import { dot, lerp, vertexAt } from '../../../math/vec3.ts';
import type { Solution } from '../../run/run-controller.ts';
import { bodyOf, inBodyUnits } from '../../surface/body.ts';
import { rasterise } from '../../surface/raster.ts';
import type { Drawing } from '../flatten.ts';
import { tag } from '../svg-paint.ts';

const [WIDTH, HEIGHT, MARGIN] = [340, 230, 18];

export function meshPicture({ mesh, design: { circuitry } }: Solution): Drawing {
  const body = bodyOf(mesh);
  const { points, project, frame } = rasterise(body, WIDTH, HEIGHT);
  const nearness = (vertex: number): number => dot(vertexAt(body.positions, vertex), frame.towardEye);
  const faces = Array.from({ length: body.triangles.length / 3 }, (_, triangle) => {
    const corners = [...body.triangles.subarray(3 * triangle, 3 * triangle + 3)];
    const outline = corners.flatMap((vertex) => points[vertex].map((pixels) => decimal(pixels, 1)));
    return { depth: sum(corners.map(nearness)), d: `M${outline.join(' ')}Z` };
  });
  // The nearest are painted last.
  const metal = faces.toSorted((a, b) => a.depth - b.depth).map(({ d }) => tag('path', { d }));
  const owners = circuitry ? [...circuitry.ports, ...circuitry.loads] : [];
  const signs = (mesh.sites ?? []).map(({ from, to }, index) => {
    const [x, y] = project(inBodyUnits(body, lerp(from, to, 0.5)));
    const side = x > WIDTH / 2 + 1 ? -1 : 1;
    const label = { x: x + 6 * side, y: y - 5, 'text-anchor': side < 0 ? 'end' : 'start', 'stroke-width': 3 };
    const fill = index < (circuitry?.ports.length ?? 0) ? '#d92d20' : '#8a5700';
    return (
      tag('circle', { cx: x, cy: y, r: 3.5, fill }) + tag('text', label, escapeMarkup(owners[index].name))
    );
  });
  const content =
    tag(
      'g',
      { fill: '#eef1f6', stroke: '#586275', 'stroke-width': 0.4, 'stroke-linejoin': 'round' },
      metal.join(''),
    ) + tag('g', { stroke: '#ffffff', 'paint-order': 'stroke', 'font-size': 11 }, signs.join(''));
  return {
    title: 'The mesh',
    width: WIDTH + 2 * MARGIN,
    height: HEIGHT + 2 * MARGIN,
    content: tag('g', { transform: `translate(${MARGIN} ${MARGIN})` }, content),
  };
}
