/** What is selected, in the design tree and on the drawing alike. */
import { create } from 'zustand';
import { onDesign } from '../session/session.ts';

interface Selection {
  /** Into the document: `parts[0]`, `parts[0].region.operands[1]`, `ports[0]` or `loads[2]`. */
  readonly paths: readonly string[];
}

export const useSelection = create<Selection>(() => ({ paths: [] }));

export function select(paths: readonly string[]): void {
  useSelection.setState({ paths });
}

export function toggleSelected(path: string): void {
  const { paths } = useSelection.getState();
  select(paths.includes(path) ? paths.filter((other) => other !== path) : [...paths, path]);
}

function exists(root: unknown, path: string): boolean {
  const child = (node: unknown, key: string): unknown =>
    typeof node === 'object' && node !== null ? Reflect.get(node, key) : undefined;
  return (path.match(/[^.[\]]+/g) ?? []).reduce(child, root) !== undefined;
}

onDesign('reset', () => select([]));
onDesign('edited', ({ document }) => {
  const { paths } = useSelection.getState();
  const left = paths.filter((path) => exists(document, path));
  if (left.length < paths.length) select(left);
});
