/** A coloured surface with arrows, as data. It fits within the unit sphere. */
import { gridTriangles } from '../../../math/lattice.ts';
import { largest } from '../../../math/scalars.ts';
import { norm, scale, type Vec2, type Vec3 } from '../../../math/vec3.ts';
import { chargeColours, currentColours, type ColourMap } from '../../surface/colour-maps.ts';

export interface Arrow {
  readonly point: Vec3;
  /** It is drawn on the side that this points to. */
  readonly normal: Vec3;
  /** Of length 1 at full scale. */
  readonly vector: Vec3;
}

export interface ColourKey {
  readonly title: string;
  readonly colours: ColourMap;
  readonly ends: readonly [low: string, high: string];
}

export interface Scene {
  readonly positions: Float32Array;
  readonly triangles: Uint32Array;
  /** The place on the colour map at each vertex. */
  readonly levels: Float32Array;
  readonly key: ColourKey;
  readonly arrows: readonly Arrow[];
  /** Between neighbouring arrows. */
  readonly spacing: number;
  /** A single sheet, whose arrows show on both sides. */
  readonly isSheet?: boolean;
  /** Polylines. */
  readonly lines?: readonly (readonly Vec3[])[];
  readonly hasFaintLines?: boolean;
}

export interface Sample extends Arrow {
  /** What the colour shows, if that is not the vector's length. */
  readonly value?: number;
}

/** A surface by two parameters. */
export interface Patch extends Pick<Scene, 'spacing' | 'isSheet' | 'lines'> {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly at: (row: number, column: number) => Sample;
  /** The parameters of the arrows, spread evenly by area. */
  readonly sites: readonly Vec2[];
}

const BULK_SHARE = 0.85;
const HEADROOM = 1.6;

/** A current may be singular at an edge, so the scale is set by most of the surface rather than by the peak. */
export function currentScale(atSites: readonly number[], peak: number): number {
  const bulk = atSites.toSorted((a, b) => a - b)[Math.floor(BULK_SHARE * atSites.length)];
  return Math.min(peak, HEADROOM * bulk) || peak || 1;
}

function sampleAll({ rows, columns, at, sites }: Patch): { vertices: Sample[]; arrows: Sample[] } {
  return {
    vertices: rows.flatMap((row) => columns.map((column) => at(row, column))),
    arrows: sites.map(([row, column]) => at(row, column)),
  };
}

function shapeOf(patch: Patch, vertices: readonly Sample[]): Omit<Scene, 'levels' | 'key' | 'arrows'> {
  const { rows, columns, spacing, isSheet, lines } = patch;
  const positions = new Float32Array(3 * vertices.length);
  vertices.forEach(({ point }, index) => positions.set(point, 3 * index));
  return { positions, triangles: gridTriangles(rows.length, columns.length), spacing, isSheet, lines };
}

export function onScale(arrows: readonly Arrow[], fullScale: number): Arrow[] {
  return arrows.map((arrow) => ({ ...arrow, vector: scale(arrow.vector, 1 / fullScale) }));
}

export function relativeKey(saturates: boolean, symbol: string = 'J'): ColourKey {
  return { title: `|${symbol}|, relative`, colours: currentColours, ends: ['0', saturates ? '≥ 1' : '1'] };
}

export interface CurrentScene extends Scene {
  /** The length of the vectors at the top of the colour map. */
  readonly fullScale: number;
}

/** Coloured by the length of the vectors. */
export function currentScene(patch: Patch, symbol?: string): CurrentScene {
  const { vertices, arrows } = sampleAll(patch);
  const sizes = vertices.map(({ vector }) => norm(vector));
  const peak = largest(sizes);
  const fullScale = currentScale(
    arrows.map(({ vector }) => norm(vector)),
    peak,
  );
  return {
    ...shapeOf(patch, vertices),
    levels: Float32Array.from(sizes, (size) => Math.min(2, size / fullScale)),
    key: relativeKey(peak > fullScale, symbol),
    arrows: onScale(arrows, fullScale),
    fullScale,
  };
}

/** Coloured by a value within ±1. The arrows fade with it where the whole surface lies near a null. */
export function signedScene(patch: Patch, title: string): Scene {
  const { vertices, arrows } = sampleAll(patch);
  const values = vertices.map(({ value }) => value ?? 0);
  const longest = largest(arrows.map(({ vector }) => norm(vector)));
  return {
    ...shapeOf(patch, vertices),
    levels: Float32Array.from(values, (value) => (1 + value) / 2),
    key: { title, colours: chargeColours, ends: ['−1', '1'] },
    arrows: onScale(arrows, longest / largest(values) || 1),
  };
}
