/** A surface as a file lists it, in the file's unit, before any repair. */
import { InputError } from '../../design/errors.ts';
import { grouped } from '../../math/format.ts';
import { angleAbout, cross, subtract, unit, type Vec3 } from '../../math/vec3.ts';
import { MAX_COORDINATE, MAX_NODES, MAX_TRIANGLES } from '../common/limits.ts';

export type Corners = readonly [number, number, number];

export interface Face {
  /** Indices into the mesh's points. */
  readonly corners: Corners;
  readonly group: string;
  /** Where the file has it, in the mesh's `measure`. */
  readonly at: number;
}

export interface Link {
  readonly ends: readonly [number, number];
  /** The curve that it is part of, if any. */
  readonly curve?: string;
}

export interface Surface {
  readonly points: readonly Vec3[];
  readonly faces: readonly Face[];
  readonly links: readonly Link[];
}

export const UNGROUPED = 'ungrouped';

export class RawMesh implements Surface {
  readonly points: Vec3[] = [];
  readonly faces: Face[] = [];
  readonly links: Link[] = [];
  readonly notes: string[] = [];
  /** The names of the groups that have a number too. */
  readonly groupsByNumber: Map<string, string> = new Map();
  private readonly indexByNode: Map<number, number> = new Map();

  /** @param measure What places in the file are counted in. */
  constructor(readonly measure: 'line' | 'byte' | 'triangle') {}

  error(at: number, problem: string): InputError {
    return new InputError(`${this.measure} ${at}: ${problem}`);
  }

  addPoint(point: Vec3, at: number): number {
    if (!point.every((coordinate) => Math.abs(coordinate) <= MAX_COORDINATE)) {
      throw this.error(at, `(${point.join(', ')}) is not a usable position`);
    }
    if (this.points.length >= MAX_NODES)
      throw this.error(at, `a mesh may have at most ${grouped(MAX_NODES)} nodes`);
    return this.points.push(point) - 1;
  }

  addNode(node: number, point: Vec3, at: number): void {
    if (this.indexByNode.has(node)) throw this.error(at, `node ${node} is defined twice`);
    this.indexByNode.set(node, this.addPoint(point, at));
  }

  indexOf(node: number, at: number): number {
    const index = this.indexByNode.get(node);
    if (index === undefined) throw this.error(at, `node ${node} is not defined`);
    return index;
  }

  addLink(link: Link, at: number): void {
    if (this.links.push(link) <= MAX_NODES) return;
    throw this.error(at, `a mesh may have at most ${grouped(MAX_NODES)} line elements`);
  }

  /** A triangle or a quadrilateral. */
  addFace(corners: readonly number[], group: string, at: number): void {
    if (this.faces.length >= MAX_TRIANGLES) throw this.error(at, TOO_MANY_TRIANGLES);
    const first = corners.length === 4 ? widestCorner(corners.map((corner) => this.points[corner])) : 0;
    const corner = (turn: number): number => corners[(first + turn) % corners.length];
    for (let turn = 2; turn < corners.length; turn++) {
      this.faces.push({ corners: [corner(0), corner(turn - 1), corner(turn)], group, at });
    }
  }
}

export const TOO_MANY_TRIANGLES: string = `a mesh may have at most ${grouped(MAX_TRIANGLES)} triangles; export a coarser one`;

/** A cut from here stays inside a concave quadrilateral too. */
function widestCorner(points: readonly Vec3[]): number {
  const between = (from: number, to: number): Vec3 => subtract(points[to % 4], points[from % 4]);
  const normal = unit(cross(between(0, 2), between(1, 3)));
  const angles = points.map((_, corner) => {
    const angle = angleAbout(normal, between(corner, corner + 1), between(corner, corner + 3));
    return angle < 0 ? angle + 2 * Math.PI : angle;
  });
  return Math.max(0, angles.indexOf(Math.max(...angles)));
}
