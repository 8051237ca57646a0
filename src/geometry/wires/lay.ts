/** Chooses the lie of the ribbons that keeps the most of the design's symmetry. */
import { cross, dot, heightAbove, norm, unit, type Vec3 } from '../../math/vec3.ts';
import { findMirrors, type Body, type Mirrors } from '../shapes/mirrors.ts';
import { Bearings } from './bearings.ts';
import { flatSections } from './flat.ts';
import { keepsMirrors } from './hinges.ts';
import { orientRibbons, type Sections } from './sections.ts';
import type { WireGraph } from './stations.ts';

export interface Lie {
  readonly bearings: Bearings;
  readonly sections: Sections;
}

const NO_MIRRORS: Mirrors = { centre: [0, 0, 0], walls: [], reflections: [] };

function isSymmetric({ bearings, sections }: Lie): boolean {
  return [...sections.spreads].every(([{ at }, spread]) => keepsMirrors(unit(spread), at, bearings));
}

/** A star of radials has a second set of mirrors, between the radials. */
function turnedFrame(body: Body, tolerance: number): Mirrors | undefined {
  const { centre, walls } = findMirrors(body, 8, tolerance);
  const [first, second, ...ends] = walls;
  if (walls.length < 2 || Math.abs(dot(first, second)) < 1e-6) return undefined;
  const order = Math.round(Math.PI / Math.acos(Math.abs(dot(first, second))));
  const frame = [second, unit(cross(second, cross(first, second))), ...ends];
  return order % 2 === 0 ? { centre, walls: frame, reflections: frame } : undefined;
}

/** @param body With the landmarks of the graph. */
export function layRibbons(graph: WireGraph, body: Body, tolerance: number): Lie {
  const ahead = graph.stations.at(0)?.at ?? NO_MIRRORS.centre;
  const lieIn = (mirrors: Mirrors): Lie => {
    const bearings = new Bearings(mirrors, ahead, tolerance);
    return { bearings, sections: orientRibbons(graph, bearings) };
  };
  if (graph.links.length === 0) return lieIn(NO_MIRRORS);
  const frame = findMirrors(body, 2, tolerance);
  const holdsAll = (wall: Vec3): boolean =>
    graph.stations.every(({ at }) => Math.abs(heightAbove(at, frame.centre, wall)) <= tolerance) &&
    body.panels.every(({ normal }) => norm(cross(normal, wall)) < 1e-6);
  const plane = frame.walls.find(holdsAll);
  const flat = plane && flatSections(graph, plane, tolerance);
  if (flat) return { bearings: new Bearings(frame, ahead, tolerance), sections: flat };

  const lie = lieIn(frame);
  const turned = isSymmetric(lie) ? undefined : turnedFrame(body, tolerance);
  const other = turned && lieIn(turned);
  return other && isSymmetric(other) ? other : lie;
}
