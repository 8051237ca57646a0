import type { DesignDocument } from '../design/document.ts';
import { parametersBehind } from '../design/expression-fields.ts';

/** Drops the parameters that a change has put out of use, whose sliders would no longer do anything. */
export function withoutOrphans(before: DesignDocument, after: DesignDocument): DesignDocument {
  const wasUsed = parametersBehind(before, (path) => !path.startsWith('parameters['));
  const formerlyUsed = after.parameters.flatMap(({ name }, i) =>
    wasUsed.has(name) ? [`parameters[${i}]`] : [],
  );
  const isUsed = parametersBehind(after, (path) => !formerlyUsed.some((own) => path.startsWith(own)));
  return {
    ...after,
    parameters: after.parameters.filter(({ name }) => isUsed.has(name) || !wasUsed.has(name)),
  };
}
