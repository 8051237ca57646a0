/** The limit on the size of a mesh. */
import { InputError } from '../../design/errors.ts';
import { grouped, rounded } from '../../math/format.ts';
import { countUnknowns, metalEdges } from '../edges.ts';
import type { Mesh } from '../mesh.ts';
import type { Sizing } from './sizing.ts';

export const MAX_UNKNOWNS = 12_000;

/** An equilateral mesh has 2√3 edges for each square of side one cell. */
export const unknownsForArea = (area: number, cell: number): number => (2 * Math.sqrt(3) * area) / cell ** 2;

export const unknownsOf = (mesh: Mesh): number => countUnknowns(metalEdges(mesh));

export class TooManyUnknowns extends InputError {
  /** @param unknowns A low estimate. */
  constructor(
    message: string,
    readonly unknowns: number,
  ) {
    super(message);
  }
}

export function checkUnknowns(unknowns: number, advice: string): void {
  if (unknowns <= MAX_UNKNOWNS) return;
  const about = grouped(rounded(Math.ceil(unknowns / 100) * 100, 3));
  const need = unknowns < 1e9 ? `about ${about} unknowns or more` : 'over a billion unknowns';
  throw new TooManyUnknowns(
    `The mesh would need ${need}, and the limit is ${grouped(MAX_UNKNOWNS)}. ${advice}`,
    unknowns,
  );
}

export function adviceFor(sizing: Sizing): string {
  const remedies = [
    ...(sizing.isRefined ? ['refine less'] : []),
    ...(sizing.setByFrequency ? ['lower the top frequency', 'make the body smaller'] : []),
    ...(sizing.fineness > 0.9 ? ['choose a coarser mesh quality'] : []),
  ];
  return `To fit, ${remedies.join(', ')}${remedies.length > 0 ? ' or ' : ''}remove small details.`;
}
