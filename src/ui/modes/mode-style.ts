/** A mode's colour and line follow from its id alone, in both themes. */

const PALETTE: readonly string[] = [
  '#2f80e0',
  '#e8770e',
  '#12a37f',
  '#dc4a8c',
  '#8f6be0',
  '#b99a0a',
  '#1fb0cf',
  '#a8673f',
  '#7d8ca3',
  '#74ad2c',
  '#de4038',
  '#cc7edb',
];

export type ModeDash = 'solid' | 'dash' | 'dot';
const DASHES: readonly ModeDash[] = ['solid', 'dash', 'dot'];

export function modeColour(id: number): string {
  return PALETTE[(id - 1) % PALETTE.length];
}

/** Tells apart the modes that share a colour. */
export function modeDash(id: number): ModeDash {
  return DASHES[Math.floor((id - 1) / PALETTE.length) % DASHES.length];
}
