/** The tools of the Improve stage. Each fills the side panel and the middle view. */
import { lazy, type ComponentType } from 'react';
import { FeedPanel } from './feeds/FeedPanel.tsx';
import { FeedView } from './feeds/FeedView.tsx';
import { LoadPanel } from './loads/LoadPanel.tsx';
import { LoadView } from './loads/LoadView.tsx';
import { MatchPanel } from './matching/MatchPanel.tsx';
import { MatchView } from './matching/MatchView.tsx';
import { MimoPanel } from './mimo/MimoPanel.tsx';
import { MimoView } from './mimo/MimoView.tsx';
import { useTools } from './tool-store.ts';

export interface Tool {
  /** As `showTool` takes it. */
  readonly id: string;
  /** Short enough for half the side panel's width. */
  readonly title: string;
  /** One sentence: the question that it answers. */
  readonly summary: string;
  /** The choices, in a column. It may be lazy, as may the view. */
  readonly Panel: ComponentType;
  /** The answer. It is laid out as the children of a `.panel`. */
  readonly View: ComponentType;
}

export const TOOLS: readonly Tool[] = [
  {
    id: 'feeds',
    title: 'Feed map',
    summary: 'Where should the feeds go, so that the body radiates in the modes you want?',
    Panel: FeedPanel,
    View: FeedView,
  },
  {
    id: 'loads',
    title: 'Load synthesis',
    summary: 'Which inductors or capacitors make a mode resonate where you need it?',
    Panel: LoadPanel,
    View: LoadView,
  },
  {
    id: 'matching',
    title: 'Matching',
    summary: 'Which two parts, or which line, get the source’s power into a port?',
    Panel: MatchPanel,
    View: MatchView,
  },
  {
    id: 'mimo',
    title: 'MIMO',
    summary: 'How can one body act as several antennas, each in a mode of its own?',
    Panel: MimoPanel,
    View: MimoView,
  },
  {
    id: 'study',
    title: 'Parameter study',
    summary: 'How do the modes and the match move as a dimension changes?',
    Panel: lazy(() => import('./study/StudyPanel.tsx')),
    View: lazy(() => import('./study/StudyView.tsx')),
  },
  {
    id: 'optimise',
    title: 'Optimiser',
    summary: 'Which dimensions, feed positions and loads meet your goals?',
    Panel: lazy(() => import('./optimise/OptimisePanel.tsx')),
    View: lazy(() => import('./optimise/OptimiseView.tsx')),
  },
];

export function useTool(): Tool {
  const id = useTools((tools) => tools.toolId);
  return TOOLS.find((tool) => tool.id === id) ?? TOOLS[0];
}
