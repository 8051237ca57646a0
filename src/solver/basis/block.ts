/**
 * A block is one family of unknowns. Each of its functions is a weighted sum of elements, which live on one
 * triangle each and which the mirrors permute. For the metal's RWG functions the elements are the half RWGs.
 */

export interface Block {
  readonly elementsPerTriangle: number;
  /** For each image, the mesh's element that each of the sector's becomes. */
  readonly images: readonly Int32Array[];
  /** Bit i is set if mirror i turns an element into minus its image, as it does a flux along the mirror's normal. */
  readonly parity: number;
  /** One group from each set of mirror images, on the mesh's elements. Groups share no function. */
  readonly groups: readonly (readonly Weights[])[];
}

export type Weights = readonly (readonly [index: number, weight: number])[];

/** Row i holds `indices` and `weights` from `starts[i]` up to `starts[i + 1]`. */
export interface SparseRows {
  readonly starts: Int32Array;
  readonly indices: Int32Array;
  readonly weights: Float64Array;
}

/**
 * A block's functions in one class. Unknown n is |G|^(−½) Σ_g χ(g) g·(Σ weight·element), where g runs over the
 * mirror images and χ(g) = `paritySign(parity, g)`.
 */
export interface Space {
  /** That of the class, combined with the block's own. */
  readonly parity: number;
  readonly size: number;
  /** The sector's elements in each unknown. Unknowns are sorted by their last triangle. */
  readonly terms: SparseRows;
  /** The unknowns on each of the sector's elements. */
  readonly users: SparseRows;
  /** For each sector triangle, the first unknown that lies on it or on a later one. */
  readonly firstUnknowns: Int32Array;
}

/** Each of the mesh's elements as an image of one of the sector's. An element on a mirror has several. */
export type Sources = readonly (readonly { readonly element: number; readonly image: number }[])[];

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

function addTerm(terms: Terms, element: number, weight: number): void {
  terms.set(element, (terms.get(element) ?? 0) + weight);
}

function overlap(a: Terms, b: Terms): number {
  let sum = 0;
  for (const [element, weight] of a) sum += weight * (b.get(element) ?? 0);
  return sum;
}

export function sourcesOf(images: Block['images']): Sources {
  const sources: { element: number; image: number }[][] = [];
  images.forEach((targets, image) =>
    targets.forEach((target, element) => (sources[target] ??= []).push({ element, image })),
  );
  return sources;
}

/** A function of the mesh projected on a parity, and written on the sector's elements. */
export function fold(weights: Weights, sources: Sources, parity: number): Terms {
  const terms: Terms = new Map();
  for (const [index, weight] of weights) {
    for (const { element, image } of sources[index])
      addTerm(terms, element, (weight / sources[index].length) * paritySign(parity, image));
  }
  return terms;
}

/** Gram–Schmidt within a group, which drops the functions that vanish or repeat in this parity. */
function foldGroup(group: readonly Weights[], sources: Sources, parity: number): Terms[] {
  const kept: Terms[] = [];
  for (const weights of group) {
    const terms = fold(weights, sources, parity);
    for (const earlier of kept) {
      const share = overlap(terms, earlier) / overlap(earlier, earlier);
      for (const [element, weight] of earlier) addTerm(terms, element, -share * weight);
    }
    for (const [element, weight] of terms) if (Math.abs(weight) < 1e-9) terms.delete(element);
    if (terms.size > 0) kept.push(terms);
  }
  return kept;
}

export function spaceOf(
  block: Block,
  classParity: number,
  sources: Sources = sourcesOf(block.images),
): Space {
  const { elementsPerTriangle, images, groups } = block;
  const parity = classParity ^ block.parity;
  const functions = groups
    .flatMap((group) => foldGroup(group, sources, parity))
    .map((terms) => ({ terms, last: Math.floor(Math.max(...terms.keys()) / elementsPerTriangle) }))
    .toSorted((a, b) => a.last - b.last);
  const users = Array.from(images[0], (): Terms => new Map());
  functions.forEach(({ terms }, unknown) => terms.forEach((weight, at) => users[at].set(unknown, weight)));
  let first = 0;
  const firstUnknowns = Int32Array.from({ length: users.length / elementsPerTriangle }, (_, triangle) => {
    while (first < functions.length && functions[first].last < triangle) first++;
    return first;
  });
  const terms = toSparseRows(functions.map((each) => each.terms));
  return { parity, size: functions.length, terms, users: toSparseRows(users), firstUnknowns };
}

/** The weight of each of the mesh's first `count` elements in a sum of a space's functions, times `scale`. */
export function unfold(
  { parity, users }: Space,
  images: Block['images'],
  unknowns: Float64Array,
  count: number,
  scale: number,
): Float64Array {
  const weights = new Float64Array(count);
  const signs = images.map((_, image) => scale * paritySign(parity, image));
  for (let element = 0; element < images[0].length; element++) {
    let sum = 0;
    for (let use = users.starts[element]; use < users.starts[element + 1]; use++)
      sum += users.weights[use] * unknowns[users.indices[use]];
    for (let image = 0; image < signs.length; image++) {
      const target = images[image][element];
      if (target < count) weights[target] += signs[image] * sum;
    }
  }
  return weights;
}
