/** Gmsh's element types and physical groups, which every version of the format shares. */
import { quote } from '../../design/text.ts';
import { counted } from '../../math/format.ts';
import { UNGROUPED, type RawMesh } from '../mesh/raw-mesh.ts';
import { lineError, type Line } from '../text/lines.ts';

type Shape = 'point' | 'line' | 'triangle' | 'quadrangle' | 'volume';

/** The number of nodes, by type. The corners come first. */
const NODE_COUNTS: Readonly<Record<Shape, Readonly<Record<number, number>>>> = {
  point: { 15: 1 },
  line: { 1: 2, 8: 3, 26: 4, 27: 5, 28: 6 },
  triangle: { 2: 3, 9: 6, 20: 9, 21: 10, 22: 12, 23: 15, 24: 15, 25: 21 },
  quadrangle: { 3: 4, 10: 9, 16: 8, 36: 16, 37: 25, 38: 36, 39: 12, 40: 16, 41: 20 },
  volume: {
    4: 4,
    5: 8,
    6: 6,
    7: 5,
    11: 10,
    12: 27,
    13: 18,
    14: 14,
    17: 20,
    18: 15,
    19: 13,
    29: 20,
    30: 35,
    31: 56,
    92: 64,
    93: 125,
  },
};

const SHAPES = Object.keys(NODE_COUNTS) as Shape[];

/** Adds a file's elements to its mesh. */
export class GmshElements {
  /** By dimension and tag, as in `2 7`. */
  private readonly names: Map<string, string> = new Map();
  private curved: number = 0;
  private volumes: number = 0;

  constructor(readonly mesh: RawMesh) {}

  readNames(records: readonly Line[]): void {
    for (const line of records) {
      // Format 2.0 gives no dimension.
      const head = /^(?:(\d)[\s,]+)?(\d+)[\s,]+/.exec(line.text);
      if (!head) throw lineError(line, `expected a name such as 1 2 "port1", not ${quote(line.text)}`);
      const written = line.text.slice(head[0].length);
      const name = (/^["'“‘](.*)["'”’]/.exec(written)?.[1] ?? written).slice(0, 200);
      for (const dimension of head[1] ?? '12') this.names.set(`${dimension} ${Number(head[2])}`, name);
    }
  }

  private shapeOf(type: number, at: number): Shape {
    const shape = SHAPES.find((candidate) => type in NODE_COUNTS[candidate]);
    if (shape) return shape;
    throw this.mesh.error(
      at,
      `element type ${type} cannot be read; mesh with first-order triangles (gmsh -2 -order 1)`,
    );
  }

  nodeCount(type: number, at: number): number {
    return NODE_COUNTS[this.shapeOf(type, at)][type];
  }

  /** @param tags Of the physical groups that the element is in; zero stands for none. */
  add(type: number, nodes: readonly number[], tags: readonly number[], at: number): void {
    const { mesh } = this;
    const [shape, count] = [this.shapeOf(type, at), this.nodeCount(type, at)];
    if (shape === 'volume') this.volumes++;
    if (shape === 'volume' || shape === 'point') return;
    if (nodes.length !== count) {
      throw mesh.error(at, `an element of type ${type} has ${count} nodes, but this one has ${nodes.length}`);
    }
    const corners = nodes
      .slice(0, { line: 2, triangle: 3, quadrangle: 4 }[shape])
      .map((node) => mesh.indexOf(node, at));
    if (shape !== 'line' && count > corners.length) this.curved++;
    // A negative tag only turns the element round.
    for (const tag of tags.length > 0 ? tags.map(Math.abs) : [0]) {
      const name =
        tag === 0 ? undefined : this.names.get(`${shape === 'line' ? 1 : 2} ${tag}`) || String(tag);
      if (shape === 'line') {
        mesh.addLink({ ends: [corners[0], corners[1]], curve: name }, at);
      } else {
        mesh.addFace(corners, name ?? UNGROUPED, at);
        mesh.groupsByNumber.set(String(tag), name ?? UNGROUPED);
      }
    }
  }

  finish(): RawMesh {
    const { mesh, curved, volumes } = this;
    if (curved > 0)
      mesh.notes.push(`Took ${counted(curved, 'higher-order element')} as flat between the corners.`);
    if (volumes > 0)
      mesh.notes.push(`Left out ${counted(volumes, 'volume element')}: only surfaces carry current.`);
    return mesh;
  }
}
