/** The body, coloured by how well each point would serve, with a tool's proposals marked on it. */
import { Scan } from 'lucide-react';
import { lazy, Suspense, useMemo, type ComponentType, type ReactElement } from 'react';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { Notice } from '../controls/Notice.tsx';
import { Subscripted } from '../modes/Subscripted.tsx';
import { AwaitingResult } from '../run/AwaitingResult.tsx';
import type { Solution } from '../run/run-controller.ts';
import { useRun } from '../run/run-store.ts';
import { bodyOf } from '../surface/body.ts';
import { currentColours } from '../surface/colour-maps.ts';
import { ColourBar } from '../viewport/ColourBars.tsx';
import { resetCamera } from '../viewport/view-store.ts';
import { hasWebGl } from '../viewport/ViewportPanel.tsx';
import type { MapSceneProps } from './MapScene.tsx';

function WithoutWebGl(): ReactElement {
  return <Notice title="The map needs WebGL 2">The proposals below work without it.</Notice>;
}

const MapScene = lazy<ComponentType<MapSceneProps>>(async () =>
  hasWebGl() ? import('./MapScene.tsx') : { default: WithoutWebGl },
);

interface BodyMapProps extends Pick<MapSceneProps, 'markers' | 'picking'> {
  title: string;
  subtitle: string;
  /** The solution that `map` and the markers belong to; the latest if there are none. */
  solution: Solution | undefined;
  /** From 0 to 1, at each vertex. */
  map?: { readonly levels: Float32Array; readonly title: string };
}

export function BodyMap({
  title,
  subtitle,
  solution: own,
  map,
  markers,
  picking,
}: BodyMapProps): ReactElement {
  const latest = useRun((run) => run.solution);
  const solution = own ?? latest;
  const body = solution && bodyOf(solution.mesh);
  const levels = map?.levels;
  const values = useMemo(
    () =>
      levels ? { levels, colours: currentColours, fullScale: 1, arrowScale: 1, saturates: false } : null,
    [levels],
  );
  return (
    <div className="panel-body viewport tool-picture">
      {solution && body ? (
        <ErrorBoundary
          fallback={<Notice title="The map could not start">Reload the page to try again.</Notice>}
        >
          <Suspense fallback={<Notice title="Loading the map…" />}>
            <MapScene body={body} values={values} solution={solution} markers={markers} picking={picking} />
          </Suspense>
        </ErrorBoundary>
      ) : (
        <AwaitingResult subject="The map" />
      )}
      <div className="view-caption">
        <h2>
          <span className="truncated">
            <Subscripted text={title} />
          </span>
        </h2>
        <p className="muted">{subtitle}</p>
      </div>
      <IconButton label="Reset the view" icon={Scan} onClick={resetCamera} />
      {map && (
        <div className="colour-bars dims">
          <ColourBar title={map.title} colours={currentColours} ticks={['0', '50 %', '100 %']} />
        </div>
      )}
    </div>
  );
}
