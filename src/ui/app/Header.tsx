import { ArrowLeft, GraduationCap, Moon, Sun } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Stage } from '../../design/view.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { ShortcutHelp } from '../editor/ShortcutHelp.tsx';
import { ExampleMenu } from '../examples/ExampleMenu.tsx';
import { ExportMenu } from '../export/ExportMenu.tsx';
import { LectureButton } from '../presenter/LectureButton.tsx';
import { RunIndicator } from '../run/RunIndicator.tsx';
import { showStage, useLayout } from '../shell/layout-store.ts';
import type { Screen } from '../shell/route.ts';
import { RouteButton } from '../shell/RouteLink.tsx';
import { toggleTheme, useTheme } from '../shell/theme.ts';
import { DesignMenu } from '../storage/DesignMenu.tsx';
import { UndoButtons } from './UndoButtons.tsx';

const STAGE_NAMES: Readonly<Record<Stage, string>> = { draw: 'Draw', analyse: 'Analyse', improve: 'Improve' };

export function Header({ screen }: { screen: Screen }): ReactElement {
  const isDark = useTheme() === 'dark';
  const stage = useLayout((layout) => layout.stage);
  return (
    <header className="header">
      <h1 className="brand">
        <img src={`${import.meta.env.BASE_URL}favicon.svg`} alt="" />
        <span>CMA Studio</span>
      </h1>
      {screen === 'studio' && (
        <>
          <DesignMenu />
          <UndoButtons />
          <Segmented label="Stage" options={STAGE_NAMES} value={stage} onChange={showStage} />
        </>
      )}
      {screen !== 'studio' && <RouteButton to={{}} icon={ArrowLeft} label="Studio" />}
      <RunIndicator />
      <ExampleMenu />
      <RouteButton to={{ lesson: '' }} icon={GraduationCap} label="Course" />
      {screen === 'studio' && <ExportMenu />}
      <LectureButton />
      <ShortcutHelp />
      <IconButton
        label={isDark ? 'Light theme' : 'Dark theme'}
        icon={isDark ? Sun : Moon}
        onClick={toggleTheme}
      />
    </header>
  );
}
