/** One step: its text beside the live panels. The panels stay mounted from one step to the next. */
import { Link, PencilRuler, Presentation, RotateCcw } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import type { ExplorerScene, Scene } from '../../design/scene.ts';
import type { Lesson, Step } from '../../lessons/lesson.ts';
import { scenesOf } from '../../lessons/scenes.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { startPresenting } from '../presenter/presenting.ts';
import { openScene } from '../presenter/slides.ts';
import { ExplorerSceneView } from '../scene/SceneView.tsx';
import { openInEditor, useScene } from '../scene/show-scene.ts';
import { StudioSceneView } from '../scene/StudioSceneView.tsx';
import { tell } from '../shell/messages.ts';
import { addressOf } from '../shell/route.ts';
import { applyModes } from '../view/mode-view.ts';
import { applyView, captureView } from '../view/view-state.ts';
import { goTo } from './go-to.ts';
import { LessonHead, StepLinks } from './LessonNavigation.tsx';
import { placeOf } from './places.ts';
import { keyOf } from './scene-key.ts';
import { StepText } from './StepText.tsx';

/** What the student has done since arriving at a step, or starting it again. */
interface Visit {
  readonly step: Step;
  readonly number: number;
  readonly isCommitted: boolean;
  readonly settings?: ExplorerScene['settings'];
}

async function copyLink(lesson: Lesson, index: number): Promise<void> {
  const link = new URL(addressOf(placeOf(lesson, index + 1)), location.href).href;
  try {
    await navigator.clipboard.writeText(link);
    tell({ tone: 'note', text: 'The link to this step is copied.' });
  } catch {
    tell({ tone: 'warning', text: `The browser refused to copy. The link is ${link}` });
  }
}

/** The design that the student will need next, unless the task itself leads to it. */
function sceneAhead({ steps }: Lesson, index: number): Scene | undefined {
  const [{ start, asked }, next] = [scenesOf(steps[index]), steps.at(index + 1)];
  if (start.kind === 'studio' && asked.kind === 'studio' && start.example !== asked.example) return asked;
  const following = next && scenesOf(next).start;
  return following && keyOf(following) !== keyOf(asked) ? following : undefined;
}

export function StepPage({ lesson, index }: { lesson: Lesson; index: number }): ReactElement {
  const step = lesson.steps[index];
  const { task } = step;
  const { start, revealed } = scenesOf(step);
  const [last, setVisit] = useState<Visit>({ step, number: 0, isCommitted: false });
  const afresh = { step, number: last.number + 1, isCommitted: false };
  const visit: Visit = last.step === step ? last : afresh;
  if (visit !== last) setVisit(visit);
  const { number, isCommitted, settings } = visit;

  // A copy for each visit, so that starting again sets the scene up again.
  const opening = useMemo(() => ({ ...start, number }), [start, number]);
  useScene(opening, sceneAhead(lesson, index));

  const scene = useMemo(() => {
    const shown = isCommitted ? revealed : start;
    return shown.kind === 'explorer' && settings ? { ...shown, settings } : shown;
  }, [start, revealed, isCommitted, settings]);

  const commit = (): void => {
    setVisit({ ...visit, isCommitted: true });
    if (task.kind === 'goal' || start.kind !== 'studio') return;
    if (task.reveals?.view) applyView({ ...captureView(), ...task.reveals.view });
    // Ticking the options has selected their modes, but a trial is watched on the step's own.
    if (task.trial) applyModes({ mode: start.view.mode });
  };
  // An explorer reports all its settings, of which only the lesson's own and the eye can have changed.
  const adjust = (all: ExplorerScene['settings']): void => {
    const own = ['azimuth', 'elevation', ...Object.keys(step.setup.settings ?? {})];
    setVisit({
      ...visit,
      settings: Object.fromEntries(Object.entries(all).filter(([key]) => own.includes(key))),
    });
  };
  // On a phone the page scrolls, and a new step starts with its text.
  const page = useRef<HTMLElement>(null);
  useEffect(() => {
    page.current?.scrollTo(0, 0);
  }, [step]);
  const isLocked = task.kind !== 'goal' && !isCommitted;

  return (
    <main ref={page} className="lesson scrolls">
      <div className="lesson-column">
        <LessonHead lesson={lesson} index={index} />
        <StepText
          key={number}
          lesson={lesson}
          index={index}
          scene={scene}
          isCommitted={isCommitted}
          onCommit={commit}
          onShow={(next) => (next.kind === 'studio' ? goTo(next) : adjust({ ...settings, ...next.settings }))}
        />
        <StepLinks lesson={lesson} index={index}>
          <IconButton label="Start this step again" icon={RotateCcw} onClick={() => setVisit(afresh)} />
          <IconButton
            label="Copy the link to this step"
            icon={Link}
            onClick={() => void copyLink(lesson, index)}
          />
          <IconButton
            label="Present this lesson"
            icon={Presentation}
            onClick={() => startPresenting({ present: lesson.id, step: String(2 * index + 1) })}
          />
          <button
            type="button"
            className="toggle"
            onClick={() => (scene.kind === 'studio' ? openInEditor() : openScene(scene))}
          >
            <PencilRuler aria-hidden /> {scene.kind === 'studio' ? 'Open in the editor' : 'Open the explorer'}
          </button>
        </StepLinks>
      </div>
      <div className="lesson-stage" data-veiled={isLocked && task.reveals !== undefined}>
        {scene.kind === 'studio' ? (
          <StudioSceneView {...scene} isLocked={isLocked} />
        ) : (
          <ExplorerSceneView {...scene} isLocked={isLocked} onChange={adjust} />
        )}
      </div>
    </main>
  );
}
