/** Document → design in SI units. */
import type { DesignDocument } from './document.ts';
import { fieldError } from './field-errors.ts';
import { FieldReader } from './field-reader.ts';
import { scopeOf } from './parameters.ts';
import { resolveCircuitry } from './resolve-circuitry.ts';
import { resolveRefinements } from './resolve-refinements.ts';
import { resolveAxes, resolveRegion } from './resolve-sheet.ts';
import { resolveWire, resolveWireLoss } from './resolve-wire.ts';
import type { Band, MeshPart, Part, ResolvedDesign } from './resolved.ts';
import type { PartDocument } from './schema-parts.ts';
import { findTriangleFault } from './triangle-faults.ts';
import { formatFrequency } from './units.ts';

function resolveTriangles(
  part: Extract<PartDocument, { kind: 'mesh' }>,
  field: string,
  metresPerUnit: number,
): Pick<MeshPart, 'vertices' | 'triangles' | 'curves'> {
  const count = part.vertices.length;
  const indices = (rows: readonly number[][], list: string): Uint32Array => {
    const stray = rows.findIndex((row) => row.some((index) => index >= count));
    if (stray >= 0) throw fieldError(`${list}[${stray}]`, `vertices are numbered from 0 to ${count - 1}`);
    return Uint32Array.from(rows.flat());
  };
  const vertices = Float64Array.from(part.vertices.flat(), (coordinate) => coordinate * metresPerUnit);
  const triangles = indices(part.triangles, `${field}.triangles`);
  const fault = findTriangleFault(vertices, triangles);
  if (fault) {
    const problem = fault.kind === 'flat' ? 'has no area' : `repeats triangles[${fault.earlier}]`;
    throw fieldError(`${field}.triangles[${fault.triangle}]`, `this triangle ${problem}`);
  }
  const curves = (part.curves ?? []).map(({ name, edges }, i) => ({
    name,
    edges: indices(edges, `${field}.curves[${i}].edges`),
  }));
  return { vertices, triangles, curves };
}

export function resolvePart(document: DesignDocument, index: number, read: FieldReader): Part {
  const part = document.parts[index];
  const field = `parts[${index}]`;
  const base = { id: part.id ?? field, name: part.name ?? part.id ?? `${part.kind} ${index + 1}`, field };
  switch (part.kind) {
    case 'sheet':
      return {
        ...base,
        kind: 'sheet',
        plane: {
          origin: read.point(part.origin, `${field}.origin`),
          ...resolveAxes(part.plane, `${field}.plane`, read),
        },
        region: resolveRegion(part.region, `${field}.region`, read),
      };
    case 'sphere': {
      const radius = read.positiveLength(part.radius, `${field}.radius`);
      const centre = read.point(part.centre, `${field}.centre`);
      return {
        ...base,
        kind: 'spheroid',
        centre,
        axis: [0, 0, 1],
        equatorialRadius: radius,
        polarRadius: radius,
      };
    }
    case 'spheroid':
      return {
        ...base,
        kind: 'spheroid',
        centre: read.point(part.centre, `${field}.centre`),
        axis: read.direction(part.axis ?? [0, 0, 1], `${field}.axis`),
        equatorialRadius: read.positiveLength(part.equatorialRadius, `${field}.equatorialRadius`),
        polarRadius: read.positiveLength(part.polarRadius, `${field}.polarRadius`),
      };
    case 'mesh':
      return { ...base, kind: 'mesh', ...resolveTriangles(part, field, read.scope.metresPerUnit) };
    case 'wire':
      return {
        ...base,
        kind: 'wire',
        ...resolveWire(part, field, read),
        ...resolveWireLoss(part, field, document.conductivity, read),
      };
  }
}

export function resolveBand({ from, to, points }: DesignDocument['band'], read: FieldReader): Band {
  const fromHz = read.frequency(from, 'band.from');
  const toHz = read.frequency(to, 'band.to');
  if (toHz <= fromHz) {
    throw fieldError('band.to', `must be above the start of the band, ${formatFrequency(fromHz)}`);
  }
  return { fromHz, toHz, points };
}

/** Evaluates every expression. Whether the parts and ports fit together is left to the mesher. */
export function resolveDesign(document: DesignDocument): ResolvedDesign {
  if (document.parts.length === 0) throw fieldError('parts', 'the design has no metal; add a part');
  const read = new FieldReader(scopeOf(document));
  const parts = document.parts.map((_, index) => resolvePart(document, index, read));
  const circuitry = resolveCircuitry(document, parts, read);
  const refinements = resolveRefinements(document, parts, circuitry, read);
  return {
    name: document.name,
    parts,
    band: resolveBand(document.band, read),
    modeCount: document.modes,
    ...(document.modeNames && { modeNames: document.modeNames }),
    meshQuality: document.mesh.quality,
    ...(refinements.length > 0 && { refinements }),
    ...(document.ground && { groundZ: read.length(document.ground.z, 'ground.z') }),
    ...(circuitry && { circuitry }),
  };
}
