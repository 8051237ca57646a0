import { lazy, type ReactElement } from 'react';
import type { StudioScene } from '../../design/scene.ts';
import { OnDemand } from '../controls/OnDemand.tsx';
import { CursorBar } from '../panels/CursorBar.tsx';
import { ModeStrip } from '../panels/ModeStrip.tsx';
import { ResultTables } from '../panels/ResultTables.tsx';
import { PlotPanel } from '../plots/PlotPanel.tsx';
import { FailureBanner } from '../solving/FailureBanner.tsx';
import { ViewportPanel } from '../viewport/ViewportPanel.tsx';
import { SceneControls } from './SceneControls.tsx';
import './scene.css';

const SynthesisPanel = lazy(() => import('../synthesis/SynthesisPanel.tsx'));
const SynthesisView = lazy(() => import('../synthesis/SynthesisView.tsx'));

type StudioSceneViewProps = Pick<StudioScene, 'panels' | 'sliders' | 'switches' | 'tool'> & {
  /** The sliders and switches are on show, but cannot be moved. */
  isLocked?: boolean;
};

/** The chosen panels of the live studio, filling their box. */
export function StudioSceneView({
  panels,
  sliders,
  switches = [],
  tool,
  isLocked = false,
}: StudioSceneViewProps): ReactElement {
  return (
    <div className="scene-view scrolls">
      <FailureBanner />
      <div className="scene-tiles">
        {tool && (
          <OnDemand subject="the design tools">
            <SynthesisPanel />
            <SynthesisView />
          </OnDemand>
        )}
        {panels.includes('body') && <ViewportPanel />}
        {(panels.includes('plots') || panels.includes('table')) && (
          <div className="scene-column">
            {panels.includes('plots') && <PlotPanel />}
            {panels.includes('table') && <ResultTables />}
          </div>
        )}
      </div>
      {panels.includes('modes') && <ModeStrip />}
      <div className="scene-foot">
        {sliders.length + switches.length > 0 && (
          <SceneControls sliders={sliders} switches={switches} isLocked={isLocked} />
        )}
        {panels.includes('cursor') && <CursorBar />}
      </div>
    </div>
  );
}
