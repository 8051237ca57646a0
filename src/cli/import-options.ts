/** A file's questions, in terms of the options that answer them. */
import type { DesignDocument } from '../design/document.ts';
import { InputError } from '../design/errors.ts';
import { listChoices, listSome, quote } from '../design/text.ts';
import { METRES_PER_UNIT } from '../design/units.ts';
import { metresOf, scaleOf } from '../formats/common/document.ts';
import type { ImportAnswers, ImportQuestion } from '../formats/common/interview.ts';

/** The question's message, and then the option that answers it. */
export function withOption({ answer, message, choices, taken, noun = 'group' }: ImportQuestion): string {
  const remedies: Record<ImportQuestion['answer'], string> = {
    unit: `give --unit with ${listChoices(choices)}`,
    groups: `take any of ${listSome(choices.map(quote), 20)} by name, as in --${noun} ${quote(taken.at(0) ?? choices.at(0) ?? '')}`,
    thinSolid: 'give --thin-solid sheet, or --thin-solid solid to keep it whole',
    flat: 'give --flat sheet',
    strokes: `choose with --strokes ${listChoices(choices)}`,
    perfectGround: 'give --perfect-ground to do so',
    refine: 'give --refine to split its triangles',
  };
  return `${message}; ${remedies[answer]}`;
}

/** A design or a deck has its own unit and no loose ends, so these options would silently do nothing. */
export function refuseShapeOptions({ lengthUnit }: DesignDocument, answers: ImportAnswers): void {
  const { unit, groups, thinSolid, flat, strokes, refine } = answers;
  if (unit && metresOf(scaleOf(unit)) !== METRES_PER_UNIT[lengthUnit]) {
    throw new InputError(`--unit is for meshes and drawings; this design states its own unit, ${lengthUnit}`);
  }
  const given = Object.entries({ group: groups, 'thin-solid': thinSolid, flat, strokes, refine }).find(
    ([, value]) => value,
  );
  if (given) throw new InputError(`--${given[0]} is for mesh and drawing files, not for a design or a deck`);
}
