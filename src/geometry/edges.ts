/**
 * Which triangles meet at each edge. A slot, 3·triangle + corner, names the side opposite that corner,
 * and also the half basis function (r − corner)/2A that carries one ampere out through that side.
 */
import type { Mesh } from './mesh.ts';

/** The slots on each edge: one on an open edge, two on an ordinary one, more at a junction. */
export function edgeSlots({ vertices, triangles }: Mesh): number[][] {
  const edges = new Map<number, number[]>();
  for (let slot = 0; slot < triangles.length; slot++) {
    const first = slot - (slot % 3);
    const a = triangles[first + ((slot + 1) % 3)];
    const b = triangles[first + ((slot + 2) % 3)];
    const key = Math.min(a, b) * vertices.length + Math.max(a, b);
    const slots = edges.get(key);
    if (slots) slots.push(slot);
    else edges.set(key, [slot]);
  }
  return [...edges.values()];
}

export function triangleOf(slot: number): number {
  return Math.floor(slot / 3);
}

/** An edge shared by m triangles carries m − 1 basis functions. */
export function countUnknowns(edges: readonly (readonly number[])[]): number {
  return edges.reduce((count, slots) => count + slots.length - 1, 0);
}

/** The edge that each slot lies on. */
export function edgesBySlot(edges: readonly (readonly number[])[]): (readonly number[])[] {
  const bySlot: (readonly number[])[] = Array.from({ length: countUnknowns(edges) + edges.length });
  for (const slots of edges) for (const slot of slots) bySlot[slot] = slots;
  return bySlot;
}

/** The triangles that enclose no volume: those that come away when the surface is peeled from its open edges. */
export function openTriangles(edges: readonly (readonly number[])[]): Set<number> {
  const bySlot = edgesBySlot(edges);
  const peeled = new Set(edges.filter((slots) => slots.length === 1).map(([slot]) => triangleOf(slot)));
  for (const triangle of peeled) {
    for (let corner = 0; corner < 3; corner++) {
      const left = bySlot[3 * triangle + corner].filter((slot) => !peeled.has(triangleOf(slot)));
      if (left.length === 1) peeled.add(triangleOf(left[0]));
    }
  }
  return peeled;
}
