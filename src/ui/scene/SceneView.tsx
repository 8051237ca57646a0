import type { ReactElement } from 'react';
import type { Scene } from '../../design/scene.ts';
import { StudioSceneView } from './StudioSceneView.tsx';

export function SceneView({ scene }: { scene: Scene }): ReactElement | null {
  return scene.kind === 'studio' ? <StudioSceneView {...scene} /> : null;
}
