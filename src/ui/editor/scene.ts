/** Everything that a tool or a gesture needs to know, at one instant. */
import type { DesignDocument } from '../../design/document.ts';
import { METRES_PER_UNIT } from '../../design/units.ts';
import { layoutOf, type Layout } from '../../editing/parts/layout.ts';
import { rounded } from '../../math/format.ts';
import { roundDown } from '../../math/round-numbers.ts';
import { Projection } from '../design/drawing/camera.ts';
import { useSelection } from '../design/selection-store.ts';
import { useDesign } from '../session/design-store.ts';
import { useEditor, type Draft } from './editor-store.ts';
import { workPlaneOf, type WorkPlane } from './work-plane.ts';

export interface Scene {
  readonly document: DesignDocument;
  /** While the document has a fault, that of the last one that had none. */
  readonly layout: Layout;
  readonly isStale: boolean;
  readonly selection: readonly string[];
  readonly projection: Projection;
  readonly plane: WorkPlane;
  /** Metres in the document's unit, and between the lines of the grid. */
  readonly unit: number;
  readonly pitch: number;
  readonly draft: Draft;
}

/** Grid lines are from 1 to 2.5 times this many pixels apart. */
const FINEST_GRID = 4.8;

type States = [
  ReturnType<typeof useDesign.getState>,
  ReturnType<typeof useEditor.getState>,
  ReturnType<typeof useSelection.getState>,
];

function sceneOf(
  ...[{ document, design, problem }, { camera, size, plane, draft }, { paths }]: States
): Scene {
  const unit = METRES_PER_UNIT[document.lengthUnit];
  return {
    document,
    layout: layoutOf(design),
    isStale: problem !== null,
    selection: paths,
    projection: new Projection(camera, size),
    plane: workPlaneOf(document, plane),
    unit,
    pitch: roundDown((2.5 * FINEST_GRID) / camera.zoom / unit) * unit,
    draft,
  };
}

export const currentScene = (): Scene =>
  sceneOf(useDesign.getState(), useEditor.getState(), useSelection.getState());
export const useScene = (): Scene => sceneOf(useDesign(), useEditor(), useSelection());

/** Metres as a number of the document's unit, without rounding noise. */
export function inUnits({ unit, pitch }: Pick<Scene, 'unit' | 'pitch'>, metres: number): number {
  return Math.abs(metres) < 1e-8 * pitch ? 0 : rounded(metres / unit, 11);
}

/** Such as `12.5 mm`. */
export function lengthText(scene: Scene, metres: number): string {
  return `${rounded(inUnits(scene, metres), 5)} ${scene.document.lengthUnit}`;
}
