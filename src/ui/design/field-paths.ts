/** Paths into a design document, written as its messages write them: `ports[0].reference.resistance`. */
import { parseDesign, type DesignDocument } from '../../design/document.ts';

/** Whether `path` is `outer` or lies inside it. */
export function isWithin(path: string | undefined, outer: string): boolean {
  return path !== undefined && path.startsWith(outer) && /^($|[.[])/.test(path.slice(outer.length));
}

function replaced(node: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  if (Array.isArray(node)) return node.with(Number(key), replaced(node[Number(key)], rest, value));
  const entries: Record<string, unknown> = typeof node === 'object' ? { ...node } : {};
  entries[key] = replaced(entries[key], rest, value);
  if (entries[key] === undefined) delete entries[key];
  return entries;
}

/** A copy with one field set, or removed if `value` is undefined. Its form is checked again. */
export function withField(document: DesignDocument, path: string, value: unknown): DesignDocument {
  return parseDesign(replaced(document, path.match(/[^.[\]]+/g) ?? [], value));
}
