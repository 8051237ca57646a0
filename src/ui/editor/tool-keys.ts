import type { ToolId } from './editor-store.ts';

/** Kept apart from the tools, so that the help sheet does not load them. */
export const TOOL_KEYS: Readonly<Record<ToolId, string>> = {
  select: 'V',
  rectangle: 'R',
  ellipse: 'E',
  polygon: 'G',
  slot: 'S',
  wire: 'W',
  loop: 'O',
  fold: 'D',
  bevel: 'B',
  port: 'P',
  load: 'L',
  move: 'M',
  rotate: 'T',
  mirror: 'I',
  repeat: 'N',
};

export const toolName = (id: string): string => id.charAt(0).toUpperCase() + id.slice(1);
