import { Tooltip } from 'radix-ui';
import type { ReactElement } from 'react';
import { FailureBanner } from '../run/FailureBanner.tsx';
import { useFreshness } from '../run/run-store.ts';
import { StatusBar } from '../run/StatusBar.tsx';
import { Header } from './Header.tsx';
import { Workspace } from './Workspace.tsx';

export function App(): ReactElement {
  const freshness = useFreshness();
  return (
    <Tooltip.Provider delayDuration={400}>
      <div className="app" data-freshness={freshness}>
        <Header />
        <FailureBanner />
        <Workspace />
        <StatusBar />
      </div>
    </Tooltip.Provider>
  );
}
