/** The RWG functions of one parity class, each written on the triangles of one sector of the body. */
import { triangleOf } from '../../geometry/edges.ts';

/** Row i holds `indices` and `weights` from `starts[i]` up to `starts[i + 1]`. */
export interface SparseRows {
  readonly starts: Int32Array;
  readonly indices: Int32Array;
  readonly weights: Float64Array;
}

/**
 * Unknown n is the current |G|^(−½) Σ_g χ(g) g·(Σ weight·φ), where g runs over the mirror images and
 * χ(g) = ±1 is the class's parity under g.
 */
export interface ClassBasis {
  /** Bit i is set if the class is odd under the model's mirror i. */
  readonly parity: number;
  readonly size: number;
  /** The sector half RWGs of each unknown. Unknowns are sorted by their last triangle. */
  readonly halfRwgs: SparseRows;
  /** The unknowns of each sector half RWG. */
  readonly users: SparseRows;
  /** For each sector triangle, the first unknown that lies on it or on a later one. */
  readonly firstUnknowns: Int32Array;
}

type Terms = Map<number, number>;

export function paritySign(parity: number, image: number): number {
  const both = parity & image;
  return (both ^ (both >> 1) ^ (both >> 2)) & 1 ? -1 : 1;
}

function toSparseRows(rows: readonly Terms[]): SparseRows {
  const starts = new Int32Array(rows.length + 1);
  rows.forEach((row, i) => (starts[i + 1] = starts[i] + row.size));
  const indices = new Int32Array(starts[rows.length]);
  const weights = new Float64Array(indices.length);
  let at = 0;
  for (const row of rows) {
    for (const [index, weight] of row) {
      indices[at] = index;
      weights[at++] = weight;
    }
  }
  return { starts, indices, weights };
}

function addTerm(terms: Terms, half: number, weight: number): void {
  terms.set(half, (terms.get(half) ?? 0) + weight);
}

function overlap(a: Terms, b: Terms): number {
  let sum = 0;
  for (const [half, weight] of a) sum += weight * (b.get(half) ?? 0);
  return sum;
}

/** Where a mesh half RWG comes from: it is image `image` of sector half RWG `half RWG`. A half RWG on a mirror has several. */
export type HalfRwgSources = readonly (readonly { readonly half: number; readonly image: number }[])[];

/** An edge's functions projected on the class, less those that vanish or repeat. */
function projectEdge(edge: readonly number[], sources: HalfRwgSources, parity: number): Terms[] {
  const kept: Terms[] = [];
  for (const other of edge.slice(1)) {
    const terms: Terms = new Map();
    for (const meshHalf of [edge[0], other]) {
      const share = (meshHalf === other ? -1 : 1) / sources[meshHalf].length;
      for (const { half, image } of sources[meshHalf])
        addTerm(terms, half, share * paritySign(parity, image));
    }
    for (const earlier of kept) {
      const share = overlap(terms, earlier) / overlap(earlier, earlier);
      for (const [half, weight] of earlier) addTerm(terms, half, -share * weight);
    }
    for (const [half, weight] of terms) if (Math.abs(weight) < 1e-9) terms.delete(half);
    if (terms.size > 0) kept.push(terms);
  }
  return kept;
}

/** @param edges One edge from each set of mirror images. */
export function buildClassBasis(
  edges: readonly (readonly number[])[],
  sources: HalfRwgSources,
  triangleCount: number,
  parity: number,
): ClassBasis {
  const functions = edges
    .flatMap((edge) => projectEdge(edge, sources, parity))
    .map((terms) => ({ terms, last: triangleOf(Math.max(...terms.keys())) }))
    .toSorted((a, b) => a.last - b.last);
  const users = Array.from({ length: 3 * triangleCount }, (): Terms => new Map());
  functions.forEach(({ terms }, unknown) =>
    terms.forEach((weight, half) => users[half].set(unknown, weight)),
  );
  let first = 0;
  const firstUnknowns = Int32Array.from({ length: triangleCount }, (_, triangle) => {
    while (first < functions.length && functions[first].last < triangle) first++;
    return first;
  });
  const halfRwgs = toSparseRows(functions.map(({ terms }) => terms));
  return { parity, size: functions.length, halfRwgs, users: toSparseRows(users), firstUnknowns };
}
