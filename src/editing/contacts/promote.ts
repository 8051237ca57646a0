import type { DesignDocument } from '../../design/document.ts';
import { promoteSize, regionAt, type Address } from '../shapes/shapes.ts';
import { Sketch } from '../sketch/sketch.ts';
import { keepAttached } from './keep-attached.ts';

/** Makes parameters of the fixed sizes of rectangles and ellipses. What stood on them already follows those too. */
export function withSizesPromoted(document: DesignDocument, addresses: readonly Address[]): DesignDocument {
  const sketch = new Sketch(document);
  for (const address of addresses) {
    const isShape =
      document.parts[address.part].kind === 'sheet' && !('operands' in regionAt(document, address));
    if (isShape) promoteSize(sketch, address);
  }
  const isChanged = sketch.document.parameters.length > document.parameters.length;
  return isChanged ? keepAttached(document, sketch.document) : document;
}
