import { lazy, memo, Suspense, useState, type ComponentType, type ReactElement } from 'react';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { Notice } from '../controls/Notice.tsx';
import { FarFieldBar } from '../fields/FarFieldBar.tsx';
import { useFieldOptions } from '../fields/field-options.ts';
import { NearFieldBar } from '../fields/NearFieldBar.tsx';
import { PhaseBar } from '../fields/PhaseBar.tsx';
import { PolarCuts } from '../fields/PolarCuts.tsx';
import { useProbes } from '../fields/probe-store.ts';
import { selectedMode, showsTotal, useModes } from '../modes/mode-store.ts';
import { useModeField } from '../modes/use-mode-field.ts';
import { AwaitingResult } from '../run/AwaitingResult.tsx';
import { useRun } from '../run/run-store.ts';
import { bodyOf } from '../surface/body.ts';
import { ModeCaption, TotalCaption } from './Captions.tsx';
import { NearFieldColourBar, PatternColourBar, SurfaceColourBar } from './ColourBars.tsx';
import type { SceneProps } from './Scene.tsx';
import { useDrawing } from './use-drawing.ts';
import { useView } from './view-store.ts';
import { ViewToolbar } from './ViewToolbar.tsx';
import './viewport.css';
import '../fields/fields.css';

export function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

function WithoutWebGl({ body }: SceneProps): ReactElement | null {
  if (!body) return null;
  return (
    <Notice title="The 3D view needs WebGL 2">
      Turn on graphics acceleration in the browser’s settings and reload. The cuts, thumbnails, plots and
      tables work without it.
    </Notice>
  );
}

const Scene = lazy<ComponentType<SceneProps>>(async () =>
  hasWebGl() ? import('./Scene.tsx') : { default: WithoutWebGl },
);

/** Memoised, since the view beside them is drawn again on every cursor move. */
const StillPhaseBar = memo(PhaseBar);
const StillNearFieldBar = memo(NearFieldBar);

function View(): ReactElement {
  const isTotal = useModes(showsTotal);
  const mode = useModes(selectedMode);
  const field = useModeField(mode, useRun);
  const subject = useView((view) => view.subject);
  const { part, nearQuantity } = useFieldOptions();
  const reading = useProbes((probes) => (isTotal ? probes.total : probes.mode));
  const sampledHz = useRun((run) => (isTotal ? undefined : run.fields?.sample.frequencyHz));
  const sampledMesh = useRun((run) => run.fields?.mesh ?? run.mesh);
  const circuitry = useRun((run) => run.solution?.design.circuitry);

  // three waits for the first result: on two cores it would hold up the solver and the curves.
  const hasFields = useRun((run) => run.fields !== null);
  const [mayLoadScene, setMayLoadScene] = useState(false);
  if (hasFields && !mayLoadScene) setMayLoadScene(true);

  const mesh = (isTotal ? reading?.mesh : null) ?? sampledMesh;
  const body = mesh && bodyOf(mesh);
  const drawing = useDrawing(body, isTotal ? reading?.probe : field, reading);
  const { picture, scale, pattern, nearField } = drawing;
  const source = reading?.request.source;
  const isOnMetal = subject === 'current' || subject === 'charge';

  return (
    <>
      <div className="panel-body">
        {mayLoadScene && (
          <ErrorBoundary
            fallback={<Notice title="The 3D view could not start">Reload the page to try again.</Notice>}
          >
            <Suspense fallback={body && subject !== 'cuts' && <Notice title="Loading the 3D view…" />}>
              <Scene
                body={subject === 'cuts' ? null : body}
                sites={mesh?.sites}
                circuitry={circuitry}
                drawing={drawing}
              />
            </Suspense>
          </ErrorBoundary>
        )}
        {!(body && mayLoadScene) && <AwaitingResult subject="The body and its currents" />}
        {mode && sampledHz !== undefined && <ModeCaption mode={mode} field={field} frequencyHz={sampledHz} />}
        {isTotal && reading && <TotalCaption frequencyHz={reading.request.frequencyHz} />}
        {subject === 'cuts' && reading && scale && <PolarCuts reading={reading} scale={scale} />}
        {subject === 'cuts' && reading && !reading.probe && (
          <Notice title="Nothing radiates">Select another mode, or move the cursor.</Notice>
        )}
        <div className="colour-bars dims">
          {pattern && scale && <PatternColourBar scale={scale} part={part} />}
          {nearField && (
            <NearFieldColourBar
              top={nearField.top}
              quantity={nearQuantity}
              isScattered={isTotal && Boolean(circuitry?.planeWave)}
            />
          )}
          {body && picture && <SurfaceColourBar body={body} picture={picture} />}
        </div>
      </div>
      <div className="view-footer">
        {scale && reading?.probe && (
          <FarFieldBar
            probe={reading.probe}
            scale={scale}
            isWhole={source?.kind === 'driven' && !source.modeIds}
          />
        )}
        {body && subject === 'near field' && <StillNearFieldBar body={body} />}
        {body && (subject === 'near field' || (isTotal && isOnMetal)) && <StillPhaseBar />}
      </div>
    </>
  );
}

export function ViewportPanel(): ReactElement {
  return (
    <section className="panel viewport" aria-label="Body">
      <ViewToolbar />
      <View />
    </section>
  );
}
