/** Keeps the metal in view as designs are opened and edited, here or elsewhere, and as the panel is resized. */
import { useEffect, useLayoutEffect, useRef } from 'react';
import type { ResolvedDesign } from '../../design/resolved.ts';
import { layoutOf } from '../../geometry/editing/layout.ts';
import type { Size } from '../app/use-size.ts';
import { useDesign } from '../design/design-store.ts';
import { useSelection } from '../design/selection-store.ts';
import { useEditor } from './editor-store.ts';
import { currentScene } from './scene.ts';
import { chooseTool, currentTool } from './tools/drafting.ts';
import { fitIfOutOfSight, showNewDesign, turnToShow } from './view-commands.ts';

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

export function useFraming(size: Size | null): void {
  const { opening, design, isDragging } = useDesign();
  const settled = useRef(design);
  useEffect(() => useSelection.subscribe(onSelection), []);
  useLayoutEffect(() => {
    if (!size) return;
    const isNew = useEditor.getState().opening !== opening;
    const { document, design: opened } = useDesign.getState();
    const isEmpty = document.parts.length === 0;
    settled.current = opened;
    useEditor.setState({ size: [size.width, size.height], opening });
    if (isNew) {
      showNewDesign();
      chooseTool(isEmpty ? 'rectangle' : 'select');
    } else if (!isEmpty) fitIfOutOfSight();
  }, [size, opening]);
  useLayoutEffect(() => {
    if (isDragging || settled.current === design) return;
    follow(settled.current);
    settled.current = design;
  }, [design, isDragging]);
}
