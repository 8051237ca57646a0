/** Finds a closed-form current among the solver's modes, on a sphere or a disc about the origin. */
import type { SurfaceCurrent } from '../../../analytic/sphere.ts';
import { blend, vertexAt, type Vec3 } from '../../../math/vec3.ts';
import { characteristicAngleDeg } from '../../../solver/modal-quantities.ts';
import { THREE_POINTS } from '../../../solver/operators/quadrature.ts';
import type { Mode, ModeField } from '../../../solver/results.ts';
import { bodyOf, cornersOf, type Body } from '../../surface/body.ts';
import { currentAt, type SurfaceField } from '../../surface/surface-values.ts';
import { onSpheroid } from '../scene/bodies.ts';
import type { Solved } from './solved-example.ts';

/** A disc's currents are singular at its rim, where they would outweigh all the rest. */
const RIM_FROM = 0.95;
/** A mode with less than this share of its current in a family is another mode. */
const LEAST_SHARE = 0.4;

interface Place {
  readonly triangle: number;
  readonly weights: Vec3;
  readonly theta: number;
  readonly phi: number;
  /** The square root of the area that it stands for. */
  readonly root: number;
}

/** A current at every place, weighted so that a dot product is an integral over the surface. */
type Trace = Float64Array;

function product(a: Trace, b: Trace): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}

function cosine(a: Trace, b: Trace): number {
  return product(a, b) / Math.sqrt(product(a, a) * product(b, b));
}

export class Comparison {
  readonly body: Body;
  private readonly places: Place[] = [];
  private readonly modes: readonly { readonly field: ModeField; readonly trace: Trace }[];

  constructor(
    private readonly solved: Solved,
    private readonly shape: 'sphere' | 'disc',
  ) {
    this.body = bodyOf(solved.mesh);
    this.body.areas.forEach((area, triangle) => {
      for (let at = 0; at < THREE_POINTS.length; at += 4) {
        const weights = vertexAt(THREE_POINTS.subarray(at), 0);
        const [x, y, z] = blend(cornersOf(this.body, triangle), weights);
        const rho = Math.hypot(x, y);
        if (shape === 'disc' && rho > RIM_FROM) continue;
        const theta = shape === 'disc' ? Math.asin(rho) : Math.atan2(rho, z);
        this.places.push({ triangle, weights, theta, phi: Math.atan2(y, x), root: Math.sqrt(area) });
      }
    });
    this.modes = solved.sample.modes.map((field) => ({ field, trace: this.traceOf(field) }));
  }

  /** The solver's modes that lie most nearly in the span of `family`, whose members are orthogonal. */
  membersOf(family: readonly SurfaceCurrent[]): ModeField[] {
    const traces = family.map((current) => this.traceOf(current));
    return this.modes
      .map(({ field, trace }) => ({
        field,
        share: traces.reduce((sum, each) => sum + cosine(each, trace) ** 2, 0),
      }))
      .filter(({ share }) => share > LEAST_SHARE)
      .sort((a, b) => b.share - a.share)
      .slice(0, family.length)
      .map(({ field }) => field);
  }

  /** Any mixture of a degenerate set is a mode. This is the one most like `current`, and it too radiates 0.5 W. */
  aligned(members: readonly ModeField[], current: SurfaceCurrent): ModeField {
    if (members.length === 0)
      throw new Error('This mesh does not resolve the mode here. Choose a finer one.');
    const wanted = this.traceOf(current);
    const cosines = members.map((member) => cosine(wanted, this.traceOf(member)));
    const size = Math.hypot(...cosines);
    const mixed = (key: keyof SurfaceField): Float32Array =>
      members[0][key].map((_, at) =>
        members.reduce((sum, member, i) => sum + (cosines[i] / size) * member[key][at], 0),
      );
    const eigenvalue = members.reduce(
      (sum, member, i) => sum + (cosines[i] / size) ** 2 * member.eigenvalue,
      0,
    );
    return { id: members[0].id, eigenvalue, current: mixed('current'), charge: mixed('charge') };
  }

  /** 1 for currents of the same shape, and 0 for orthogonal ones. */
  correlation(field: SurfaceField, current: SurfaceCurrent): number {
    return cosine(this.traceOf(field), this.traceOf(current));
  }

  /** The r.m.s. of `field` over that of `current`. */
  ratio(field: SurfaceField, current: SurfaceCurrent): number {
    const [found, exact] = [this.traceOf(field), this.traceOf(current)];
    return Math.sqrt(product(found, found) / product(exact, exact));
  }

  curvesOf(members: readonly ModeField[]): Mode[] {
    return this.solved.result.modes.filter(({ id }) => members.some((member) => member.id === id));
  }

  /** Over the whole band. A curve that passes λ = ±∞ jumps by 180°, which is no error. */
  largestAngleError(members: readonly ModeField[], exact: (frequencyHz: number) => number): number {
    const angles = this.solved.result.frequenciesHz.map((each) => characteristicAngleDeg(exact(each)));
    const errors = this.curvesOf(members).flatMap(({ eigenvalues }) =>
      eigenvalues.flatMap((value, at) =>
        value === null ? [] : Math.abs(characteristicAngleDeg(value) - angles[at]),
      ),
    );
    return Math.max(...errors.map((error) => Math.min(error, 180 - error)));
  }

  private traceOf(source: SurfaceField | SurfaceCurrent): Trace {
    const closed = typeof source === 'function' ? onSpheroid(this.shape === 'disc' ? 0 : 1, source) : source;
    const trace = new Float64Array(3 * this.places.length);
    this.places.forEach(({ triangle, weights, theta, phi, root }, index) => {
      const vector =
        typeof closed === 'function' ? closed(theta, phi).vector : currentAt(closed, triangle, weights);
      for (let axis = 0; axis < 3; axis++) trace[3 * index + axis] = root * vector[axis];
    });
    return trace;
  }
}
