/** The shell elements of a NASTRAN deck. Each property number is a group. */
import { RawMesh } from '../mesh/raw-mesh.ts';
import { lineError } from '../text/lines.ts';
import { Tally } from '../text/wording.ts';
import { readBulkData, type Card } from './cards.ts';
import { Grids } from './grids.ts';

/** The corners follow the element's number and its property's. */
const CORNER_COUNTS: ReadonlyMap<string, number> = new Map([
  ...['CBAR', 'CBEAM', 'CROD', 'CTUBE'].map((name) => [name, 2] as const),
  ...['CTRIA3', 'CTRIAR', 'CTRIA6'].map((name) => [name, 3] as const),
  ...['CQUAD4', 'CQUADR', 'CQUAD8', 'CQUAD', 'CSHEAR'].map((name) => [name, 4] as const),
]);
const CURVED: readonly string[] = ['CTRIA6', 'CQUAD8', 'CQUAD'];
/** Materials, properties, loads and settings, which place no metal. */
const WITHOUT_SHAPE =
  /^(?:P(?!LOTEL)|MAT|SPC|FORCE|MOMENT|LOAD|GRAV|TEMP|EIG|TABLE|SET|MDLPRM|CEND|SOL|NLPARM)/;

export function parseNastran(text: string): RawMesh {
  const { cards, hasEnd } = readBulkData(text);
  const [grids, unread, curved] = [new Grids(), new Tally(), new Tally()];
  const elements: Card[] = [];
  for (const card of cards) {
    if (CORNER_COUNTS.has(card.name)) elements.push(card);
    else if (card.name === 'BEGIN' || card.name.startsWith('BEGIN '))
      throw lineError(card, 'only one BEGIN BULK section can be read');
    else if (!grids.take(card) && !WITHOUT_SHAPE.test(card.name))
      unread.add(card.name.slice(0, 8), card.number);
  }
  const mesh = new RawMesh('line');
  for (const [id, grid] of grids.cards) mesh.addNode(id, grids.positionOf(grid), grid.number);
  for (const card of elements) {
    card.integer(0, 'number');
    const property = String(card.integer(1, 'property', 0));
    const corners = Array.from({ length: CORNER_COUNTS.get(card.name)! }, (_, corner) =>
      mesh.indexOf(card.integer(2 + corner, `node ${corner + 1}`), card.number),
    );
    if (corners.length === 2) mesh.addLink({ ends: [corners[0], corners[1]], curve: property }, card.number);
    else mesh.addFace(corners, property, card.number);
    if (CURVED.includes(card.name)) curved.add(card.name, card.number);
  }
  mesh.notes.push(
    ...unread.notes('Left out cards that are not shell elements'),
    ...curved.notes('Took as flat between the corners'),
    ...(hasEnd ? [] : ['The file has no ENDDATA, so it may be cut off.']),
  );
  return mesh;
}
