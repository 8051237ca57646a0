/** One-click ways on from a field: out of refused text, and into or out of a parameter. */
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { holdsLength } from '../../design/expression-fields.ts';
import { orFault } from '../../design/field-errors.ts';
import type { Mend } from '../../design/problem.ts';
import { readingsOf, withUnit } from '../../design/typed-value.ts';
import { withSetting } from '../../editing/commands/set-field.ts';
import { freshParameterName } from '../../editing/document/names.ts';
import { addParameter, parametersFor } from '../../editing/parameters/edits.ts';
import type { CircuitField } from '../session/circuit-fields.ts';
import { applyEdit, withEdit, type Edit } from '../session/edits.ts';
import { amountOf, valueIn, type FieldValue } from '../session/field-values.ts';
import { resolutionOf } from '../session/resolution.ts';

function isAccepted(document: DesignDocument, edit: Edit): boolean {
  return applyEdit({ ...resolutionOf(document), refused: [] }, edit).refused.length === 0;
}

/** The readings that the design would take, and those that a second edit, of the band's other end, may yet mend. */
export function readingsFor(document: DesignDocument, edit: Edit): string[] {
  const isBand = edit.key.startsWith('band.');
  const fits = (text: string): boolean =>
    isAccepted(document, { ...edit, text }) ||
    (isBand && /Hz$/i.test(text) && valueIn(document, text, 'Hz') > 0);
  return readingsOf(edit.text, edit.unit ?? '').filter(fits);
}

/** @param path Of the field itself, where the text went to the parameter that it follows. */
export function offersFor(document: DesignDocument, edit: Edit, shown: FieldValue, path?: string): Mend[] {
  const offers: Mend[] = [];
  const added = orFault(() =>
    parametersFor(document, edit.text, Number.isNaN(shown.value) ? 1 : shown.value, shown.unit),
  );
  if (
    !(added instanceof InputError) &&
    added.length > 0 &&
    isAccepted(added.reduce(addParameter, document), edit)
  ) {
    const amounts = added.map(
      ({ name, value, unit = '' }) => `${name} = ${amountOf({ value: Number(value), symbol: unit })}`,
    );
    offers.push({
      label: `Create ${amounts.join(', ')}`,
      apply: (current) => withEdit(added.reduce(addParameter, current), edit),
    });
  }
  const alone: Edit = { ...edit, key: `field ${path}` };
  if (path && shown.link && isAccepted(document, alone)) {
    offers.push({ label: 'Use it in this field alone', apply: (current) => withEdit(current, alone) });
  }
  return offers;
}

/** The field's value becomes a parameter, whose name takes its place. */
export function withPromoted(
  document: DesignDocument,
  field: CircuitField,
  value: number,
  label: string,
): DesignDocument {
  const name = freshParameterName(document, label);
  const parameter = {
    name,
    value,
    label,
    ...(field.unit && { unit: field.unit }),
    ...(field.range && { range: field.range }),
  };
  return withSetting(addParameter(document, parameter), field.path, name);
}

/** The field keeps its value, and no longer follows the parameter. */
export function withUnlinked(document: DesignDocument, { path, source, unit }: CircuitField): DesignDocument {
  return withSetting(
    document,
    path,
    withUnit(valueIn(document, source, unit), holdsLength(path) ? '' : unit),
  );
}
