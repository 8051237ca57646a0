/** The two panels whose content depends on the stage. Drawing and synthesis load when first needed. */
import { lazy, type ReactElement } from 'react';
import { OnDemand } from '../controls/OnDemand.tsx';
import { DesignPanel } from '../design/DesignPanel.tsx';
import { useLayout } from '../shell/layout-store.ts';
import { ViewportPanel } from '../viewport/ViewportPanel.tsx';

const EditorPanel = lazy(() => import('../editor/EditorPanel.tsx'));
const SynthesisPanel = lazy(() => import('../synthesis/SynthesisPanel.tsx'));
const SynthesisView = lazy(() => import('../synthesis/SynthesisView.tsx'));

export function SidePanel(): ReactElement {
  const stage = useLayout((layout) => layout.stage);
  if (stage !== 'improve') return <DesignPanel />;
  return (
    <OnDemand subject="the design tools">
      <SynthesisPanel />
    </OnDemand>
  );
}

export function MiddlePanel(): ReactElement {
  const stage = useLayout((layout) => layout.stage);
  if (stage === 'analyse') return <ViewportPanel />;
  return (
    <OnDemand key={stage} subject={stage === 'draw' ? 'the drawing' : 'the design tools'}>
      {stage === 'draw' ? <EditorPanel /> : <SynthesisView />}
    </OnDemand>
  );
}
