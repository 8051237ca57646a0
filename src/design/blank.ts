import { parseDesign, type DesignDocument } from './document.ts';
import { DESIGN_VERSION } from './migrate.ts';

/** No metal yet. The band suits bodies of a few centimetres. */
export function blankDesign(): DesignDocument {
  return parseDesign({ version: DESIGN_VERSION, parts: [], band: { from: '1GHz', to: '6GHz' } });
}
