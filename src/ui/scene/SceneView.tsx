import { lazy, useState, type ReactElement } from 'react';
import type { ExplorerScene, Scene } from '../../design/scene.ts';
import { OnDemand } from '../app/OnDemand.tsx';
import { StudioSceneView } from './StudioSceneView.tsx';

const Explorer = lazy(async () => ({ default: (await import('../theory/Explorer.tsx')).Explorer }));

function ExplorerSceneView({ id, settings: initial }: ExplorerScene): ReactElement {
  const [settings, setSettings] = useState(initial);
  return (
    <div className="panel-body">
      <OnDemand subject="the closed form">
        <Explorer id={id} settings={settings} onChange={setSettings} hidden={['note', 'equations']} />
      </OnDemand>
    </div>
  );
}

/** An explorer keeps its own settings from then on, so give each scene of that kind its own key. */
export function SceneView({ scene }: { scene: Scene }): ReactElement {
  return scene.kind === 'studio' ? <StudioSceneView {...scene} /> : <ExplorerSceneView {...scene} />;
}
