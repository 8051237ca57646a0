/** The page's theme and the charts' pens, in the terms that plotly takes. */
import type { Layout, ScatterLine } from 'plotly.js';
import { typeSize } from './frame.ts';
import { MUTED, type Pen } from './model.ts';

export interface Look {
  /** Plotly cannot read CSS variables. */
  readonly colour: (css: string) => string;
  readonly fontFamily: string;
  /** Thickens the lines of a slide. */
  readonly lineScale: number;
}

export function lookOf(element: Element): Look {
  const own = getComputedStyle(element);
  // Not the element's own colours, which are greyed for as long as its result is stale.
  const theme = getComputedStyle(element.closest('[data-theme]') ?? element);
  return {
    colour: (css) => css.replace(/^var\((.+)\)$/, (_, name: string) => theme.getPropertyValue(name).trim()),
    fontFamily: own.fontFamily,
    lineScale: Number(own.getPropertyValue('--line-scale')) || 1,
  };
}

/** It suits both themes, and lets the levels and shades under it show. */
export const GRID = 'rgba(128,140,162,0.2)';
export const PAPER = 'var(--panel)';
export const CLEAR = 'rgba(0,0,0,0)';

/** In rems. */
const WIDTHS: Readonly<Record<NonNullable<Pen['weight']>, number>> = {
  faint: 0.11,
  thin: 0.125,
  normal: 0.16,
  bold: 0.27,
};

export function opacityOf({ weight }: Pen): number {
  return weight === 'faint' ? 0.65 : 1;
}

/** In pixels. `dashes` is empty for a solid line. */
export function strokeOf(
  { weight = 'normal', dash }: Omit<Pen, 'colour'>,
  rem: number,
): { width: number; dashes: number[] } {
  const width = WIDTHS[weight] * rem;
  if (dash === 'dash') return { width, dashes: [0.4 * rem + 2 * width, 0.3 * rem + 1.5 * width] };
  return { width, dashes: dash === 'dot' ? [0.1 * rem + width, 0.1 * rem + width] : [] };
}

export function plotlyLine(pen: Pen, rem: number, look: Look): Partial<ScatterLine> {
  const { width, dashes } = strokeOf(pen, rem * look.lineScale);
  // Plotly takes a list of lengths here too, which its types leave out.
  const dash = (dashes.map((length) => `${length}px`).join() || 'solid') as ScatterLine['dash'];
  return { color: look.colour(pen.colour), width, dash };
}

/** Plotly reads tags and entities in text, and a name must stay as it was typed. */
export function plainText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

export function bareLayout(width: number, height: number, rem: number, look: Look): Partial<Layout> {
  return {
    width,
    height,
    font: { family: look.fontFamily, size: typeSize(rem), color: look.colour(MUTED) },
    paper_bgcolor: CLEAR,
    plot_bgcolor: CLEAR,
    showlegend: false,
  };
}
