/** The usual sets of panels. */
import type { PanelId } from '../design/scene.ts';

type Panels = readonly PanelId[];

/** For a prediction that curves, thumbnails or the cursor's marks would give away. */
export const BODY: Panels = ['body'];
export const BODY_AND_PLOT: Panels = ['body', 'plots', 'cursor'];
export const WITH_MODES: Panels = ['body', 'plots', 'modes', 'cursor'];
