import { useSyncExternalStore, type ReactElement } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { CursorBar } from '../cursor/CursorBar.tsx';
import { ModeStrip } from '../modes/ModeStrip.tsx';
import { PlotPanel } from '../plots/PlotPanel.tsx';
import { MiddlePanel, SidePanel } from './StagePanels.tsx';
import { TablePanel } from './TablePanel.tsx';

/** The same width as in app.css. */
const narrowWindow = matchMedia('(max-width: 999px)');

function onWidthChange(notify: () => void): () => void {
  narrowWindow.addEventListener('change', notify);
  return () => narrowWindow.removeEventListener('change', notify);
}

function StackedWorkspace(): ReactElement {
  return (
    <main className="workspace stacked">
      <div className="stacked-panels">
        <MiddlePanel />
        <ModeStrip />
        <PlotPanel />
        <TablePanel />
        <SidePanel />
      </div>
      <CursorBar />
    </main>
  );
}

function TiledWorkspace(): ReactElement {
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
            <Panel defaultSize="56%" minSize="26rem">
              <Group orientation="vertical">
                <Panel defaultSize="61%" minSize="12rem">
                  <PlotPanel />
                </Panel>
                <Separator className="separator" aria-label="Height of the plots" />
                <Panel minSize="6rem">
                  <TablePanel />
                </Panel>
              </Group>
            </Panel>
          </Group>
          <ModeStrip />
          <CursorBar />
        </Panel>
      </Group>
    </main>
  );
}

export function Workspace(): ReactElement {
  const isNarrow = useSyncExternalStore(onWidthChange, () => narrowWindow.matches);
  return isNarrow ? <StackedWorkspace /> : <TiledWorkspace />;
}
