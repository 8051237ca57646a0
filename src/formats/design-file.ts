import { parseDesign, type DesignDocument } from '../design/document.ts';
import { readJson } from './json.ts';

/** A saved design. Faults in the JSON are named by line and column, faults in the design by field. */
export function readDesignFile(text: string): DesignDocument {
  return parseDesign(readJson(text));
}
