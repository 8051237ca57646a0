/**
 * Currents on the oblate spheroid ξ, which is a disc at ξ = 0. Lengths are in units of the focal radius d/2, and
 * η = cos θ. With ψ = S(η)·R(ξ)·cos mφ, the magnetic field is M = ∇×(rψ) for TM and ∇×M for TE, and J = n̂×H.
 */
import { add, scale, type Vec3 } from '../math/vec3.ts';
import { integrate, type Sloped } from './numerics.ts';
import {
  revolve,
  sphereProfile,
  type CurrentProfile,
  type SphericalMode,
  type SurfaceCurrent,
} from './sphere.ts';
import { spheroidal, spheroidalAngular, spheroidalRadial, type Spheroidal } from './spheroidal.ts';
import { netShare, type WaveKind } from './waves.ts';

export interface SpheroidPlace {
  /** In units of the equatorial radius. */
  readonly point: Vec3;
  readonly normal: Vec3;
  readonly alongTheta: Vec3;
  readonly alongPhi: Vec3;
}

/** @param aspect The polar radius over the equatorial one: 1 for a sphere, 0 for a disc. */
export function spheroidPlace(aspect: number, theta: number, phi: number): SpheroidPlace {
  const [eta, sine, x, y] = [Math.cos(theta), Math.sin(theta), Math.cos(phi), Math.sin(phi)];
  const metric = Math.hypot(eta, aspect * sine);
  const [flat, steep] = [eta / metric, (aspect * sine) / metric];
  return {
    point: [sine * x, sine * y, aspect * eta],
    normal: [steep * x, steep * y, flat],
    alongTheta: [flat * x, flat * y, -steep],
    alongPhi: [-y, x, 0],
  };
}

/** A current as a Cartesian vector, with its place on the spheroid. */
export function onSpheroid(
  aspect: number,
  current: SurfaceCurrent,
  theta: number,
  phi: number,
): SpheroidPlace & { readonly vector: Vec3 } {
  const [place, [a, b]] = [spheroidPlace(aspect, theta, phi), current(theta, phi)];
  return { ...place, vector: add(scale(place.alongTheta, a), scale(place.alongPhi, b)) };
}

/** A current by Cartesian point, on the sphere or on the upper face of the disc of unit radius. */
export function byPoint(body: 'sphere' | 'disc', current: SurfaceCurrent): (point: Vec3) => Vec3 {
  return ([x, y, z]) => {
    const [aspect, theta] =
      body === 'disc' ? [0, Math.asin(Math.hypot(x, y))] : [1, Math.atan2(Math.hypot(x, y), z)];
    return onSpheroid(aspect, current, theta, Math.atan2(y, x)).vector;
  };
}

export function spheroidAspect(xi: number): number {
  return xi / Math.hypot(1, xi);
}

/** The current of the wave whose radial function is `radial` on the surface. */
export function spheroidProfile(
  kind: WaveKind,
  wave: Spheroidal,
  xi: number,
  radial: Sloped,
): CurrentProfile {
  const { m, c, separation } = wave;
  const { value: R, slope: dR } = radial;
  const w = Math.hypot(1, xi);
  return (theta) => {
    const { value: S, slope: dS } = spheroidalAngular(wave, theta);
    const [eta, sine] = [Math.cos(theta), Math.sin(theta)];
    const D = xi * xi + eta * eta;
    const tilt = sine * eta;
    if (kind === 'TM') return [(w * (xi * R * dS - tilt * dR * S)) / D, (xi * R * S) / (sine * Math.sqrt(D))];

    // ∇×M = ∇χ + c²rψ, where χ = ψ + r·∇ψ.
    const ddS = (-eta / sine) * dS - (separation + (c * eta) ** 2 - (m / sine) ** 2) * S;
    const outward = (xi * w * w * dR * S + tilt * R * dS) / D;
    const dOutward =
      (xi * w * w * dR * dS + Math.cos(2 * theta) * R * dS + tilt * (R * ddS + 2 * outward)) / D;
    return [(R * dS + dOutward + c * c * tilt * R * S) / Math.sqrt(D), (R * S + outward) / (w * sine)];
  };
}

/**
 * The outgoing wave's current at the instant when it is strongest, in arbitrary units. Its sign follows the
 * sphere's current of the same indices.
 */
export function spheroidCurrent(mode: SphericalMode, c: number, xi: number): SurfaceCurrent {
  const { kind, m, n } = mode;
  const wave = spheroidal(m, n, c);
  const { first, second } = spheroidalRadial(wave, xi);
  const overlap = (one: CurrentProfile, other: CurrentProfile): number =>
    integrate(
      (theta) => {
        const [[a, b], [p, q]] = [one(theta), other(theta)];
        return (a * p + m * m * b * q) * Math.sin(theta) * Math.hypot(xi, Math.cos(theta));
      },
      0,
      Math.PI / 2,
    );
  const atPhase = (phase: number): CurrentProfile => {
    const mix = (key: keyof Sloped): number => Math.cos(phase) * first[key] + Math.sin(phase) * second[key];
    return spheroidProfile(kind, wave, xi, { value: mix('value'), slope: mix('slope') });
  };
  const [re, im] = [atPhase(0), atPhase(Math.PI / 2)];
  const phase = Math.atan2(2 * overlap(re, im), overlap(re, re) - overlap(im, im)) / 2;
  const isReversed = overlap(atPhase(phase), sphereProfile(m, n)) < 0;
  return revolve(mode, atPhase(isReversed ? phase + Math.PI : phase));
}

/** `netShare` of the two faces along the meridian φ, which runs outward on the upper and inward on the lower. */
export function spheroidNetShare(current: SurfaceCurrent, phi: number): number {
  return netShare(
    (theta) => current(theta, phi),
    (theta) => current(Math.PI - theta, phi).map((part, axis) => (axis === 0 ? -part : part)),
  );
}

/** Whether the two faces of a disc carry the same current, which radiates, rather than opposite ones. */
export function facesAgree({ kind, m, n }: Omit<SphericalMode, 'parity'>): boolean {
  return (n - m) % 2 === (kind === 'TM' ? 0 : 1);
}
