import { create } from 'zustand';
import type { ImportAnswers } from '../../formats/common/interview.ts';
import type { ParsedFile } from '../../workers/import.worker.ts';

/** A file that waits in the import dialog. */
export interface PendingImport {
  readonly fileName: string;
  readonly answers: ImportAnswers;
  /** Null until the file has first been read. */
  readonly reading: ParsedFile | null;
  /** The reading is not yet that of these answers. */
  readonly isBusy: boolean;
  readonly answer: (changes: ImportAnswers) => void;
  /** Takes the file as the answers leave it, once it has been read with them. */
  readonly accept: (how: 'open' | 'add') => void;
  readonly cancel: () => void;
}

export const useImport = create<{ readonly pending: PendingImport | null }>(() => ({ pending: null }));
