import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { withValue } from '../../design/paths.ts';
import { quote } from '../../design/text.ts';
import { idsOf, SITE_LISTS } from '../document/items.ts';

/** Renames a curve of an imported mesh. The ports and loads on it follow. */
export function renameCurve(
  document: DesignDocument,
  part: number,
  curve: number,
  name: string,
): DesignDocument {
  const mesh = document.parts[part];
  const names = mesh.kind === 'mesh' ? (mesh.curves ?? []).map((each) => each.name) : [];
  if (name === '') throw new InputError('a curve needs a name');
  if (names.some((other, i) => other === name && i !== curve))
    throw new InputError(`${quote(name)} is taken`);
  const id = idsOf(document, 'parts')[part];
  const users = SITE_LISTS.flatMap((list) =>
    document[list].flatMap(({ at }, i) =>
      at.kind === 'curve' && at.part === id && at.curve === names[curve] ? [`${list}[${i}].at.curve`] : [],
    ),
  );
  return [`parts[${part}].curves[${curve}].name`, ...users].reduce(
    (renamed, path) => withValue(renamed, path, name),
    document,
  );
}
