/** A design as the browser keeps it. Later releases must go on reading this form. */
import type { Refusal } from '../session/edits.ts';

/** Each opening of a design is a writer of its own, and counts its edits. */
export interface Version {
  readonly writer: string;
  readonly edit: number;
}

export interface StoredDesign extends Version {
  readonly id: string;
  /** The stored version that this writer started from, or last took over. */
  readonly base?: Version;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  /** As it was written, perhaps by another release: `parseDesign` brings it up to date. */
  readonly document: unknown;
  readonly exampleId?: string;
  /** Text that stood in a field but not in the document. */
  readonly refused?: readonly Refusal[];
  /** It was set apart because two tabs changed one design at once. */
  readonly isFork?: boolean;
}

export function nameOf({ document }: StoredDesign): string {
  const name: unknown = typeof document === 'object' && document !== null && Reflect.get(document, 'name');
  return typeof name === 'string' && name.trim() !== '' ? name : 'Untitled';
}

/** What writing `mine` over `stored` would mean. */
export function judge(
  mine: StoredDesign,
  stored: StoredDesign | undefined,
): 'follows' | 'outdated' | 'conflicts' {
  if (!stored) return 'follows';
  if (stored.writer === mine.writer) return stored.edit <= mine.edit ? 'follows' : 'outdated';
  if (stored.writer === mine.base?.writer && stored.edit === mine.base.edit) return 'follows';
  return JSON.stringify(stored.document) === JSON.stringify(mine.document) ? 'follows' : 'conflicts';
}
