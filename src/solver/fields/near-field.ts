/** E = −jkη ∫ J·G − ηc ∫ ρ·∇G and H = ∫ ∇G × J, with G = exp(−jkR)/4πR, summed over the mesh and its image. */
import { FREE_SPACE_IMPEDANCE, SPEED_OF_LIGHT } from '../../design/constants.ts';
import { cornersOf } from '../../geometry/edges.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { cross, norm, subtract } from '../../math/vec3.ts';
import type { NearFieldPlane, Phasors, Probe } from '../driven-results.ts';

/** A patch holds, for each corner, x, y, z and the real and imaginary current; then its area and charge. */
const CORNER = 9;
const [AREA, CHARGE_RE, CHARGE_IM, PATCH] = [27, 28, 29, 30];
/** A patch is halved while the point is nearer than this many of its longest sides. */
const NEAR = 1.5;
const DEEPEST = 12;

/** Real and imaginary E/η, then real and imaginary H. */
const sums = new Float64Array(12);
const point = new Float64Array(3);
const source = new Float64Array(CORNER);
const halves = Array.from({ length: DEEPEST }, () => new Float64Array(PATCH));

function addByThreePoints(patch: Float64Array, k: number): void {
  const chargeRe = SPEED_OF_LIGHT * patch[CHARGE_RE];
  const chargeIm = SPEED_OF_LIGHT * patch[CHARGE_IM];
  for (let near = 0; near < 3 * CORNER; near += CORNER) {
    for (let i = 0; i < CORNER; i++)
      source[i] = (patch[i] + patch[CORNER + i] + patch[2 * CORNER + i]) / 6 + patch[near + i] / 2;
    for (let axis = 0; axis < 3; axis++) source[axis] = point[axis] - source[axis];
    const distance = Math.sqrt(source[0] * source[0] + source[1] * source[1] + source[2] * source[2]);
    const size = patch[AREA] / (12 * Math.PI * distance);
    const greenRe = size * Math.cos(k * distance);
    const greenIm = -size * Math.sin(k * distance);
    // ∇G = −(1 + jkR)·G/R² times the vector from the source.
    const slopeRe = (k * distance * greenIm - greenRe) / (distance * distance);
    const slopeIm = -(k * distance * greenRe + greenIm) / (distance * distance);
    for (let axis = 0; axis < 3; axis++) {
      const next = axis === 2 ? 0 : axis + 1;
      const last = 3 - axis - next;
      const re = source[3 + axis];
      const im = source[6 + axis];
      sums[axis] +=
        k * (re * greenIm + im * greenRe) - source[axis] * (chargeRe * slopeRe - chargeIm * slopeIm);
      sums[3 + axis] -=
        k * (re * greenRe - im * greenIm) + source[axis] * (chargeRe * slopeIm + chargeIm * slopeRe);
      const turnedRe = source[next] * source[3 + last] - source[last] * source[3 + next];
      const turnedIm = source[next] * source[6 + last] - source[last] * source[6 + next];
      sums[6 + axis] += slopeRe * turnedRe - slopeIm * turnedIm;
      sums[9 + axis] += slopeRe * turnedIm + slopeIm * turnedRe;
    }
  }
}

function addPatch(patch: Float64Array, k: number, depth: number): void {
  let longest = 0;
  let greatest = 0;
  let away = 0;
  for (let i = 0; i < 3; i++) {
    const a = CORNER * i;
    const b = CORNER * ((i + 1) % 3);
    const side =
      (patch[a] - patch[b]) ** 2 + (patch[a + 1] - patch[b + 1]) ** 2 + (patch[a + 2] - patch[b + 2]) ** 2;
    if (side > greatest) {
      greatest = side;
      longest = i;
    }
    away += (point[i] - (patch[i] + patch[CORNER + i] + patch[2 * CORNER + i]) / 3) ** 2;
  }
  if (away > NEAR * NEAR * greatest) return addByThreePoints(patch, k);
  // The field is singular on the metal itself, so the last sliver around such a point is left out.
  if (depth === DEEPEST) return;
  const half = halves[depth];
  const ends = [CORNER * longest, CORNER * ((longest + 1) % 3)];
  for (const moved of ends) {
    half.set(patch);
    half[AREA] /= 2;
    for (let i = 0; i < CORNER; i++) half[moved + i] = (patch[ends[0] + i] + patch[ends[1] + i]) / 2;
    addPatch(half, k, depth + 1);
  }
}

function patchesOf(
  { vertices, triangles, groundZ }: Mesh,
  current: Phasors,
  charge: Phasors,
): Float64Array[] {
  const body = Array.from(charge.re, (_, triangle) => {
    const patch = new Float64Array(PATCH);
    for (let corner = 0, at = 3 * triangle; corner < 3; corner++, at++) {
      patch.set(vertices.subarray(3 * triangles[at], 3 * triangles[at] + 3), CORNER * corner);
      patch.set(current.re.subarray(3 * at, 3 * at + 3), CORNER * corner + 3);
      patch.set(current.im.subarray(3 * at, 3 * at + 3), CORNER * corner + 6);
    }
    const [a, b, c] = cornersOf({ vertices, triangles }, triangle);
    patch[AREA] = norm(cross(subtract(b, a), subtract(c, a))) / 2;
    patch[CHARGE_RE] = charge.re[triangle];
    patch[CHARGE_IM] = charge.im[triangle];
    return patch;
  });
  if (groundZ === undefined) return body;
  // The image has the opposite charge and the opposite horizontal current.
  const reflect = (x: number, i: number): number => {
    if (i >= AREA) return i === AREA ? x : -x;
    if (i % CORNER < 3) return i % 3 === 2 ? 2 * groundZ - x : x;
    return i % 3 === 2 ? x : -x;
  };
  return [...body, ...body.map((patch) => patch.map(reflect))];
}

/** @param k In radians a metre. */
export function nearField(
  mesh: Mesh,
  current: Phasors,
  charge: Phasors,
  k: number,
  { corner, across, up, count }: NearFieldPlane,
): NonNullable<Probe['nearField']> {
  const patches = patchesOf(mesh, current, charge);
  const parts = [0, 1, 2, 3].map(() => new Float32Array(3 * count * count));
  const steps = Math.max(1, count - 1);
  for (let index = 0; index < count * count; index++) {
    for (let axis = 0; axis < 3; axis++)
      point[axis] =
        corner[axis] + ((index % count) * across[axis] + Math.floor(index / count) * up[axis]) / steps;
    if (point[2] < (mesh.groundZ ?? -Infinity)) continue;
    sums.fill(0);
    for (const patch of patches) addPatch(patch, k, 0);
    for (let i = 0; i < 12; i++)
      parts[Math.floor(i / 3)][3 * index + (i % 3)] = i < 6 ? FREE_SPACE_IMPEDANCE * sums[i] : sums[i];
  }
  return { electric: { re: parts[0], im: parts[1] }, magnetic: { re: parts[2], im: parts[3] } };
}
