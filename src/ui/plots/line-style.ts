import { modeColour, modeDash, type ModeDash } from '../modes/mode-style.ts';
import type { Line } from './chart.ts';

export interface LineStyle {
  readonly colour: string;
  readonly dash: ModeDash;
}

/** `neutrals` are CSS variables for the page, and plain colours for an exported picture. */
export function lineStyle(
  { owner }: Line,
  neutrals: Readonly<Record<'ink' | 'muted', string>> = { ink: 'var(--ink)', muted: 'var(--muted)' },
): LineStyle {
  if ('mode' in owner) return { colour: modeColour(owner.mode.id), dash: modeDash(owner.mode.id) };
  const { colour, dash = 'solid' } = owner.pen;
  return { colour: typeof colour === 'number' ? modeColour(colour) : neutrals[colour], dash };
}
