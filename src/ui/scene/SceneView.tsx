import { lazy, useState, type ReactElement } from 'react';
import type { ExplorerScene, Scene } from '../../design/scene.ts';
import { OnDemand } from '../controls/OnDemand.tsx';
import { StudioSceneView } from './StudioSceneView.tsx';

const Explorer = lazy(async () => ({ default: (await import('../theory/Explorer.tsx')).Explorer }));

interface ExplorerSceneViewProps extends ExplorerScene {
  onChange: (settings: ExplorerScene['settings']) => void;
  isLocked?: boolean;
}

export function ExplorerSceneView({ hidesReadings, ...explorer }: ExplorerSceneViewProps): ReactElement {
  return (
    <div className="panel-body scene-explorer">
      <OnDemand subject="the closed form">
        <Explorer
          {...explorer}
          hidden={['note', 'equations', ...(hidesReadings ? ['readings' as const] : [])]}
        />
      </OnDemand>
    </div>
  );
}

function FreeExplorer(scene: ExplorerScene): ReactElement {
  const [settings, setSettings] = useState(scene.settings);
  return <ExplorerSceneView {...scene} settings={settings} onChange={setSettings} />;
}

/** An explorer keeps its own settings from then on, so give each scene of that kind its own key. */
export function SceneView({ scene }: { scene: Scene }): ReactElement {
  return scene.kind === 'studio' ? <StudioSceneView {...scene} /> : <FreeExplorer {...scene} />;
}
