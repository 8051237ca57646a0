/** Puts feeds into a document. */
import { parseDesign, type DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { resolveDesign } from '../../design/resolve.ts';
import { withoutOrphans } from '../../editing/parameters/edits.ts';
import { addCouplers } from '../../editing/ports/couplers.ts';
import { withDrives, type Drive } from '../../editing/ports/drives.ts';
import { meshDesign } from '../../geometry/mesh-design.ts';
import type { FeedSite } from '../sites/site.ts';
import type { Solved } from '../solved.ts';

export interface Placement {
  readonly document: DesignDocument;
  /** For each site, the index of its port in `document`, and its name. */
  readonly ports: readonly { readonly index: number; readonly name: string }[];
  /** What else the placing changes, in words. */
  readonly sideEffects: readonly string[];
}

/** Throws the mesher's InputError if the document cannot be solved as it stands. */
export function checkMeshable(document: DesignDocument): void {
  const design = resolveDesign(parseDesign(document));
  meshDesign(design, { topFrequencyHz: design.band?.toHz ?? 0, quality: design.meshQuality });
}

export function placeFeeds(
  { document, design }: Solved,
  sites: readonly FeedSite[],
  drives: readonly Drive[],
): Placement {
  const existing = design.circuitry?.ports ?? [];
  const fresh = sites.flatMap(({ recipe }) => ('index' in recipe ? [] : [recipe]));
  const built = addCouplers(document, fresh);
  let count = 0;
  const nameAt = (index: number): string =>
    built.ports[index].name ?? built.ports[index].id ?? existing[index].name;
  const ports = sites.map(({ recipe }) => {
    if ('index' in recipe) return { index: recipe.index, name: nameAt(recipe.index) };
    const index = existing.length + count++;
    return { index, name: nameAt(index) };
  });
  const indices = ports.map(({ index }) => index);
  const placed = withDrives(built, indices, drives);
  if (sites.some(({ form }) => form !== 'port')) checkMeshable(placed);
  const shorted = existing.filter(({ state }, index) => !indices.includes(index) && state !== 'shorted');
  const sideEffects = [
    ...(shorted.length > 0 ? [`shorts ${shorted.map(({ name }) => name).join(', ')}`] : []),
    ...(document.network ? ['removes the feed network'] : []),
    ...(document.planeWave ? ['turns off the plane wave'] : []),
  ];
  return { document: withoutOrphans(document, placed), ports, sideEffects };
}

/** The refusal of an action, or null if it goes through. */
export function refusalOf(action: () => unknown): InputError | null {
  try {
    action();
    return null;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
