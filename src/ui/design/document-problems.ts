/** The problems that need no geometry: faults in the document's fields, and refused text. */
import type { DesignDocument } from '../../design/document.ts';
import type { InputError } from '../../design/errors.ts';
import { itemOf, valueAt } from '../../design/paths.ts';
import type { Mend, Problem } from '../../design/problem.ts';
import { removeItems } from '../../editing/commands/remove.ts';
import { faultsOf, pathOfKey, type EditedDesign } from '../session/edits.ts';
import { wordFault } from '../session/fault-wording.ts';
import { nameOf } from '../session/item-names.ts';

/** An item that names a part, port or load that is not there can only go, or be pointed elsewhere. */
function mendFor({ field = '' }: InputError, document: DesignDocument): Mend | undefined {
  if (!/\.(part|port|load)$|^network$/.test(field)) return undefined;
  const item = itemOf(field);
  return { label: `Delete ${nameOf(document, item)}`, apply: (current) => removeItems(current, [item]) };
}

export function documentProblems(state: EditedDesign): Problem[] {
  const { document, refused } = state;
  const faults = faultsOf(state).map((fault): Problem => {
    const item = itemOf(fault.field ?? '');
    const mend = mendFor(fault, document);
    const isTyped =
      ['string', 'number'].includes(typeof valueAt(document, fault.field ?? '')) &&
      !/^network\.|\.(part|port|load|curve|id)$|^parameters|^band/.test(fault.field ?? '');
    return {
      severity: 'error',
      paths: [item],
      message: wordFault(fault, document),
      mend,
      ...(isTyped && { typedAt: item }),
    };
  });
  const refusals = refused.map(({ key, field, text, message }): Problem => {
    const typedAt = itemOf(pathOfKey(document, key));
    return {
      severity: 'error',
      paths: [...new Set([typedAt, itemOf(field ?? typedAt)])],
      message: `${nameOf(document, typedAt)} has not taken “${text}”. ${message}`,
      // Any step, even one that changes nothing, clears refused text.
      mend: { label: 'Take it back', apply: (current) => current },
      typedAt,
    };
  });
  return [...faults, ...refusals];
}
