import type { ResolvedDesign } from '../design/resolved.ts';

function meshKey({ parts, band, meshQuality, refinements, groundZ, circuitry }: ResolvedDesign): string {
  const ports = circuitry?.ports.map(({ at, reversed }) => [at, reversed]);
  const loads = circuitry?.loads.map(({ at }) => at);
  return JSON.stringify([parts, band?.toHz, meshQuality, refinements, groundZ, ports, loads]);
}

/** Whether two designs differ at most in what needs no new mesh, such as their sources and their loads' values. */
export function haveSameMesh(a: ResolvedDesign, b: ResolvedDesign): boolean {
  return meshKey(a) === meshKey(b);
}
