/** An imported mesh, with the ports and loads on its curves. */
import type { Load, Port } from '../../../design/circuitry.ts';
import type { MeshPart } from '../../../design/resolved.ts';
import { checkUnknowns, unknownsOf } from '../../cells/budget.ts';
import { standOnGround } from '../../ground.ts';
import { labelled, METAL } from '../../labels.ts';
import type { Site } from '../../mesh.ts';
import { complaint } from '../../messages.ts';
import { curveSite } from '../../sites/curve-site.ts';
import { subdivideEdges, subdivideMesh } from '../../subdivide.ts';
import type { Component } from '../component.ts';
import type { PartKind } from './kind.ts';

export const imported: PartKind<MeshPart> = {
  measure: 'area',
  extent: ({ vertices }) => vertices.reduce((most, x, i) => Math.max(most, Math.abs(x - vertices[i % 3])), 0),
};

export function meshImported(
  part: MeshPart,
  users: readonly (Port | Load)[],
  { refinement, groundZ, tolerance }: { refinement: number; groundZ: number | undefined; tolerance: number },
): Component {
  const halvings = Math.max(0, Math.ceil(Math.log2(refinement)));
  const advice = `Use a coarser mesh for "${part.name}"${halvings > 0 ? ', or do not refine it' : ''}.`;
  checkUnknowns(unknownsOf(part) * 4 ** halvings, advice);
  const meshes = [
    standOnGround(
      labelled(part, () => [part, METAL]),
      groundZ,
      tolerance,
    ),
  ];
  for (let pass = 0; pass < halvings; pass++) meshes.push({ ...subdivideMesh(meshes[pass]), groundZ });

  const sites = new Map<Port | Load, Site>();
  for (const user of users) {
    const place = user.at;
    if (place.kind !== 'curve' || place.part !== part.id) continue;
    const curve = part.curves.find(({ name }) => name === place.curve);
    if (!curve) {
      const known = part.curves.map(({ name }) => `"${name}"`).join(', ') || 'none';
      throw complaint(
        user,
        `is on the curve "${place.curve}", which "${part.name}" does not have. It has ${known}.`,
      );
    }
    const edges = meshes.slice(0, -1).reduce((ends, mesh) => subdivideEdges(mesh, ends), curve.edges);
    sites.set(user, curveSite(user, meshes[halvings], edges));
  }
  return { mesh: meshes[halvings], slack: 0, sites };
}
