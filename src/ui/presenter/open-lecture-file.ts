import { InputError } from '../../design/errors.ts';
import { MAX_FILE_BYTES } from '../../formats/common/limits.ts';
import { readJson } from '../../formats/design-file/json.ts';
import { looksLikeSequence, parseSequence } from '../../formats/lecture/sequence.ts';
import { decodeText } from '../../formats/text/decode.ts';
import { tell } from '../shell/messages.ts';
import { showLectures } from './lecture-dialog-store.ts';
import { addLecture } from './lecture-store.ts';

/** False if the file is no lecture at all. */
export async function openLectureFile(file: File): Promise<boolean> {
  const bytes = file.size > MAX_FILE_BYTES ? null : await file.arrayBuffer().catch(() => null);
  const { text = '', guessedFromLine } = bytes ? decodeText(new Uint8Array(bytes)) : {};
  if (!looksLikeSequence(text)) return false;
  try {
    if (guessedFromLine)
      throw new InputError(`line ${guessedFromLine}: this is not Unicode text; save it as UTF-8`);
    addLecture(parseSequence(readJson(text)));
    showLectures(true);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    tell({ tone: 'warning', text: `“${file.name}” cannot be opened: ${error.message}.` });
  }
  return true;
}
