import { resolveDesign } from '../../../src/design/resolve.ts';
import type { MeshPart, ResolvedDesign } from '../../../src/design/resolved.ts';
import type { LengthUnit } from '../../../src/design/units.ts';
import { documentOf } from '../../../src/formats/common/document.ts';
import { parseGmsh } from '../../../src/formats/gmsh/gmsh.ts';
import { meshMetalOf } from '../../../src/formats/mesh/mesh-part.ts';
import { repair } from '../../../src/formats/mesh/repair.ts';

/** All the groups of a text file, repaired, with no question asked and no limit on the unknowns. */
export function gmshDesign(text: string, unit: LengthUnit): ResolvedDesign {
  const metal = meshMetalOf(repair(parseGmsh(text)).surface);
  return resolveDesign(documentOf('Mesh', metal, { unit, factor: 1, fromHz: 1e9, toHz: 2e9 }));
}

/** Vertices and triangles keep the file's order. */
export const readGmsh = (text: string, unit: LengthUnit): MeshPart =>
  gmshDesign(text, unit).parts[0] as MeshPart;
