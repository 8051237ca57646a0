/** What the study and the optimiser both need of the open design. */
import type { DesignDocument } from '../../../design/document.ts';
import { InputError } from '../../../design/errors.ts';
import { orFault } from '../../../design/field-errors.ts';
import { normaliseTyping } from '../../../design/units.ts';
import { memoised } from '../../../math/memoised.ts';
import type { KnownMode } from '../../../synthesis/study/solve-document.ts';
import {
  variedParameter,
  parametersInUse,
  type VariedParameter,
} from '../../../synthesis/study/varied-parameters.ts';
import { useRun } from '../../run/run-store.ts';
import { useDesign } from '../../session/design-store.ts';

/** Every parameter that is in use and has a value. */
export const variedParametersOf = memoised((document: DesignDocument): VariedParameter[] =>
  parametersInUse(document).flatMap((name) => {
    const parameter = orFault(() => variedParameter(document, name));
    return parameter instanceof InputError ? [] : parameter;
  }),
);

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

/** How results that were found by varying these parameters of `earlier` fit the design now. */
export function fitOf(
  earlier: readonly DesignDocument[],
  varied: readonly VariedParameter[],
  now: DesignDocument,
): Fit {
  const essence = ({ parameters, ...rest }: DesignDocument): string =>
    JSON.stringify([
      { ...rest, name: '', description: '', optimise: undefined },
      parameters.map(({ name, value, unit }) =>
        varied.some((parameter) => parameter.name === name) ? name : [name, value, unit],
      ),
    ]);
  const isThere = ({ name, unit, isWrittenBare }: VariedParameter): boolean =>
    variedParametersOf(now).some(
      (parameter) =>
        parameter.name === name && parameter.unit === unit && parameter.isWrittenBare === isWrittenBare,
    );
  return { canApply: varied.every(isThere), isStale: !earlier.map(essence).includes(essence(now)) };
}

export function isAt(
  document: DesignDocument,
  varied: readonly VariedParameter[],
  values: readonly number[],
): boolean {
  return varied.every(
    ({ name }, i) =>
      variedParametersOf(document).find((parameter) => parameter.name === name)?.value === values[i],
  );
}

export function readCount(text: string, least: number, most: number): number {
  const count = Number(normaliseTyping(text) || NaN);
  if (Number.isInteger(count) && count >= least && count <= most) return count;
  throw new InputError(`Give a whole number from ${least} to ${most}`);
}
