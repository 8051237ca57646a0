import { useRef, type ReactElement } from 'react';
import { capitalised } from '../../design/text.ts';
import type { InputFormat } from '../../formats/import/input-file.ts';
import type { ParsedFile } from '../../workers/import.worker.ts';
import { Button } from '../controls/Button.tsx';
import { Modal } from '../controls/Modal.tsx';
import { useDesign } from '../session/design-store.ts';
import { BandFields } from './BandFields.tsx';
import type { PendingImport } from './import-store.ts';
import { QuestionField } from './QuestionField.tsx';
import { ShapePreview } from './ShapePreview.tsx';
import './import.css';

const KINDS: Readonly<Record<InputFormat, string>> = {
  design: 'A design',
  gmsh: 'A Gmsh mesh',
  nastran: 'A NASTRAN mesh',
  stl: 'An STL surface',
  dxf: 'A DXF drawing',
  svg: 'An SVG drawing',
  nec: 'A NEC-2 deck',
  touchstone: 'A Touchstone file',
};

function descriptionOf(reading: ParsedFile | null): string {
  if (!reading) return 'Reading the file…';
  const { result, preview } = reading;
  if (result.kind !== 'design') return 'With these choices, the file cannot be opened.';
  return `${KINDS[result.format]}. ${preview ? 'Check its size and its band' : 'Read the notes'} before you open it.`;
}

export default function ImportForm({ pending }: { pending: PendingImport }): ReactElement {
  const { fileName, answers, reading, isBusy, answer, accept, cancel } = pending;
  const hasMetal = useDesign(({ document }) => document.parts.length > 0);
  // Not state, since a field is left, and so refused, in the same click that presses a button.
  const isBandRefused = useRef(false);
  const questions = (reading?.questions ?? []).toSorted(
    (p, q) => Number(q.answer === 'unit') - Number(p.answer === 'unit'),
  );
  const design = reading?.result.kind === 'design' ? reading.result : undefined;
  const asks = (key: string): boolean => questions.some((question) => question.answer === key);
  // The note on a real ground repeats the question about it.
  const notes = (design?.notes ?? []).filter(
    (note) => !questions.some(({ message }) => note.startsWith(message.split('. ')[0])),
  );
  const mayAdd = hasMetal && reading?.preview !== undefined;
  const take = (how: 'open' | 'add'): void => {
    if (!isBandRefused.current) accept(how);
  };
  const fields = (isAfterBand: boolean): ReactElement[] =>
    questions
      .filter((question) => (question.answer === 'refine') === isAfterBand)
      .map((question) => (
        <QuestionField key={question.answer} question={question} answers={answers} onAnswer={answer} />
      ));

  return (
    <Modal title={`Import ${fileName}`} description={descriptionOf(reading)} onClose={cancel}>
      <div className="import" aria-busy={isBusy}>
        {reading?.result.kind === 'problem' && (
          <p className="import-problem" role="alert">
            {capitalised(reading.result.message)}.
          </p>
        )}
        {reading?.preview && <ShapePreview preview={reading.preview} />}
        {questions.length > 0 && (
          <div className="import-choices">
            {fields(false)}
            {asks('unit') && (
              <BandFields
                band={design?.document.band}
                given={answers.band}
                onChange={(band) => answer({ band })}
                onRefusal={(isRefused) => (isBandRefused.current = isRefused)}
              />
            )}
            {fields(true)}
          </div>
        )}
        {notes.length > 0 && (
          <ul className="import-notes" aria-label="Notes on the file">
            {notes.map((note) => (
              <li key={note}>{capitalised(note)}</li>
            ))}
          </ul>
        )}
      </div>
      <div className="import-actions">
        {mayAdd && <p className="muted">Adding keeps the open design’s band.</p>}
        <Button onClick={cancel}>Cancel</Button>
        {mayAdd && <Button onClick={() => take('add')}>Add to the open design</Button>}
        <Button
          className="import-open"
          disabled={!design}
          data-first-focus={design && true}
          onClick={() => take('open')}
        >
          {asks('perfectGround') ? 'Open with a perfect ground' : 'Open as a new design'}
        </Button>
      </div>
    </Modal>
  );
}
