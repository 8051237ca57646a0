/** What the study and the optimiser both need of the open design. */
import type { DesignDocument } from '../../../design/document.ts';
import { InputError } from '../../../design/errors.ts';
import { orFault } from '../../../design/field-errors.ts';
import { normaliseTyping } from '../../../design/units.ts';
import { knobOf, parametersInUse, type Knob } from '../../../synthesis/study/knobs.ts';
import type { KnownMode } from '../../../synthesis/study/solve-document.ts';
import { useDesign } from '../../design/design-store.ts';
import { useRun } from '../../run/run-store.ts';

const knobsByDocument = new WeakMap<DesignDocument, Knob[]>();

/** Every parameter that is in use and has a value. */
export function knobsOf(document: DesignDocument): Knob[] {
  let knobs = knobsByDocument.get(document);
  knobs ??= parametersInUse(document).flatMap((name) => {
    const knob = orFault(() => knobOf(document, name));
    return knob instanceof InputError ? [] : knob;
  });
  knobsByDocument.set(document, knobs);
  return knobs;
}

/** The modes on screen, if they are those of the design as it stands. */
export function knownModes(): readonly KnownMode[] | undefined {
  const { solution } = useRun.getState();
  return solution && solution.design === useDesign.getState().design ? solution.result.modes : undefined;
}

export interface Fit {
  /** Whether the design still has these parameters, in these units. */
  readonly canApply: boolean;
  /** Whether it has changed in anything else that bears on the results. */
  readonly isStale: boolean;
}

/** How results that were found by turning `knobs` on `earlier` fit the design now. */
export function fitOf(earlier: readonly DesignDocument[], knobs: readonly Knob[], now: DesignDocument): Fit {
  const essence = ({ parameters, ...rest }: DesignDocument): string =>
    JSON.stringify([
      { ...rest, name: '', description: '', optimise: undefined },
      parameters.map(({ name, value, unit }) =>
        knobs.some((knob) => knob.name === name) ? name : [name, value, unit],
      ),
    ]);
  const isThere = ({ name, unit, isWrittenBare }: Knob): boolean =>
    knobsOf(now).some(
      (knob) => knob.name === name && knob.unit === unit && knob.isWrittenBare === isWrittenBare,
    );
  return { canApply: knobs.every(isThere), isStale: !earlier.map(essence).includes(essence(now)) };
}

export function isAt(document: DesignDocument, knobs: readonly Knob[], values: readonly number[]): boolean {
  return knobs.every(
    ({ name }, i) => knobsOf(document).find((knob) => knob.name === name)?.value === values[i],
  );
}

export function readCount(text: string, least: number, most: number): number {
  const count = Number(normaliseTyping(text) || NaN);
  if (Number.isInteger(count) && count >= least && count <= most) return count;
  throw new InputError(`Give a whole number from ${least} to ${most}`);
}
