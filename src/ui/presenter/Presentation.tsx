import { ChevronLeft, ChevronRight, Maximize, SunMoon, X } from 'lucide-react';
import { useLayoutEffect, type ReactElement, type ReactNode } from 'react';
import type { Scene } from '../../design/scene.ts';
import { clamp } from '../../math/scalars.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { RunIndicator } from '../run/RunIndicator.tsx';
import { SceneView } from '../scene/SceneView.tsx';
import { useScene } from '../scene/show-scene.ts';
import { navigate, useRoute } from '../shell/route.ts';
import { toggleTheme } from '../shell/theme.ts';
import { leavePresenter, toggleFullScreen } from './presenting.ts';
import { useStepKeys, type Move } from './step-keys.ts';
import './presenter.css';

export interface ShownSlide {
  readonly caption: ReactNode;
  /** It must stay the same object from one render to the next, or the scene is set up again. */
  readonly scene: Scene;
}

interface PresentationProps {
  title: string;
  /** At least one. */
  slides: readonly ShownSlide[];
  /** Inside another page: ordinary type, and no way out. */
  isEmbedded?: boolean;
  /** Further buttons. */
  tools?: ReactNode;
}

/** The address's `step`, from 1, says which slide is on show. */
export function Presentation({ title, slides, isEmbedded = false, tools }: PresentationProps): ReactElement {
  const query = useRoute((route) => route.query);
  const last = slides.length - 1;
  const index = clamp(Math.floor(Number(query.step)) - 1 || 0, 0, Math.max(0, last));
  const { caption, scene } = slides[index];
  useScene(scene, slides.at(index + 1)?.scene);

  useLayoutEffect(() => {
    document.documentElement.toggleAttribute('data-presenting', !isEmbedded);
    return () => document.documentElement.removeAttribute('data-presenting');
  }, [isEmbedded]);

  const move = (way: Move): void => {
    if (way === 'leave') return isEmbedded ? undefined : leavePresenter();
    const reached = { back: index - 1, forward: index + 1, first: 0, last }[way];
    if (reached >= 0 && reached <= last)
      navigate({ ...query, step: String(reached + 1) }, { replace: true, fragment: location.hash });
  };
  useStepKeys(move);

  return (
    <main className="presentation">
      <h1 className="visually-hidden">{title}</h1>
      <SceneView key={scene.kind === 'explorer' ? index : 'studio'} scene={scene} />
      <div className="slide-foot">
        <div className="slide-caption" aria-live="polite">
          {caption}
        </div>
        <div className="slide-tools">
          {scene.kind === 'studio' && <RunIndicator />}
          <nav className="slide-steps" aria-label="Slides">
            {last > 0 && (
              <>
                <IconButton
                  label="Previous"
                  icon={ChevronLeft}
                  disabled={index === 0}
                  onClick={() => move('back')}
                />
                <span>{`${index + 1} / ${slides.length}`}</span>
                <IconButton
                  label="Next"
                  icon={ChevronRight}
                  disabled={index === last}
                  onClick={() => move('forward')}
                />
              </>
            )}
            {tools}
            {!isEmbedded && <IconButton label="Light or dark" icon={SunMoon} onClick={toggleTheme} />}
            {document.fullscreenEnabled && (
              <IconButton label="Full screen" icon={Maximize} onClick={toggleFullScreen} />
            )}
            {!isEmbedded && <IconButton label="Leave the presentation" icon={X} onClick={leavePresenter} />}
          </nav>
        </div>
      </div>
    </main>
  );
}
