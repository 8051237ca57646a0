import 'fake-indexeddb/auto';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { withDatabase } from '../../../src/ui/storage/database.ts';
import { Library } from '../../../src/ui/storage/library.ts';

const version = (writer, edit, name, base?) => ({
  id: 'a',
  writer,
  edit,
  base,
  savedAt: edit,
  document: { name },
});
const namesIn = async (library) =>
  (await library.list()).map(({ id, document }) => `${id}: ${document.name}`).sort();

function tab() {
  const listener = { onStored: vi.fn(), onFailure: vi.fn() };
  return Object.assign(new Library(listener), listener);
}

function fillStorage() {
  return vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('', 'QuotaExceededError');
  });
}

beforeEach(async () => {
  const notes = new Map();
  vi.stubGlobal('localStorage', {
    get length() {
      return notes.size;
    },
    key: (index) => [...notes.keys()][index],
    getItem: (key) => notes.get(key),
    setItem: (key, text) => notes.set(key, text),
    removeItem: (key) => notes.delete(key),
  });
  await withDatabase((database) => database.clear('designs'));
});
afterEach(() => vi.restoreAllMocks());

describe('the library', () => {
  it('ends on the last of a burst of edits, with an empty journal', async () => {
    const library = tab();
    await Promise.all([1, 2, 3, 4].map((edit) => library.save(version('one', edit, `edit ${edit}`))));
    expect(await namesIn(tab())).toEqual(['a: edit 4']);
    expect(localStorage.length).toBe(0);
  });

  it('lets a second tab build on the first, but sets crossing edits apart', async () => {
    const [first, second] = [tab(), tab()];
    await first.save(version('one', 1, 'start'));
    await second.save(version('two', 1, 'built on', { writer: 'one', edit: 1 }));
    expect(await namesIn(first)).toEqual(['a: built on']);
    await Promise.all([
      first.save(version('one', 2, 'crossed')),
      first.save(version('one', 3, 'crossed again')),
    ]);
    expect(await namesIn(first)).toEqual(['a: built on', 'one: crossed again']);
  });

  it('keeps what a full database refuses, and stores it once there is room', async () => {
    const library = tab();
    const full = fillStorage();
    await library.save(version('one', 1, 'waiting'));
    expect(library.onFailure).toHaveBeenCalledOnce();
    expect([await namesIn(library), await namesIn(tab())]).toEqual([['a: waiting'], []]);
    full.mockRestore();
    await library.flush();
    expect(await namesIn(tab())).toEqual(['a: waiting']);
  });

  it('recovers from the journal what a crashed page never stored', async () => {
    await tab().save(version('one', 1, 'stored'));
    const crash = fillStorage();
    await tab().save(version('one', 2, 'last edit'));
    crash.mockRestore();
    expect(await tab().recover()).toHaveLength(1);
    expect(await namesIn(tab())).toEqual(['a: last edit']);
  });

  it('does not let an old journal undo a later edit', async () => {
    await tab().save(version('one', 5, 'later'));
    localStorage.setItem('cma-studio.unsaved.one', JSON.stringify(version('one', 4, 'earlier')));
    await tab().recover();
    expect(await namesIn(tab())).toEqual(['a: later']);
  });
});
