/** Binary MSH 2.2 and 4.1: text headings, with raw numbers between them. */
import { InputError } from '../../design/errors.ts';
import { RawMesh } from '../mesh/raw-mesh.ts';
import { decodeText } from '../text/decode.ts';
import { contentLines } from '../text/lines.ts';
import { GmshElements } from './elements.ts';
import { formatOf } from './sections.ts';
import { Gmsh4, listOf, pointOf, type Values } from './version-4.ts';

const NEWLINE = 10;

class Bytes implements Values {
  at: number = 0;
  isLittleEndian: boolean = true;
  sizeBytes: number = 8;
  section: string = 'MeshFormat';
  private readonly view: DataView;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  get isSpent(): boolean {
    return this.at >= this.bytes.length;
  }

  private take(count: number): number {
    this.at += count;
    if (this.at <= this.bytes.length) return this.at - count;
    throw new InputError(`byte ${this.bytes.length}: the file is cut off before $End${this.section}`);
  }

  int(): number {
    return this.view.getInt32(this.take(4), this.isLittleEndian);
  }

  size(): number {
    if (this.sizeBytes === 4) return this.view.getUint32(this.take(4), this.isLittleEndian);
    return Number(this.view.getBigUint64(this.take(8), this.isLittleEndian));
  }

  real(): number {
    return this.view.getFloat64(this.take(8), this.isLittleEndian);
  }

  endRecord(): void {}

  /** The next line that is not empty. */
  line(): string {
    while (this.bytes[this.at] === NEWLINE) this.at++;
    const end = this.bytes.indexOf(NEWLINE, this.at);
    const start = this.take((end < 0 ? this.bytes.length : end + 1) - this.at);
    return String.fromCharCode(...this.bytes.subarray(start, Math.min(this.at, start + 80))).trim();
  }

  count(): number {
    const line = this.line();
    if (/^\d{1,15}$/.test(line)) return Number(line);
    throw new InputError(`byte ${this.at}: expected the number of entries in $${this.section}`);
  }

  /** All that is left of the section. Passes its closing line. */
  rest(): Uint8Array {
    const closing = new TextEncoder().encode(`$End${this.section}`);
    const start = this.at;
    while (!closing.every((byte, index) => this.bytes[this.at + index] === byte)) this.take(1);
    return this.bytes.subarray(start, this.take(closing.length));
  }
}

function readNodes2(bytes: Bytes, mesh: RawMesh): void {
  for (let left = bytes.count(); left > 0; left--) mesh.addNode(bytes.int(), pointOf(bytes), bytes.at);
}

function readElements2(bytes: Bytes, elements: GmshElements): void {
  for (let left = bytes.count(); left > 0;) {
    const [type, count, tagCount] = listOf(3, () => bytes.int());
    if (count < 1 || count > left || tagCount < 0)
      throw elements.mesh.error(bytes.at, 'this block of elements is damaged');
    const nodeCount = elements.nodeCount(type, bytes.at);
    for (let element = 0; element < count; element++) {
      const tags = listOf(1 + tagCount, () => bytes.int()).slice(1, 2);
      elements.add(
        type,
        listOf(nodeCount, () => bytes.int()),
        tags,
        bytes.at,
      );
    }
    left -= count;
  }
}

export function parseBinaryGmsh(file: Uint8Array): RawMesh {
  const bytes = new Bytes(file);
  const mesh = new RawMesh('byte');
  const elements = new GmshElements(mesh);
  const gmsh4 = new Gmsh4(elements);
  bytes.line();
  const { version, dataSize } = formatOf({ number: 2, text: bytes.line() });
  const one = bytes.int();
  if (one !== 1 && one !== 2 ** 24)
    throw mesh.error(bytes.at, 'this binary file is damaged, as by a transfer as text');
  bytes.isLittleEndian = one === 1;
  bytes.sizeBytes = dataSize;
  bytes.rest();

  const readers: Readonly<Record<string, () => void>> = {
    PhysicalNames: () => {
      const start = bytes.at;
      const names = bytes.rest();
      elements.readNames([...contentLines(decodeText(names).text)].slice(1));
      bytes.at = start + names.length;
    },
    Entities: () => gmsh4.readEntities(bytes, false),
    PartitionedEntities: () => gmsh4.readEntities(bytes, true),
    Nodes: () => (version === 2 ? readNodes2(bytes, mesh) : gmsh4.readNodes(bytes)),
    Elements: () => (version === 2 ? readElements2(bytes, elements) : gmsh4.readElements(bytes)),
  };
  let hasElements = false;
  while (!bytes.isSpent) {
    const name = /^\$(\w+)$/.exec(bytes.line())?.[1];
    if (name === undefined) continue;
    bytes.section = name;
    const isKnown = Object.hasOwn(readers, name);
    if (isKnown) readers[name]();
    const { at } = bytes;
    if (bytes.rest().length > 2 && isKnown) throw mesh.error(at, `$${name} holds more than it announces`);
    hasElements ||= name === 'Elements';
  }
  if (!hasElements) throw mesh.error(file.length, 'the file is incomplete: it has no $Elements section');
  return elements.finish();
}
