import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { resolveDesign } from '../../design/resolve.ts';
import type { ResolvedDesign } from '../../design/resolved.ts';

export interface Resolution {
  readonly document: DesignDocument;
  /** The document in SI units or, while it has a problem, the last that had none. It may have no parts. */
  readonly design: ResolvedDesign;
  readonly problem: InputError | null;
}

function withoutMetal({ name, modes, mesh }: DesignDocument): ResolvedDesign {
  return { name, parts: [], modeCount: modes, meshQuality: mesh.quality };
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
