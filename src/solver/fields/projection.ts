/**
 * Finds a known current, such as a closed form, among the solver's modes. All rests on the inner product
 *
 *     ⟨J₁, J₂⟩ = ∫ J₁·J₂ dS ≈ Σₜ Aₜ Σₚ wₚ J₁(rₜₚ)·J₂(rₜₚ),
 *
 * over triangles t of area Aₜ and quadrature points p of weight wₚ. The three-point rule is exact for two RWG
 * currents, which are linear on a triangle. The correlation is ⟨J₁, J₂⟩ / √(⟨J₁, J₁⟩⟨J₂, J₂⟩). Characteristic currents
 * are real (Harrington and Mautz, 1971), so nothing is conjugated.
 */
import type { Mesh } from '../../geometry/mesh.ts';
import { sum } from '../../math/scalars.ts';
import { blend, norm, scale, vertexAt, type Vec3 } from '../../math/vec3.ts';
import { dot } from '../linear/matrix.ts';
import { THREE_POINTS } from '../operators/quadrature.ts';
import type { ModeField } from '../results.ts';
import { facetsOf } from './facets.ts';
import { currentAt } from './surface-field.ts';

/** J at a point, which is in units of the distance from the origin to the mesh's farthest vertex. */
export type KnownCurrent = (point: Vec3) => Vec3;

/** A mode with less than this share of ⟨J, J⟩ in a family is another mode. */
const LEAST_SHARE = 0.4;

interface QuadraturePoint {
  readonly triangle: number;
  readonly barycentric: Vec3;
  readonly point: Vec3;
  /** √(Aₜ·wₚ) */
  readonly rootWeight: number;
}

const cosine = (a: Float64Array, b: Float64Array): number => dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));

export class ModeProjection {
  private readonly points: QuadraturePoint[] = [];
  private readonly samples: readonly Float64Array[];

  /** @param reach Points farther than this from the origin are left out of the integral. */
  constructor(
    mesh: Mesh,
    private readonly modes: readonly ModeField[],
    reach: number = Infinity,
  ) {
    const corners = Array.from(mesh.triangles, (vertex) => vertexAt(mesh.vertices, vertex));
    const radius = corners.reduce((most, corner) => Math.max(most, norm(corner)), 0);
    facetsOf(mesh).forEach(({ area }, triangle) => {
      for (let at = 0; at < THREE_POINTS.length; at += 4) {
        const barycentric = vertexAt(THREE_POINTS.subarray(at), 0);
        const point = scale(blend(corners.slice(3 * triangle, 3 * triangle + 3), barycentric), 1 / radius);
        const rootWeight = Math.sqrt(area * THREE_POINTS[at + 3]);
        if (norm(point) <= reach) this.points.push({ triangle, barycentric, point, rootWeight });
      }
    });
    this.samples = modes.map((mode) => this.sample(mode));
  }

  /** The modes that lie most nearly in the span of an orthogonal family, by the sum of their squared correlations. */
  membersOf(family: readonly KnownCurrent[]): ModeField[] {
    const known = family.map((current) => this.sample(current));
    return this.modes
      .map((mode, i) => ({ mode, share: sum(known.map((each) => cosine(each, this.samples[i]) ** 2)) }))
      .filter(({ share }) => share > LEAST_SHARE)
      .sort((a, b) => b.share - a.share)
      .slice(0, family.length)
      .map(({ mode }) => mode);
  }

  /**
   * The mixture Σ cₙJₙ of a degenerate set that is most like `current`. Each cₙ is in proportion to the member's
   * correlation with it. With Σ cₙ² = 1 the mixture too radiates 0.5 W, and its eigenvalue is Σ cₙ²λₙ.
   */
  aligned(members: readonly ModeField[], current: KnownCurrent): ModeField {
    if (members.length === 0)
      throw new Error('This mesh does not resolve the mode here. Choose a finer one.');
    const wanted = this.sample(current);
    const cosines = members.map((member) => cosine(wanted, this.sample(member)));
    const weights = cosines.map((each) => each / Math.hypot(...cosines));
    const mixed = (key: 'current' | 'charge'): Float32Array =>
      members[0][key].map((_, at) => sum(members.map((member, i) => weights[i] * member[key][at])));
    const eigenvalue = sum(members.map((member, i) => weights[i] ** 2 * member.eigenvalue));
    return { id: members[0].id, eigenvalue, current: mixed('current'), charge: mixed('charge') };
  }

  /** 1 for currents of the same shape, and 0 for orthogonal ones. */
  correlation(mode: ModeField, current: KnownCurrent): number {
    return cosine(this.sample(mode), this.sample(current));
  }

  /** The r.m.s. of `mode` over that of `current`. */
  ratio(mode: ModeField, current: KnownCurrent): number {
    const [found, known] = [this.sample(mode), this.sample(current)];
    return Math.sqrt(dot(found, found) / dot(known, known));
  }

  /** √(Aₜ·wₚ)·J at every point, so that the dot product of two is their inner product. */
  private sample(source: ModeField | KnownCurrent): Float64Array {
    const values = new Float64Array(3 * this.points.length);
    this.points.forEach(({ triangle, barycentric, point, rootWeight }, i) => {
      const vector = typeof source === 'function' ? source(point) : currentAt(source, triangle, barycentric);
      values.set(scale(vector, rootWeight), 3 * i);
    });
    return values;
  }
}
