/** What is connected to the metal, with every expression evaluated: SI units, radians, peak phasors. */
import type { Complex } from '../math/complex.ts';
import type { Vec3 } from '../math/vec3.ts';

/** A two-terminal part. A switch or a varactor is one of these, once its state is known. */
export type Circuit =
  | { readonly kind: 'impedance'; readonly impedance: Complex }
  | {
      readonly kind: 'series' | 'parallel';
      /** Null where there is no such element. */
      readonly resistance: number | null;
      readonly inductance: number | null;
      readonly capacitance: number | null;
    };

/** Where a port or load sits. Positive current runs along the wire, or from `from` to `to`. */
export type Place =
  /** `along` is the fraction of the wire's length. A null `gap` takes a default from the wire. */
  | { readonly kind: 'wire'; readonly part: string; readonly along: number; readonly gap: number | null }
  /** A gap across the whole width of a strip. The two points lie on the metal, one at each side of the gap. */
  | { readonly kind: 'strip'; readonly part: string; readonly from: Vec3; readonly to: Vec3 }
  /** A conductor of its own: across a slot, between sheets or down to ground. */
  | { readonly kind: 'bridge'; readonly from: Vec3; readonly to: Vec3; readonly width: number }
  /** A delta gap on a named curve of an imported mesh. */
  | { readonly kind: 'curve'; readonly part: string; readonly curve: string };

interface Connected {
  readonly id: string;
  readonly name: string;
  /** Where it stands in the document, such as `ports[1]`, for messages. */
  readonly field: string;
  readonly at: Place;
}

export interface Port extends Connected {
  /** Swaps the terminals. The mesh's site already has it applied. */
  readonly reversed: boolean;
  readonly state: 'driven' | 'shorted' | 'open' | 'terminated';
  /** Across the gap, when driven. */
  readonly voltage: Complex;
  /** Its real part is positive. */
  readonly reference: Complex;
}

export interface Load extends Connected {
  readonly circuit: Circuit;
}

/** Nodes are named. A port's id is the node at that port, and `ground` is the common return. */
export type NetworkElement = { readonly field: string } & (
  | {
      readonly kind: 'line';
      readonly from: string;
      readonly to: string;
      readonly impedance: number;
      /** In seconds, one way. */
      readonly delay: number;
      /** A half twist, which reverses the voltage. */
      readonly crossed?: boolean;
    }
  /** Matched at `impedance` on every arm, with isolated outputs that share the power equally and in phase. */
  | {
      readonly kind: 'divider';
      readonly from: string;
      readonly to: readonly string[];
      readonly impedance: number;
    }
  | { readonly kind: 'lumped'; readonly from: string; readonly to: string; readonly circuit: Circuit }
);

export const INPUT_NODE = 'input';
export const GROUND_NODE = 'ground';

interface Arms {
  readonly from: string;
  readonly to: string | readonly string[];
}

/** `from` first. */
export function nodesOf({ from, to }: Arms): string[] {
  return [from, to].flat();
}

/** The nodes that elements join to those given, other than through ground. */
export function nodesReached(elements: readonly Arms[], start: readonly string[]): Set<string> {
  const reached = new Set(start);
  for (const node of reached) {
    const joined = elements.map(nodesOf).filter((nodes) => nodes.includes(node));
    for (const next of joined.flat()) if (next !== GROUND_NODE) reached.add(next);
  }
  return reached;
}

/** It drives the ports that it names, whatever their own state, from one source at the node `input`. */
export interface FeedNetwork {
  /** It then has no input, and each port keeps its own state, in parallel with the elements joined to it. */
  readonly isFedAtPorts?: boolean;
  readonly voltage: Complex;
  readonly reference: Complex;
  readonly elements: readonly NetworkElement[];
}

/** θ from +z and φ from +x toward +y. */
export interface Direction {
  readonly theta: number;
  readonly phi: number;
}

/** It arrives from `direction`, with zero phase at the origin. */
export interface PlaneWave {
  readonly direction: Direction;
  /** The θ and φ parts of its electric field, in V/m. */
  readonly field: readonly [Complex, Complex];
}

export interface Circuitry {
  readonly ports: readonly Port[];
  readonly loads: readonly Load[];
  readonly network: FeedNetwork | null;
  /** When given, it is the excitation that currents, modal weights and patterns show; driven ports are terminated. */
  readonly planeWave: PlaneWave | null;
  /** In S/m; null for a perfect conductor. */
  readonly conductivity: number | null;
  /** Where gain and polarisation are followed across the band. */
  readonly observation: Direction;
}
