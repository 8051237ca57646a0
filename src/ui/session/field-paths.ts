import { parseDesign, type DesignDocument } from '../../design/document.ts';
import { withValue } from '../../design/paths.ts';

export { isWithin } from '../../design/paths.ts';

/** A copy with one field set, or removed if `value` is undefined. Its form is checked again. */
export function withField(document: DesignDocument, path: string, value: unknown): DesignDocument {
  return parseDesign(withValue(document, path, value));
}
