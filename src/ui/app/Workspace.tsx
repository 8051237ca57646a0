import { useEffect, useState, useSyncExternalStore, type ReactElement } from 'react';
import { Group, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import type { Stage } from '../../design/view.ts';
import { CursorBar } from '../panels/CursorBar.tsx';
import { ModeStrip } from '../panels/ModeStrip.tsx';
import { ResultTables } from '../panels/ResultTables.tsx';
import { PlotPanel } from '../plots/PlotPanel.tsx';
import { useLayout } from '../shell/layout-store.ts';
import { MiddlePanel, SidePanel } from './StagePanels.tsx';

/** A drawing needs more room than the body's currents. */
const PLOTS_WIDTH: Readonly<Record<Stage, string>> = { draw: '41%', analyse: '56%', improve: '48%' };

/** The same width as in narrow.css. */
const narrowWindow = matchMedia('(max-width: 999px)');

function onWidthChange(notify: () => void): () => void {
  narrowWindow.addEventListener('change', notify);
  return () => narrowWindow.removeEventListener('change', notify);
}

/** What is being edited stays next to its controls. */
function StackedWorkspace(): ReactElement {
  const stage = useLayout((layout) => layout.stage);
  return (
    <main className="workspace stacked" data-stage={stage}>
      <div className="stacked-panels">
        {stage === 'improve' && <SidePanel />}
        <MiddlePanel />
        {stage === 'draw' && <SidePanel />}
        <ModeStrip />
        <PlotPanel />
        <ResultTables />
        {stage === 'analyse' && <SidePanel />}
      </div>
      <CursorBar />
    </main>
  );
}

function TiledWorkspace(): ReactElement {
  const stage = useLayout((layout) => layout.stage);
  const [firstPlotsWidth] = useState(PLOTS_WIDTH[stage]);
  const plots = usePanelRef();
  useEffect(() => plots.current?.resize(PLOTS_WIDTH[stage]), [plots, stage]);
  const foot = (
    <>
      <ModeStrip />
      <CursorBar />
    </>
  );
  return (
    <main className="workspace">
      <Group>
        <Panel defaultSize="19.5rem" minSize="16rem" maxSize="35%" groupResizeBehavior="preserve-pixel-size">
          <SidePanel />
        </Panel>
        <Separator className="separator" aria-label="Width of the design panel" />
        <Panel className="results">
          <Group className="results-tiles">
            <Panel minSize="22rem">
              <MiddlePanel />
            </Panel>
            <Separator className="separator" aria-label="Width of the 3D view" />
            <Panel
              className="results plot-column"
              panelRef={plots}
              defaultSize={firstPlotsWidth}
              minSize="26rem"
            >
              <Group className="results-tiles" orientation="vertical">
                <Panel defaultSize="61%" minSize="12rem">
                  <PlotPanel />
                </Panel>
                <Separator className="separator" aria-label="Height of the plots" />
                <Panel minSize="6rem">
                  <ResultTables />
                </Panel>
              </Group>
              {stage === 'draw' && foot}
            </Panel>
          </Group>
          {stage !== 'draw' && foot}
        </Panel>
      </Group>
    </main>
  );
}

export function Workspace(): ReactElement {
  const isNarrow = useSyncExternalStore(onWidthChange, () => narrowWindow.matches);
  return isNarrow ? <StackedWorkspace /> : <TiledWorkspace />;
}
