/** Document → design in SI units. */
import type { DesignDocument } from './document.ts';
import { fieldError } from './field-errors.ts';
import { FieldReader } from './field-reader.ts';
import { scopeOf } from './parameters.ts';
import { definitionOf } from './parts/kinds.ts';
import { resolveCircuitry } from './resolve-circuitry.ts';
import { resolveRefinements } from './resolve-refinements.ts';
import type { Band, Part, ResolvedDesign } from './resolved.ts';
import { formatFrequency } from './units.ts';

export function resolvePart(document: DesignDocument, index: number, read: FieldReader): Part {
  const part = document.parts[index];
  const field = `parts[${index}]`;
  const base = { id: part.id ?? field, name: part.name ?? part.id ?? `${part.kind} ${index + 1}`, field };
  return definitionOf(part).resolve(part, base, read, document.conductivity);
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
