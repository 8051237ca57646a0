import { useMemo } from 'react';
import { listModes, NO_MODES } from '../modes/identities.ts';
import { useModes } from '../modes/mode-store.ts';
import { useDesign } from '../session/design-store.ts';
import { plotToShow, type PlotId } from './catalogue.ts';
import { useDrawnSolution } from './magnified.ts';
import { withOverlays } from './overlaid.ts';
import { useOverlays } from './overlay-store.ts';
import { ALL_VIEWS, selectPlot, viewsOf, type PlotSelection } from './plot-selection.ts';
import { usePlotChoices } from './plot-store.ts';

/** A window this tall has room for a plot's views at once. */
const IS_TALL_WINDOW = innerHeight >= 1000;

export interface ShownPlot extends PlotSelection {
  readonly plot: PlotId;
  /** Undefined for a plot with a single chart. */
  readonly view: string | undefined;
}

export function usePlot(): ShownPlot {
  const { plot: chosen, views, picks } = usePlotChoices();
  const plot = useDesign(({ example, design }) => plotToShow(chosen, example?.view?.plot, design.circuitry));
  const solution = useDrawnSolution();
  const choices = useModes((state) => state.choices);
  const [firstView] = viewsOf(plot);
  const view =
    viewsOf(plot).find((caption) => caption === views[plot]) ??
    (firstView && IS_TALL_WINDOW ? ALL_VIEWS : firstView);
  const { overlays, shownIds } = useOverlays();
  return useMemo(() => {
    const live = selectPlot(
      plot,
      view,
      picks,
      solution,
      solution ? listModes(solution.result, choices) : NO_MODES,
    );
    const shown = solution ? overlays.filter(({ id }) => shownIds.includes(id)) : [];
    return { plot, view, ...withOverlays(live, plot, view, solution?.result.driven, shown) };
  }, [plot, view, picks, solution, choices, overlays, shownIds]);
}
