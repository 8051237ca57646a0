/** The part of a view that concerns the drawing. */
import type { ViewDocument } from '../../design/view.ts';
import { useEditor } from './editor-store.ts';

/** Nothing until the open design has been seen in the drawing, or has had a view put back. */
export function captureDrawing(): ViewDocument['drawing'] {
  const { framing, camera, size, plane, snaps } = useEditor.getState();
  if (framing === 'none') return undefined;
  return { camera: { ...camera, target: [...camera.target] }, size: [...size], plane, snaps };
}

export function applyDrawing(drawing: ViewDocument['drawing']): void {
  if (drawing) useEditor.setState({ ...drawing, framing: 'restored' });
}

export function forgetDrawing(): void {
  useEditor.setState({ framing: 'none' });
}
