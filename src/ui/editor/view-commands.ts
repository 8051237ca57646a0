/** Standard views, fit, and the choice of work plane. */
import type { LaidSheet } from '../../editing/parts/sheet.ts';
import { boxOf } from '../../math/box.ts';
import { dot, subtract, type Vec3 } from '../../math/vec3.ts';
import { Projection, VIEWS, type Bearing, type Camera, type ViewName } from '../design/drawing/camera.ts';
import { changeDraft, FIRST_CAMERA, useEditor, type PlaneChoice, type PlaneName } from './editor-store.ts';
import { currentScene } from './scene.ts';

const PLANE_SEEN: Readonly<Partial<Record<ViewName, PlaneName>>> = { Top: 'xy', Front: 'xz', Side: 'yz' };

export function moveCamera(move: (projection: Projection) => Camera): void {
  useEditor.setState(({ camera, size }) => ({ camera: move(new Projection(camera, size)) }));
}

export function fit(): void {
  const { layout } = currentScene();
  const points = layout.spans.flat();
  const { groundZ } = layout.design;
  const shadow = groundZ === undefined ? [] : points.slice(0, 1).map(([x, y]): Vec3 => [x, y, groundZ]);
  moveCamera((projection) =>
    points.length > 0
      ? projection.fitted([...points, ...shadow])
      : { ...projection.camera, target: FIRST_CAMERA.target, zoom: FIRST_CAMERA.zoom },
  );
}

export function fitIfOutOfSight(): void {
  const { layout, projection } = currentScene();
  const points = layout.spans.flat();
  const isSpeck = layout.size * projection.camera.zoom < 40;
  if (isSpeck || !points.every((point) => projection.shows(point))) fit();
}

/** Turns the view if the points are seen end-on or edge-on, as an upright wire is from above. */
export function turnToShow(points: readonly Vec3[]): void {
  const { projection, layout } = currentScene();
  const seen = boxOf(points.map((point) => [...projection.at(point), 0]));
  const { low, high } = boxOf(points);
  const isDeep = Math.abs(dot(subtract(high, low), projection.toward)) > layout.tolerance;
  if (isDeep && Math.min(seen.high[0] - seen.low[0], seen.high[1] - seen.low[1]) < 1) lookFrom(VIEWS.Oblique);
}

export function lookFrom(bearing: Bearing): void {
  moveCamera(({ camera }) => ({ ...camera, ...bearing }));
  if (currentScene().layout.size > 0) fit();
}

/** The three square views also put the work plane face on. */
export function showView(name: ViewName): void {
  lookFrom(VIEWS[name]);
  const { projection, plane } = currentScene();
  const seen = PLANE_SEEN[name];
  if (seen && Math.abs(dot(plane.normal, projection.toward)) < 0.999) choosePlane({ name: seen, offset: 0 });
}

/** Turns the view if it would show the plane edge-on. */
export function choosePlane(choice: PlaneChoice): void {
  useEditor.setState({ plane: choice });
  changeDraft({ start: null, cursor: null });
  const { projection, plane } = currentScene();
  if (projection.faces(plane.normal)) return;
  const facing = (view: Bearing): number =>
    Math.abs(dot(new Projection({ ...projection.camera, ...view }, projection.size).toward, plane.normal));
  lookFrom(
    Object.values(VIEWS).reduce(
      (best: Bearing, view) => (facing(view) > facing(best) ? view : best),
      VIEWS.Top,
    ),
  );
}

export function isInWorkPlane({ normal, part }: LaidSheet): boolean {
  const { plane, layout } = currentScene();
  const offset = dot(part.plane.origin, normal) - dot(plane.origin, normal);
  return Math.abs(dot(normal, plane.normal)) > 1 - 1e-9 && Math.abs(offset) <= layout.tolerance;
}

/** Face on to a flat design, and otherwise oblique. */
export function showNewDesign(): void {
  useEditor.setState({ plane: { name: 'xy', offset: 0 }, camera: FIRST_CAMERA });
  const { spans, tolerance, design } = currentScene().layout;
  const points = spans.flat();
  const isFlat = (axis: number): boolean =>
    points.every((point) => Math.abs(point[axis] - points[0][axis]) <= tolerance);
  if (isFlat(2) && design.groundZ === undefined) showView('Top');
  else showView(isFlat(1) ? 'Front' : isFlat(0) ? 'Side' : 'Oblique');
}
