/** Interpolation in k² across a band. kX and the unscaled S are entire functions of it. */

/** On the kernel between the two farthest points of a body; most pairs do far better. */
const TOLERANCE = 1e-4;

function lobattoNodes(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, j) => {
    const share = Math.sin((Math.PI * j) / (2 * (count - 1))) ** 2;
    return Math.sqrt((1 - share) * from * from + share * to * to);
  });
}

/** Barycentric weights: the value at k is their combination of the values at the nodes. */
export function interpolationWeights(nodes: readonly number[], k: number): number[] {
  const terms = nodes.map(
    (node, j) => ((j % 2 ? -1 : 1) * (j % (nodes.length - 1) ? 1 : 0.5)) / ((k - node) * (k + node)),
  );
  const exact = nodes.indexOf(k);
  const total = terms.reduce((sum, term) => sum + term);
  return terms.map((term, j) => (exact < 0 ? term / total : Number(j === exact)));
}

/** The fewest Chebyshev nodes that reproduce k²·cos 2k, the hardest entry of kX on the unit ball. */
export function chebyshevNodes(from: number, to: number): number[] {
  const hardest = (k: number): number => k * k * Math.cos(2 * k);
  for (let count = 3; ; count++) {
    const nodes = lobattoNodes(from, to, count);
    const between = lobattoNodes(from, to, 2 * count - 1).filter((_, j) => j % 2);
    const errorAt = (k: number): number =>
      interpolationWeights(nodes, k).reduce(
        (sum, weight, j) => sum + weight * hardest(nodes[j]),
        -hardest(k),
      );
    if (between.every((k) => Math.abs(errorAt(k)) <= TOLERANCE * k * k)) return nodes;
  }
}
