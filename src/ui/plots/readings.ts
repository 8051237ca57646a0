/** How the plot, its legend, its markers, the table of values and the exports read a line: on the solver's model. */
import { useMemo } from 'react';
import { memoised } from '../../math/memoised.ts';
import type { ModalResult } from '../../solver/results.ts';
import { readLine } from '../charts/lines.ts';
import type { Reader } from '../charts/model.ts';
import { listModes, type ModeChoices } from '../modes/identities.ts';
import { useModes } from '../modes/mode-store.ts';
import { useCursor } from '../run/cursor-store.ts';
import { useResultAt, useSampledResult } from '../run/model-readings.ts';
import type { Solution } from '../run/run-controller.ts';
import { useRun } from '../run/run-store.ts';
import { drivenPlots } from './catalogue.ts';
import type { LiveLine } from './chart.ts';
import { selectPlot } from './plot-selection.ts';
import type { ShownPlot } from './use-plot.ts';

/**
 * The plot is made again from the result at the one frequency, so that no quantity has a second formula. A line
 * that the model has not given, such as a frozen one, is read as it is drawn.
 */
export function readerOf(
  { plot, view, subject }: Pick<ShownPlot, 'plot' | 'view' | 'subject'>,
  solution: Solution,
  choices: ModeChoices,
  resultAt: (hz: number) => ModalResult | undefined,
): Reader {
  const picks = { [(plot !== 'modes' && drivenPlots[plot].picks) || '']: subject?.key ?? '' };
  const linesIn = memoised((result: ModalResult): LiveLine[] => {
    const { body } = selectPlot(plot, view, picks, { ...solution, result }, listModes(result, choices));
    return body.kind === 'charts' ? body.charts.flatMap(({ lines }) => lines) : [];
  });
  return (line: LiveLine, hz) => {
    const result = line.address === undefined ? undefined : resultAt(hz);
    return ((result && linesIn(result).find(({ address }) => address === line.address)) ?? line).valueAt(hz);
  };
}

export function useReader(shown: ShownPlot): Reader {
  const solution = useRun((run) => run.solution);
  const choices = useModes((state) => state.choices);
  const atCursor = useSampledResult();
  const elsewhere = useResultAt(solution?.result);
  return useMemo(() => {
    if (!solution) return readLine;
    // The cursor's result is on its way with the currents, and need not be asked for.
    return readerOf(shown, solution, choices, (hz) =>
      hz === atCursor?.frequenciesHz[0]
        ? atCursor
        : hz === useCursor.getState().frequencyHz
          ? undefined
          : elsewhere(hz),
    );
  }, [shown, solution, choices, atCursor, elsewhere]);
}
