/** What the solver reports. Plain data, so that it crosses worker boundaries as it is. */
import type { Vec3 } from '../math/vec3.ts';
import type { DrivenResult } from './driven-results.ts';

export interface Resonance {
  readonly frequencyHz: number;
  /** Modal Q = (f/2)·|dλ/df|. */
  readonly q: number;
  /** Where |λ| reaches 1 below and above; null where that lies outside the band. */
  readonly halfPowerHz: readonly [number | null, number | null];
}

/** One characteristic mode, followed across the band. */
export interface Mode {
  /** From 1. It picks the colour, and survives a small change of geometry. */
  readonly id: number;
  /** The name that the design gives it, such as `J0` or `slot mode`; otherwise `labelOf` its id. */
  readonly label: string;
  /** Index into the result's `symmetry.classes`. */
  readonly symmetryClass: number;
  /** Ids of the modes that share this one's eigenvalue across the band. */
  readonly degenerateWith: readonly number[];
  /** λ at each requested frequency; null where the mode lies below the numeric floor. */
  readonly eigenvalues: readonly (number | null)[];
  /** λ at the requested frequencies and all those the tracker added, for drawing steep curves. */
  readonly curve: {
    readonly frequenciesHz: readonly number[];
    readonly eigenvalues: readonly (number | null)[];
  };
  readonly resonances: readonly Resonance[];
  /** Set for a curve that creeps toward 180° with no well-defined crossing. */
  readonly nearResonanceFromHz: number | null;
}

/** Two modes of one class that approach, exchange their shapes and part without crossing. */
export interface AvoidedCrossing {
  readonly modes: readonly [number, number];
  readonly frequencyHz: number;
  readonly gapDeg: number;
}

export interface SymmetrySummary {
  /** Mirror planes in use, named like `x = 0`. */
  readonly planes: readonly { readonly name: string; readonly point: Vec3; readonly normal: Vec3 }[];
  /** `name` is short, like `x− y+`; `description` spells it out. Both are empty without symmetry. */
  readonly classes: readonly {
    readonly name: string;
    readonly description: string;
    readonly unknowns: number;
  }[];
}

export interface ReducedModelSummary {
  readonly anchorsHz: readonly number[];
  /** Basis vectors, over all classes. */
  readonly size: number;
  /** Largest estimated error in the angle of a reported mode, from the full residual. */
  readonly errorEstimateDeg: number;
}

export interface ModalResult {
  readonly unknowns: number;
  readonly frequenciesHz: readonly number[];
  /** Every mode that is among the most significant somewhere in the band, by id. */
  readonly modes: readonly Mode[];
  readonly avoidedCrossings: readonly AvoidedCrossing[];
  /** Cavity resonances of a closed body, which do not radiate. */
  readonly internalResonancesHz: readonly number[];
  readonly symmetry: SymmetrySummary;
  /** Null when every frequency was solved in full. */
  readonly reducedModel: ReducedModelSummary | null;
  /** Cautions to show beside the numbers. */
  readonly warnings: readonly string[];
  /** Present if the design has a port or a plane wave, except in a preview. */
  readonly driven?: DrivenResult;
}

/** A mode at one frequency, scaled to radiate 0.5 W. */
export interface ModeField {
  readonly id: number;
  readonly eigenvalue: number;
  /** Surface current in A/m: x, y, z at each of the three corners of each triangle. Linear in between. */
  readonly current: Float32Array;
  /** Surface charge in C/m², one value a triangle. It is in quadrature with the current: ρ = j·charge. */
  readonly charge: Float32Array;
}

export interface FieldSample {
  readonly frequencyHz: number;
  /** The result at this frequency alone. */
  readonly result: ModalResult;
  /** The result's modes, less those below the numeric floor here. */
  readonly modes: readonly ModeField[];
}

/** How far the results moved on a finer mesh. */
export interface MeshCheck {
  readonly unknowns: readonly [coarse: number, fine: number];
  readonly modes: readonly {
    readonly id: number;
    /** Largest change of angle across the band; null if the mode was not found on the finer mesh. */
    readonly angleShiftDeg: number | null;
    readonly resonances: readonly { readonly coarseHz: number | null; readonly fineHz: number | null }[];
  }[];
}

export interface Progress {
  /** What is being done, in words for the user. */
  readonly stage: string;
  /** Of the whole run, from 0 to 1. */
  readonly fraction: number;
}
