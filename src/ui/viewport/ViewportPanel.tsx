import { lazy, Suspense, useMemo, useState, type ComponentType, type ReactElement } from 'react';
import type { ModeField } from '../../solver/results.ts';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { Notice } from '../controls/Notice.tsx';
import { formatAngle, formatEigenvalue, hertz } from '../format.ts';
import type { ListedMode } from '../modes/identities.ts';
import { selectedMode, useModes } from '../modes/mode-store.ts';
import { ModeName } from '../modes/ModeName.tsx';
import { AwaitingResult } from '../run/AwaitingResult.tsx';
import { useModeField, useRun } from '../run/run-store.ts';
import { bodyOf } from '../surface/body.ts';
import { surfaceValues } from '../surface/surface-values.ts';
import { PatternColourBar, SurfaceColourBar } from './ColourBars.tsx';
import { patternShape } from './pattern-shape.ts';
import type { SceneProps } from './Scene.tsx';
import { useView } from './view-store.ts';
import { ViewToolbar } from './ViewToolbar.tsx';
import './viewport.css';

function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

function WithoutWebGl({ body }: SceneProps): ReactElement | null {
  if (!body) return null;
  return (
    <Notice title="The 3D view needs WebGL 2">
      Turn on graphics acceleration in the browser’s settings and reload. The thumbnails, plots and tables
      work without it.
    </Notice>
  );
}

const Scene = lazy<ComponentType<SceneProps>>(async () =>
  hasWebGl() ? import('./Scene.tsx') : { default: WithoutWebGl },
);

interface CaptionProps {
  mode: ListedMode;
  field: ModeField | undefined;
  frequencyHz: number;
}

function Caption({ mode, field, frequencyHz }: CaptionProps): ReactElement {
  return (
    <div className="view-caption dims">
      <h2>
        <ModeName mode={mode} /> <span>at {hertz(frequencyHz)}</span>
      </h2>
      <p className="muted">
        {field
          ? `λ = ${formatEigenvalue(field.eigenvalue)}, α = ${formatAngle(field.eigenvalue)}`
          : 'It radiates too little here to be resolved. Move the cursor up in frequency.'}
      </p>
    </div>
  );
}

export function ViewportPanel(): ReactElement {
  const mode = useModes(selectedMode);
  const field = useModeField(mode);
  const sample = useRun((run) => run.fields?.sample);
  const mesh = useRun((run) => run.fields?.mesh ?? run.mesh);
  const { quantity, showsPattern } = useView();

  // three waits for the first result: on two cores it would hold up the solver and the curves.
  const [mayLoadScene, setMayLoadScene] = useState(false);
  if (sample && !mayLoadScene) setMayLoadScene(true);

  const body = mesh && bodyOf(mesh);
  const values = useMemo(
    () => (body && field ? surfaceValues(body, field, quantity) : null),
    [body, field, quantity],
  );
  const grid = showsPattern && sample?.pattern?.id === field?.id ? sample?.pattern : null;
  const pattern = useMemo(() => (grid ? patternShape(grid) : null), [grid]);

  return (
    <section className="panel viewport" aria-label="Body">
      <ViewToolbar />
      <div className="panel-body">
        {mayLoadScene && (
          <ErrorBoundary
            fallback={<Notice title="The 3D view could not start">Reload the page to try again.</Notice>}
          >
            <Suspense fallback={body && <Notice title="Loading the 3D view…" />}>
              <Scene body={body} field={field} values={values} pattern={pattern} />
            </Suspense>
          </ErrorBoundary>
        )}
        {!(body && mayLoadScene) && <AwaitingResult subject="The body and its currents" />}
        {mode && sample && <Caption mode={mode} field={field} frequencyHz={sample.frequencyHz} />}
        <div className="colour-bars dims">
          {pattern && <PatternColourBar peakDbi={pattern.peakDbi} />}
          {values && <SurfaceColourBar values={values} quantity={quantity} />}
        </div>
      </div>
    </section>
  );
}
