import { useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { fittingDistance, type Framing } from './camera.ts';
import { useView } from './view-store.ts';

const KEY_TURN = Math.PI / 18;
const KEY_ZOOM = 0.85;

const KEY_ACTIONS: Readonly<Record<string, (controls: OrbitControls) => void>> = {
  ArrowLeft: (controls) => controls.rotateLeft(-KEY_TURN),
  ArrowRight: (controls) => controls.rotateLeft(KEY_TURN),
  ArrowUp: (controls) => controls.rotateUp(-KEY_TURN),
  ArrowDown: (controls) => controls.rotateUp(KEY_TURN),
  '+': (controls) => controls.dollyIn(KEY_ZOOM),
  '=': (controls) => controls.dollyIn(KEY_ZOOM),
  '-': (controls) => controls.dollyOut(KEY_ZOOM),
};

interface CameraRigProps {
  framing: Framing;
  /** The focusable element that takes the keys. */
  keyTarget: RefObject<HTMLElement | null>;
  /** Told the camera's matrix after every move. */
  onMove: (cameraToWorld: readonly number[]) => void;
}

/** Orbits by pointer and keys. Until the user has moved the camera, it keeps the body fitted to the view. */
export function CameraRig({ framing, keyTarget, onMove }: CameraRigProps): null {
  const camera = useThree((three) => three.camera);
  const canvas = useThree((three) => three.gl.domElement);
  const invalidate = useThree((three) => three.invalidate);
  const { width, height } = useThree((three) => three.size);
  const resets = useView((view) => view.resets);
  const orbit = useRef<OrbitControls>(null);
  /** The count of resets when the user last moved the camera. */
  const movedAtReset = useRef(-1);

  useLayoutEffect(() => {
    const controls = new OrbitControls(camera, canvas);
    controls.minDistance = 1.2;
    controls.maxDistance = 40;
    controls.addEventListener('change', () => {
      movedAtReset.current = useView.getState().resets;
      camera.updateMatrix();
      onMove(camera.matrix.elements);
      invalidate();
    });
    orbit.current = controls;
    return () => controls.dispose();
  }, [camera, canvas, invalidate, onMove]);

  useLayoutEffect(() => {
    if (!orbit.current || movedAtReset.current === resets) return;
    const { direction, points } = framing;
    const distance = fittingDistance(points, direction, width, height);
    camera.position.set(...direction).multiplyScalar(distance);
    orbit.current.target.set(0, 0, 0);
    orbit.current.update();
    movedAtReset.current = -1;
  }, [camera, framing, width, height, resets]);

  useEffect(() => {
    const target = keyTarget.current;
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!orbit.current || !(event.key in KEY_ACTIONS) || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      KEY_ACTIONS[event.key](orbit.current);
    };
    target?.addEventListener('keydown', onKeyDown);
    return () => target?.removeEventListener('keydown', onKeyDown);
  }, [keyTarget]);

  return null;
}
