/** From what is on the screen to a slide's scene, and back. */
import type { Scene } from '../../design/scene.ts';
import { findExample } from '../../examples/index.ts';
import { useCursor } from '../run/cursor-store.ts';
import { openDesign, useDesign } from '../session/design-store.ts';
import { navigate, screenOf, useRoute } from '../shell/route.ts';
import { applyView, captureView } from '../view/view-state.ts';

/** Null where there is nothing to show. `like` passes on its panels and sliders. */
export function captureScene(like?: Scene): Scene | null {
  const { query } = useRoute.getState();
  if (screenOf(query) === 'theory') {
    const { theory: id, ...rest } = query;
    if (!id) return null;
    const settings = Object.fromEntries(Object.entries(rest).map(([key, value = '']) => [key, value]));
    return { kind: 'explorer', id, settings };
  }
  const { document, example, design, problem } = useDesign.getState();
  if (problem || design.parts.length === 0) return null;
  const { panels = ['body', 'plots', 'cursor'] as const, sliders = [] } = like?.kind === 'studio' ? like : {};
  const view = {
    ...captureView(),
    stage: undefined,
    frequencyHz: useCursor.getState().frequencyHz || undefined,
  };
  return { kind: 'studio', document, example: example?.id, view, panels, sliders };
}

export function openScene(scene: Scene): void {
  if (scene.kind === 'explorer') {
    const settings = Object.entries(scene.settings).map(([key, value]) => [key, String(value)]);
    return navigate({ theory: scene.id, ...Object.fromEntries(settings) });
  }
  openDesign(scene.document, { example: findExample(scene.example ?? ''), whenToSave: 'once edited' });
  applyView(scene.view);
  if (screenOf(useRoute.getState().query) !== 'studio') navigate({});
}
