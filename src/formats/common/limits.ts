/** Each limit is far above what can be solved, and is checked before the work that it bounds. */
import { InputError } from '../../design/errors.ts';
import { grouped } from '../../math/format.ts';

/** A mesh of 10,000 unknowns takes under 1 MB. */
export const MAX_FILE_BYTES = 32 * 2 ** 20;
export const MAX_TRIANGLES = 200_000;
export const MAX_NODES = 1_000_000;
/** Lines, arcs, spans of curves and placed blocks in a drawing, with every block and `use` expanded. */
export const MAX_PIECES = 200_000;
/** Of the finished outlines, which is all that the mesher takes. */
export const MAX_SIDES = 3000;
/** Of blocks, groups, coordinate systems or outlines within each other. */
export const MAX_DEPTH = 64;
/** No coordinate is larger, so that squares and cubes of lengths stay finite. */
export const MAX_COORDINATE = 1e15;

/** Counts the pieces of a drawing as they are made. */
export class PieceBudget {
  private spent: number = 0;

  spend(pieces: number, line: number): void {
    this.spent += pieces;
    if (this.spent <= MAX_PIECES) return;
    throw new InputError(
      `line ${line}: with its copies, the drawing passes the limit of ${grouped(MAX_PIECES)} pieces; save the metal alone`,
    );
  }
}
