/** A file's triangles → a surface on which current can flow, with a note of each change. */
import { InputError } from '../../design/errors.ts';
import { listSome, quote } from '../../design/text.ts';
import { PointPool } from '../../geometry/shapes/point-pool.ts';
import { diagonalOf } from '../../math/box.ts';
import { counted, rounded } from '../../math/format.ts';
import { clamp } from '../../math/scalars.ts';
import { distance, norm } from '../../math/vec3.ts';
import { formatPlace } from '../text/wording.ts';
import { findContacts, joinHangingNodes } from './contacts.ts';
import type { Face, RawMesh, Surface } from './raw-mesh.ts';
import { areaVector, boxOfFaces, edgeKey, facesByEdge, sideLengths } from './triangles.ts';

/** Over the body's diagonal. Eight-column numbers need the larger, which fine detail brings down to the smaller. */
const LEAST_TOLERANCE = 1e-6;
const MOST_TOLERANCE = 1e-5;
/** Five times what can be solved. A larger mesh is of use only as flat sheets, which need no such search. */
const MOST_SEARCHED_FACES = 40_000;

export interface Repaired {
  readonly surface: Surface;
  readonly notes: readonly string[];
  /** The groups that cover some of another's area. */
  readonly overlapping: readonly string[];
  /** Whether they do so with the same triangles alone, so that dropping the repeats has settled it. */
  readonly isOverlapSettled: boolean;
}

function toleranceOf(raw: RawMesh, faces: readonly Face[], size: number): number {
  let shortest = Infinity;
  for (const { corners } of faces) {
    for (const length of sideLengths(raw.points, corners)) {
      if (length > LEAST_TOLERANCE * size) shortest = Math.min(shortest, length);
    }
  }
  return clamp(shortest / 20, LEAST_TOLERANCE * size, MOST_TOLERANCE * size);
}

/** For each point, the one that stands for it. */
function weld(
  { points, links }: RawMesh,
  faces: readonly Face[],
  tolerance: number,
): { into: number[]; welded: number[] } {
  const pool = new PointPool(tolerance);
  const into = points.map((_, index) => index);
  const firsts: number[] = [];
  const used = new Set(faces.flatMap(({ corners }) => corners));
  for (const point of used) into[point] = firsts[pool.add(points[point])] ??= point;
  for (const end of links.flatMap(({ ends }) => ends)) {
    if (!used.has(end)) into[end] = firsts[pool.find(points[end]) ?? -1] ?? end;
  }
  return { into, welded: [...used].filter((point) => into[point] !== point) };
}

const keyOf = ({ corners }: Face): string => corners.toSorted((a, b) => a - b).join();

/** `onRepeat` gets each face that is left out, after the one that it repeats. */
function withoutRepeats(faces: readonly Face[], onRepeat: (first: Face, repeat: Face) => void): Face[] {
  const firsts = new Map<string, Face>();
  for (const face of faces) {
    const key = keyOf(face);
    const first = firsts.get(key);
    if (first) onRepeat(first, face);
    else firsts.set(key, face);
  }
  return [...firsts.values()];
}

/** The line elements that follow an edge, each once. The others would be wires, which a mesh cannot hold. */
function withLinksOnEdges(surface: Surface, notes: string[]): Surface {
  if (surface.links.length === 0) return surface;
  const edges = facesByEdge(surface.faces);
  const isOnEdge = ({ ends }: Surface['links'][number]): boolean => edges.has(edgeKey(...ends));
  const stray = surface.links.filter((link) => !isOnEdge(link));
  if (stray.length > 0) {
    const curves = [...new Set(stray.flatMap(({ curve }) => curve ?? []))].map(quote);
    const of = curves.length > 0 ? ` of ${listSome(curves)}` : '';
    notes.push(
      `Left out ${counted(stray.length, 'line element')}${of} that no triangle has as a side: lines do not become wires.`,
    );
  }
  const named = surface.links.filter((link) => link.curve !== undefined && isOnEdge(link));
  return {
    ...surface,
    links: [...new Map(named.map((link) => [`${edgeKey(...link.ends)} ${link.curve}`, link])).values()],
  };
}

/** @param isSoup Whether every triangle has its own points, so that welding equal ones is no news. */
export function repair(raw: RawMesh, groups?: ReadonlySet<string>, isSoup: boolean = false): Repaired {
  const { points } = raw;
  if (raw.faces.length === 0) {
    throw new InputError(
      'the mesh has no triangles; mesh the surface (in Gmsh: -2, with the surface in a physical group if any is)',
    );
  }
  const notes = [...raw.notes];
  const from = (faces: readonly Face[]): string =>
    `${faces.length > 1 ? 'from ' : ''}${raw.measure} ${faces[0].at}`;
  const repeats: Face[] = [];
  // Gmsh lists an element once for each group that it is in.
  const given = withoutRepeats(
    raw.faces.filter(({ group }) => groups?.has(group) ?? true),
    (first, repeat) => first.group === repeat.group && repeats.push(repeat),
  );
  const size = diagonalOf(boxOfFaces({ points, faces: given }));
  if (!(size > 1e-30)) throw raw.error(raw.faces[0].at, 'the triangles have no area');
  const tolerance = toleranceOf(raw, given, size);

  const { into, welded } = weld(raw, given, tolerance);
  const moved = isSoup
    ? new Set(
        welded
          .filter((point) => distance(points[point], points[into[point]]) > 0)
          .map((point) => points[point].join()),
      ).size
    : welded.length;
  if (moved > 0)
    notes.push(`Welded ${counted(moved, 'node')} to others less than ${rounded(tolerance, 2)} away.`);
  const all = given.map((face): Face => ({
    ...face,
    corners: [into[face.corners[0]], into[face.corners[1]], into[face.corners[2]]],
  }));
  const links = raw.links.map((link) => ({
    ...link,
    ends: [into[link.ends[0]], into[link.ends[1]]] as const,
  }));

  const heightOf = ({ corners }: Face): number =>
    (2 * norm(areaVector(points, corners))) / Math.max(...sideLengths(points, corners));
  const flat = new Set(all.filter((face) => !(heightOf(face) > tolerance)));
  if (flat.size === all.length) throw raw.error(all[0].at, 'the triangles have no area');
  if (flat.size > 0)
    notes.push(`Dropped ${counted(flat.size, 'triangle')} with no area (${from([...flat])}).`);

  const overlapping = new Set<string>();
  const noteOverlap = (first: Face, second: Face): void => {
    if (first.group !== second.group) overlapping.add(first.group).add(second.group);
  };
  const faces = withoutRepeats(
    all.filter((face) => !flat.has(face)),
    (first, repeat) => {
      repeats.push(repeat);
      noteOverlap(first, repeat);
    },
  );
  if (repeats.length > 0)
    notes.push(`Dropped ${counted(repeats.length, 'repeated triangle')} (${from(repeats)}).`);

  let surface: Surface = { points, faces, links };
  let isOverlapSettled = true;
  if (faces.length <= MOST_SEARCHED_FACES) {
    const mended = joinHangingNodes(surface, tolerance);
    // A node beside a sharp corner lies on both its sides, and leaves a piece with no area.
    const pieces = mended.surface.faces.filter((face) => heightOf(face) > tolerance / 100);
    surface = { ...mended.surface, faces: withoutRepeats(pieces, noteOverlap) };
    if (mended.joined > 0)
      notes.push(`Split triangles to join ${counted(mended.joined, 'node')} that lay along their sides.`);
    const { overlaps, loose, isComplete } = findContacts(surface, tolerance);
    for (const [first, second] of overlaps) noteOverlap(first, second);
    isOverlapSettled = overlaps.every(([first, second]) => first.group === second.group);
    if (overlaps.length > 0) {
      const [first, second] = overlaps[0];
      notes.push(
        `Some triangles overlap, such as those at ${from([first])} and ${from([second])}; results on these triangles cannot be trusted.`,
      );
    } else if (loose.length > 0) {
      notes.push(
        `An edge lies on another face at ${formatPlace(loose[0], size)} without sharing its nodes, so no current crosses there; mesh the faces together to join them.`,
      );
    }
    if (!isComplete) notes.push('The triangles are too long and thin to be checked in full for overlaps.');
  }
  const inFileOrder = [...new Set(given.map(({ group }) => group))].filter((group) => overlapping.has(group));
  return { surface: withLinksOnEdges(surface, notes), notes, overlapping: inFileOrder, isOverlapSettled };
}
