import { create } from 'zustand';
import type { Stage } from '../../design/view.ts';

interface Layout {
  /** Picks what the left and middle panels hold. */
  readonly stage: Stage;
  /** The caption of the tab under the plots. */
  readonly table: string;
}

export const useLayout = create<Layout>(() => ({ stage: 'analyse', table: 'Modes' }));

export function showStage(stage: Stage): void {
  useLayout.setState({ stage });
}
