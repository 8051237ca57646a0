import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { orFault } from '../../design/field-errors.ts';
import { FieldReader } from '../../design/field-reader.ts';
import { readParameters } from '../../design/parameters.ts';
import { resolveDesign } from '../../design/resolve.ts';
import type { ResolvedDesign } from '../../design/resolved.ts';

export interface Resolution {
  readonly document: DesignDocument;
  /** The document in SI units or, while it has a problem, the last that had none. It may have no parts. */
  readonly design: ResolvedDesign;
  readonly problem: InputError | null;
}

/** With its ground, so that the first part can be drawn on it. */
function withoutMetal(document: DesignDocument): ResolvedDesign {
  const { name, modes, mesh, ground } = document;
  const groundZ = orFault(
    () => ground && new FieldReader(readParameters(document).scope).length(ground.z, 'ground.z'),
  );
  return {
    name,
    parts: [],
    modeCount: modes,
    meshQuality: mesh.quality,
    ...(typeof groundZ === 'number' && { groundZ }),
  };
}

/** A document with a fault is kept as it is, so that it can be mended. */
export function resolutionOf(document: DesignDocument, lastGood?: ResolvedDesign): Resolution {
  if (document.parts.length === 0) return { document, design: withoutMetal(document), problem: null };
  try {
    return { document, design: resolveDesign(document), problem: null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { document, design: lastGood ?? withoutMetal(document), problem: error };
  }
}
