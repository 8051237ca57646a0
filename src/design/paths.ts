/** Paths into a design document, written as its messages write them: `ports[0].reference.resistance`. */

const keysOf = (path: string): string[] => path.match(/[^.[\]]+/g) ?? [];

/** Whether `path` is `outer` or lies inside it. */
export function isWithin(path: string | undefined, outer: string): boolean {
  return path !== undefined && path.startsWith(outer) && /^($|[.[])/.test(path.slice(outer.length));
}

export function valueAt(root: unknown, path: string | readonly PropertyKey[]): unknown {
  const child = (node: unknown, key: PropertyKey): unknown =>
    typeof node === 'object' && node !== null ? Reflect.get(node, key) : undefined;
  return (typeof path === 'string' ? keysOf(path) : path).reduce(child, root);
}

function replaced(node: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  if (Array.isArray(node)) {
    const entry = replaced(node[Number(key)], rest, value);
    return entry === undefined ? node.toSpliced(Number(key), 1) : node.toSpliced(Number(key), 1, entry);
  }
  const entries: Record<string, unknown> = typeof node === 'object' ? { ...node } : {};
  entries[key] = replaced(entries[key], rest, value);
  if (entries[key] === undefined) delete entries[key];
  return entries;
}

/** A copy with one key or list entry set, or removed if `value` is undefined. Its form is not checked. */
export function withValue<Root>(root: Root, path: string, value: unknown): Root {
  return replaced(root, keysOf(path), value) as Root;
}

/** The last index in the path. */
export function indexIn(path: string): number {
  return Number(/\[(\d+)\][^[]*$/.exec(path)?.[1]);
}

/** The path up to its last index. */
export function entryOf(path: string): string {
  return path.slice(0, path.lastIndexOf(']') + 1);
}

const ITEM =
  /^(?:parts\[\d+\](?:\.region(?:\.operands\[\d+\])+)?|(?:ports|loads|parameters|network\.elements|mesh\.refine)\[\d+\]|[A-Za-z]+)/;

/** The part, shape, port or other item that a field belongs to. */
export function itemOf(path: string): string {
  return ITEM.exec(path)?.[0] ?? path;
}

/** `parts[2]` for anything within that part. */
export function partOf(path: string): string | undefined {
  return /^parts\[\d+\]/.exec(path)?.[0];
}

/** Those that lie within no other, the last in the document first, so that removing one moves none of the rest. */
export function outermost(paths: readonly string[]): string[] {
  const sortKey = (path: string): string => path.replace(/\d+/g, (digits) => digits.padStart(9, '0'));
  return [...new Set(paths)]
    .filter((path) => !paths.some((other) => other !== path && isWithin(path, other)))
    .toSorted((a, b) => (sortKey(a) < sortKey(b) ? 1 : -1));
}
