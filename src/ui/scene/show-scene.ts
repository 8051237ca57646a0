/** Puts a scene's design and view into the studio, without touching the user's own designs. */
import { useEffect, useLayoutEffect } from 'react';
import type { DesignDocument } from '../../design/document.ts';
import type { Scene, StudioScene } from '../../design/scene.ts';
import { findExample } from '../../examples/index.ts';
import { haveSameMesh } from '../../geometry/same-mesh.ts';
import { useRun } from '../run/run-store.ts';
import { solveAhead } from '../run/solver.ts';
import { changeDesign, openDesign, useDesign } from '../session/design-store.ts';
import { resolutionOf } from '../session/resolution.ts';
import { navigate } from '../shell/route.ts';
import { openTool } from '../synthesis/tool-store.ts';
import { applyView, captureView } from '../view/view-state.ts';

/** A slider leaves text where an example has a number. */
function spelling(document: DesignDocument): string {
  const parameters = document.parameters.map((parameter) => ({
    ...parameter,
    value: String(parameter.value),
  }));
  return JSON.stringify({ ...document, parameters }, (_, value: unknown) =>
    value instanceof Object && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
}

function isOpen({ document }: StudioScene): boolean {
  const open = useDesign.getState();
  return (
    open.whenToSave === 'never' && open.refused.length === 0 && spelling(open.document) === spelling(document)
  );
}

/** Whether the open design becomes the scene's by a change of sources or loads, which needs no new matrices. */
function isRetuningOfOpen({ document, example }: StudioScene): boolean {
  const open = useDesign.getState();
  const isKin = open.whenToSave === 'never' && open.example !== null && open.example.id === example;
  return isKin && haveSameMesh(open.design, resolutionOf(document).design);
}

/** A scene of the design that is open already needs no new run. */
export function showScene(scene: StudioScene): void {
  const { document, example = '', view, tool } = scene;
  if (!isOpen(scene)) {
    if (isRetuningOfOpen(scene)) changeDesign('Show the next view', () => document);
    else openDesign(document, { example: findExample(example), whenToSave: 'never' });
  }
  applyView(view);
  if (tool) openTool(tool);
}

/** Shows `scene` whenever it is another object, and solves `next` once that is done. */
export function useScene(scene: Scene, next?: Scene): void {
  useLayoutEffect(() => {
    if (scene.kind === 'studio') showScene(scene);
  }, [scene]);
  const isIdle = useRun(({ status }) => status.kind !== 'solving');
  useEffect(() => {
    if (!isIdle || next?.kind !== 'studio' || isRetuningOfOpen(next) || isOpen(next)) return;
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
  openDesign(document, { example, whenToSave: 'now' });
  applyView(view);
  navigate({});
}
