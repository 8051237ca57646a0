/** What the keys and the buttons do to the selection. */
import { combine } from '../../editing/commands/combine.ts';
import { siteOf } from '../../editing/document/items.ts';
import { siteNear } from '../../editing/ports/find-site.ts';
import { flipPorts, moveSite } from '../../editing/ports/place-site.ts';
import type { Operation } from '../../editing/shapes/booleans.ts';
import { distance, dot, scale, step, type Vec2, type Vec3 } from '../../math/vec3.ts';
import { addItems, orTell } from '../design/selection-commands.ts';
import { useSelection } from '../design/selection-store.ts';
import { changeDesign } from '../session/design-store.ts';
import { shifted, slidingPlane, warnOfLostFormula } from './gestures/selecting.ts';
import { currentScene, type Scene } from './scene.ts';
import { siteMarksOf } from './site-marks.ts';
import { pointsOfPaths } from './tools/arranging.ts';

export const OPERATIONS: Readonly<Record<Operation, string>> = {
  union: 'Add',
  difference: 'Subtract',
  intersection: 'Intersect',
};

export function combineSelection(operation: Operation): void {
  addItems(OPERATIONS[operation], (document) => combine(document, useSelection.getState().paths, operation));
}

export function flipSelection(): void {
  changeDesign('Flip a port', (document) => flipPorts(document, useSelection.getState().paths));
}

/** A port or load goes to the next place that will take it. */
function nudgeSite(scene: Scene, path: string, shift: Vec3): void {
  const { layout, document, unit } = scene;
  const mark = siteMarksOf(layout).find((each) => each.path === path);
  if (!mark) return;
  const search = { reach: distance(shift, [0, 0, 0]), pitch: 0, unit };
  const starts = [mark.middle, ...mark.lines.flat().toReversed()];
  const [site] = starts.flatMap(
    (start) => siteNear(layout, step(start, shift, 1), search, 'automatic') ?? [],
  );
  if (!site) return;
  warnOfLostFormula(scene, path);
  changeDesign('Nudge', () => moveSite(document, layout, path, site));
}

/**
 * By steps of the grid, along whichever axis looks most like the way given.
 * @returns Whether anything is selected that can move.
 */
export function nudge([rightward, upward]: Vec2, steps: number): boolean {
  const scene = currentScene();
  const { selection, projection, layout, isStale } = scene;
  if (isStale || pointsOfPaths(layout, selection).length === 0) return false;
  const { u, v } = slidingPlane(scene, selection);
  const wanted = step(scale(projection.right, rightward), projection.up, upward);
  const across = Math.abs(dot(u, projection.right)) >= Math.abs(dot(v, projection.right)) ? [u, v] : [v, u];
  const axis = across[rightward === 0 ? 1 : 0];
  const shift = scale(axis, Math.sign(dot(axis, wanted) || 1) * steps * scene.pitch);
  orTell(() => {
    if (selection.length === 1 && siteOf(selection[0])) nudgeSite(scene, selection[0], shift);
    else changeDesign('Nudge', () => shifted(scene, selection, shift));
  });
  return true;
}
