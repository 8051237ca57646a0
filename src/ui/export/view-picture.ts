/** The 3D view with its caption, signs and colour bar. */
import { InputError } from '../../design/errors.ts';
import { drawingColours, useTheme } from '../shell/theme.ts';
import { flatten, type Drawing } from './flatten.ts';
import { PNG_SCALE } from './picture-files.ts';

export async function drawView(): Promise<Drawing> {
  const canvas = document.querySelector<HTMLCanvasElement>('.viewport .scene canvas');
  const panel = canvas?.closest<HTMLElement>('.panel-body');
  const state = canvas && (await import('@react-three/fiber'))._roots.get(canvas)?.store.getState();
  if (!panel || !state) throw new InputError('The 3D view is not on screen.');
  const { gl, scene, camera, invalidate } = state;
  const pixelRatio = gl.getPixelRatio();
  try {
    // WebGL keeps a frame only until it is shown, so it is drawn afresh and read at once.
    gl.setPixelRatio(PNG_SCALE);
    gl.render(scene, camera);
    return flatten(panel, '3D view', drawingColours[useTheme.getState()].panel);
  } finally {
    gl.setPixelRatio(pixelRatio);
    invalidate();
  }
}
