/** STL, as text and in binary. Its normals are not needed, and each triangle has its own three points. */
import { InputError } from '../../design/errors.ts';
import { quote } from '../../design/text.ts';
import { counted, grouped, rounded } from '../../math/format.ts';
import { MAX_TRIANGLES } from '../common/limits.ts';
import { RawMesh, TOO_MANY_TRIANGLES, UNGROUPED } from '../mesh/raw-mesh.ts';
import { contentLines, fieldsOf, lineError, realIn, type Line } from '../text/lines.ts';

const HEADER_BYTES = 84;
const TRIANGLE_BYTES = 50;

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** The size tells, for many binary files start with "solid" just as text does. */
export function isWholeBinaryStl(bytes: Uint8Array): boolean {
  if (bytes.length < HEADER_BYTES) return false;
  return bytes.length === HEADER_BYTES + TRIANGLE_BYTES * viewOf(bytes).getUint32(80, true);
}

/** The short decimal that the float stands for, if there is one: 0.035, not 0.03500000014901161. */
function asDecimal(float: number): number {
  if (Number.isInteger(float)) return float;
  const decimal = rounded(float, 7);
  return Math.fround(decimal) === float ? decimal : float;
}

export function parseBinaryStl(bytes: Uint8Array): RawMesh {
  if (bytes.length < HEADER_BYTES)
    throw new InputError(`byte ${bytes.length}: the file is cut off within its header`);
  const view = viewOf(bytes);
  const held = Math.floor((bytes.length - HEADER_BYTES) / TRIANGLE_BYTES);
  // Programs that write as they go may leave the count at zero.
  const count = view.getUint32(80, true) || held;
  if (count !== held) {
    const cause = count > held ? 'cut off, or is not an STL' : 'damaged';
    throw new InputError(
      `byte 80: the header announces ${counted(count, 'triangle')}, but there is room for ${grouped(held)}; the file is ${cause}`,
    );
  }
  if (count > MAX_TRIANGLES) throw new InputError(`byte 80: ${TOO_MANY_TRIANGLES}`);
  const mesh = new RawMesh('triangle');
  for (let triangle = 1; triangle <= count; triangle++) {
    const start = HEADER_BYTES + TRIANGLE_BYTES * (triangle - 1);
    const real = (offset: number): number => asDecimal(view.getFloat32(start + offset, true));
    const corners = [12, 24, 36].map((at) => mesh.addPoint([real(at), real(at + 4), real(at + 8)], triangle));
    mesh.addFace(corners, UNGROUPED, triangle);
  }
  return mesh;
}

/** What may follow each keyword. */
const FOLLOWERS: Readonly<Record<string, readonly string[]>> = {
  endsolid: ['solid'],
  solid: ['facet', 'color', 'endsolid'],
  color: ['facet', 'endsolid'],
  facet: ['outer'],
  outer: ['vertex'],
  vertex: ['vertex', 'endloop'],
  endloop: ['endfacet'],
  endfacet: ['facet', 'endsolid'],
};

/** Each `solid` is a group. */
export function parseStl(text: string): RawMesh {
  const mesh = new RawMesh('line');
  let [previous, group, solids] = ['endsolid', UNGROUPED, 0];
  let corners: number[] = [];
  let last: Line = { number: 1, text: '' };
  for (const line of contentLines(text)) {
    last = line;
    const word = /^(?:end\s+)?[a-z]*/i.exec(line.text)![0];
    const keyword = word.toLowerCase().replace(/\s+/, '').replace('outerloop', 'outer');
    const rest = line.text.slice(word.length).replace(/^[\s,]+/, '');
    if (!FOLLOWERS[previous].includes(keyword)) {
      const expected = FOLLOWERS[previous].filter((follower) => follower !== 'color').join(' or ');
      throw lineError(line, `expected ${expected}, not ${quote(line.text)}`);
    }
    previous = keyword;
    if (keyword === 'solid') {
      group = rest.slice(0, 200) || String(solids + 1);
      mesh.groupsByNumber.set(String(++solids), group);
    } else if (keyword === 'vertex') {
      const fields = fieldsOf(rest);
      if (fields.length !== 3) throw lineError(line, `expected "vertex x y z", not ${quote(line.text)}`);
      const [x, y, z] = fields.map((field) => realIn(line, field));
      corners.push(mesh.addPoint([x, y, z], line.number));
    } else if (keyword === 'endloop') {
      if (corners.length < 3 || corners.length > 4) {
        throw lineError(line, `a facet has three vertices, but this one has ${corners.length}`);
      }
      mesh.addFace(corners, group, line.number);
      corners = [];
    }
  }
  if (previous !== 'endsolid') throw lineError(last, 'the file is cut off before endsolid');
  return mesh;
}
