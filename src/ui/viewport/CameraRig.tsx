import { useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { fittedPlace, type Framing } from './camera.ts';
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
  /** The camera is being set from the store, not moved by the user. */
  const isPlacing = useRef(false);

  useLayoutEffect(() => {
    const controls = new OrbitControls(camera, canvas);
    controls.minDistance = 1.2;
    controls.maxDistance = 40;
    controls.addEventListener('change', () => {
      if (!isPlacing.current)
        useView.setState({
          camera: { position: camera.position.toArray(), target: controls.target.toArray() },
        });
      camera.updateMatrix();
      onMove(camera.matrix.elements);
      invalidate();
    });
    orbit.current = controls;
    return () => controls.dispose();
  }, [camera, canvas, invalidate, onMove]);

  useLayoutEffect(() => {
    if (!orbit.current) return;
    const { camera: chosen, side } = useView.getState();
    const { position, target } = chosen ?? fittedPlace(framing, side, width, height);
    isPlacing.current = true;
    camera.position.set(...position);
    orbit.current.target.set(...target);
    orbit.current.update();
    isPlacing.current = false;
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
