/**
 * Small records in localStorage. Unlike IndexedDB it writes at once, so a note outlives a page that is closed the
 * instant after. Where it is full or blocked, a note is simply not made.
 */

const PREFIX = 'cma-studio.';

export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function writeNote(key: string, value: unknown): void {
  attempt(() => localStorage.setItem(PREFIX + key, JSON.stringify(value)));
}

export function readNote(key: string): unknown {
  return attempt((): unknown => JSON.parse(localStorage.getItem(PREFIX + key) ?? ''));
}

export function removeNote(key: string): void {
  attempt(() => localStorage.removeItem(PREFIX + key));
}

export function noteKeys(start: string): string[] {
  const keys = attempt(() =>
    Array.from({ length: localStorage.length }, (_, i) => localStorage.key(i) ?? ''),
  );
  return (keys ?? []).filter((key) => key.startsWith(PREFIX + start)).map((key) => key.slice(PREFIX.length));
}
