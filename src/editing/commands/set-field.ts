/** Setting one field of a document by its path. */
import { parseDesign, type DesignDocument } from '../../design/document.ts';
import { isWithin, valueAt, withValue } from '../../design/paths.ts';
import { keepAttached } from '../contacts/keep-attached.ts';

/** A copy with one field set, or removed if `value` is undefined. Its form is checked again. */
export function withField(document: DesignDocument, path: string, value: unknown): DesignDocument {
  return parseDesign(withValue(document, path, value));
}

/** What the resolver assumes where the document names no direction: the zenith, or over a ground the horizon. */
export function observationOf({
  observation,
  ground,
}: DesignDocument): NonNullable<DesignDocument['observation']> {
  return observation ?? { theta: ground ? '90deg' : 0, phi: 0 };
}

/** Setting one entry of a point or direction that the document leaves out must not lose the others. */
function withDefaultsFor(document: DesignDocument, path: string): DesignDocument {
  if (isWithin(path, 'observation')) return { ...document, observation: observationOf(document) };
  const [, point] = /^(.*\.(?:centre|origin|axis))\[\d\]$/.exec(path) ?? [];
  if (point && valueAt(document, point) === undefined) {
    return withValue(
      document,
      point,
      point.endsWith('axis') ? [0, 0, 1] : point.includes('.region') ? [0, 0] : [0, 0, 0],
    );
  }
  const [, corner] = /^(.*\.corners\[\d+\])\.arc$/.exec(path) ?? [];
  const at = corner && valueAt(document, corner);
  return Array.isArray(at) ? withValue(document, corner, { at }) : document;
}

/** Sets one field. What stands on a part follows it. */
export function withSetting(document: DesignDocument, path: string, value: unknown): DesignDocument {
  const changed = withField(withDefaultsFor(document, path), path, value);
  return isWithin(path, 'parts') ? keepAttached(document, changed) : changed;
}
