/** What the pointer does while a tool is chosen. */
import { changeDraft, useEditor, type Pointer, type Snapped } from '../editor-store.ts';
import { focusFirstField } from '../focus.ts';
import { sheetUnder } from '../picking.ts';
import { currentScene, type Scene } from '../scene.ts';
import { markNear, planeThrough, snap } from '../snapping.ts';
import { addPoint, applyTool, currentTool } from '../tools/drafting.ts';
import { edgeUnder } from '../tools/edges.ts';
import type { Tool } from '../tools/tool.ts';
import { choosePlane, isInWorkPlane } from '../view-commands.ts';
import type { Gesture } from './gesture.ts';

function cursorOf(scene: Scene, pointer: Pointer): Snapped | null {
  const { entries } = scene.draft;
  const [first, last] = [entries[0]?.point, entries.at(-1)?.point];
  const ends = last
    ? [
        { point: last, caught: 'Finish' },
        { point: first, caught: 'Close' },
      ]
    : [];
  const end = entries.length > 1 && markNear(scene, pointer.pixel, 0.7 * pointer.radius, ends);
  if (end) return end;
  if (useEditor.getState().tool !== 'wire') return snap(scene, pointer);
  return snap(scene, pointer, {
    isSpatial: true,
    riser: last,
    plane: last && planeThrough(scene.plane, last),
  });
}

export function hover(pointer: Pointer): void {
  const { gesture } = currentTool() ?? {};
  const cursor = gesture === 'span' || gesture === 'chain' ? cursorOf(currentScene(), pointer) : null;
  changeDraft({ pointer, cursor, refusal: null });
}

/** A half-drawn shape stays as it is while the pointer goes to its fields. */
export function leave(): void {
  if (!useEditor.getState().draft.start) changeDraft({ pointer: null, cursor: null });
}

function span(pointer: Pointer): Gesture {
  const { tool, draft } = useEditor.getState();
  const cuts = tool === 'slot' || draft.typed.mode === 'cut';
  const host = cuts && !draft.start ? sheetUnder(currentScene(), pointer.pixel) : undefined;
  if (host && !isInWorkPlane(host)) choosePlane({ sheet: host.part.id });
  hover(pointer);
  changeDraft({ start: draft.start ?? useEditor.getState().draft.cursor?.point ?? null });
  const cancel = (): void => changeDraft({ start: draft.start });
  const end: Gesture['end'] = (_, hasMoved) => {
    const isDone = useEditor.getState().draft.start && (hasMoved || draft.start);
    if (isDone && !applyTool()) changeDraft({ start: null });
  };
  return { move: hover, end, cancel };
}

/** A first drag gives two points at once, which is all of a straight wire. */
function chain(pointer: Pointer): Gesture {
  hover(pointer);
  const { tool, draft } = useEditor.getState();
  const isFirst = draft.entries.length === 0;
  if (isFirst && draft.cursor) addPoint();
  const end: Gesture['end'] = (_, hasMoved) => {
    if (!useEditor.getState().draft.cursor || (isFirst && !hasMoved)) return;
    addPoint();
    if (isFirst && tool === 'wire') applyTool();
  };
  return { move: hover, end, cancel: () => changeDraft({ entries: draft.entries }) };
}

function pull(pointer: Pointer): Gesture {
  hover(pointer);
  const { typed } = useEditor.getState().draft;
  const edge = edgeUnder(currentScene());
  if (!edge) return {};
  changeDraft({ start: edge.point, typed: { ...typed, edge: edge.value } });
  const end: Gesture['end'] = (_, hasMoved) => {
    if (hasMoved && applyTool()) return;
    changeDraft({ start: null });
    focusFirstField();
  };
  return { move: hover, end, cancel: () => changeDraft({ start: null, typed }) };
}

export function beginDrawing({ gesture }: Tool, pointer: Pointer): Gesture {
  if (gesture === 'span') return span(pointer);
  if (gesture === 'chain') return chain(pointer);
  if (gesture === 'pull') return pull(pointer);
  hover(pointer);
  return { move: hover, end: applyTool };
}
