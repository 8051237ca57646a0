/** Closed-form potentials of a triangle (Wilton et al., IEEE Trans. Antennas Propag. 32, 1984). */

/** A triangle with its edge directions worked out. It is reused, because the fill visits very many. */
export class SourceTriangle {
  readonly corners: Float64Array = new Float64Array(9);
  readonly normal: Float64Array = new Float64Array(3);
  /** For the edge from corner i to the next: its direction, its outward normal in the plane, its length. */
  readonly edges: Float64Array = new Float64Array(21);
  area: number = 0.5;
  /** After `evaluate`: the means over the triangle of 1/R, r′/R, R and r′R. */
  readonly means: Float64Array = new Float64Array(8);
  private readonly distances: Float64Array = new Float64Array(4);

  /** Call after changing `corners`. */
  prepare(): void {
    const { corners: c, normal: n, edges } = this;
    n[0] = (c[4] - c[1]) * (c[8] - c[2]) - (c[5] - c[2]) * (c[7] - c[1]);
    n[1] = (c[5] - c[2]) * (c[6] - c[0]) - (c[3] - c[0]) * (c[8] - c[2]);
    n[2] = (c[3] - c[0]) * (c[7] - c[1]) - (c[4] - c[1]) * (c[6] - c[0]);
    const twiceArea = Math.sqrt(n[0] * n[0] + n[1] * n[1] + n[2] * n[2]);
    this.area = twiceArea / 2;
    for (let axis = 0; axis < 3; axis++) n[axis] /= twiceArea;
    for (let i = 0; i < 3; i++) {
      const next = 3 * ((i + 1) % 3);
      const x = c[next] - c[3 * i];
      const y = c[next + 1] - c[3 * i + 1];
      const z = c[next + 2] - c[3 * i + 2];
      const length = Math.sqrt(x * x + y * y + z * z);
      edges[7 * i] = x / length;
      edges[7 * i + 1] = y / length;
      edges[7 * i + 2] = z / length;
      edges[7 * i + 3] = (y * n[2] - z * n[1]) / length;
      edges[7 * i + 4] = (z * n[0] - x * n[2]) / length;
      edges[7 * i + 5] = (x * n[1] - y * n[0]) / length;
      edges[7 * i + 6] = length;
    }
  }

  /** Signed distance of a point from the triangle's plane. */
  heightOf(x: number, y: number, z: number): number {
    const { corners: c, normal: n } = this;
    return (x - c[0]) * n[0] + (y - c[1]) * n[1] + (z - c[2]) * n[2];
  }

  /** Fills `means` for the observation point at `points[at…]`. */
  evaluate(points: Float64Array, at: number): void {
    const { corners: c, normal: n, edges, distances, means } = this;
    const x = points[at];
    const y = points[at + 1];
    const z = points[at + 2];
    const height = this.heightOf(x, y, z);
    for (let i = 0; i < 3; i++) {
      distances[i] = Math.sqrt((c[3 * i] - x) ** 2 + (c[3 * i + 1] - y) ** 2 + (c[3 * i + 2] - z) ** 2);
    }
    distances[3] = distances[0];
    for (let i = 0; i < 8; i++) means[i] = 0;
    let inverse = 0;
    let linear = 0;
    for (let i = 0; i < 3; i++) {
      const e = 7 * i;
      const dx = c[3 * i] - x;
      const dy = c[3 * i + 1] - y;
      const dz = c[3 * i + 2] - z;
      const inset = dx * edges[e + 3] + dy * edges[e + 4] + dz * edges[e + 5];
      const start = dx * edges[e] + dy * edges[e + 1] + dz * edges[e + 2];
      const end = start + edges[e + 6];
      const near = distances[i];
      const far = distances[i + 1];
      const offLine = inset * inset + height * height;
      // Integrals of 1/R, R and R³ along the edge. On the edge itself the first has a zero factor.
      const detour = near + far - edges[e + 6];
      const ofInverse = detour > 0 ? Math.log((near + far + edges[e + 6]) / detour) : 0;
      const ofLinear = 0.5 * (end * far - start * near + offLine * ofInverse);
      const ofCube = 0.25 * (end * far * far * far - start * near * near * near + 3 * offLine * ofLinear);
      inverse += inset * ofInverse;
      linear += inset * ofLinear;
      for (let axis = 0; axis < 3; axis++) {
        means[1 + axis] += edges[e + 3 + axis] * ofLinear;
        means[5 + axis] += edges[e + 3 + axis] * ofCube;
      }
    }
    if (Math.abs(height) > 1e-12 * edges[6]) inverse -= Math.abs(height) * this.solidAngle(Math.abs(height));
    linear = (height * height * inverse + linear) / 3;
    const perArea = 1 / this.area;
    means[0] = inverse * perArea;
    means[4] = linear * perArea;
    for (let axis = 0; axis < 3; axis++) {
      const foot = points[at + axis] - height * n[axis];
      means[1 + axis] = (means[1 + axis] + foot * inverse) * perArea;
      means[5 + axis] = (means[5 + axis] / 3 + foot * linear) * perArea;
    }
  }

  /** Van Oosterom and Strackee's formula, with the dot products from the law of cosines. */
  private solidAngle(height: number): number {
    const { distances: d, edges } = this;
    let denominator = d[0] * d[1] * d[2];
    for (let i = 0; i < 3; i++) {
      denominator += 0.5 * (d[i] * d[i] + d[i + 1] * d[i + 1] - edges[7 * i + 6] ** 2) * d[(i + 2) % 3];
    }
    return 2 * Math.atan2(2 * this.area * height, denominator);
  }
}
