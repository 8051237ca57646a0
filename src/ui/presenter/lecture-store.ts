/** The instructor's own lectures, kept in the browser. */
import { create } from 'zustand';
import { InputError } from '../../design/errors.ts';
import { parseSequence, storedSequence, type Sequence } from '../../formats/lecture/sequence.ts';
import { download, fileNameOf } from '../shell/download.ts';
import { tell } from '../shell/messages.ts';
import { newId } from '../shell/new-id.ts';
import { withDatabase } from '../storage/database.ts';

export interface Lecture extends Sequence {
  readonly id: string;
}

interface LectureState {
  /** The one being worked on is first. */
  readonly lectures: readonly Lecture[];
}

export const useLectures = create<LectureState>(() => ({ lectures: [] }));

/** Those that the browser would not store. */
const unsaved = new Set<string>();

export function saveLectureFile(sequence: Sequence): void {
  const text = JSON.stringify(storedSequence(sequence), null, 2);
  download(fileNameOf(sequence.title, 'lecture.json'), new Blob([text], { type: 'application/json' }));
}

/** Reads them again, since another tab may have changed them. One from a newer release stays stored, but unlisted. */
export async function loadLectures(): Promise<void> {
  const records = await withDatabase((database) => database.getAll('lectures')).catch(() => []);
  const stored = records
    .toSorted((a, b) => b.savedAt - a.savedAt)
    .flatMap(({ id, content }) => {
      try {
        return unsaved.has(id) ? [] : { ...parseSequence(content), id };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        tell({ tone: 'warning', text: `A stored lecture cannot be opened: ${error.message}.` });
        return [];
      }
    });
  useLectures.setState(({ lectures }) => ({
    lectures: [...lectures.filter(({ id }) => unsaved.has(id)), ...stored],
  }));
}

export function keepLecture(lecture: Lecture): void {
  const { id } = lecture;
  useLectures.setState(({ lectures }) => ({
    lectures: [lecture, ...lectures.filter((other) => other.id !== id)],
  }));
  unsaved.add(id);
  const record = { id, savedAt: Date.now(), content: storedSequence(lecture) };
  withDatabase((database) => database.put('lectures', record)).then(
    () => unsaved.delete(id),
    () =>
      tell({
        tone: 'warning',
        text: 'The browser cannot store this lecture, so it lasts only while this tab is open.',
        action: { label: 'Save file', run: () => saveLectureFile(lecture) },
      }),
  );
}

export function addLecture(sequence: Sequence): Lecture {
  const lecture = { ...sequence, id: newId() };
  keepLecture(lecture);
  return lecture;
}

export function deleteLecture(lecture: Lecture): void {
  unsaved.delete(lecture.id);
  useLectures.setState(({ lectures }) => ({ lectures: lectures.filter(({ id }) => id !== lecture.id) }));
  withDatabase((database) => database.delete('lectures', lecture.id)).catch(() => undefined);
}
