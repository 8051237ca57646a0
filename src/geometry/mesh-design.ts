/** From a design to one conforming mesh. docs/reference/meshing.md describes the method. */
import type { Load, Port } from '../design/circuitry.ts';
import { InputError } from '../design/errors.ts';
import type { MeshQuality, ResolvedDesign } from '../design/resolved.ts';
import type { Vec3 } from '../math/vec3.ts';
import { checkUnknowns, unknownsOf } from './cells/budget.ts';
import { findContact } from './cells/contact.ts';
import { FINENESS } from './cells/sizing.ts';
import { concatenate } from './cells/surface.ts';
import { partOf } from './labels.ts';
import type { Mesh, Site } from './mesh.ts';
import type { Component } from './mesher/component.ts';
import { meshImported } from './mesher/kinds/imported.ts';
import { checkedExtent, toleranceFor } from './mesher/measure.ts';
import { meshDrawn } from './mesher/mesh-drawn.ts';
import { importedRefinement, zonesOf } from './mesher/zones.ts';
import { complaint, placeName } from './messages.ts';
import { NearMiss } from './shapes/near-miss.ts';
import { checkSitesApart, reversedSite, shiftedSite } from './sites/site.ts';

export interface MeshOptions {
  readonly topFrequencyHz: number;
  readonly quality: MeshQuality;
  /** Divides the size of every cell; 1 unless given. */
  readonly refinement?: number;
}

/** Points this close, over the size of the largest part, are one point. The later ones settle near misses. */
const TOLERANCES = [1e-6, 1.3e-7, 7e-6, 5e-5];

function drawnComponents(
  design: ResolvedDesign,
  users: readonly (Port | Load)[],
  options: MeshOptions,
): Component[] {
  const parts = design.parts.filter((part) => part.kind !== 'mesh');
  if (parts.length === 0 && users.every((user) => user.at.kind === 'curve')) return [];
  const { topFrequencyHz, quality, refinement = 1 } = options;
  if (!(topFrequencyHz > 0)) throw new InputError('The top frequency must be above zero.', 'band');
  const settings = { topFrequencyHz, fineness: FINENESS[quality] * refinement, groundZ: design.groundZ };
  const extent = checkedExtent(parts.length > 0 ? parts : design.parts);
  let trouble: Vec3 = [0, 0, 0];
  for (const share of TOLERANCES) {
    const tolerance = toleranceFor(parts, share * extent);
    try {
      return meshDrawn(parts, users, { ...settings, zones: zonesOf(design, tolerance), tolerance });
    } catch (error) {
      if (!(error instanceof NearMiss)) throw error;
      trouble = error.at;
    }
  }
  const sheets = parts.filter((part) => part.kind === 'sheet');
  const names = sheets.slice(0, 4).map((part) => `"${part.name}"`);
  throw new InputError(
    `Edges of ${names.join(', ')}${sheets.length > 4 ? ' or others' : ''} almost touch near ${placeName(trouble)}. ` +
      'Move them apart, or make them overlap.',
    sheets.length === 1 ? sheets[0].field : 'parts',
  );
}

function checkApart(components: readonly Component[], tolerance: number): void {
  components.forEach((second, i) => {
    for (const first of components.slice(0, i)) {
      const contact = findContact(first.mesh, second.mesh, first.slack + second.slack + tolerance);
      if (!contact) continue;
      const [one, other] = [partOf(first.mesh, contact[0]), partOf(second.mesh, contact[1])];
      throw new InputError(
        `"${one.name}" touches "${other.name}", or comes closer than the mesh can show. ` +
          'Only sheets and wires can be joined to each other: move these two apart.',
        other.field,
      );
    }
  });
}

function siteOf(user: Port | Load, components: readonly Component[]): Site {
  let before = 0;
  for (const { mesh, sites } of components) {
    const site = sites.get(user);
    if (site) return shiftedSite('reversed' in user && user.reversed ? reversedSite(site) : site, before);
    before += mesh.triangles.length / 3;
  }
  const part = 'part' in user.at ? `"${user.at.part}"` : 'a part';
  throw complaint(user, `is on ${part}, which is not an imported mesh of this design.`);
}

/** Throws an InputError for a design that cannot be meshed, or that needs too many unknowns. */
export function meshDesign(design: ResolvedDesign, options: MeshOptions): Mesh {
  const refinement = options.refinement ?? 1;
  if (!(refinement > 0 && refinement < Infinity))
    throw new InputError('The mesh refinement must be above zero.');
  const { groundZ, circuitry } = design;
  if (!Number.isFinite(groundZ ?? 0))
    throw new InputError('The height of the ground is not a usable number.', 'ground');
  const tolerance = TOLERANCES[0] * checkedExtent(design.parts);
  const users = [...(circuitry?.ports ?? []), ...(circuitry?.loads ?? [])];
  const components = [
    ...drawnComponents(design, users, options),
    ...design.parts
      .filter((part) => part.kind === 'mesh')
      .map((part) =>
        meshImported(part, users, {
          refinement: refinement * importedRefinement(design, part),
          groundZ,
          tolerance,
        }),
      ),
  ];
  const mesh = concatenate(components.map((component) => component.mesh));
  checkUnknowns(unknownsOf(mesh), 'Remove a part, or use coarser meshes.');
  checkApart(components, tolerance);
  const sites = users.map((user) => siteOf(user, components));
  checkSitesApart(users, sites);
  return { ...mesh, ...(circuitry && { sites }), ...(groundZ !== undefined && { groundZ }) };
}
