/** The keys of the drawing. ShortcutSheet.tsx lists them. */
import { useEffect } from 'react';
import type { Vec2 } from '../../math/vec3.ts';
import type { ViewName } from '../design/drawing/camera.ts';
import { select } from '../design/selection-store.ts';
import { isTaken } from '../shell/keys.ts';
import { combineSelection, flipSelection, nudge } from './commands.ts';
import { useEditor, type ToolId } from './editor-store.ts';
import { focusCanvas, focusFirstField } from './focus.ts';
import { TOOL_KEYS } from './tool-keys.ts';
import { chooseTool, confirm, currentTool, dropLastPoint } from './tools/drafting.ts';
import { fit, moveCamera, showView } from './view-commands.ts';

/** To the right and up. */
const ARROWS: Readonly<Record<string, Vec2>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const VIEW_KEYS: Readonly<Record<string, ViewName>> = { 1: 'Top', 2: 'Front', 3: 'Side', 4: 'Oblique' };
const [PAN_PIXELS, ORBIT_DEGREES, ZOOM_STEP] = [40, 10, 1.25];

const COMMANDS: Readonly<Record<string, () => void>> = {
  F: fit,
  X: flipSelection,
  A: () => combineSelection('union'),
  U: () => combineSelection('difference'),
  K: () => combineSelection('intersection'),
  '+': () => moveCamera((view) => view.zoomed(ZOOM_STEP)),
  '=': () => moveCamera((view) => view.zoomed(ZOOM_STEP)),
  '-': () => moveCamera((view) => view.zoomed(1 / ZOOM_STEP)),
};

export function startTool(tool: ToolId): void {
  chooseTool(tool);
  focusCanvas();
}

function onArrow([x, y]: Vec2, { altKey, shiftKey }: KeyboardEvent): void {
  if (altKey) moveCamera((view) => view.orbited([x * ORBIT_DEGREES, -y * ORBIT_DEGREES]));
  else if (currentTool() || !nudge([x, y], shiftKey ? 10 : 1))
    moveCamera((view) => view.panned([-x * PAN_PIXELS, y * PAN_PIXELS]));
}

/** Whether the key meant something. */
function act(event: KeyboardEvent): boolean {
  const { key, target, altKey } = event;
  const isOnCanvas =
    target === document.body || (target instanceof Element && target.matches('.draw-canvas'));
  const tool = (Object.keys(TOOL_KEYS) as ToolId[]).find((id) => TOOL_KEYS[id] === key.toUpperCase());
  if (key in ARROWS && isOnCanvas) onArrow(ARROWS[key], event);
  else if (altKey) return false;
  else if (key === 'Escape' && currentTool()) startTool('select');
  else if (key === 'Escape' && isOnCanvas) select([]);
  else if (key === 'Enter' && isOnCanvas) confirm();
  else if (tool) startTool(tool);
  else if (key in VIEW_KEYS) showView(VIEW_KEYS[key]);
  else if (key.toUpperCase() in COMMANDS) COMMANDS[key.toUpperCase()]();
  else return false;
  return true;
}

function onKeyDown(event: KeyboardEvent): void {
  if (isTaken(event) || event.ctrlKey || event.metaKey) return;
  // The character then lands in the field.
  if (/^[\d.(-]$/.test(event.key) && focusFirstField()) return;
  if (act(event)) event.preventDefault();
}

/** Runs ahead of the key that deletes the selection. */
function onBackspace(event: KeyboardEvent): void {
  const isDrawing = useEditor.getState().draft.entries.length > 0;
  if (event.key === 'Backspace' && isDrawing && !isTaken(event) && dropLastPoint()) event.preventDefault();
}

export function useKeys(): void {
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', onKeyDown, { signal: listening.signal });
    addEventListener('keydown', onBackspace, { signal: listening.signal, capture: true });
    return () => listening.abort();
  }, []);
}
