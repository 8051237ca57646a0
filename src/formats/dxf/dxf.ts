/** A DXF drawing's model space, with every block put in its place. */
import { quote } from '../../design/text.ts';
import { scale } from '../../math/vec3.ts';
import type { Scale } from '../common/document.ts';
import { MAX_DEPTH, PieceBudget } from '../common/limits.ts';
import {
  composed,
  IDENTITY,
  piecesIn,
  placedFigure,
  polylineOf,
  rotation,
  scaling,
  translation,
  type Affine,
  type Drawing,
  type Figure,
} from '../outline/drawing.ts';
import { lineError } from '../text/lines.ts';
import { Tally } from '../text/wording.ts';
import { figureOf, systemOf } from './entities.ts';
import { facesOf } from './meshes.ts';
import { readDxfSections, type DxfRecord } from './records.ts';

/** By the value of $INSUNITS. Zero, and the astronomers' units, count as none. */
const UNITS: ReadonlyMap<number, Scale> = new Map(
  (
    [
      [1, 'in', 1],
      [2, 'ft', 1],
      [3, 'ft', 5280],
      [4, 'mm', 1],
      [5, 'cm', 1],
      [6, 'm', 1],
      [7, 'km', 1],
      [8, 'mil', 0.001],
      [9, 'mil', 1],
      [10, 'ft', 3],
      [11, 'nm', 0.1],
      [12, 'nm', 1],
      [13, 'um', 1],
      [14, 'cm', 10],
      [15, 'm', 10],
      [16, 'm', 100],
    ] as const
  ).map(([code, unit, factor]) => [code, { unit, factor }]),
);

/** They draw nothing that could be meant as metal. */
const UNSEEN: readonly string[] = ['SEQEND', 'POINT', 'VIEWPORT', 'ATTDEF'];
const FROZEN = 1;
const EXTERNAL = 4;

interface Block {
  readonly heading: DxfRecord;
  readonly entities: DxfRecord[];
}

/** Names count the same in any letter case. */
const keyOf = (record: DxfRecord, code: number): string => (record.text(code) ?? '').toUpperCase();

function blocksOf(records: readonly DxfRecord[]): Map<string, Block> {
  const blocks = new Map<string, Block>();
  let open: Block | null = null;
  for (const record of records) {
    if (record.type === 'BLOCK') blocks.set(keyOf(record, 2), (open = { heading: record, entities: [] }));
    else if (record.type === 'ENDBLK') open = null;
    else open?.entities.push(record);
  }
  return blocks;
}

class Expansion {
  readonly figures: Figure[] = [];
  readonly leftOut: Tally = new Tally();
  readonly flattened: Tally = new Tally();
  private readonly budget: PieceBudget = new PieceBudget();
  private readonly spellings: Map<string, string> = new Map();

  constructor(private readonly blocks: ReadonlyMap<string, Block>) {}

  layerNamed(written: string): string {
    const name = this.spellings.get(written.toUpperCase()) ?? written;
    this.spellings.set(written.toUpperCase(), name);
    return name;
  }

  /** @param within The blocks that are being placed, from the outermost. */
  add(record: DxfRecord, map: Affine, outerLayer: string, within: readonly Block[]): void {
    this.budget.spend(1 + Math.floor(record.tags.length / 20), record.number);
    if (UNSEEN.includes(record.type) || record.real(67, 0) === 1) return;
    if (record.real(60, 0) === 1)
      return this.leftOut.add(`hidden ${record.type.slice(0, 40)}`, record.number);
    // Within a block, layer 0 stands for the layer that the block is placed on.
    const own = record.text(8)?.slice(0, 200) || '0';
    const layer = own === '0' ? outerLayer : this.layerNamed(own);
    if (record.type === 'INSERT') return this.insert(record, map, layer, within);
    const faces = facesOf(record);
    if (faces) {
      this.budget.spend(record.vertices.length, record.number);
      for (const corners of faces) {
        const face: Figure = {
          paths: [polylineOf(corners, true)],
          paint: 'nonzero',
          layer,
          line: record.number,
          isFace: true,
        };
        this.figures.push(placedFigure(map, face));
      }
      return;
    }
    const figure = figureOf(record);
    if (!figure)
      return this.leftOut.add(
        record.type === 'POLYLINE' ? 'POLYLINE mesh' : record.type.slice(0, 40),
        record.number,
      );
    if (record.real(39, 0) !== 0) this.flattened.add(record.type, record.number);
    this.budget.spend(Math.max(piecesIn(figure.paths) - 1, record.vertices.length), record.number);
    this.figures.push({ ...placedFigure(map, figure), layer });
  }

  private insert(record: DxfRecord, map: Affine, layer: string, within: readonly Block[]): void {
    const name = quote(record.text(2) ?? '');
    const block = this.blocks.get(keyOf(record, 2));
    if (!block) throw lineError(record, `the block ${name} is not defined`);
    if (within.includes(block)) throw lineError(record, `the block ${name} contains itself`);
    if (within.length === MAX_DEPTH)
      throw lineError(record, `blocks may lie at most ${MAX_DEPTH} deep within each other`);
    if (block.heading.real(70, 0) & EXTERNAL)
      return this.leftOut.add(`the external drawing ${name}`, record.number);
    const [columns, rows] = [70, 71].map((code) => Math.max(1, Math.floor(record.real(code, 1))));
    this.budget.spend(columns * rows + block.heading.tags.length / 20, record.number);
    const outer = composed(
      map,
      systemOf(record),
      translation(record.point(10)),
      rotation(record.real(50, 0)),
    );
    const inner = composed(
      scaling(record.real(41, 1), record.real(42, 1), record.real(43, 1)),
      translation(scale(block.heading.point(10, IDENTITY.origin), -1)),
    );
    const [across, up] = [record.real(44, 0), record.real(45, 0)];
    for (let copy = 0; copy < columns * rows; copy++) {
      const placed = composed(
        outer,
        translation([(copy % columns) * across, Math.floor(copy / columns) * up, 0]),
        inner,
      );
      for (const entity of block.entities) this.add(entity, placed, layer, [...within, block]);
    }
  }
}

export function parseDxf(text: string): Drawing {
  const sections = readDxfSections(text);
  const expansion = new Expansion(blocksOf(sections.get('BLOCKS') ?? []));
  const hidden = (sections.get('TABLES') ?? [])
    // A layer that is switched off has a negative colour.
    .filter((record) => record.type === 'LAYER' && (record.real(70, 0) & FROZEN || record.real(62, 0) < 0))
    .map((record) => record.text(2) ?? '');
  for (const record of sections.get('ENTITIES')?.slice(1) ?? []) expansion.add(record, IDENTITY, '0', []);
  const units = sections
    .get('HEADER')?.[0]
    .split(9)
    .find((variable) => keyOf(variable, 9) === '$INSUNITS');
  return {
    figures: expansion.figures,
    stated: UNITS.get(units?.real(70, 0) ?? 0),
    hiddenLayers: new Set([...hidden, 'Defpoints'].map((name) => expansion.layerNamed(name))),
    usualStrokes: 'track',
    notes: [
      ...expansion.leftOut.notes('Left out what is not an outline or a flat area'),
      ...expansion.flattened.notes('Took as flat, without their thickness'),
    ],
  };
}
