/** What the pointer does with no tool: select, and drag a handle, a shape or a port. */
import type { DesignDocument } from '../../../design/document.ts';
import { orFault } from '../../../design/field-errors.ts';
import { isWithin } from '../../../design/paths.ts';
import { resolveDesign } from '../../../design/resolve.ts';
import type { Plane } from '../../../design/resolved.ts';
import { withStandingParts } from '../../../editing/contacts/followers.ts';
import { keepAttached } from '../../../editing/contacts/keep-attached.ts';
import { siteOf } from '../../../editing/document/items.ts';
import { hasOwnFormula, moveSite } from '../../../editing/ports/place-site.ts';
import { addressOf } from '../../../editing/shapes/shapes.ts';
import { translation } from '../../../editing/sketch/isometry.ts';
import { Sketch } from '../../../editing/sketch/sketch.ts';
import { normalOf, pointIn } from '../../../geometry/shapes/region.ts';
import { nearestMultiple } from '../../../math/round-numbers.ts';
import { add, subtract, type Vec2, type Vec3 } from '../../../math/vec3.ts';
import { pixelsBetween } from '../../design/drawing/camera.ts';
import { select, toggleSelected } from '../../design/selection-store.ts';
import { cancelDrag, changeDesign, endDrag, useDesign } from '../../session/design-store.ts';
import { tell } from '../../shell/messages.ts';
import { changeDraft, useEditor, type Pointer } from '../editor-store.ts';
import { handlesOf, type Handle } from '../handles.ts';
import { pick, siteUnder, type Hit } from '../picking.ts';
import { currentScene, type Scene } from '../scene.ts';
import { siteMarksOf } from '../site-marks.ts';
import { featuresOf, markNear, planeThrough, snap } from '../snapping.ts';
import { moved, pointsOfPaths } from '../tools/arranging.ts';
import { coordinatesIn } from '../work-plane.ts';
import type { Gesture } from './gesture.ts';

/** Each move starts again from the design as it was at the press. One that would break the design is passed over. */
function dragging(
  label: string,
  change: (pointer: Pointer) => DesignDocument | null,
  onClick?: () => void,
): Gesture {
  const move = (pointer: Pointer): void => {
    orFault(() => {
      const document = change(pointer);
      if (document && resolveDesign(document)) changeDesign(label, () => document, { isDragging: true });
    });
  };
  const end: Gesture['end'] = (_, hasMoved) => {
    changeDraft({ cursor: null });
    if (hasMoved) endDrag();
    else onClick?.();
  };
  const cancel = (): void => {
    changeDraft({ cursor: null });
    cancelDrag();
  };
  return { move, end, cancel };
}

/** The pointer as if it had gone down exactly on `point`. */
function heldAt(scene: Scene, point: Vec3, pressed: Vec2, pointer: Pointer): Pointer {
  const [x, y] = scene.projection.at(point);
  return { ...pointer, pixel: [pointer.pixel[0] + x - pressed[0], pointer.pixel[1] + y - pressed[1]] };
}

function dragHandle(scene: Scene, handle: Handle, { pixel }: Pointer): Gesture {
  const { plane, isSpatial, point } = handle;
  const ignored = withStandingParts(scene.layout, [handle.path]);
  return dragging('Drag a handle', (pointer) => {
    const cursor = snap(scene, heldAt(scene, point, pixel, pointer), {
      plane,
      isSpatial,
      ignored,
      riser: isSpatial ? point : undefined,
    });
    changeDraft({ cursor });
    return cursor && keepAttached(scene.document, handle.dragTo(scene.document, cursor.point));
  });
}

/** Says so if moving a port or load will replace a formula of the user's. */
export function warnOfLostFormula({ document, layout }: Scene, path: string): void {
  const site = siteOf(path);
  if (site && orFault(() => hasOwnFormula(document, layout, site.list, site.index)) === true)
    tell({
      tone: 'note',
      text: 'Its place was a formula, which the new place replaces. Undo brings it back.',
    });
}

function dragSite(scene: Scene, path: string): Gesture {
  const place = siteOf(path);
  const kind = place && scene.document[place.list][place.index].at.kind;
  const gesture = dragging('Move a port or load', (pointer) => {
    const site =
      siteUnder(scene, pointer, 'automatic') ??
      (kind === 'strip' ? siteUnder(scene, pointer, 'strip') : null);
    return site && moveSite(scene.document, scene.layout, path, site);
  });
  const end: Gesture['end'] = (pointer, hasMoved) => {
    if (useDesign.getState().document !== scene.document) warnOfLostFormula(scene, path);
    gesture.end?.(pointer, hasMoved);
  };
  return { ...gesture, end };
}

/** A shape slides in its sheet, and a part along the work plane. */
export function slidingPlane({ layout, plane }: Scene, paths: readonly string[]): Plane {
  const inner = paths.map(addressOf).find((address) => address && address.operands.length > 0);
  return layout.sheets.find(({ index }) => index === inner?.part)?.part.plane ?? plane;
}

export function shifted(scene: Scene, paths: readonly string[], metres: Vec3): DesignDocument {
  return moved(scene, paths, translation(new Sketch(scene.document).measured(metres))).document;
}

/** It moves by whole steps of the grid, unless its corner or centre nearest to the pointer meets another's. */
function dragSelection(
  scene: Scene,
  paths: readonly string[],
  hit: Hit,
  { pixel }: Pointer,
  onClick: () => void,
): Gesture {
  const plane = planeThrough(slidingPlane(scene, paths), hit.point);
  const own = featuresOf(scene.layout).filter(({ path }) => paths.some((each) => isWithin(path, each)));
  const grip =
    markNear(
      scene,
      pixel,
      Infinity,
      own.flatMap(({ marks }) => marks),
    )?.point ?? hit.point;
  const ignored = withStandingParts(scene.layout, paths);
  const change = (pointer: Pointer): DesignDocument | null => {
    const caught = snap(scene, heldAt(scene, grip, pixel, pointer), {
      plane: planeThrough(plane, grip),
      ignored,
    });
    const [from, to] = [pixel, pointer.pixel].map((each) =>
      scene.projection.onPlane(each, plane.origin, normalOf(plane)),
    );
    if (!from || !to) return null;
    changeDraft({ cursor: caught?.caught ? caught : null });
    if (caught?.caught) return shifted(scene, paths, subtract(caught.point, grip));
    const pitch = scene.pitch / (pointer.isFree ? 20 : 1);
    const [s, t] = coordinatesIn(plane, add(plane.origin, subtract(to, from))).map((reach) =>
      nearestMultiple(reach, pitch),
    );
    return shifted(scene, paths, pointIn({ ...plane, origin: [0, 0, 0] }, [s, t]));
  };
  return dragging('Move', change, onClick);
}

/** It selects what lies wholly inside. */
function marquee(scene: Scene, { pixel, hasShift }: Pointer): Gesture {
  const { layout, projection, selection } = scene;
  const cancel = (): void => useEditor.setState({ marquee: null });
  const end: Gesture['end'] = (pointer) => {
    const isInside = (path: string): boolean =>
      pointsOfPaths(layout, [path]).every((point) =>
        projection.at(point).every((at, axis) => (at - pixel[axis]) * (at - pointer.pixel[axis]) < 0),
      );
    const parts = layout.design.parts.map(({ field }) => field).filter(isInside);
    const shapes = layout.sheets.flatMap(({ part, shapes: all }) =>
      parts.includes(part.field) ? [] : all.map(({ path }) => path),
    );
    const others = [...shapes, ...siteMarksOf(layout).map(({ path }) => path)].filter(isInside);
    select([...new Set([...(hasShift ? selection : []), ...parts, ...others])]);
    cancel();
  };
  return { move: (pointer) => useEditor.setState({ marquee: [pixel, pointer.pixel] }), end, cancel };
}

export function handleUnder(scene: Scene, { pixel, radius }: Pointer): Handle | undefined {
  const reachOf = (at: Vec2): number => pixelsBetween(at, pixel);
  const [handle] = handlesOf(scene).toSorted((a, b) => reachOf(a.pixel) - reachOf(b.pixel));
  const sites = siteMarksOf(scene.layout).map(({ middle }) => reachOf(scene.projection.at(middle)));
  return handle && reachOf(handle.pixel) <= Math.min(radius, ...sites) ? handle : undefined;
}

/** @param canDrag False while a tool's form is open, which leaves the pointer only the selection to change. */
export function beginSelecting(pointer: Pointer, canDrag: boolean): Gesture {
  const scene = currentScene();
  const handle = canDrag && !pointer.hasShift && handleUnder(scene, pointer);
  if (handle) return dragHandle(scene, handle, pointer);
  const hit = pick(scene, pointer);
  if (!hit) return marquee(scene, pointer);
  if (pointer.hasShift) return { end: () => toggleSelected(hit.path) };
  const held = [hit.shape?.path, hit.path].find((path) => path && scene.selection.includes(path));
  if (!held) select([hit.path]);
  if (!canDrag || scene.isStale) return {};
  const paths = held ? scene.selection : [hit.path];
  if (paths.length === 1 && siteOf(hit.path)) return dragSite(scene, hit.path);
  return dragSelection(scene, paths, hit, pointer, () => select([held ?? hit.path]));
}

/** A double click reaches one shape of a sheet that has several. */
export function selectShape(pointer: Pointer): void {
  const shape = pick(currentScene(), pointer)?.shape;
  if (shape) select([shape.path]);
}
