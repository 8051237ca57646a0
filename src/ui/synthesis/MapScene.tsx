import { Canvas } from '@react-three/fiber';
import { useCallback, useMemo, useRef, useState, type PointerEvent, type ReactElement } from 'react';
import type { Vec2, Vec3 } from '../../math/vec3.ts';
import type { SiteMark } from '../../synthesis/sites/site.ts';
import { useSize } from '../controls/use-size.ts';
import type { Solution } from '../run/run-controller.ts';
import { inBodyUnits, type Body } from '../surface/body.ts';
import type { SurfaceValues } from '../surface/surface-values.ts';
import { AxesKey } from '../viewport/AxesKey.tsx';
import { bodyFraming, onScreen } from '../viewport/camera.ts';
import { CameraRig } from '../viewport/CameraRig.tsx';
import { Ground } from '../viewport/Ground.tsx';
import { CAMERA } from '../viewport/Scene.tsx';
import { Signs } from '../viewport/Signs.tsx';
import { Outline, Surface } from '../viewport/Surface.tsx';
import { Wires } from '../viewport/Wires.tsx';
import { Markers, type Marker } from './Markers.tsx';

export interface MapSceneProps {
  body: Body;
  values: SurfaceValues | null;
  solution: Solution;
  markers: readonly Marker[];
  /** Places that a click or a tap chooses. */
  picking?: { readonly places: readonly SiteMark[]; readonly onPick: (place: SiteMark) => void };
}

/** Room round the body for the markers' labels. */
const MARGIN = 1.12;
/** In pixels: a press that moves farther is a turn of the view, and a click farther from any place is a miss. */
const [CLICK_TRAVEL, PICK_REACH] = [6, 28];

export default function MapScene({ body, values, solution, markers, picking }: MapSceneProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const pressed = useRef<Vec2 | null>(null);
  const size = useSize(host);
  const [cameraToWorld, setCameraToWorld] = useState<readonly number[] | null>(null);
  const onCameraMove = useCallback((matrix: readonly number[]) => setCameraToWorld([...matrix]), []);
  const framing = useMemo(() => bodyFraming(body, MARGIN, false), [body]);
  const project =
    cameraToWorld &&
    size &&
    ((point: Vec3): Vec2 => onScreen(inBodyUnits(body, point), cameraToWorld, size.width, size.height));

  const release = ({ clientX, clientY, currentTarget }: PointerEvent): void => {
    const start = pressed.current;
    if (!picking || !project || !start || Math.hypot(clientX - start[0], clientY - start[1]) > CLICK_TRAVEL)
      return;
    const { left, top } = currentTarget.getBoundingClientRect();
    const missOf = ({ at }: SiteMark): number =>
      Math.hypot(project(at)[0] + left - clientX, project(at)[1] + top - clientY);
    // A marker is larger than the spacing of the places under it.
    const marked = markers.find((marker) => missOf(marker) < PICK_REACH / 2);
    const nearest = marked ?? picking.places.toSorted((p, q) => missOf(p) - missOf(q)).at(0);
    if (nearest && missOf(nearest) <= PICK_REACH) picking.onPick(nearest);
  };

  const { circuitry } = solution.design;
  return (
    <div
      ref={host}
      className="fills scene"
      role="application"
      aria-label="Map on the body. Arrow keys turn it; plus and minus zoom."
      tabIndex={0}
      onPointerDown={({ clientX, clientY }) => (pressed.current = [clientX, clientY])}
      onPointerUp={release}
    >
      <Canvas className="dims" frameloop="demand" flat dpr={[1, 2]} camera={CAMERA}>
        <CameraRig framing={framing} keyTarget={host} onMove={onCameraMove} />
        {body.groundLevel !== null && <Ground height={body.groundLevel} radius={1.5} />}
        <Surface body={body} values={values} />
        <Outline body={body} isOverField={false} />
        {body.wires.length > 0 && <Wires body={body} values={values} pixels={8} isOverField={false} />}
      </Canvas>
      {cameraToWorld && circuitry && markers.length === 0 && (
        <Signs
          body={body}
          bodyScale={1}
          circuitry={{ ...circuitry, planeWave: null }}
          sites={solution.mesh.sites}
          cameraToWorld={cameraToWorld}
        />
      )}
      {project && size && (
        <Markers
          markers={markers}
          dots={picking?.places ?? []}
          project={project}
          size={size}
          nudge={body.metresPerUnit / 100}
        />
      )}
      {cameraToWorld && <AxesKey cameraToWorld={cameraToWorld} />}
    </div>
  );
}
