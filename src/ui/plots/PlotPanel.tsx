import { lazy, Suspense, useMemo, useRef, useState, type ReactElement } from 'react';
import { useSize } from '../app/use-size.ts';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { Notice } from '../controls/Notice.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { bandOf } from '../cursor/cursor-store.ts';
import { useDesign } from '../design/design-store.ts';
import { useModes } from '../modes/mode-store.ts';
import { AwaitingResult } from '../run/AwaitingResult.tsx';
import { useRun } from '../run/run-store.ts';
import { quantityIds, type QuantityId } from './curves.ts';
import { plotContent, type Mark } from './plot-content.ts';
import { plotFrame } from './plot-frame.ts';
import './plots.css';

const plotsModule = import('./Plots.tsx');
const Plots = lazy(() => plotsModule);

type PlotChoice = QuantityId | 'all';

const CHOICES: Readonly<Record<PlotChoice, string>> = {
  angle: 'Angle',
  significance: 'Significance',
  eigenvalue: 'Eigenvalue',
  all: 'All',
};

const MARK_NAMES: Readonly<Record<Mark['kind'], string>> = {
  resonance: 'resonance',
  avoided: 'avoided crossing',
  internal: 'internal resonance',
};

/** A window this tall has room for the three plots at once. */
const TALL_WINDOW_PIXELS = 1000;

function MarkKey({ marks }: { marks: readonly Mark[] }): ReactElement {
  return (
    <ul className="mark-key" aria-label="Marks on the plots">
      {[...new Set(marks.map((mark) => mark.kind))].map((kind) => (
        <li key={kind} data-kind={kind}>
          {MARK_NAMES[kind]}
        </li>
      ))}
    </ul>
  );
}

export function PlotPanel(): ReactElement {
  const [choice, setChoice] = useState<PlotChoice>(innerHeight >= TALL_WINDOW_PIXELS ? 'all' : 'angle');
  const body = useRef<HTMLDivElement>(null);
  const size = useSize(body);
  const result = useRun((run) => run.solution?.result);
  const modes = useModes((state) => state.modes);
  const crossings = useModes((state) => state.crossings);

  const content = useMemo(
    () => plotContent({ modes, crossings }, result?.internalResonancesHz ?? []),
    [modes, crossings, result],
  );
  // The axes are drawn while the solver works, which also takes plotly's slow first call out of the wait.
  const awaitedBand = useDesign(({ design }) => (result ? undefined : design.band));
  const frame = useMemo(() => {
    const band = result ? bandOf(result) : awaitedBand && ([awaitedBand.fromHz, awaitedBand.toHz] as const);
    return size && band && plotFrame(size, choice === 'all' ? quantityIds : [choice], band);
  }, [size, choice, result, awaitedBand]);

  return (
    <section className="panel plot-panel" aria-label="Plots">
      <div className="panel-bar">
        <Segmented label="Plotted quantity" options={CHOICES} value={choice} onChange={setChoice} />
        {content.marks.length > 0 && <MarkKey marks={content.marks} />}
      </div>
      <div ref={body} className="panel-body">
        <ErrorBoundary fallback={<Notice title="The plots could not be drawn">Reload the page.</Notice>}>
          <Suspense fallback={modes.length > 0 && <Notice title="Loading the plots…" />}>
            {frame && <Plots frame={frame} content={content} />}
          </Suspense>
        </ErrorBoundary>
        {modes.length === 0 && <AwaitingResult subject="The curves" />}
      </div>
    </section>
  );
}
