/** Interpolation in k² across a band. kX and the unscaled S are entire functions of it. */
import { sum } from '../../math/scalars.ts';

function lobattoNodes(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, j) => {
    const share = Math.sin((Math.PI * j) / (2 * (count - 1))) ** 2;
    return Math.sqrt((1 - share) * from * from + share * to * to);
  });
}

/** Barycentric weights ∝ (−1)ʲ/(k² − kⱼ²), halved at the two ends (Berrut and Trefethen 2004). */
export function interpolationWeights(nodes: readonly number[], k: number): number[] {
  const terms = nodes.map(
    (node, j) => ((j % 2 ? -1 : 1) * (j % (nodes.length - 1) ? 1 : 0.5)) / ((k - node) * (k + node)),
  );
  const exact = nodes.indexOf(k);
  const total = sum(terms);
  return terms.map((term, j) => (exact < 0 ? term / total : Number(j === exact)));
}

/** The fewest Chebyshev nodes that reproduce `hardest` within `allowed`. */
function nodesFor(
  from: number,
  to: number,
  hardest: (k: number) => number,
  allowed: (k: number) => number,
): number[] {
  for (let count = 3; ; count++) {
    const nodes = lobattoNodes(from, to, count);
    const between = lobattoNodes(from, to, 2 * count - 1).filter((_, j) => j % 2);
    const errorAt = (k: number): number =>
      sum(interpolationWeights(nodes, k).map((weight, j) => weight * hardest(nodes[j]))) - hardest(k);
    if (between.every((k) => Math.abs(errorAt(k)) <= allowed(k))) return nodes;
  }
}

/** The hardest entry of kX joins the two farthest points of the unit ball. Most pairs do far better. */
export function reactanceNodes(from: number, to: number): number[] {
  return nodesFor(
    from,
    to,
    (k) => k * k * Math.cos(2 * k),
    (k) => 1e-4 * k * k,
  );
}

/** S depends on the distance from the centre, at most 1, so its hardest entry goes as cos k. */
export function radiationNodes(from: number, to: number): number[] {
  return nodesFor(from, to, Math.cos, () => 1e-5);
}
