/** Puts feeds into a document. */
import { parseDesign, type DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { resolveDesign } from '../../design/resolve.ts';
import { meshDesign } from '../../geometry/mesh-design.ts';
import { withoutOrphans } from '../orphans.ts';
import { Builder } from '../sites/build.ts';
import type { FeedSite } from '../sites/site.ts';
import { freeName, type Solved } from '../solved.ts';
import { withDrives, type Drive } from './drives.ts';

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
  const builder = new Builder(document);
  const all = [...document.ports];
  const existing = design.circuitry?.ports ?? [];
  const ports = sites.map((site) => {
    if (site.recipe.form === 'port')
      return { index: site.recipe.index, name: existing[site.recipe.index].name };
    const id = freeName(
      'P',
      all.flatMap((port) => [port.id, port.name]),
      true,
    );
    const reference = { resistance: '50ohm' };
    all.push({
      id,
      at: builder.build(site, id),
      state: 'driven',
      reversed: false,
      amplitude: 1,
      phase: 0,
      reference,
    });
    return { index: all.length - 1, name: id };
  });
  const indices = ports.map(({ index }) => index);
  const placed = withDrives({ ...builder.document, ports: all }, indices, drives);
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
