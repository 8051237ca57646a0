/** Reads Gmsh's MSH 2 ASCII format. The surface is taken as it is: no node is moved or welded. */
import { InputError } from '../design/errors.ts';
import type { MeshPart, Vec3 } from '../design/resolved.ts';
import { quote } from '../design/text.ts';
import { findTriangleFault, type TriangleFault } from '../design/triangle-faults.ts';
import {
  countedRecords,
  fieldsOf,
  integerIn,
  lineError,
  realIn,
  sectionsOf,
  type Line,
  type Section,
} from './gmsh-sections.ts';

interface Element {
  readonly line: Line;
  /** Zero where the element is in no physical group. */
  readonly physicalTag: number;
  /** Node numbers as in the file: two for a segment, three for a triangle, four for a quadrangle. */
  readonly nodes: readonly number[];
}

type Nodes = ReadonlyMap<number, Vec3>;

/** By Gmsh element type. */
const NODE_COUNTS: ReadonlyMap<number, number> = new Map([
  [1, 2],
  [2, 3],
  [3, 4],
]);
/** Points, volumes and curved lines. None of them is a piece of the surface. */
const IGNORED_TYPES: ReadonlySet<number> = new Set([
  15, 4, 5, 6, 7, 11, 12, 13, 14, 17, 18, 19, 29, 30, 31, 92, 93, 8, 26, 27, 28,
]);

const HOW_TO_CONVERT = 'save it as "Version 2 ASCII", or run: gmsh FILE -save -format msh22 -o NEW.msh';

function checkFormat({ heading, body }: Section): void {
  const line = body.at(0) ?? heading;
  const [version, fileType] = fieldsOf(line);
  if (!/^\d+(?:\.\d+)?$/.test(version) || fileType === undefined) {
    throw lineError(line, `expected a format line such as "2.2 0 8", not ${quote(line.text)}`);
  }
  if (Math.trunc(Number(version)) !== 2) {
    throw lineError(line, `this is Gmsh format ${version}, and only 2.2 can be read; ${HOW_TO_CONVERT}`);
  }
  if (fileType !== '0') throw lineError(line, `this Gmsh file is binary; ${HOW_TO_CONVERT}`);
}

function readNodes(records: readonly Line[], metresPerUnit: number): Nodes {
  const nodes = new Map<number, Vec3>();
  for (const line of records) {
    const [first, ...coordinates] = fieldsOf(line);
    if (coordinates.length !== 3)
      throw lineError(line, `expected a node as "number x y z", not ${quote(line.text)}`);
    const id = integerIn(line, first);
    if (nodes.has(id)) throw lineError(line, `node ${id} is defined twice`);
    const [x, y, z] = coordinates.map((field) => realIn(line, field) * metresPerUnit);
    nodes.set(id, [x, y, z]);
  }
  return nodes;
}

function readElement(line: Line, known: Nodes): Element[] {
  const [, type, tagCount, ...rest] = fieldsOf(line).map((field) => integerIn(line, field));
  if (!(tagCount >= 0 && tagCount < rest.length)) {
    throw lineError(
      line,
      `expected an element as "number type tag-count tags… nodes…", not ${quote(line.text)}`,
    );
  }
  if (IGNORED_TYPES.has(type)) return [];
  const nodeCount = NODE_COUNTS.get(type);
  if (nodeCount === undefined) {
    throw lineError(
      line,
      `element type ${type} cannot be read; mesh with first-order triangles (gmsh -2 -order 1)`,
    );
  }
  const nodes = rest.slice(tagCount);
  if (nodes.length !== nodeCount) {
    throw lineError(
      line,
      `an element of type ${type} has ${nodeCount} nodes, but this one has ${nodes.length}`,
    );
  }
  const stray = nodes.find((id) => !known.has(id));
  if (stray !== undefined) throw lineError(line, `node ${stray} is not in $Nodes`);
  return [{ line, physicalTag: tagCount > 0 ? rest[0] : 0, nodes }];
}

function readCurveNames(records: readonly Line[]): Map<number, string> {
  const names = new Map<number, string>();
  for (const line of records) {
    // Format 2.0 gives no dimension.
    const [, dimension = '1', tag, name] = /^(?:(\d)\s+)?(\d+)\s+(.+)$/.exec(line.text) ?? [];
    if (tag === undefined)
      throw lineError(line, `expected a name such as 1 2 "port1", not ${quote(line.text)}`);
    if (dimension === '1') names.set(Number(tag), name.replace(/^["'“‘](.*)["'”’]$/, '$1'));
  }
  return names;
}

/** Cuts from the widest corner, which keeps the cut inside a concave quadrangle too. */
function splitQuadrangle(element: Element, nodes: Nodes): Element[] {
  const points = element.nodes.map((id) => nodes.get(id)!);
  const between = (from: number, to: number): number[] =>
    points[to % 4].map((coordinate, axis) => coordinate - points[from % 4][axis]);
  const [p, q] = [between(0, 2), between(1, 3)];
  const angles = points.map((_, corner) => {
    const [a, b] = [between(corner, corner + 1), between(corner, corner + 3)];
    const dot = (r: number[], s: number[]): number => r[0] * s[0] + r[1] * s[1] + r[2] * s[2];
    const angle = Math.acos(Math.max(-1, Math.min(1, dot(a, b) / (Math.hypot(...a) * Math.hypot(...b)))));
    // (a × b)·(p × q) is negative at a reflex corner.
    return dot(a, p) * dot(b, q) - dot(a, q) * dot(b, p) < 0 ? 2 * Math.PI - angle : angle;
  });
  const widest = Math.max(0, angles.indexOf(Math.max(...angles)));
  return [
    [0, 1, 2],
    [0, 2, 3],
  ].map((corners) => ({ ...element, nodes: corners.map((corner) => element.nodes[(widest + corner) % 4]) }));
}

/** Gmsh writes an element once for each physical group it is in. */
function withoutRepeats(elements: readonly Element[]): Element[] {
  const seen = new Set<string>();
  return elements.filter(({ nodes }) => {
    const key = nodes.toSorted((a, b) => a - b).join();
    return !seen.has(key) && seen.add(key);
  });
}

/** Each physical curve, with those of its segments whose ends lie on the surface. */
function collectCurves(
  elements: readonly Element[],
  names: ReadonlyMap<number, string>,
  indexByNode: ReadonlyMap<number, number>,
): MeshPart['curves'] {
  const endsByTag = new Map<number, number[]>();
  for (const { nodes, physicalTag } of elements) {
    if (nodes.length !== 2 || physicalTag === 0) continue;
    const ends = endsByTag.get(physicalTag) ?? [];
    const [from, to] = nodes.map((id) => indexByNode.get(id));
    if (from !== undefined && to !== undefined) ends.push(from, to);
    endsByTag.set(physicalTag, ends);
  }
  return [...endsByTag].map(([tag, ends]) => ({
    name: names.get(tag) ?? String(tag),
    edges: Uint32Array.from(ends),
  }));
}

function faultError(fault: TriangleFault, faces: readonly Element[]): InputError {
  const { line, nodes, physicalTag } = faces[fault.triangle];
  const subject = `the triangle on nodes ${nodes.join(', ')}`;
  if (fault.kind === 'flat') return lineError(line, `${subject} has no area`);
  const earlier = faces[fault.earlier];
  const advice =
    earlier.physicalTag === physicalTag
      ? ''
      : `; physical groups ${earlier.physicalTag} and ${physicalTag} overlap, so save only one of them`;
  return lineError(line, `${subject} lies on the one of line ${earlier.line.number}${advice}`);
}

function readSections(text: string): (name: string) => readonly Line[] {
  const sections: Section[] = [];
  for (const section of sectionsOf(text)) {
    if (section.name.toLowerCase() === 'meshformat') checkFormat(section);
    sections.push(section);
  }
  const find = (name: string): Section | undefined => {
    const [first, second] = sections.filter((section) => section.name.toLowerCase() === name.toLowerCase());
    if (second) throw lineError(second.heading, `a second $${name} section; a file may hold one mesh only`);
    return first;
  };
  const missing = ['MeshFormat', 'Nodes', 'Elements'].find((name) => !find(name));
  if (missing) {
    const cause = missing === 'MeshFormat' ? 'is not a Gmsh 2.2 mesh' : 'is incomplete';
    throw new InputError(`the file ${cause}: it has no $${missing} section`);
  }
  return (name) => {
    const section = find(name);
    return section ? countedRecords(section) : [];
  };
}

/** Vertices and triangles keep the file's order. Nodes that no triangle uses are left out. */
export function readGmsh(text: string, metresPerUnit: number): MeshPart {
  const recordsOf = readSections(text);
  const nodes = readNodes(recordsOf('Nodes'), metresPerUnit);
  const elements = recordsOf('Elements').flatMap((line) => readElement(line, nodes));
  const faces = withoutRepeats(elements.filter((element) => element.nodes.length > 2)).flatMap((face) =>
    face.nodes.length === 4 ? splitQuadrangle(face, nodes) : [face],
  );
  if (faces.length === 0) {
    throw new InputError(
      'the mesh has no triangles; mesh the surface (gmsh -2), and if there are physical groups, put it in one',
    );
  }

  const corners = faces.flatMap((face) => face.nodes);
  const used = new Set(corners);
  const surfaceNodes = [...nodes].filter(([id]) => used.has(id));
  const indexByNode = new Map(surfaceNodes.map(([id], index) => [id, index]));
  const vertices = Float64Array.from(surfaceNodes.flatMap(([, position]) => position));
  const triangles = Uint32Array.from(corners, (id) => indexByNode.get(id)!);
  const fault = findTriangleFault(vertices, triangles);
  if (fault) throw faultError(fault, faces);

  const curves = collectCurves(elements, readCurveNames(recordsOf('PhysicalNames')), indexByNode);
  return { kind: 'mesh', id: 'mesh', name: 'Imported mesh', field: 'parts[0]', vertices, triangles, curves };
}
