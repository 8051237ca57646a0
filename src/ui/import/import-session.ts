/** One file's way into the studio: read in a worker, settled in the dialog if it leaves choices, and then opened. */
import type { ImportAnswers } from '../../formats/common/interview.ts';
import { MAX_FILE_BYTES } from '../../formats/common/limits.ts';
import { withImport } from '../../formats/import/add-import.ts';
import { browserThread } from '../../workers/browser-thread.ts';
import type { ImportApi, ParsedFile } from '../../workers/import.worker.ts';
import { addMeasurement } from '../plots/overlay-store.ts';
import { changeDesign, openDesign } from '../session/design-store.ts';
import { navigate, screenOf, useRoute } from '../shell/route.ts';
import { useImport, type PendingImport } from './import-store.ts';

/** A file that is read sooner, and asks nothing, opens without a flash of the dialog. */
const QUIET_MS = 500;

interface Reader {
  read(answers: ImportAnswers): Promise<ParsedFile>;
  close(): void;
}

function startReader(bytes: Uint8Array, fileName: string): Reader {
  const worker = new Worker(new URL('../../workers/import.worker.ts', import.meta.url), { type: 'module' });
  let fail: (error: Error) => void;
  const death = new Promise<never>((_, reject) => (fail = reject));
  const thread = browserThread<ImportApi>(worker, (cause) =>
    fail(new Error(`the reader stopped, since ${cause}`)),
  );
  return {
    read: (answers) => Promise.race([thread.api.read(bytes, fileName, answers), death]),
    close: () => thread.terminate(),
  };
}

function take({ result }: ParsedFile, how: 'open' | 'add', fileName: string): void {
  if (result.kind === 'problem') throw new Error(result.message);
  if (screenOf(useRoute.getState().query) !== 'studio') navigate({});
  if (result.kind === 'measurement') addMeasurement(result.measurement);
  else if (how === 'open') openDesign(result.document);
  else changeDesign(`Add ${fileName}`, (design) => withImport(design, result.document));
}

function needsDialog({ result, questions }: ParsedFile): boolean {
  return questions.length > 0 || (result.kind === 'design' && result.notes.length > 0);
}

/** Settles when the user has taken the file or cancelled. */
function converse(
  reader: Reader,
  fileName: string,
): Promise<{ reading: ParsedFile; how: 'open' | 'add' } | null> {
  return new Promise((resolve, reject) => {
    let isOver = false;
    /** A button was pressed while the file was being read again, as on leaving a field by clicking it. */
    let wish: 'open' | 'add' | null = null;
    let pending: PendingImport;
    const show = (changes: Partial<PendingImport>): void => {
      pending = { ...pending, ...changes };
      if (!isOver) useImport.setState({ pending });
    };
    const timer = setTimeout(show, QUIET_MS, {});
    const end = (settle: () => void): void => {
      if (isOver) return;
      isOver = true;
      clearTimeout(timer);
      useImport.setState({ pending: null });
      settle();
    };
    const accept = (how: 'open' | 'add'): void => {
      const { reading, isBusy } = pending;
      wish = isBusy ? how : null;
      if (!isBusy && reading?.result.kind === 'design') end(() => resolve({ reading, how }));
    };
    const read = async (): Promise<void> => {
      const { answers } = pending;
      const reading = await reader.read(answers);
      if (answers !== pending.answers) return read();
      if (!pending.reading && !needsDialog(reading)) return end(() => resolve({ reading, how: 'open' }));
      show({ reading, isBusy: false });
      if (wish) accept(wish);
    };
    const start = (): void => void read().catch((error: unknown) => end(() => reject(error)));
    const answer = (changes: ImportAnswers): void => {
      const { isBusy } = pending;
      show({ answers: { ...pending.answers, ...changes }, isBusy: true });
      if (!isBusy) start();
    };
    pending = {
      fileName,
      answers: {},
      reading: null,
      isBusy: true,
      answer,
      accept,
      cancel: () => end(() => resolve(null)),
    };
    start();
  });
}

/** Rejects, with the design untouched, if the file cannot be read. */
export async function importInStudio(file: File): Promise<void> {
  // One byte past the limit is enough for the reader to refuse it.
  const reader = startReader(
    new Uint8Array(await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer()),
    file.name,
  );
  try {
    const outcome = await converse(reader, file.name);
    if (outcome) take(outcome.reading, outcome.how, file.name);
  } finally {
    reader.close();
  }
}
