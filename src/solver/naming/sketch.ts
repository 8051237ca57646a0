/** Lays the sketch of each mode name on a mesh, and tells how like it a current is. */
import { InputError } from '../../design/errors.ts';
import { compileSketch, type ModeNames } from '../../design/schema-mode-names.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { diagonalOf, type Box } from '../../math/box.ts';
import { bestOf, mean, sum } from '../../math/scalars.ts';
import {
  add,
  cross,
  distance,
  distanceToSegment,
  nearestFraction,
  reject,
  scale,
  subtract,
  unit,
  type Vec3,
} from '../../math/vec3.ts';
import { boxWithImage, eachAxis, facetsOf, placeIn, pointAt, type Facet } from '../fields/facets.ts';
import { dot } from '../linear/matrix.ts';
import { awayFromSlots } from './slots.ts';

/** A facet's coordinates in a sketch, and the way that the sketch's x points there. */
interface SketchFrame {
  readonly place: Vec3;
  readonly forward: Vec3;
}

function flatSketchFrames(facets: readonly Facet[], box: Box): SketchFrame[] {
  return facets.map(({ centre }) => ({ place: placeIn(box, centre), forward: [1, 0, 0] }));
}

/** x runs from −1 to 1 over the stretch of the path that has metal beside it. */
function unfoldedSketchFrames(facets: readonly Facet[], box: Box, path: readonly Vec3[]): SketchFrame[] {
  const points = path.map((place) => pointAt(box, place));
  let travelled = 0;
  const legs = points.slice(1).flatMap((to, i) => {
    const [from, start] = [points[i], travelled];
    travelled += distance(from, to);
    return travelled > start ? [{ from, to, start }] : [];
  });
  if (legs.length === 0) return flatSketchFrames(facets, box);
  const feet = facets.map(({ centre }) => {
    const { from, to, start } = bestOf(legs, (leg) => -distanceToSegment(centre, leg.from, leg.to));
    const along = start + nearestFraction(centre, from, to) * distance(from, to);
    return { along, forward: unit(subtract(to, from)), place: placeIn(box, centre) };
  });
  const [first, last] = [Math.min, Math.max].map((pick) => pick(...feet.map(({ along }) => along)));
  return feet.map(({ along, forward, place: [, y, z] }) => ({
    place: [(2 * (along - first)) / (last - first || 1) - 1, y, z],
    forward,
  }));
}

/** A point at which a sketch has no value, such as the centre of a whirl, carries no current. */
function currentAt(components: readonly ((place: Vec3) => number)[], place: Vec3): Vec3 {
  try {
    return eachAxis((axis) => components[axis](place));
  } catch (error) {
    if (error instanceof InputError) return [0, 0, 0];
    throw error;
  }
}

/** Laid out so that the dot product of two is ∫J₁·J₂ dA, and scaled to a mean norm of 1. */
function unitFields(facets: readonly Facet[], currents: readonly (readonly Vec3[])[]): Float64Array[] {
  const fields = currents.map((current) => {
    const field = new Float64Array(3 * facets.length);
    facets.forEach(({ area }, i) => field.set(scale(current[i], Math.sqrt(area)), 3 * i));
    return field;
  });
  const length = Math.sqrt(mean(fields.map((field) => dot(field, field)))) || 1;
  return fields.map((field) => field.map((value) => value / length));
}

/**
 * Caps the current near its typical strength, lest the peaks at edges and necks outweigh the flow on the rest.
 * The members of a degenerate set share one cap, so that the result is linear in their combinations.
 */
function levelled(facets: readonly Facet[], currents: readonly (readonly Vec3[])[]): Vec3[][] {
  const strengths = facets.map((_, i) => Math.sqrt(sum(currents.map((each) => dot(each[i], each[i])))));
  const areas = facets.map(({ area }) => area);
  const meanRoot = dot(areas, strengths.map(Math.sqrt)) / sum(areas);
  const caps = strengths.map((strength) => 1 / (Math.hypot(strength, meanRoot ** 2) || 1));
  return currents.map((current) => current.map((vector, i) => scale(vector, caps[i])));
}

/** From a mode's current, or those of a degenerate set, laid out as in ModeField, to their correlations by name. */
type SketchCorrelations = (currents: readonly Float32Array[]) => number[][];

export function compareWithSketches(mesh: Mesh, names: ModeNames): SketchCorrelations {
  const [facets, box] = [facetsOf(mesh), boxWithImage(mesh)];
  const hasSlots = names.some(({ roundSlots }) => roundSlots);
  const away = hasSlots ? awayFromSlots(mesh, facets, diagonalOf(box)) : [];
  const sketches = names.map(({ current, unfold, roundSlots }) => {
    const components = current.map(compileSketch);
    const frames = unfold ? unfoldedSketchFrames(facets, box, unfold) : flatSketchFrames(facets, box);
    const vectors = frames.map(({ place, forward }, i) => {
      const [x, y, z] = currentAt(components, place);
      const drawn = add(scale(forward, x), [0, y, z]);
      return reject(roundSlots ? cross(drawn, away[i]) : drawn, facets[i].normal);
    });
    return unitFields(facets, [vectors])[0];
  });
  return (currents) => {
    const centred = currents.map((corners) =>
      facets.map((_, i) =>
        eachAxis((axis) => corners[9 * i + axis] + corners[9 * i + 3 + axis] + corners[9 * i + 6 + axis]),
      ),
    );
    // Crowding at the rims is just what marks a slot's mode.
    const raw = hasSlots ? unitFields(facets, centred) : [];
    return unitFields(facets, levelled(facets, centred)).map((field, member) =>
      sketches.map((sketch, name) => dot(sketch, names[name].roundSlots ? raw[member] : field)),
    );
  };
}
