/** What the solver reports of a fed or lit body. Plain data. A series has one entry for each of `frequenciesHz`. */
import type { Complex } from '../math/complex.ts';
import type { ComplexMatrix } from '../math/complex-matrix.ts';
import type { Span } from '../math/span.ts';
import type { Vec3 } from '../math/vec3.ts';

/** The θ and φ parts of r·E·exp(jkr), in volts, with the phase taken at the origin. */
export type FarField = readonly [theta: Complex, phi: Complex];

/**
 * The body at one frequency as a multiport, with its loads' reactances in place and every gap otherwise shorted.
 * The inputs u are the volts across each port, then those across each load's gap (beyond its reactance's
 * drop), and last, if there is one, the multiple of the design's plane wave.
 */
export interface Response {
  readonly frequencyHz: number;
  /** The current through each port and load, one row each, for each unit input. */
  readonly admittance: ComplexMatrix;
  /** The power radiated (or scattered) is ½·uᴴ·radiation·u, and that lost in the metal ½·uᴴ·metalLoss·u. */
  readonly radiation: ComplexMatrix;
  readonly metalLoss: ComplexMatrix;
  /** In the direction of observation, for each unit input. */
  readonly observed: readonly FarField[];
  /** Back toward the plane wave's source, for each unit input; empty without one. */
  readonly backscattered: readonly FarField[];
  /** By mode id. A mode below the numeric floor is missing. */
  readonly modes: ReadonlyMap<number, ModalResponse>;
}

export interface ModalResponse {
  /** JₙᵀV for each unit input. At a port or load it is real, and is also the mode's current there. */
  readonly excitation: readonly Complex[];
  /** bₙ for each unit input: JₙᵀV/(1 + jλ), but for the metal's loss. */
  readonly weight: readonly Complex[];
}

/** An edge at the end of the sweep may lie beyond it. */
export interface MatchedBand extends Span {
  /** −6 or −10. */
  readonly levelDb: number;
  /** Names of the radio bands that it covers whole. */
  readonly covers: readonly string[];
}

/** A port, or the feed network's input, under the design's sources. */
export interface Terminal {
  readonly id: string;
  readonly name: string;
  readonly reference: Complex;
  /** Whether a source or the network feeds it. */
  readonly isFed: boolean;
  readonly voltage: readonly Complex[];
  readonly current: readonly Complex[];
  /** Active impedance V/I; null where no current flows, and for a port that is not fed. */
  readonly impedance: readonly (Complex | null)[];
  /** The power-wave reflection (Z − Z₀*)/(Z + Z₀). The matching coefficient is 1 − |Γ|². */
  readonly reflection: readonly (Complex | null)[];
  readonly matchedBands: readonly MatchedBand[];
  /** Where the reactance rises through zero, and where it falls through it. */
  readonly resonancesHz: readonly number[];
  readonly antiresonancesHz: readonly number[];
  /** Only with a plane wave: the voltage that it raises here, with the sources off. */
  readonly receivedVoltage?: readonly Complex[];
}

export interface DrivenMode {
  readonly id: number;
  /** JₙᵀV; null where the mode lies below the numeric floor. */
  readonly excitation: readonly (Complex | null)[];
  /** bₙ */
  readonly weight: readonly (Complex | null)[];
  /** |bₙ|²/2 over the radiated power. */
  readonly powerShare: readonly (number | null)[];
  /** For each port, the series of this mode's part of its active admittance; null if the port is not fed. */
  readonly admittance: readonly (readonly (Complex | null)[])[];
}

/** In watts. With a plane wave, `available` and `input` are zero and `radiated` is what is scattered. */
export interface PowerBudget {
  /** From the sources, through their reference impedances. */
  readonly available: number;
  /** What the sources deliver: the sum of the five below. */
  readonly input: number;
  readonly radiated: number;
  readonly inMetal: number;
  readonly inLoads: number;
  readonly inTerminations: number;
  readonly inNetwork: number;
}

/** Linear ratios in one direction. Gain counts the losses, and realised gain the mismatch too. */
export interface Observation {
  /** Scaled so that |θ|² + |φ|² is the directivity. */
  readonly field: FarField;
  readonly directivity: number;
  readonly gain: number | null;
  readonly realisedGain: number | null;
}

export interface PortPair {
  /** Indices into `ports`, the lower first. */
  readonly ports: readonly [number, number];
  /** Envelope correlation, with the other ports terminated. The first holds for a lossless antenna only. */
  readonly correlationFromS: readonly (number | null)[];
  readonly correlationFromPatterns: readonly (number | null)[];
  /** −d(arg S₂₁)/dω in seconds; null where the frequencies lie too far apart to tell. */
  readonly groupDelay: readonly (number | null)[];
}

export interface DrivenResult {
  /** Rising: those requested and, in a band, those at which the modes were followed or a curve is sharp. */
  readonly frequenciesHz: readonly number[];
  readonly ports: readonly Terminal[];
  readonly networkInput: Terminal | null;
  /** Between the ports, with the loads in place and without the network. Z is null where Y is singular. */
  readonly admittance: readonly ComplexMatrix[];
  readonly impedance: readonly (ComplexMatrix | null)[];
  readonly scattering: readonly ComplexMatrix[];
  readonly pairs: readonly PortPair[];
  /** What the rest of this result, and the currents and patterns, are due to. */
  readonly excitedBy: 'ports' | 'plane wave' | 'nothing';
  /** In the order of the result's modes. */
  readonly modes: readonly DrivenMode[];
  /** For each port, its active admittance less that of all the reported modes. */
  readonly admittanceRemainder: readonly (readonly (Complex | null)[])[];
  readonly power: readonly PowerBudget[];
  readonly observation: readonly (Observation | null)[];
  /** Monostatic, in m²; null without a plane wave. */
  readonly crossSection: readonly number[] | null;
}

/** A full circle of directions, one a degree, from 0 to 360. */
export type Cut =
  /** Through the poles: the angle is θ in the half-plane `phiDeg`, and runs on through the opposite one. */
  | { readonly kind: 'elevation'; readonly phiDeg: number }
  /** Around z: the angle is φ. */
  | { readonly kind: 'azimuth'; readonly thetaDeg: number };

/** A grid of `count` × `count` points: corner + i·across/(count − 1) + j·up/(count − 1), with i running fastest. */
export interface NearFieldPlane {
  readonly corner: Vec3;
  readonly across: Vec3;
  readonly up: Vec3;
  readonly count: number;
}

export interface ProbeRequest {
  readonly frequencyHz: number;
  readonly source:
    | { readonly kind: 'mode'; readonly id: number }
    /** The total current, or with `modeIds` the sum of those modes at their weights. */
    | { readonly kind: 'driven'; readonly modeIds: readonly number[] | null };
  readonly cuts: readonly Cut[];
  readonly nearField: NearFieldPlane | null;
}

/** The value at phase ωt is re·cos ωt − im·sin ωt. */
export interface Phasors {
  readonly re: Float32Array;
  readonly im: Float32Array;
}

/** One current at one frequency, and its fields. */
export interface Probe {
  readonly frequencyHz: number;
  /** In A/m and C/m², laid out as in ModeField. */
  readonly current: Phasors;
  readonly charge: Phasors;
  /**
   * Far fields hold the θ and the φ part for each direction, scaled so that |θ|² + |φ|² is the directivity.
   * They are zero below a ground. This one has θ from 0 to π in rows, and φ from 0 to 2π in
   * columns, ends included.
   */
  readonly pattern: Phasors & { readonly thetaCount: number; readonly phiCount: number };
  readonly cuts: readonly Phasors[];
  readonly radiatedW: number;
  /** What a directivity is multiplied by to give each; null where it has no meaning. The last gives m². */
  readonly toGain: number | null;
  readonly toRealisedGain: number | null;
  readonly toCrossSection: number | null;
  /** x, y, z at each point, in V/m and A/m. With a plane wave, the scattered field alone. */
  readonly nearField: { readonly electric: Phasors; readonly magnetic: Phasors } | null;
}
