/** The sections of MSH 4.1, which hold the same numbers in text and in binary. */
import type { Vec3 } from '../../math/vec3.ts';
import type { GmshElements } from './elements.ts';

/** A section's numbers in order. Each throws if the section has run out. */
export interface Values {
  /** The line or byte of the last value. */
  readonly at: number;
  int(): number;
  /** A count or a tag: C's size_t. */
  size(): number;
  real(): number;
  /** The last value ended a record, which in text ends its line. */
  endRecord(): void;
}

/** Grows only as values are read, whatever count the file claims. */
export function listOf<T>(count: number, read: () => T): T[] {
  const list: T[] = [];
  while (list.length < count) list.push(read());
  return list;
}

export const pointOf = (values: Values): Vec3 => [values.real(), values.real(), values.real()];

export class Gmsh4 {
  /** The physical tags of each entity, by dimension and tag. */
  private readonly groups: Map<string, readonly number[]> = new Map();

  constructor(private readonly elements: GmshElements) {}

  readEntities(values: Values, isPartitioned: boolean): void {
    const ints = (perEntry: number = 1): number[] => listOf(perEntry * values.size(), () => values.int());
    if (isPartitioned) {
      values.size();
      ints(2);
    }
    listOf(4, () => values.size()).forEach((count, dimension) => {
      for (let entity = 0; entity < count; entity++) {
        const tag = values.int();
        // A partition's border has the tags of the entity that it cuts, which is of a higher dimension.
        const parentDimension = isPartitioned ? values.int() : dimension;
        if (isPartitioned) {
          values.int();
          ints();
        }
        listOf(dimension === 0 ? 3 : 6, () => values.real());
        const tags = ints();
        this.groups.set(`${dimension} ${tag}`, parentDimension === dimension ? tags : []);
        if (dimension > 0) ints();
        values.endRecord();
      }
    });
  }

  /** Reads the blocks of `$Nodes` or `$Elements`, and checks their total against the header. */
  private readBlocks(
    values: Values,
    name: string,
    readBlock: (dimension: number, entity: number, kind: number, count: number) => void,
  ): void {
    const [blocks, announced] = listOf(4, () => values.size());
    const { at } = values;
    let total = 0;
    for (let block = 0; block < blocks; block++) {
      const [dimension, entity, kind, count] = [values.int(), values.int(), values.int(), values.size()];
      values.endRecord();
      readBlock(dimension, entity, kind, count);
      total += count;
    }
    if (total !== announced)
      throw this.elements.mesh.error(at, `${name} announces ${announced} entries, but has ${total}`);
  }

  readNodes(values: Values): void {
    this.readBlocks(values, '$Nodes', (dimension, _entity, isParametric, count) => {
      for (const node of listOf(count, () => values.size())) {
        this.elements.mesh.addNode(node, pointOf(values), values.at);
        if (isParametric) listOf(dimension, () => values.real());
        values.endRecord();
      }
    });
  }

  readElements(values: Values): void {
    this.readBlocks(values, '$Elements', (dimension, entity, type, count) => {
      const nodeCount = this.elements.nodeCount(type, values.at);
      const tags = this.groups.get(`${dimension} ${entity}`) ?? [];
      for (let element = 0; element < count; element++) {
        const [, ...nodes] = listOf(1 + nodeCount, () => values.size());
        values.endRecord();
        this.elements.add(type, nodes, tags, values.at);
      }
    });
  }
}
