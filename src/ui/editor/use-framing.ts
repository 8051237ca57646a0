/** Keeps the metal in view as designs are opened and edited, here or elsewhere, and as the panel is resized. */
import { useEffect, useLayoutEffect, useRef } from 'react';
import type { ResolvedDesign } from '../../design/resolved.ts';
import { layoutOf } from '../../editing/parts/layout.ts';
import type { Vec2 } from '../../math/vec3.ts';
import type { Size } from '../controls/use-size.ts';
import { useSelection } from '../design/selection-store.ts';
import { useDesign } from '../session/design-store.ts';
import { useEditor } from './editor-store.ts';
import { keepDraft, resumeDraft } from './kept-draft.ts';
import { currentScene } from './scene.ts';
import { chooseTool, currentTool } from './tools/drafting.ts';
import { fitIfOutOfSight, moveCamera, showNewDesign, turnToShow } from './view-commands.ts';

/** A view that was zoomed in on a detail is left alone. */
function follow(before: ResolvedDesign): void {
  const { projection, layout } = currentScene();
  turnToShow(layout.spans.slice(before.parts.length).flat());
  const wasInSight = layoutOf(before).spans.every((points) =>
    points.every((point) => projection.shows(point)),
  );
  if (wasInSight && layout.size > 0) fitIfOutOfSight();
}

/** Something picked in the design tree wants its handles, not a tool that is still waiting to start. */
function onSelection({ paths }: { readonly paths: readonly string[] }): void {
  const { start, entries } = useEditor.getState().draft;
  const { gesture } = currentTool() ?? {};
  const isWaiting = (gesture === 'span' || gesture === 'chain') && !start && entries.length === 0;
  if (paths.length > 0 && isWaiting) chooseTool('select');
}

/** A stored view shows as much on this canvas as it did on its own. A view of a detail outlasts a change of size. */
function frame(size: Vec2): void {
  const { framing, size: before } = useEditor.getState();
  const { layout, projection, document } = currentScene();
  if (framing === 'shown' && size.every((pixels, axis) => pixels === before[axis])) return;
  const seen = layout.spans.flat().map((point) => projection.shows(point));
  useEditor.setState({ size, framing: 'shown' });
  if (framing === 'shown') return seen.length > 0 && !seen.includes(false) ? fitIfOutOfSight() : undefined;
  if (framing === 'none') showNewDesign();
  else moveCamera((resized) => resized.zoomed(Math.min(size[0] / before[0], size[1] / before[1])));
  chooseTool(document.parts.length === 0 ? 'rectangle' : 'select');
  resumeDraft();
}

export function useFraming(size: Size | null): void {
  const { design, isDragging } = useDesign();
  const framing = useEditor((editor) => editor.framing);
  const settled = useRef(design);
  useEffect(() => useSelection.subscribe(onSelection), []);
  useEffect(keepDraft, []);
  useLayoutEffect(() => {
    if (!size) return;
    settled.current = useDesign.getState().design;
    frame([size.width, size.height]);
  }, [size, framing]);
  useLayoutEffect(() => {
    if (isDragging || settled.current === design) return;
    follow(settled.current);
    settled.current = design;
  }, [design, isDragging]);
}
