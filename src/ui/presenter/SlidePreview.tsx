import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Slide } from '../../formats/lecture/sequence.ts';
import { useSize } from '../controls/use-size.ts';
import { linkTo } from './lecture-links.ts';

/** In pixels: the least that a projector has. */
const [WIDTH, HEIGHT] = [1280, 720];
/** A caption that is being typed is shown once it rests this long. */
const REST_MS = 400;

/** The slide as it is presented, scaled down. It runs in a frame of its own, so the open design is left alone. */
export function SlidePreview({ slide, number }: { slide: Slide; number: number }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const frame = useRef<HTMLIFrameElement>(null);
  const size = useSize(box);
  const [problem, setProblem] = useState<string | null>(null);
  useEffect(() => {
    let isWanted = true;
    const show = (link: string): void => {
      setProblem(null);
      // Setting its source would add a step to the browser's history.
      if (isWanted) frame.current?.contentWindow?.location.replace(link);
    };
    const timer = setTimeout(() => {
      linkTo({ title: 'Preview', slides: [slide] }, 'present').then(show, (error: Error) =>
        setProblem(error.message),
      );
    }, REST_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [slide]);
  return (
    <figure className="slide-preview">
      <div ref={box} inert>
        <iframe
          ref={frame}
          title={`Preview of slide ${number}`}
          width={WIDTH}
          height={HEIGHT}
          hidden={problem !== null}
          style={{ scale: String((size?.width ?? 0) / WIDTH) }}
        />
      </div>
      <figcaption className="muted">
        {problem
          ? `Slide ${number} has no preview: ${problem}.`
          : `Slide ${number} on a projector of ${WIDTH} × ${HEIGHT}`}
      </figcaption>
    </figure>
  );
}
