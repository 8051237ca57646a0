/** Perceptual, colour-blind-safe maps, shared by the 3D view, the thumbnails and the colour bars. */

export interface ColourMap {
  /** Evenly spaced, as `#rrggbb`. */
  readonly stops: readonly string[];
  /** `COLOUR_LEVELS` RGBA entries in sRGB. */
  readonly table: Uint8Array;
}

export const COLOUR_LEVELS = 256;

function channel(colour: string, index: number): number {
  return Number.parseInt(colour.slice(1 + 2 * index, 3 + 2 * index), 16);
}

function colourMap(spacedStops: string): ColourMap {
  const stops = spacedStops.split(' ');
  const table = new Uint8Array(4 * COLOUR_LEVELS).fill(255);
  for (let level = 0; level < COLOUR_LEVELS; level++) {
    const position = (level / (COLOUR_LEVELS - 1)) * (stops.length - 1);
    const lower = Math.min(Math.floor(position), stops.length - 2);
    for (let index = 0; index < 3; index++) {
      const from = channel(stops[lower], index);
      const to = channel(stops[lower + 1], index);
      table[4 * level + index] = Math.round(from + (position - lower) * (to - from));
    }
  }
  return { stops, table };
}

/** Viridis. */
export const currentColours: ColourMap = colourMap(
  '#440154 #482475 #414487 #355f8d #2a788e #21918c #22a884 #44bf70 #7ad151 #bddf26 #fde725',
);

/** Blue through white to red. */
export const chargeColours: ColourMap = colourMap(
  '#2166ac #4393c3 #92c5de #d1e5f0 #f7f7f7 #fddbc7 #f4a582 #d6604d #b2182b',
);

/** Pale yellow to red, so that a pattern is never taken for a current. */
export const patternColours: ColourMap = colourMap('#ffffcc #ffeda0 #fed976 #feb24c #fd8d3c #fc4e2a #e31a1c');

/** Magma, for fields in space. */
export const nearFieldColours: ColourMap = colourMap(
  '#000004 #1c1044 #4f127b #812581 #b5367a #e55064 #fb8761 #fec287 #fcfdbf',
);

/** Blue where a wave is circular, fading as it turns linear. */
export const axialRatioColours: ColourMap = colourMap('#08519c #3182bd #6baed6 #bdd7e7 #eff3ff');

/** For metal that shows no current. */
export const BARE_METAL = '#aab2c0';

/** The entry of a map's table for a level, which saturates beyond 0…1. */
export function colourIndex(level: number): number {
  return level <= 0 ? 0 : level >= 1 ? COLOUR_LEVELS - 1 : (level * (COLOUR_LEVELS - 1) + 0.5) | 0;
}
