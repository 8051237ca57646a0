/** The only way into three, so that it can load after the solver has started. */
import { Canvas } from '@react-three/fiber';
import { memo, useCallback, useMemo, useRef, useState, type ReactElement } from 'react';
import { setConsoleFunction } from 'three';
import type { Circuitry } from '../../design/circuitry.ts';
import type { Site } from '../../geometry/mesh.ts';
import { useFieldOptions } from '../fields/field-options.ts';
import { defaultPlane, FRONT, planeGrid, planeShape } from '../fields/near-plane.ts';
import type { Body } from '../surface/body.ts';
import { nearFieldColours } from '../surface/colour-maps.ts';
import { Arrows } from './Arrows.tsx';
import { AxesKey } from './AxesKey.tsx';
import {
  BODY_SCALE_IN_PATTERN,
  bodyFraming,
  FIELD_OF_VIEW_DEG,
  patternFraming,
  planeFraming,
  type Framing,
} from './camera.ts';
import { CameraRig } from './CameraRig.tsx';
import { Ground } from './Ground.tsx';
import { PatternSurface } from './PatternSurface.tsx';
import { waveSign } from './sign-layout.ts';
import { Signs } from './Signs.tsx';
import { ColouredSheet, MeshLines, Outline, Surface } from './Surface.tsx';
import type { Drawing } from './use-drawing.ts';
import { useView } from './view-store.ts';
import { WireArrows } from './WireArrows.tsx';
import { Wires } from './Wires.tsx';

export interface SceneProps {
  /** Null between designs and behind the cuts. The canvas stays, since a new WebGL context is slow to make. */
  body: Body | null;
  sites: readonly Site[] | undefined;
  circuitry: Circuitry | undefined;
  drawing: Drawing;
}

// React Three Fiber makes a Clock for every canvas, which three warns of and nothing here can avoid.
setConsoleFunction((level, message, ...details) => {
  if (!message.startsWith('THREE.Clock:')) console[level](message, ...details);
});

export const CAMERA = { fov: FIELD_OF_VIEW_DEG, near: 0.1, far: 60, up: [0, 0, 1] as const };
/** Room around the body for the labels of its ports. */
const MARGIN_FOR_SIGNS = 1.12;

function Model({
  body,
  drawing: { picture, pattern, nearField },
}: {
  body: Body;
  drawing: Drawing;
}): ReactElement {
  const { subject, showsArrows, showsMesh } = useView();
  const [isInPattern, isOverField] = [subject === 'pattern', subject === 'near field'];
  const scale = isInPattern ? BODY_SCALE_IN_PATTERN : 1;
  const values = picture?.values ?? null;
  const arrows = showsArrows && picture?.quantity === 'current' ? picture : null;
  const hasWires = body.wires.length > 0;
  const groundHeight = scale * (body.groundLevel ?? 0);
  return (
    <>
      {body.groundLevel !== null && <Ground height={groundHeight} radius={isOverField ? 2.4 : 1.5} />}
      <group scale={scale}>
        <Surface body={body} values={values} />
        <Outline body={body} isOverField={isOverField} />
        {hasWires && (
          <Wires
            body={body}
            values={values}
            pixels={isOverField ? 2.5 : isInPattern ? 5 : 8}
            isOverField={isOverField}
          />
        )}
        {(showsMesh || !(values || isOverField)) && (
          <MeshLines body={body} colour={picture?.quantity === 'current' ? 'white' : 'black'} />
        )}
        {arrows && <Arrows body={body} picture={arrows} />}
        {arrows && hasWires && <WireArrows body={body} picture={arrows} spacing={0.26 / scale} />}
      </group>
      {pattern && <PatternSurface shape={pattern} height={groundHeight} />}
      {nearField && (
        <ColouredSheet
          {...nearField.shape}
          values={{ levels: nearField.levels, colours: nearFieldColours }}
        />
      )}
    </>
  );
}

function useFraming(body: Body | null, circuitry: Circuitry | undefined): Framing | null {
  const subject = useView((view) => view.subject);
  const planeName = useFieldOptions((options) => options.plane?.name);
  const [hasSigns, wave] = [circuitry !== undefined, circuitry?.planeWave];
  return useMemo(() => {
    if (!body) return null;
    if (subject === 'near field') {
      const plane = defaultPlane(body, planeName);
      return planeFraming(body, FRONT[plane.name], planeShape(body, planeGrid(body, plane, 2)).positions);
    }
    const framing =
      subject === 'pattern'
        ? patternFraming()
        : bodyFraming(body, hasSigns ? MARGIN_FOR_SIGNS : 1, Boolean(wave));
    return wave
      ? {
          ...framing,
          points: [
            ...Array.from(framing.points),
            ...waveSign(wave, subject === 'pattern' ? null : body.positions).trace.flat(),
          ],
        }
      : framing;
  }, [body, subject, planeName, hasSigns, wave]);
}

const StillAxesKey = memo(AxesKey);
const StillSigns = memo(Signs);

export default function Scene({ body, sites, circuitry, drawing }: SceneProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const [cameraToWorld, setCameraToWorld] = useState<readonly number[] | null>(null);
  const onCameraMove = useCallback((matrix: readonly number[]) => setCameraToWorld([...matrix]), []);
  const bodyScale = useView((view) => (view.subject === 'pattern' ? BODY_SCALE_IN_PATTERN : 1));
  const framing = useFraming(body, circuitry);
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
        {framing && <CameraRig framing={framing} keyTarget={host} onMove={onCameraMove} />}
        {body && <Model body={body} drawing={drawing} />}
      </Canvas>
      {cameraToWorld && body && circuitry && (
        <StillSigns
          body={body}
          bodyScale={bodyScale}
          circuitry={circuitry}
          sites={sites}
          cameraToWorld={cameraToWorld}
        />
      )}
      {cameraToWorld && <StillAxesKey cameraToWorld={cameraToWorld} />}
    </div>
  );
}
