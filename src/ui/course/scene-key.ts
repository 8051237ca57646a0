import type { DesignDocument } from '../../design/document.ts';
import type { Scene } from '../../design/scene.ts';
import { memoised } from '../../math/memoised.ts';
import { resolutionOf } from '../session/resolution.ts';

const keyOfDesign = memoised((document: DesignDocument) => JSON.stringify(resolutionOf(document).design));

/** Equal for two scenes that have the same results. The view and the side a picture is seen from do not count. */
export function keyOf(scene: Scene): string {
  if (scene.kind === 'explorer') {
    const { azimuth: _, elevation: __, ...settings } = scene.settings;
    return JSON.stringify([scene.id, Object.entries(settings).map(String).toSorted()]);
  }
  return keyOfDesign(scene.document);
}
