/** All that stops a document from being evaluated, where `resolveDesign` gives only the first. */
import type { DesignDocument } from './document.ts';
import { InputError } from './errors.ts';
import { evaluate } from './expression.ts';
import { expressionsIn, namesUsedBy } from './expression-fields.ts';
import { parseExpression } from './expression-syntax.ts';
import { inField, orFault } from './field-errors.ts';
import { FieldReader } from './field-reader.ts';
import { readParameters } from './parameters.ts';
import { isWithin, valueAt } from './paths.ts';
import { resolveBand, resolvePart } from './resolve.ts';
import { resolveCircuitry } from './resolve-circuitry.ts';
import { resolveRefinements } from './resolve-refinements.ts';

/** At most one a field. A field that uses a faulty parameter is not blamed for that. Having no parts is no fault. */
export function findFaults(document: DesignDocument): InputError[] {
  const { scope, faults: ofParameters } = readParameters(document);
  const read = new FieldReader(scope);
  const faults = new Map([...ofParameters.values()].map((fault) => [fault.field, fault]));
  const check = <T>(action: () => T): T[] => {
    const result = orFault(action);
    if (!(result instanceof InputError)) return [result];
    const source = valueAt(document, result.field ?? '');
    const isInherited =
      typeof source === 'string' && namesUsedBy(source).some((name) => ofParameters.has(name));
    if (!isInherited && !faults.has(result.field)) faults.set(result.field, result);
    return [];
  };

  const parts = document.parts.flatMap((_, index) => check(() => resolvePart(document, index, read)));
  if (parts.length === document.parts.length) {
    check(() => resolveRefinements(document, parts, resolveCircuitry(document, parts, read), read));
  }
  check(() => resolveBand(document.band, read));
  check(() => read.length(document.ground?.z ?? 0, 'ground.z'));
  for (const { path, source } of expressionsIn(document)) {
    const isSolvedFor = !isWithin(path, 'parameters') && !isWithin(path, 'optimise');
    if (isSolvedFor) check(() => inField(path, () => evaluate(parseExpression(source), scope)));
  }
  return [...faults.values()];
}
