/**
 * Smaller triangles on the same surface. Long edges are halved, and edges within flat stretches are flipped toward a
 * Delaunay mesh, so that the slivers of a CAD export give way to fair triangles instead of multiplying.
 */
import { toRadians } from '../../math/angles.ts';
import { distance, dot, lerp, subtract, unit, type Vec3 } from '../../math/vec3.ts';
import type { Corners, Face, Link, Surface } from './raw-mesh.ts';
import { areaVector, edgeKey, endsOfKey, turnsOf } from './triangles.ts';

/** Of the greatest fold that a flip may iron out. */
const FLAT_COSINE = Math.cos(toRadians(1));
/** Edges that reach an open rim are this much shorter, since the current peaks there. */
const AT_RIM = 0.5;
const MOST_FLIPS = 2_000_000;

class Refinement {
  readonly points: Vec3[];
  readonly faces: Set<Face> = new Set();
  readonly links: Map<number, Link[]> = new Map();
  readonly edges: Map<number, Face[]> = new Map();
  private flipsLeft: number = MOST_FLIPS;

  constructor({ points, faces, links }: Surface) {
    this.points = [...points];
    for (const face of faces) this.add(face);
    for (const link of links) this.addLink(link);
    this.flipFrom([...this.edges.keys()]);
  }

  private addLink(link: Link): void {
    const key = edgeKey(...link.ends);
    this.links.set(key, [...(this.links.get(key) ?? []), link]);
  }

  private add(face: Face): void {
    this.faces.add(face);
    for (const [p, q] of turnsOf(face.corners))
      this.edges.set(edgeKey(p, q), [...(this.edges.get(edgeKey(p, q)) ?? []), face]);
  }

  /** Returns the keys of the old face's sides. */
  private replace(face: Face, ...successors: Corners[]): number[] {
    this.faces.delete(face);
    const keys = turnsOf(face.corners).map(([p, q]) => edgeKey(p, q));
    for (const key of keys) {
      const others = (this.edges.get(key) ?? []).filter((other) => other !== face);
      if (others.length > 0) this.edges.set(key, others);
      else this.edges.delete(key);
    }
    for (const corners of successors) this.add({ ...face, corners });
    return keys;
  }

  /** The face's corners, starting with the ends of this edge. */
  private along(face: Face, key: number): Corners {
    return turnsOf(face.corners).find(([p, q]) => edgeKey(p, q) === key)!;
  }

  private flipFrom(waiting: number[]): void {
    const { points } = this;
    for (let key = waiting.pop(); key !== undefined && this.flipsLeft > 0; key = waiting.pop()) {
      const sharing = this.edges.get(key);
      if (sharing?.length !== 2 || this.links.has(key)) continue;
      const [[p, q, r], [, , s]] = [this.along(sharing[0], key), this.along(sharing[1], key)];
      const cosineAt = (apex: number): number =>
        dot(unit(subtract(points[p], points[apex])), unit(subtract(points[q], points[apex])));
      // The two angles that face the edge come to over 180° just when their cosines sum to below zero.
      if (!(cosineAt(r) + cosineAt(s) < -1e-6) || this.edges.has(edgeKey(r, s))) continue;
      const after: Corners[] = [
        [p, s, r],
        [s, q, r],
      ];
      const normal = unit(areaVector(points, [p, q, r]));
      const isInPlane = (corners: Corners): boolean =>
        dot(unit(areaVector(points, corners)), normal) > FLAT_COSINE;
      if (!isInPlane([q, p, s]) || !after.every(isInPlane)) continue;
      this.flipsLeft--;
      waiting.push(...this.replace(sharing[0]), ...this.replace(sharing[1], ...after));
    }
  }

  /** Returns the new point. */
  halve(key: number): number {
    const [from, to] = endsOfKey(key);
    const middle = this.points.push(lerp(this.points[from], this.points[to], 0.5)) - 1;
    for (const link of this.links.get(key) ?? []) {
      this.addLink({ ...link, ends: [link.ends[0], middle] });
      this.addLink({ ...link, ends: [middle, link.ends[1]] });
    }
    this.links.delete(key);
    const disturbed = (this.edges.get(key) ?? []).flatMap((face) => {
      const [p, q, r] = this.along(face, key);
      return this.replace(face, [p, middle, r], [middle, q, r]);
    });
    this.flipFrom(disturbed);
    return middle;
  }
}

/** No side is longer than `longestSide`. Null if that takes more than `mostFaces`. */
export function refine(surface: Surface, longestSide: number, mostFaces: number): Surface | null {
  const mesh = new Refinement(surface);
  const { points, edges } = mesh;
  const rim = new Set([...edges].flatMap(([key, sharing]) => (sharing.length === 1 ? endsOfKey(key) : [])));
  for (;;) {
    const long = [...edges.keys()]
      .map((key) => {
        const [p, q] = endsOfKey(key);
        return { key, length: distance(points[p], points[q]), share: rim.has(p) || rim.has(q) ? AT_RIM : 1 };
      })
      .filter(({ length, share }) => length > share * longestSide)
      .sort((first, second) => second.length - first.length);
    if (long.length === 0) return { points, faces: [...mesh.faces], links: [...mesh.links.values()].flat() };
    // The longest first, for halving a triangle's shorter sides makes it thinner.
    for (const { key } of long.filter(({ length }) => length > 0.7 * long[0].length)) {
      const sharing = edges.get(key);
      if (!sharing) continue;
      const middle = mesh.halve(key);
      if (sharing.length === 1) rim.add(middle);
      if (mesh.faces.size > mostFaces) return null;
    }
  }
}
