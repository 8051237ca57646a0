/** Where each port and load is drawn, found from the design alone so that it follows a drag at once. */
import type { Place } from '../../design/circuitry.ts';
import { InputError } from '../../design/errors.ts';
import { orFault } from '../../design/field-errors.ts';
import type { Layout } from '../../editing/parts/layout.ts';
import { curveSite } from '../../geometry/sites/curve-site.ts';
import { memoised } from '../../math/memoised.ts';
import { clamp } from '../../math/scalars.ts';
import { lerp, vertexAt, type Vec3 } from '../../math/vec3.ts';
import { gapSigns, type GapSign } from '../viewport/sign-layout.ts';

export interface SiteMark extends GapSign {
  readonly path: string;
  readonly middle: Vec3;
  /** The conductor of a bridge, or the edges of a curve. */
  readonly lines: readonly (readonly Vec3[])[];
  /** Of a bridge, in metres. */
  readonly width: number;
}

type Ends = Pick<SiteMark, 'from' | 'to' | 'lines'>;

export function gapOf({ design, wires }: Layout, at: Place): Ends {
  if ('from' in at)
    return { from: at.from, to: at.to, lines: at.kind === 'bridge' ? [[at.from, at.to]] : [] };
  const axis = wires.find(({ part }) => part.id === at.part)?.axis;
  if (at.kind === 'wire' && axis) {
    const share = (offset: number): number =>
      axis.isClosed ? at.along + offset : clamp(at.along + offset, 0, 1);
    const [from, to] = [-1e-3, 1e-3].map((offset) => axis.pointAt(share(offset) * axis.length));
    return { from, to, lines: [] };
  }
  const mesh = design.parts.find(({ id }) => id === at.part);
  const edges =
    mesh?.kind === 'mesh' && mesh.curves.find(({ name }) => 'curve' in at && name === at.curve)?.edges;
  if (!edges || edges.length === 0) return { from: [0, 0, 0], to: [0, 0, 0], lines: [] };
  const lines = Array.from({ length: edges.length / 2 }, (_, i) =>
    [0, 1].map((end) => vertexAt(mesh.vertices, edges[2 * i + end])),
  );
  const site = orFault(() => curveSite(mesh, { ...mesh, groundZ: design.groundZ }, edges));
  return site instanceof InputError
    ? { from: lines[0][0], to: lines[0][1], lines }
    : { from: site.from, to: site.to, lines };
}

function buildMarks(layout: Layout): SiteMark[] {
  const { circuitry } = layout.design;
  if (!circuitry) return [];
  const sites = [...circuitry.ports, ...circuitry.loads].map((site) => {
    const { from, to, lines } = gapOf(layout, site.at);
    const ends = 'reversed' in site && site.reversed ? { from: to, to: from } : { from, to };
    const width = site.at.kind === 'bridge' ? site.at.width : 0;
    return { ...ends, lines, width, path: site.field, middle: lerp(from, to, 0.5) };
  });
  return gapSigns(circuitry, sites).map((sign, index) => ({ ...sign, ...sites[index] }));
}

export const siteMarksOf: (layout: Layout) => SiteMark[] = memoised(buildMarks);
