import { SITE_LISTS } from '../document/items.ts';
import type { Layout } from '../parts/layout.ts';
import { addressesAmong, pathTo } from '../shapes/shapes.ts';
import { anchorAt, type Anchor } from './anchors.ts';
import { feetOf, hingeOf } from './joints.ts';

function isAmong(paths: readonly string[], { part, shape }: Anchor): boolean {
  const own = shape?.path ?? `parts[${part}]`;
  return addressesAmong(paths).some((address) => `${own}.`.startsWith(`${pathTo(address)}.`));
}

/** The paths, with the walls and wires that stand on them. */
export function withStandingParts(layout: Layout, paths: readonly string[]): string[] {
  const all = [...paths];
  for (const laid of [...layout.sheets, ...layout.wires].toSorted((a, b) => a.index - b.index)) {
    const joint = 'axis' in laid ? feetOf(layout, laid)[0] : hingeOf(layout, laid);
    if (joint && isAmong(all, joint.anchor)) all.push(laid.part.field);
  }
  return [...new Set(all)];
}

/** The paths, with the ports and loads that lie wholly on them. */
export function withTheirSites(layout: Layout, paths: readonly string[]): string[] {
  const { circuitry, parts } = layout.design;
  const sites = SITE_LISTS.flatMap((list) => [...(circuitry?.[list] ?? [])]).filter(({ at }) => {
    if (at.kind !== 'bridge') return parts.some(({ id, field }) => id === at.part && paths.includes(field));
    const anchors = [at.from, at.to].flatMap((end) => anchorAt(layout, end) ?? []);
    return anchors.length > 0 && anchors.every((anchor) => isAmong(paths, anchor));
  });
  return [...new Set([...paths, ...sites.map(({ field }) => field)])];
}
