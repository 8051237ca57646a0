/** The user's designs. What the database has not yet taken waits in memory and in a journal. */
import { noteKeys, readNote, removeNote, writeNote } from '../shell/local-notes.ts';
import { withDatabase } from './database.ts';
import { judge, type StoredDesign } from './stored-design.ts';

export interface LibraryListener {
  /** `stored` has another id than `given` if it had to be set apart from another tab's changes. */
  onStored(given: StoredDesign, stored: StoredDesign): void;
  onFailure(error: unknown): void;
}

const JOURNAL = 'unsaved.';

function isStoredDesign(note: unknown): note is StoredDesign {
  return typeof note === 'object' && note !== null && 'id' in note && 'writer' in note && 'document' in note;
}

/** The check and the write share a transaction, so of two tabs only one can win. */
function put(design: StoredDesign): Promise<StoredDesign> {
  return withDatabase(async (database) => {
    const { store, done } = database.transaction('designs', 'readwrite', { durability: 'strict' });
    const write = async (): Promise<StoredDesign> => {
      const verdict = judge(design, await store.get(design.id));
      const kept = verdict === 'conflicts' ? { ...design, id: design.writer, isFork: true } : design;
      if (verdict !== 'outdated') await store.put(kept);
      return kept;
    };
    return (await Promise.all([write(), done]))[0];
  });
}

export class Library {
  /** By writer. */
  private readonly unsaved: Map<string, StoredDesign> = new Map();
  private writing: Promise<void> | undefined;

  constructor(private readonly listener: LibraryListener) {}

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  /** Resolves once everything is stored, or has failed. */
  save(design: StoredDesign): Promise<void> {
    this.unsaved.set(design.writer, design);
    writeNote(JOURNAL + design.writer, design);
    return this.flush();
  }

  /** Takes up what a closed or crashed page left in the journal, and gives it. */
  async recover(): Promise<StoredDesign[]> {
    const left = noteKeys(JOURNAL).map(readNote).filter(isStoredDesign);
    for (const design of left.toSorted((a, b) => a.savedAt - b.savedAt))
      this.unsaved.set(design.writer, design);
    if (left.length > 0) await this.flush();
    return left;
  }

  /** The newest first. If the database cannot be read, only what is unsaved. */
  async list(): Promise<StoredDesign[]> {
    const stored = await withDatabase((database) => database.getAll('designs')).catch(() => []);
    const byId = new Map([...stored, ...this.unsaved.values()].map((design) => [design.id, design]));
    return [...byId.values()].toSorted((a, b) => b.savedAt - a.savedAt);
  }

  async load(id: string): Promise<StoredDesign | undefined> {
    const waiting = [...this.unsaved.values()].findLast((design) => design.id === id);
    return waiting ?? withDatabase((database) => database.get('designs', id)).catch(() => undefined);
  }

  async remove(id: string): Promise<void> {
    await this.writing;
    for (const design of this.unsaved.values()) if (design.id === id) this.forget(design);
    await withDatabase((database) => database.delete('designs', id));
  }

  flush(): Promise<void> {
    return (this.writing ??= this.writeAll().finally(() => (this.writing = undefined)));
  }

  private forget({ writer }: StoredDesign): void {
    this.unsaved.delete(writer);
    removeNote(JOURNAL + writer);
  }

  /** One design too large to store does not hold up the others. */
  private async writeAll(): Promise<void> {
    const failed = new Set<StoredDesign>();
    const next = (): StoredDesign | undefined => [...this.unsaved.values()].find((one) => !failed.has(one));
    for (let design = next(); design; design = next()) {
      try {
        const stored = await put(design);
        if (this.unsaved.get(design.writer) === design) this.forget(design);
        this.listener.onStored(design, stored);
      } catch (error) {
        failed.add(design);
        this.listener.onFailure(error);
      }
    }
  }
}
