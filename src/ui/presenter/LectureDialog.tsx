import { Download, FilePlus2, FolderOpen, Link, Play, Plus, Trash2 } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { MAX_SLIDES, type Sequence, type Slide } from '../../formats/lecture/sequence.ts';
import { Button } from '../controls/Button.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { Modal } from '../controls/Modal.tsx';
import { Select } from '../controls/Select.tsx';
import { newId } from '../shell/new-id.ts';
import { pickFiles } from '../shell/pick-files.ts';
import { CopyField } from '../storage/CopyField.tsx';
import { SlidePreview } from './SlidePreview.tsx';
import { showLectures } from './lecture-dialog-store.ts';
import { embedCode, linkTo } from './lecture-links.ts';
import {
  addLecture,
  deleteLecture,
  keepLecture,
  loadLectures,
  saveLectureFile,
  useLectures,
  type Lecture,
} from './lecture-store.ts';
import { startPresenting } from './presenting.ts';
import { SlideEditor } from './SlideEditor.tsx';
import { captureScene, openScene } from './slides.ts';
import './presenter.css';

const EMPTY: Sequence = { title: 'Untitled lecture', slides: [] };

const close = (): void => showLectures(false);

type Outcome =
  | { readonly label: string; readonly text: string }
  | { readonly removed: string; readonly before: Lecture }
  | Error;

function OutcomeLine({ outcome, onDone }: { outcome: Outcome; onDone: () => void }): ReactElement {
  if (outcome instanceof Error) return <p role="alert">No link can be made: {outcome.message}.</p>;
  if ('text' in outcome) return <CopyField key={outcome.text} {...outcome} />;
  const restore = (): void => {
    keepLecture(outcome.before);
    onDone();
  };
  return (
    <p className="dialog-row" role="status">
      <span className="truncated">Removed {outcome.removed}.</span>
      <Button onClick={restore}>Bring it back</Button>
    </p>
  );
}

function Editor({ lecture, lectures }: { lecture: Lecture; lectures: readonly Lecture[] }): ReactElement {
  const [outcome, setOutcome] = useState<Outcome | null>(null);
  const { slides } = lecture;
  const [entered, setEntered] = useState(0);
  const previewed = Math.min(entered, slides.length - 1);
  const change = (changes: Partial<Sequence>): void => {
    setOutcome(null);
    keepLecture({ ...lecture, ...changes });
  };
  const offer = (label: string, text: Promise<string>): void =>
    void text.then((made) => setOutcome({ label, text: made }), setOutcome);
  const scene = captureScene(slides.at(-1)?.scene);

  const editorOf = (slide: Slide, index: number): ReactElement => {
    const replace = (next: Slide): void => change({ slides: slides.with(index, next) });
    const swapWith = (other: number): (() => void) | undefined =>
      other in slides
        ? () => change({ slides: slides.with(index, slides[other]).with(other, slide) })
        : undefined;
    const retaken = captureScene(slide.scene);
    const actions = {
      up: swapWith(index - 1),
      down: swapWith(index + 1),
      open: () => {
        close();
        openScene(slide.scene);
      },
      retake: retaken ? () => replace({ ...slide, scene: retaken }) : undefined,
      embed: () => offer('HTML to paste into your page', embedCode({ ...lecture, slides: [slide] })),
      remove: () => {
        change({ slides: slides.toSpliced(index, 1) });
        setOutcome({ removed: `slide ${index + 1}`, before: lecture });
      },
    };
    return (
      <SlideEditor
        key={index}
        slide={slide}
        number={index + 1}
        isPreviewed={index === previewed}
        onEnter={() => setEntered(index)}
        onChange={replace}
        actions={actions}
      />
    );
  };
  const add = (): void => {
    if (scene) change({ slides: [...slides, { caption: '', scene }] });
    setEntered(slides.length);
  };
  const present = (): void => {
    close();
    startPresenting({ present: '', lecture: lecture.id });
  };
  const remove = (): void => {
    deleteLecture(lecture);
    setOutcome({ removed: `“${lecture.title}”`, before: lecture });
  };
  const isEmpty = slides.length === 0;
  return (
    <>
      <div className="dialog-row">
        <span className="field-box">
          <input
            aria-label="Title of the lecture"
            value={lecture.title}
            maxLength={200}
            onChange={(event) => change({ title: event.target.value })}
          />
        </span>
        {lectures.length > 1 && (
          <Select
            label="Lecture"
            options={Object.fromEntries(lectures.map(({ id, title }) => [id, title]))}
            value={lecture.id}
            onChange={(id) => keepLecture(lectures.find((other) => other.id === id) ?? lecture)}
          />
        )}
        <IconButton
          label="New lecture"
          icon={FilePlus2}
          disabled={isEmpty}
          onClick={() => addLecture(EMPTY)}
        />
        <IconButton label="Open a lecture file" icon={FolderOpen} onClick={pickFiles} />
        <IconButton
          label="Delete this lecture"
          icon={Trash2}
          disabled={lectures.length === 0}
          onClick={remove}
        />
      </div>
      <div className="lecture-body">
        <ol className="slide-list">{slides.map(editorOf)}</ol>
        {!isEmpty && <SlidePreview slide={slides[previewed]} number={previewed + 1} />}
      </div>
      <div className="lecture-foot">
        <div className="lecture-actions">
          <Button data-first-focus disabled={!scene || slides.length >= MAX_SLIDES} onClick={add}>
            <Plus aria-hidden /> Add this view
          </Button>
          <Button className="trailing" disabled={isEmpty} onClick={() => saveLectureFile(lecture)}>
            <Download aria-hidden /> Save file
          </Button>
          <Button disabled={isEmpty} onClick={() => offer('Link', linkTo(lecture, 'present'))}>
            <Link aria-hidden /> Share link
          </Button>
          <Button disabled={isEmpty} onClick={present}>
            <Play aria-hidden /> Present
          </Button>
        </div>
        {outcome && <OutcomeLine outcome={outcome} onDone={() => setOutcome(null)} />}
      </div>
    </>
  );
}

export default function LectureDialog(): ReactElement | null {
  const lectures = useLectures((state) => state.lectures);
  const [blank, setBlank] = useState<Lecture | null>(null);
  useEffect(() => void loadLectures().then(() => setBlank({ ...EMPTY, id: newId() })), []);
  if (!blank) return null;
  return (
    <Modal
      className="lecture-dialog"
      title="Lecture"
      description="Set up the studio as you want it seen, and add that view as a slide. Every slide stays live, and any one can be embedded in a course page."
      onClose={close}
    >
      <Editor lecture={lectures.at(0) ?? blank} lectures={lectures} />
    </Modal>
  );
}
