import type { Scene } from '../../design/scene.ts';
import { resolutionOf } from '../session/resolution.ts';

const keys = new WeakMap<object, string>();

/** Equal for two scenes that have the same results. The view and the side a picture is seen from do not count. */
export function keyOf(scene: Scene): string {
  if (scene.kind === 'explorer') {
    const { azimuth: _, elevation: __, ...settings } = scene.settings;
    return JSON.stringify([scene.id, Object.entries(settings).map(String).toSorted()]);
  }
  const key = keys.get(scene.document) ?? JSON.stringify(resolutionOf(scene.document).design);
  keys.set(scene.document, key);
  return key;
}
