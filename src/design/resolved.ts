/** A design with every expression evaluated: metres, hertz, radians and ohms. */
import type { Span } from '../math/span.ts';
import type { Vec2, Vec3 } from '../math/vec3.ts';
import type { Circuitry, Place } from './circuitry.ts';
import type { ModeNames } from './schema-mode-names.ts';

/** The point (s, t) of a plane lies at origin + s·u + t·v. The axes are orthonormal. */
export interface Plane {
  readonly origin: Vec3;
  readonly u: Vec3;
  readonly v: Vec3;
}

export interface PolygonCorner {
  readonly at: Vec2;
  /** tan(θ/4) of the arc that runs to the next corner, positive anticlockwise; 0 for a straight side. */
  readonly bulge: number;
}

export type Region =
  | { readonly kind: 'rectangle'; readonly centre: Vec2; readonly size: Vec2; readonly rotation: number }
  | { readonly kind: 'ellipse'; readonly centre: Vec2; readonly radii: Vec2; readonly rotation: number }
  | { readonly kind: 'polygon'; readonly corners: readonly PolygonCorner[] }
  /** A difference is its first operand less all the others. */
  | { readonly kind: 'union' | 'difference' | 'intersection'; readonly operands: readonly Region[] };

export interface PartBase {
  readonly id: string;
  readonly name: string;
  /** Where the part stands in the document, such as `parts[2]`, for messages. */
  readonly field: string;
}

export interface SheetPart extends PartBase {
  readonly kind: 'sheet';
  readonly plane: Plane;
  readonly region: Region;
}

/** A closed surface of revolution; a sphere has equal radii. */
export interface SpheroidPart extends PartBase {
  readonly kind: 'spheroid';
  readonly centre: Vec3;
  /** Unit vector. */
  readonly axis: Vec3;
  readonly equatorialRadius: number;
  readonly polarRadius: number;
}

/** Triangles taken as they are. */
export interface MeshPart extends PartBase {
  readonly kind: 'mesh';
  /** x, y, z of each vertex. */
  readonly vertices: Float64Array;
  readonly triangles: Uint32Array;
  /** Named sets of edges, each as pairs of vertex indices. */
  readonly curves: readonly { readonly name: string; readonly edges: Uint32Array }[];
}

export type WirePath =
  /** Closed if its last point is its first. */
  | { readonly kind: 'polyline'; readonly points: readonly Vec3[] }
  /**
   * An arc, a loop or a helix about the plane's origin. The angle runs from u toward v, and may fall. The
   * path rises evenly by `rise` along u × v. A full turn with no rise is closed.
   */
  | {
      readonly kind: 'arc';
      readonly plane: Plane;
      readonly radius: number;
      readonly from: number;
      readonly to: number;
      readonly rise: number;
    };

export interface WirePart extends PartBase {
  readonly kind: 'wire';
  readonly radius: number;
  readonly path: WirePath;
  /** It is joined to other wires only at its own points. */
  readonly joinsAtPoints?: boolean;
  /** Its surface resistance over that of the design's metal. */
  readonly lossFactor?: number;
}

export type Part = SheetPart | SpheroidPart | MeshPart | WirePart;

export type MeshQuality = 'draft' | 'normal' | 'fine';

/** Smaller cells in one place. */
export interface Refinement {
  /** Such as `mesh.refine[0]`. */
  readonly field: string;
  readonly where:
    | { readonly kind: 'part'; readonly part: string }
    | { readonly kind: 'gap'; readonly at: Place; readonly radius: number }
    | { readonly kind: 'point'; readonly centre: Vec3; readonly radius: number };
  /** A cell's side at normal quality, or what an ordinary cell's is divided by. */
  readonly cells: { readonly size: number } | { readonly factor: number };
}

export interface Band extends Span {
  readonly points: number;
}

export interface ResolvedDesign {
  readonly name: string;
  readonly parts: readonly Part[];
  /** Absent only in the editor, for a design with no parts yet. */
  readonly band?: Band;
  /** How many of the most significant modes to report at each frequency. */
  readonly modeCount: number;
  readonly modeNames?: ModeNames;
  readonly meshQuality: MeshQuality;
  readonly refinements?: readonly Refinement[];
  /** The height of an infinite perfect ground, which fills the space below. */
  readonly groundZ?: number;
  /** Absent if the design has no port, load or plane wave. */
  readonly circuitry?: Circuitry;
}
