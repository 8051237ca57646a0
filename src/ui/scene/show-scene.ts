/** Puts a scene's design and view into the studio, without touching the user's own designs. */
import { useEffect, useLayoutEffect } from 'react';
import type { Scene, StudioScene } from '../../design/scene.ts';
import { findExample } from '../../examples/index.ts';
import { navigate } from '../app/route.ts';
import { openDesign, useDesign } from '../design/design-store.ts';
import { resolutionOf } from '../design/resolution.ts';
import { useRun } from '../run/run-store.ts';
import { solveAhead } from '../run/session.ts';
import { applyView, captureView } from '../view/view-state.ts';

function isOpen({ document }: StudioScene): boolean {
  const open = useDesign.getState();
  return open.keeping === 'never' && JSON.stringify(open.document) === JSON.stringify(document);
}

/** A scene of the design that is open already needs no new run. */
export function showScene(scene: StudioScene): void {
  if (!isOpen(scene))
    openDesign(scene.document, { example: findExample(scene.example ?? ''), keeping: 'never' });
  applyView(scene.view);
}

/** Shows `scene` whenever it is another object, and solves `next` once that is done. */
export function useScene(scene: Scene, next?: Scene): void {
  useLayoutEffect(() => {
    if (scene.kind === 'studio') showScene(scene);
  }, [scene]);
  const isIdle = useRun(({ status }) => status.kind !== 'solving');
  useEffect(() => {
    if (!isIdle || next?.kind !== 'studio' || isOpen(next)) return;
    const { design } = resolutionOf(next.document);
    if (design.parts.length > 0 && useRun.getState().status.kind !== 'solving') solveAhead(design);
  }, [isIdle, next]);
  useEffect(() => {
    if (!isIdle || next?.kind !== 'explorer') return;
    // A failure shows, with its cause, when the explorer itself is opened.
    import('../theory/registry.ts')
      .then(({ readExplorer }) => readExplorer(next.id, next.settings))
      .catch(() => undefined);
  }, [isIdle, next]);
}

/** The design on show, with any changes made to it, becomes one of the user's own. */
export function openInEditor(): void {
  const { document, example } = useDesign.getState();
  const view = captureView();
  openDesign(document, { example, keeping: 'now' });
  applyView({ ...view, stage: 'analyse' });
  navigate({});
}
