/** From a design to one conforming mesh. docs/meshing.md describes the method. */
import { InputError } from '../design/errors.ts';
import type { MeshPart, MeshQuality, Part, ResolvedDesign, Vec3 } from '../design/resolved.ts';
import type { Mesh } from './mesh.ts';
import { adviceFor, checkUnknowns, unknownsOf } from './mesher/budget.ts';
import { findContact } from './mesher/contact.ts';
import { bodySize, checkedExtent, leastUnknowns } from './mesher/measure.ts';
import { meshSheets } from './mesher/mesh-sheets.ts';
import { meshSpheroid } from './mesher/mesh-spheroid.ts';
import { FINENESS, sizingFor } from './mesher/sizing.ts';
import { concatenate, toMesh } from './mesher/surface.ts';
import { findMirrors } from './shapes/mirrors.ts';
import { NearMiss } from './shapes/near-miss.ts';
import { buildPanels, sheetNearest } from './shapes/panel.ts';
import { subdivideMesh } from './subdivide.ts';

export interface MeshOptions {
  readonly topFrequencyHz: number;
  readonly quality: MeshQuality;
  /** Divides the size of every cell; 1 unless given. */
  readonly refinement?: number;
}

/** A part of the mesh that is made on its own and cannot be joined to the others. */
interface Component {
  readonly mesh: Mesh;
  readonly partAt: (point: Vec3) => Part;
  /** How far the mesh may lie from the true surface, in metres. */
  readonly slack: number;
}

/** Points this close, over the size of the largest part, are one point. The later ones settle near misses. */
const TOLERANCES = [1e-6, 1.3e-7, 7e-6, 5e-5];

function importedComponent(part: MeshPart, refinement: number): Component {
  let mesh: Mesh = { vertices: part.vertices, triangles: part.triangles };
  const halvings = Math.max(0, Math.ceil(Math.log2(refinement)));
  const advice = `Use a coarser mesh for "${part.name}"${halvings > 0 ? ', or do not refine it' : ''}.`;
  checkUnknowns(unknownsOf(mesh) * 4 ** halvings, advice);
  for (let pass = 0; pass < halvings; pass++) mesh = subdivideMesh(mesh);
  return { mesh, partAt: () => part, slack: 0 };
}

function drawnComponents(
  parts: readonly Part[],
  topFrequencyHz: number,
  fineness: number,
  tolerance: number,
): Component[] {
  const sheets = parts.filter((part) => part.kind === 'sheet');
  const body = {
    panels: buildPanels(sheets, tolerance),
    spheroids: parts.filter((part) => part.kind === 'spheroid'),
  };
  const size = bodySize(body);
  const sizing = sizingFor(topFrequencyHz, size, fineness);
  checkUnknowns(leastUnknowns(body, sizing), adviceFor(sizing));

  const mirrors = findMirrors(body, size > 9 * sizing.cell ? 8 : 6, tolerance);
  const components = body.spheroids.map((part): Component => {
    const mesh = toMesh(meshSpheroid(part, mirrors, sizing, tolerance));
    // A facet that subtends an angle δ lies about δ²/6 radii inside, and there are 29/δ² of them.
    const slack = (5 * Math.min(part.equatorialRadius, part.polarRadius)) / (mesh.triangles.length / 3);
    return { mesh, partAt: () => part, slack };
  });
  if (sheets.length > 0) {
    const mesh = toMesh(meshSheets(body.panels, mirrors, sizing, tolerance));
    components.unshift({ mesh, partAt: (point) => sheetNearest(body.panels, point), slack: 0 });
  }
  checkUnknowns(unknownsOf(concatenate(components.map(({ mesh }) => mesh))), adviceFor(sizing));
  return components;
}

function meshDrawnParts(parts: readonly Part[], options: MeshOptions, extent: number): Component[] {
  if (!(options.topFrequencyHz > 0)) throw new InputError('The top frequency must be above zero.', 'band');
  const fineness = FINENESS[options.quality] * (options.refinement ?? 1);
  let trouble: Vec3 = [0, 0, 0];
  for (const tolerance of TOLERANCES) {
    try {
      return drawnComponents(parts, options.topFrequencyHz, fineness, tolerance * extent);
    } catch (error) {
      if (!(error instanceof NearMiss)) throw error;
      trouble = error.at;
    }
  }
  const sheets = parts.filter((part) => part.kind === 'sheet');
  const names = sheets.slice(0, 4).map((part) => `"${part.name}"`);
  const place = trouble.map((metres) => Number((1000 * metres).toPrecision(4))).join(', ');
  throw new InputError(
    `Edges of ${names.join(', ')}${sheets.length > 4 ? ' or others' : ''} almost touch near (${place}) mm. ` +
      'Move them apart, or make them overlap.',
    sheets.length === 1 ? sheets[0].field : 'parts',
  );
}

function checkApart(components: readonly Component[], tolerance: number): void {
  components.forEach((second, i) => {
    for (const first of components.slice(0, i)) {
      const contact = findContact(first.mesh, second.mesh, first.slack + second.slack + tolerance);
      if (!contact) continue;
      const [one, other] = [first.partAt(contact), second.partAt(contact)];
      throw new InputError(
        `"${one.name}" touches "${other.name}", or comes closer than the mesh can show. ` +
          'Only sheets can be joined to each other: move these two apart.',
        other.field,
      );
    }
  });
}

/** Throws an InputError for a design that cannot be meshed, or that needs too many unknowns. */
export function meshDesign(design: ResolvedDesign, options: MeshOptions): Mesh {
  const refinement = options.refinement ?? 1;
  if (!(refinement > 0 && refinement < Infinity))
    throw new InputError('The mesh refinement must be above zero.');
  const extent = checkedExtent(design.parts);
  const drawn = design.parts.filter((part) => part.kind !== 'mesh');
  const components = [
    ...(drawn.length > 0 ? meshDrawnParts(drawn, options, checkedExtent(drawn)) : []),
    ...design.parts.filter((part) => part.kind === 'mesh').map((part) => importedComponent(part, refinement)),
  ];
  const mesh = concatenate(components.map((component) => component.mesh));
  checkUnknowns(unknownsOf(mesh), 'Remove a part, or use coarser meshes.');
  checkApart(components, TOLERANCES[0] * extent);
  return mesh;
}
