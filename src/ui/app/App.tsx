import { Tooltip } from 'radix-ui';
import { lazy, type ReactElement } from 'react';
import { OnDemand } from '../controls/OnDemand.tsx';
import { ImportDialog } from '../import/ImportDialog.tsx';
import { useFreshness } from '../run/run-store.ts';
import { StatusBar } from '../run/StatusBar.tsx';
import { screenOf, useRoute, type Screen } from '../shell/route.ts';
import { FailureBanner } from '../solving/FailureBanner.tsx';
import { FileDrop } from '../storage/FileDrop.tsx';
import { Header } from './Header.tsx';
import { Messages } from './Messages.tsx';
import { Workspace } from './Workspace.tsx';

const TheoryScreen = lazy(() => import('../theory/TheoryScreen.tsx'));
const CourseScreen = lazy(() => import('../course/CourseScreen.tsx'));
const PresenterScreen = lazy(() => import('../course/PresenterScreen.tsx'));

function Content({ screen }: { screen: Screen }): ReactElement {
  switch (screen) {
    case 'studio':
      return (
        <>
          <FailureBanner />
          <Workspace />
          <StatusBar />
          <FileDrop />
        </>
      );
    case 'theory':
      return (
        <OnDemand key={screen} subject="the closed forms">
          <TheoryScreen />
        </OnDemand>
      );
    case 'course':
      return (
        <OnDemand key={screen} subject="the course">
          <CourseScreen />
        </OnDemand>
      );
    case 'presenter':
      return (
        <OnDemand key={screen} subject="the presentation">
          <PresenterScreen />
        </OnDemand>
      );
  }
}

export function App(): ReactElement {
  const freshness = useFreshness();
  const screen = useRoute(({ query }) => screenOf(query));
  return (
    <Tooltip.Provider delayDuration={400}>
      <div className="app" data-freshness={freshness} data-screen={screen}>
        {screen !== 'presenter' && <Header screen={screen} />}
        <Content screen={screen} />
        <Messages />
        <ImportDialog />
      </div>
    </Tooltip.Provider>
  );
}
