import { modeColour, modeDash, type ModeDash } from '../modes/mode-style.ts';
import type { Line } from './chart.ts';

export interface LineStyle {
  readonly colour: string;
  readonly dash: ModeDash;
}

export function lineStyle({ owner }: Line): LineStyle {
  if ('mode' in owner) return { colour: modeColour(owner.mode.id), dash: modeDash(owner.mode.id) };
  const { colour, dash = 'solid' } = owner.pen;
  return { colour: typeof colour === 'number' ? modeColour(colour) : `var(--${colour})`, dash };
}
