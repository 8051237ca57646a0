/** The only way into three, so that it can load after the solver has started. */
import { Canvas } from '@react-three/fiber';
import { useCallback, useRef, useState, type ReactElement } from 'react';
import type { ModeField } from '../../solver/results.ts';
import type { Body } from '../surface/body.ts';
import type { SurfaceValues } from '../surface/surface-values.ts';
import { Arrows } from './Arrows.tsx';
import { AxesKey } from './AxesKey.tsx';
import { FIELD_OF_VIEW_DEG } from './camera.ts';
import { CameraRig } from './CameraRig.tsx';
import type { PatternShape } from './pattern-shape.ts';
import { PatternSurface } from './PatternSurface.tsx';
import { MeshLines, Outline, Surface } from './Surface.tsx';
import { useView } from './view-store.ts';

export interface SceneProps {
  /** Null between designs. The canvas stays, since a new WebGL context is slow to make. */
  body: Body | null;
  field: ModeField | undefined;
  values: SurfaceValues | null;
  pattern: PatternShape | null;
}

const CAMERA = { fov: FIELD_OF_VIEW_DEG, near: 0.1, far: 60, up: [0, 0, 1] as const };
/** Leaves room for the pattern, which has unit radius. */
const BODY_SCALE_IN_PATTERN = 0.45;

function Model({ body, field, values, pattern }: SceneProps & { body: Body }): ReactElement {
  const { quantity, showsArrows, showsMesh, showsPattern } = useView();
  const isPale = !values || quantity === 'charge';
  return (
    <>
      <group scale={showsPattern ? BODY_SCALE_IN_PATTERN : 1}>
        <Surface body={body} values={values} />
        <Outline body={body} />
        {(showsMesh || !values) && <MeshLines body={body} colour={isPale ? 'black' : 'white'} />}
        {showsArrows && quantity === 'current' && field && values && (
          <Arrows body={body} field={field} fullScale={values.fullScale} />
        )}
      </group>
      {pattern && <PatternSurface shape={pattern} />}
    </>
  );
}

export default function Scene({ body, ...shown }: SceneProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const [cameraToWorld, setCameraToWorld] = useState<readonly number[] | null>(null);
  const onCameraMove = useCallback((matrix: readonly number[]) => setCameraToWorld([...matrix]), []);
  return (
    <div
      ref={host}
      className="fills scene"
      role="application"
      aria-label="3D view. Arrow keys turn it; plus and minus zoom."
      tabIndex={0}
      style={{ visibility: body ? undefined : 'hidden' }}
    >
      <Canvas className="dims" frameloop="demand" flat dpr={[1, 2]} camera={CAMERA}>
        {body && <CameraRig body={body} keyTarget={host} onMove={onCameraMove} />}
        {body && <Model body={body} {...shown} />}
      </Canvas>
      {cameraToWorld && <AxesKey cameraToWorld={cameraToWorld} />}
    </div>
  );
}
