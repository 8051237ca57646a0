import type { ToolId } from '../editor-store.ts';
import { mirrorTool, moveTool, repeatTool, rotateTool } from './arranging.ts';
import { bevelTool, foldTool } from './edges.ts';
import { polygonTool } from './polygon.ts';
import { ellipseTool, rectangleTool, slotTool } from './shapes.ts';
import { loadTool, portTool } from './sites.ts';
import type { Tool } from './tool.ts';
import { loopTool, wireTool } from './wires.ts';

/** Selecting is what the pointer does with no tool. */
export const TOOLS: Readonly<Record<ToolId, Tool | null>> = {
  select: null,
  rectangle: rectangleTool,
  ellipse: ellipseTool,
  polygon: polygonTool,
  slot: slotTool,
  wire: wireTool,
  loop: loopTool,
  fold: foldTool,
  bevel: bevelTool,
  port: portTool,
  load: loadTool,
  move: moveTool,
  rotate: rotateTool,
  mirror: mirrorTool,
  repeat: repeatTool,
};
