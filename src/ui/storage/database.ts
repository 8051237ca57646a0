import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { Overlay } from '../plots/overlay-store.ts';
import type { StoredDesign } from './stored-design.ts';

interface Schema extends DBSchema {
  designs: { key: string; value: StoredDesign };
  overlays: { key: string; value: Overlay };
  lectures: { key: string; value: { id: string; savedAt: number; content: unknown } };
}

export type Database = IDBPDatabase<Schema>;

/** Some browsers never answer where storage is blocked. */
const PATIENCE_MS = 8000;

let connection: Promise<Database> | undefined;

function disconnect(): void {
  void connection?.then((open) => open.close()).catch(() => undefined);
  connection = undefined;
}

async function connect(): Promise<Database> {
  const opening = openDB<Schema>('cma-studio', 1, {
    upgrade: (fresh) => {
      for (const name of ['designs', 'overlays', 'lectures'] as const)
        fresh.createObjectStore(name, { keyPath: 'id' });
    },
    blocking: disconnect,
    terminated: disconnect,
  });
  const timeout = new Promise<never>((_, reject) => setTimeout(reject, PATIENCE_MS, new Error('No answer')));
  return Promise.race([opening, timeout]);
}

/** After a failure the next call connects afresh, so saving resumes once there is room or leave. */
export async function withDatabase<T>(work: (database: Database) => Promise<T>): Promise<T> {
  try {
    return await work(await (connection ??= connect()));
  } catch (error) {
    disconnect();
    throw error;
  }
}
